"""What was typed into the form, read control by control."""

import re
from dataclasses import dataclass, field

from grader.content.numbers import with_decimal_mark
from grader.errors import InputError
from grader.messages import Language, Phrase, clipped, message
from grader.web.instructor.typed_numbers import listed_values, number_for_file, with_point

_LARGEST = 1e15


def written(number: float) -> str:
    """As the exam file has it."""
    return f"{number:.12g}"


def shown(number: float, language: Language) -> str:
    return with_decimal_mark(written(number), language)


@dataclass
class TypedForm:
    values: dict[str, str]
    """By control. They go back to the page."""
    language: Language
    faults: dict[str, Phrase] = field(default_factory=dict)

    def text(self, control: str) -> str:
        return self.values.get(control, "").replace("\r\n", "\n").strip()

    def number(self, control: str) -> float | None:
        return self._number(control, self.text(control))

    def numbers(self, control: str) -> list[float] | None:
        texts = listed_values(self.text(control))
        if not texts or (len(texts) == 1 and "," in texts[0]):
            self.faults[control] = message("adapt.needs_list")
            return None
        numbers = [number for text in texts if (number := self._number(control, text)) is not None]
        return numbers if len(numbers) == len(texts) else None

    def amount(self, control: str) -> str:
        """A number with its unit, as the exam file has it."""
        if number := re.search(r"\d[\d.,]*", self.text(control)):
            self._number(control, number[0])
        return with_point(self.text(control))

    def _number(self, control: str, text: str) -> float | None:
        try:
            number = float(number_for_file(text, self.language))
        except InputError as error:
            self.faults[control] = error.cause if text else message("adapt.empty")
            return None
        if abs(number) > _LARGEST:
            self.faults[control] = message("authoring.not_a_number", text=clipped(text))
            return None
        return number
