"""A whole course: its grades, its files, and next year's copy."""
