"""A whole course: its file, its parts, and one grade for each student."""
