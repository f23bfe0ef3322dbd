"""Practice for students: tries, hints and progress."""
