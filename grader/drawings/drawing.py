"""A finished drawing."""

from dataclasses import dataclass

from grader.drawings.geometry import Box
from grader.messages import Message


@dataclass(frozen=True)
class Drawing:
    svg: str
    width: float
    height: float
    """The printed size in mm."""
    description: Message
    frame: Box
    labels: tuple[Box, ...]
    """Where the lettering lies within the frame."""
