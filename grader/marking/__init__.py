"""Marks, feedback and statistics."""
