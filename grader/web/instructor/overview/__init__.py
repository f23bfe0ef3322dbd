"""The first page: how each exam and course stands, and what to do next."""
