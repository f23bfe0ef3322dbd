"""A student's paper as documents: the sheet and the worked solution."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from grader.content.blocks import Statement
from grader.content.numbers import points_text
from grader.documents.digits import digits_rule
from grader.documents.formula_sheet import formula_sheet
from grader.documents.key_texts import accepted_text
from grader.documents.problems import Numbering, statement_parts
from grader.documents.solution import solution_parts
from grader.documents.tables import sheet_tables, tables_notice
from grader.documents.working import with_working_note
from grader.exams.paper import Paper, Posed
from grader.exams.record import Record
from grader.exams.settings import Layout
from grader.messages import Language, say
from grader.problems.model import Variant
from grader.problems.solution import solution
from grader.problems.wording import statement
from grader.typeset.document import Document, Fact, Form, Look, Part


def look_of(layout: Layout) -> Look:
    templates = Path(layout.templates) if layout.templates else None
    return Look(
        layout.language,
        layout.title,
        layout.institution,
        layout.course,
        layout.date,
        layout.logo.picture if layout.logo else None,
        layout.paper,
        templates,
        layout.accessible,
    )


def owner(paper: Paper, record: Record) -> str:
    """Whose paper it is: a student's id, or "Variant 3"."""
    number = paper.student.id
    return say("typeset.numbered", record.layout.language, variant=number) if record.numbered else number


def numbering(posed: Posed, number: int, language: Language, with_points: bool = True) -> Numbering:
    accepted = {key.name: accepted_text(key.low, key.high, key.unit, language) for key in posed.keys}
    return Numbering(number, posed.labels, posed.points if with_points else None, accepted)


@dataclass(frozen=True)
class PaperText:
    """A paper in the exam's language. Each problem is worded once, however many documents need it."""

    record: Record
    paper: Paper

    @cached_property
    def statements(self) -> Sequence[Statement]:
        return [statement(variant, self._language, self.record.layout.labels) for variant in self._variants]

    def sheet(self) -> Document:
        layout, language = self.record.layout, self._language
        has_boxes = not layout.answer_sheet
        parts: list[Part] = []
        for number, (posed, worded) in enumerate(zip(self.paper.problems, self.statements, strict=True), 1):
            room = layout.working_room if posed.problem.kind == "calculation" else 0
            shares = {key.name: key.points for key in posed.keys}
            numbered = Numbering(number, posed.labels, posed.points, shares=shares, lettering=layout.labels)
            noted = with_working_note(worded, posed, language)
            parts += statement_parts(noted, numbered, language, room, fillable=has_boxes, has_boxes=has_boxes)
        if layout.formula_sheet:
            parts += formula_sheet((posed.problem for posed in self.paper.problems), language)
        parts += sheet_tables(self.paper, self.statements, layout)
        facts = (
            *self._owner_facts(blanks=has_boxes),
            Fact(say("typeset.duration", language), self.paper.student.time_allowed(layout.duration)),
            Fact(say("typeset.total", language), points_text(self.paper.points, language)),
        )
        code, student = self.record.code, self.paper.student.id
        form = Form(code, variant=student) if self.record.numbered else Form(code, student)
        return Document(
            look_of(layout),
            tuple(parts),
            facts=tuple(fact for fact in facts if fact.value or fact.field),
            instructions=self._instructions,
            footer=self.footer,
            form=form if has_boxes else None,
        )

    def worked(self, with_marking: bool) -> tuple[Part, ...]:
        """Each problem's solution, with or without its points, accepted ranges and rubric."""
        language, lettering = self._language, self.record.layout.labels
        parts: list[Part] = []
        for number, (posed, variant) in enumerate(zip(self.paper.problems, self._variants, strict=True), 1):
            rubric = posed.item.rules.rubric if with_marking else ()
            worded, numbered = self.statements[number - 1], Numbering(number, posed.labels, lettering=lettering)
            if with_marking:
                worded = with_working_note(worded, posed, language)
                numbered = replace(numbering(posed, number, language), lettering=lettering)
            worked = solution(variant, language, lettering=lettering, rubric=rubric)
            parts += solution_parts(worded, worked, numbered, language)
        return tuple(parts)

    def solution(self) -> Document:
        return Document(
            look_of(self.record.layout),
            self.worked(with_marking=True),
            say("typeset.solution", self._language),
            tuple(fact for fact in self._owner_facts(blanks=False) if fact.value),
            footer=self.footer,
        )

    def _owner_facts(self, blanks: bool) -> list[Fact]:
        student = self.paper.student
        name, number = say("typeset.name", self._language), say("typeset.student_id", self._language)
        if not self.record.numbered:
            return [Fact(name, student.name), Fact(number, student.id)]
        variant = Fact(say("typeset.variant", self._language), student.id)
        return [Fact(name, field="name"), Fact(number, field="student"), variant] if blanks else [variant]

    @property
    def _language(self) -> Language:
        return self.record.layout.language

    @property
    def _instructions(self) -> tuple[str, ...]:
        own = tuple(line for line in self.record.layout.instructions.splitlines() if line.strip())
        standard = (*self.digits_rule, *tables_notice(self.paper, self.record.layout))
        if self.record.layout.answer_sheet:
            return (*own, " ".join((say("answer_sheet.notice", self._language), *standard)))
        return (*own, *standard)

    @property
    def digits_rule(self) -> tuple[str, ...]:
        figures = max(posed.item.rules.figures for posed in self.paper.problems)
        return digits_rule((posed.problem for posed in self.paper.problems), self._language, figures)

    @property
    def footer(self) -> str:
        return f"{owner(self.paper, self.record)} · {self.record.code}"

    @cached_property
    def _variants(self) -> list[Variant]:
        return [posed.variant() for posed in self.paper.problems]
