"""A number on its way into a drawing."""

from dataclasses import dataclass

from grader.messages import Language


@dataclass(frozen=True)
class Measure:
    number: float
    """In N, mm, s and degrees; a rotational speed in 1/s."""
    symbol: str
    """Such as ``d_1`` or ``M_{b,max}``; may be empty."""
    text: str | None
    """The printed value with its unit; None when the student must not see it."""
    language: Language
