"""Find students' files, read their answers and tell whose they are."""
