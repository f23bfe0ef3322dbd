"""Loose lines between two labels of a problem. They are working, or else they stand where an answer is missing."""

from grader.submissions.readers.draft import Draft
from grader.submissions.readers.heads import letters_after
from grader.submissions.readers.labels import Label


class Gaps:
    def __init__(self) -> None:
        self._last: Label | None = None
        self._lines: list[str] = []
        self._closed: list[tuple[Label, Label, list[str]]] = []

    def add(self, line: str) -> None:
        self._lines.append(line)

    def reach(self, label: Label | None) -> None:
        """The reader has come to a label, or with None to a problem's heading."""
        if self._lines and self._last and label and self._last.number == label.number:
            self._closed.append((self._last, label, self._lines))
        self._last, self._lines = label, []

    def settle(self, draft: Draft) -> None:
        """No answer is missing between 1a and 1b, so what stands there is working."""
        for before, after, lines in self._closed:
            is_next = after.letters in letters_after(before.letters)
            if is_next and before.key in draft.answers and after.key in draft.answers:
                draft.working.update(lines)
            else:
                draft.in_gaps.update(lines)
