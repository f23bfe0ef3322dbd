"""The one error that the engine raises."""


class NoValue(ValueError):
    """The standard, the table or the formula has no value for these arguments."""

    def __init__(self, english: str, greek: str) -> None:
        super().__init__(english, greek)
        self.english = english
        self.greek = greek

    def __str__(self) -> str:
        return self.english
