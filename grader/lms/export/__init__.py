"""An exam as questions that an LMS asks by itself: one module a format."""
