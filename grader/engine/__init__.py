"""The formulas, standard tables and units of machine elements, usable without the rest of grader."""
