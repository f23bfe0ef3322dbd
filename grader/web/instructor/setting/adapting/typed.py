"""What was typed into the form, read control by control."""

import re
from dataclasses import dataclass, field

from grader.content.numbers import with_decimal_mark
from grader.files.yamlfile import NUMBER
from grader.messages import Language, Phrase, clipped, message

_LARGEST = 1e15
_THOUSANDS = {"en": re.compile(r"[1-9]\d{0,2},\d{3}"), "el": re.compile(r"[1-9]\d{0,2}\.\d{3}")}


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
        """A comma before a space parts two numbers, and any other is a decimal comma."""
        texts = [text for text in re.split(r"[;\u037e|\s]+|,\s", self.text(control)) if text]
        if not texts or (len(texts) == 1 and "," in texts[0]):
            self.faults[control] = message("adapt.needs_list")
            return None
        numbers = [number for text in texts if (number := self._number(control, text)) is not None]
        return numbers if len(numbers) == len(texts) else None

    def _number(self, control: str, text: str) -> float | None:
        digits = text.replace(",", ".").replace("−", "-")
        if _THOUSANDS[self.language].fullmatch(text):
            self.faults[control] = message("adapt.thousands", text=text, whole=digits.replace(".", ""))
        elif not NUMBER.fullmatch(digits) or abs(float(digits)) > _LARGEST:
            self.faults[control] = message("adapt.no_number", text=clipped(text)) if text else message("adapt.empty")
        else:
            return float(digits)
        return None
