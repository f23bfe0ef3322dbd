"""Whose each submission is, and what counts for each student."""
