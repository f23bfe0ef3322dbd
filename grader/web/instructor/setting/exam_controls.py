"""The controls of an exam's page: which field of the exam file each one shows, and how what is typed is stored."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from werkzeug.datastructures import MultiDict

from grader.exams.entries import DEFAULT_POINTS, FEWEST_FIGURES, MOST_FIGURES, OPEN
from grader.exams.settings import Credit, Scale
from grader.files.yamlfile import NUMBER
from grader.messages import LANGUAGES
from grader.web.instructor.file_fields import as_flag, as_list, put
from grader.web.instructor.typed_numbers import with_point

Shown = str | list[str]
_FLAG_OPTIONS: dict[bool | None, str] = {True: "yes", False: "no"}


@dataclass(frozen=True)
class Control:
    field: str
    kind: Literal["text", "lines", "number", "share", "tolerance", "tick", "choice", "ticks"] = "text"
    part: str = ""
    """The field inside `field`, as `max` is inside `scale`."""
    options: tuple[str, ...] = ()
    usual: str = ""
    """What holds when the file says nothing."""

    @property
    def name(self) -> str:
        return f"{self.field}-{self.part}" if self.part else self.field

    @property
    def label(self) -> str:
        return f"exam_page.{self.name}"

    def shown(self, fields: Mapping[str, Any]) -> Shown:
        value = self._parts(fields).get(self.part, "") if self.part else fields.get(self.field, "")
        if self.kind == "ticks":
            return [str(item).strip() for item in as_list(value)]
        if self.kind == "lines":
            return "\n".join(map(str, as_list(value))).strip()
        text = " ".join(str(value).strip().splitlines())
        if self.kind == "tick":
            return "yes" if as_flag(text or self.usual) else ""
        if self.kind == "choice":
            meant = (text.lower(), _FLAG_OPTIONS.get(as_flag(text)))
            return next((option for option in self.options if option in meant), text or self.usual)
        if self.kind == "share":
            return f"{100 * float(text):g}" if NUMBER.fullmatch(text) else text.rstrip("% ")
        return text

    def typed(self, form: MultiDict[str, str], name: str) -> Shown | None:
        """None if the form lacks the control. An empty tick is never sent, so a hidden field stands before each."""
        if name not in form:
            return None
        texts = [text.replace("\r\n", "\n").strip() for text in form.getlist(name)]
        if self.kind == "tick":
            return "yes" if any(texts) else ""
        return list(filter(None, texts)) if self.kind == "ticks" else texts[-1]

    def put(self, fields: Mapping[str, Any], typed: Shown) -> dict[str, Any]:
        """The fields with this one as typed. An empty one is removed."""
        changed, parts = dict(fields), dict(self._parts(fields))
        if self.part:
            put(parts, self.part, self._stored(typed))
        put(changed, self.field, parts if self.part else self._stored(typed))
        return changed

    def _stored(self, typed: Shown) -> Shown:
        if isinstance(typed, list):
            return typed
        if self.kind == "tick":
            return "" if bool(typed) == (self.usual == "yes") else typed or "no"
        if not typed or self.kind not in ("number", "share", "tolerance"):
            return typed
        number = with_point(typed)
        if self.kind == "number" or not NUMBER.fullmatch(bare := number.rstrip("% ")):
            return number
        # Without its sign, a credit of 0.5 is a half, and a tolerance of 0.02 is then refused as unclear.
        is_fraction = bare == number and 0 < float(bare) <= (1 if self.kind == "share" else 0.1)
        return number if is_fraction else f"{bare} %"

    def _parts(self, fields: Mapping[str, Any]) -> dict[str, Any]:
        value = fields.get(self.field)
        if isinstance(value, dict):
            return value
        return {"max": value} if value and self.field == "scale" else {}


HEADING = (
    *map(Control, ("title", "course", "institution", "date", "duration")),
    Control("language", "choice", options=LANGUAGES, usual="en"),
    Control("instructions", "lines"),
)
LAYOUT = (
    Control("paper", "choice", options=("a4", "letter"), usual="a4"),
    Control("tables", "choice", options=("yes", "separate", "no"), usual="yes"),
    Control("labels", "choice", options=("latin", "greek"), usual="latin"),
    Control("working_room", "number", usual="0"),
    Control("templates", "choice"),
    *(Control(field, "tick") for field in ("answer_sheet", "formula_sheet", "shuffle", "accessible")),
)
MARKING = (
    *(Control("points", "number", kind, usual=f"{points:g}") for kind, points in DEFAULT_POINTS.items()),
    Control("tolerance", "tolerance"),
    Control("significant_figures", "choice", options=("", *map(str, range(FEWEST_FIGURES, MOST_FIGURES + 1)))),
    Control("feedback_solutions", "tick", usual="yes"),
)
CREDIT = tuple(Control("credit", "share", part, usual=f"{100 * share:g}") for part, share in vars(Credit()).items())
SCALE = (
    Control("scale", "number", "max", usual=f"{Scale.top:g}"),
    Control("scale", "number", "pass"),
    Control("scale", "number", "step"),
    Control("scale", "choice", "round", ("nearest", "up", "down"), "nearest"),
)
SETTINGS = (*HEADING, *LAYOUT, *MARKING, *CREDIT, *SCALE)

ENTRY = (
    Control("pick", "number"),
    Control("points", "number"),
    Control("by_hand", "number"),
    Control("topic", "ticks"),
    Control("level", "ticks"),
    Control("kind", "choice", options=(*DEFAULT_POINTS, OPEN), usual="calculation"),
    Control("turned", "tick"),
    Control("tolerance", "tolerance"),
    Control("stages", "ticks"),
    Control("same_as", "choice"),
    Control("drop", "tick"),
)
"""Of one of the `problems`, or of a pool's member. Its number follows each name, as in `points-0` and `drop-0.2`."""
