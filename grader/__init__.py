"""Exercise generator and auto-grader for machine-elements courses.

The public API is the names below and the topic modules of `grader.engine`; docs/python.md describes it.
"""

from grader.api import GraderWarning, generate, grade, solve
from grader.errors import InputError

__all__ = ["GraderWarning", "InputError", "__version__", "generate", "grade", "solve"]
__version__ = "2.0.0"
