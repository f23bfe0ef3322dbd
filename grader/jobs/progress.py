"""How a job reports its progress."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]
"""Takes a stage, which is a key of the `progress` catalogue, how much of it is done, and its total."""


def silent(stage: str, done: int, total: int) -> None:
    pass
