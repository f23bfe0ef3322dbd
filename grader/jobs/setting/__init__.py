"""Setting an exam: its papers, its students, and the forms in which it is handed out."""
