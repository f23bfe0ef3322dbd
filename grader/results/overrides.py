"""The instructor's own decisions, kept in overrides.yaml in the exam folder, so that they outlive every regrade."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from grader.errors import InputError, Place, suggest
from grader.exams.paper import Paper
from grader.files.atomic import write_file
from grader.files.yamlfile import Node, read_yaml
from grader.messages import Language, message, say

FORMAT = 1
OVERRIDES = "overrides.yaml"
IGNORE = "ignore"
_LABEL = re.compile(r"\d+[a-z]+")


@dataclass(frozen=True)
class AnswerOverride:
    answer: str | None = None
    """What the student meant; it is marked in place of what they typed, with follow-through.

    Empty to ignore what they typed, also under a label that their sheet does not have.
    """
    points: float | None = None
    comment: str = ""
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class StudentOverride:
    answers: Mapping[str, AnswerOverride] = field(default_factory=dict)
    """By `problem.step`, or by the label on that student's sheet."""
    adjust: float = 0
    """Points added to the total, or taken from it."""
    comment: str = ""
    place: Place | None = field(default=None, compare=False)

    def by_label(self, paper: Paper) -> dict[str, AnswerOverride]:
        if not self.answers:
            return {}
        keys = {f"{posed.item.key}.{key.name}": key for posed in paper.problems for key in posed.keys}
        names = keys | {key.label: key for key in keys.values()}
        found = {}
        for name, override in self.answers.items():
            if (key := names.get(name)) is None:
                if override.answer == "" and _LABEL.fullmatch(name):
                    continue
                raise InputError(
                    message("grade.override_answer", name=name, remedy=suggest(name, keys)), override.place
                )
            if key.label in found:
                raise InputError(message("grade.override_twice", label=key.label), override.place)
            found[key.label] = override
        return found


@dataclass(frozen=True)
class Overrides:
    files: Mapping[str, str | None] = field(default_factory=dict)
    """Whose a file is, by the name that the review list shows; None to ignore it."""
    students: Mapping[str, StudentOverride] = field(default_factory=dict)


def read_overrides(folder: Path) -> Overrides:
    if not (path := folder / OVERRIDES).exists():
        return Overrides()
    node = read_yaml(path)
    node.check_format(FORMAT)
    fields = node.fields(("format", "files", "students"))
    files, students = (fields[key].mapping() if key in fields else {} for key in ("files", "students"))
    for decision in files.values():
        if not decision.text():
            raise decision.fault("grade.override_file")
    return Overrides(
        {name: None if item.text().lower() == IGNORE else item.text() for name, item in files.items()},
        {name: _student(item) for name, item in students.items()},
    )


def _student(node: Node) -> StudentOverride:
    fields = node.fields(("answers", "adjust", "comment"))
    answers = fields["answers"].mapping() if "answers" in fields else {}
    return StudentOverride(
        {name: _answer(item) for name, item in answers.items()},
        fields["adjust"].number(-1e6, 1e6) if "adjust" in fields else 0,
        fields["comment"].text() if "comment" in fields else "",
        node.place,
    )


def _answer(node: Node) -> AnswerOverride:
    if isinstance(node.value, str) and node.text().lower() == IGNORE:
        return AnswerOverride("", place=node.place)
    fields = node.fields(("answer", "points", "comment"))
    return AnswerOverride(
        fields["answer"].text() if "answer" in fields else None,
        fields["points"].number(0, 1e6) if "points" in fields else None,
        fields["comment"].text() if "comment" in fields else "",
        node.place,
    )


def write_overrides(overrides: Overrides, folder: Path, language: Language) -> None:
    """Under a comment that explains the file. Other comments in it are not kept."""

    def filled(**values: Any) -> dict[str, Any]:
        return {name: value for name, value in values.items() if value not in (None, {})}

    students = {
        name: filled(
            adjust=student.adjust or None,
            comment=student.comment or None,
            answers={
                step: filled(answer=own.answer, points=own.points, comment=own.comment or None)
                for step, own in student.answers.items()
            },
        )
        for name, student in overrides.students.items()
    }
    files = {name: IGNORE if owner is None else owner for name, owner in overrides.files.items()}
    body = yaml.safe_dump(filled(format=FORMAT, files=files, students=students), allow_unicode=True, sort_keys=False)
    write_file(folder / OVERRIDES, say("grade.overrides_head", language) + body)
