"""A finished drawing."""

from dataclasses import dataclass

from grader.messages import Language, Message


@dataclass(frozen=True)
class Drawing:
    description: Message
    width: float
    height: float

    def svg(self, language: Language) -> str:
        return '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>'
