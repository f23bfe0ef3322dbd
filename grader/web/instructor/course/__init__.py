"""The instructor's pages of a course."""
