"""What the homework and the mock exam share: reading a form that saves itself, and refusing a save without loss."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

import msgspec
from flask import Response, get_template_attribute, jsonify, request

from grader.submissions.online.model import Tab
from grader.web.base import whole_number
from grader.web.fields import TickWords, as_ticked, posted_text

RefusalKind = Literal["stale", "over", "blank", "failed"]
CONFLICT = 409
_LARGEST = 999_999_999


@dataclass(frozen=True)
class RefusedSave:
    kind: RefusalKind
    """Only a window that is stale may still write over the saved answers."""
    reason: str
    typed: Mapping[str, str]
    saved: Mapping[str, str]
    printed: Mapping[str, str]
    """Each label as it is printed."""
    ticks: TickWords
    revision: int = 0
    """That of the saved answers."""

    @property
    def differences(self) -> list[tuple[str, str, str]]:
        """The label, what was typed and what is saved. A blank erases nothing unasked, so it is not listed."""
        rows = ((label, self.typed.get(label, ""), self.saved.get(label, "")) for label in self.printed)
        return [
            (self.printed[label], as_ticked(self.ticks, label, typed), as_ticked(self.ticks, label, saved))
            for label, typed, saved in rows
            if typed not in ("", saved)
        ]

    @property
    def merged(self) -> dict[str, str]:
        """What a page without the script shows, and saves if the student chooses so."""
        return {**self.saved, **{label: text for label, text in self.typed.items() if text}}

    def for_script(self) -> tuple[Response, int]:
        notice = get_template_attribute("student/saving.html", "refusal")(self)
        return jsonify(kind=self.kind, answers=dict(self.saved), notice=notice), CONFLICT


def is_from_script() -> bool:
    return "quietly" in request.form


def posted_tab(attempt: int) -> Tab | None:
    """None for a request that no page of ours made. Only the script names its tab, since Back would repeat a name."""
    revision = whole_number("overwrite" if "overwrite" in request.form else "revision", 0, _LARGEST)
    if revision is None:
        return None
    return Tab(attempt, revision, request.form.get("tab", "")[:64], whole_number("counter", 0, _LARGEST) or 0)


def posted_ticks() -> TickWords:
    """A mock exam's page brings the words of its ticks, because a later mock exam takes its place in the store."""
    try:
        return msgspec.json.decode(request.form.get("ticks", ""), type=dict[str, dict[str, str]])
    except msgspec.DecodeError:
        return {}


def posted_answers(labels: Iterable[str], saved: Mapping[str, str]) -> dict[str, str]:
    """Without the blank ones. The page's own form is the whole paper; any other request changes only what it names."""
    is_whole = "revision" in request.form
    texts = {
        label: posted_text(label).strip() if is_whole or label in request.form else saved.get(label, "")
        for label in labels
    }
    return {label: text for label, text in texts.items() if text}
