"""Exercise generator and auto-grader for machine-elements courses."""

__version__ = "1.0.0"
