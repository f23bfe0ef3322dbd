"""QTI 1.2 packages for Canvas, which takes one answer a question and draws each group apart."""

from collections.abc import Callable, Iterator, Sequence
from decimal import ROUND_CEILING, Decimal
from html import escape

from grader.exams.settings import Layout
from grader.lms.export.canvas_items import intervals, item
from grader.lms.export.fields import Field, decimal_text
from grader.lms.export.packing import Xml, element, xml_file, zip_file
from grader.lms.export.pages import HtmlWriter, asking
from grader.lms.export.questions import Export, Group, QuizQuestion, marking_losses
from grader.messages import Message, message, say

_PICTURES = "images"
_FINEST = Decimal("0.0001")
"""Canvas keeps four decimals of what a student types."""
_META = "associatedcontent/imscc_xmlv1p1/learning-application-resource"


def main_results(groups: Sequence[Group], code: str, advance: Callable[[], None]) -> Export:
    """One quiz, which draws a variant of each problem and asks for its main result."""
    layout = groups[0].questions[0].exam.layout
    package = _Package(layout, advance)
    sections = []
    for group in groups:
        ident = f"g{code}_{group.number}"
        points = element("selection_extension", element("points_per_item", decimal_text(group.points)))
        drawing = element("selection_ordering", element("selection", element("selection_number", "1"), points))
        items = (package.whole(question, f"{ident}_{question.sheet}_{question.number}") for question in group.questions)
        sections.append(element("section", drawing, *items, ident=ident, title=f"{group.number}. {group.title}"))
    package.add_quiz(f"q{code}", layout.title or code, sum(group.points for group in groups), sections)
    return package.finish(code)


def all_parts(sheets: Sequence[Sequence[QuizQuestion]], code: str, advance: Callable[[], None]) -> Export:
    """A quiz for each sheet, with a question for each answer."""
    layout = sheets[0][0].exam.layout
    package = _Package(layout, advance)
    for sheet in sheets:
        ident = f"q{code}_{sheet[0].sheet}"
        items = [part for question in sheet for part in package.in_parts(question, f"{ident}_{question.number}")]
        title = say("export.question_name", layout.language, title=layout.title or code, variant=sheet[0].sheet)
        package.add_quiz(ident, title, sum(question.points for question in sheet), items)
    return package.finish(code)


def main_field(question: QuizQuestion) -> Field:
    """The answer that takes the most steps to reach, among those that cannot be guessed from a list."""
    problem = question.posed.problem

    def rank(field: Field) -> tuple[bool, bool, int]:
        return field.points > 0, field.kind != "list", len(problem.ancestors[field.name] & problem.steps.keys())

    return max(reversed(question.fields), key=rank)


class _Package:
    def __init__(self, layout: Layout, advance: Callable[[], None]) -> None:
        self.layout, self.advance = layout, advance
        self.page = HtmlWriter(f"%24IMS-CC-FILEBASE%24/{_PICTURES}")
        self.files: dict[str, bytes] = {}
        self.resources: list[Xml] = []
        self.warnings: dict[str, Message] = {}
        self.asked: list[QuizQuestion] = []

    def whole(self, question: QuizQuestion, ident: str) -> Xml:
        self.advance()
        if question.posed.problem.question:
            fields, html = question.fields, self._statement(question)
        else:
            fields = [main_field(question)]
            only = escape(say("export.only_this", self.layout.language))
            html = f"{self._statement(question)}\n<hr><p>{only}</p>{self._asking(fields[0])}"
        # Students see a question's name, and it should not tell them who else has their numbers.
        return self._item(question, ident, question.title, html, fields, question.points, is_last=True)

    def in_parts(self, question: QuizQuestion, ident: str) -> Iterator[Xml]:
        if question.posed.problem.question:
            yield self.whole(question, ident)
            return
        self.advance()
        title = f"{question.number}. {question.title}"
        yield item(ident, title, f"<h3>{escape(title)}</h3>\n{self._statement(question)}", (), 0)
        for at, field in enumerate(fields := question.fields, 1):
            name, html = f"{question.number}{field.label} {question.title}", self._asking(field)
            yield self._item(question, f"{ident}_{at}", name, html, [field], field.points, at == len(fields))

    def _item(
        self,
        question: QuizQuestion,
        ident: str,
        title: str,
        html: str,
        fields: list[Field],
        points: float,
        is_last: bool,
    ) -> Xml:
        self.asked.append(question)
        for warning in (warning for field in fields for warning in _losses(field, question)):
            self.warnings.setdefault(str(warning), warning)
        solved = is_last and question.exam.feedback_solutions
        solution = self.page.blocks(question.solution.blocks, question.labels) if solved else ""
        return item(ident, title, html, fields, points, solution, is_essay=question.posed.problem.is_open)

    def _statement(self, question: QuizQuestion) -> str:
        theory = question.posed.problem.question
        lines = [
            f"<p>{asking(part)}</p>" if isinstance(part, Field) else self.page.block(part)
            for part in question.parts
            if not (isinstance(part, Field) and theory and theory.type != "multiple")
        ]
        return "\n".join([*lines, self.page.blocks(question.tables)])

    def _asking(self, field: Field) -> str:
        unit = f" [{escape(field.unit)}]" if field.unit else ""
        hint = f"<p><small>{escape(say('export.canvas_typing', self.layout.language))}</small></p>"
        return f"<p>{asking(field)}{unit}</p>{hint if field.kind == 'number' else ''}"

    def add_quiz(self, ident: str, title: str, points: float, content: Sequence[Xml]) -> None:
        quiz, meta = f"{ident}/{ident}.xml", f"{ident}/assessment_meta.xml"
        assessment = element("assessment", element("section", *content, ident="root_section"), ident=ident, title=title)
        self.files[quiz] = xml_file(
            element("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
        )
        settings = {
            "title": title,
            "description": "".join(f"<p>{escape(line)}</p>" for line in self.layout.instructions.splitlines()),
            "quiz_type": "assignment",
            "points_possible": decimal_text(points),
            "allowed_attempts": "1",
            "shuffle_answers": "false",
        }
        facts = (element(name, value) for name, value in settings.items())
        self.files[meta] = xml_file(
            element("quiz", *facts, identifier=ident, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
        )
        needs = element("dependency", identifierref=f"{ident}_meta")
        self.resources += [
            element("resource", element("file", href=quiz), needs, identifier=ident, type="imsqti_xmlv1p2"),
            element("resource", element("file", href=meta), identifier=f"{ident}_meta", type=_META, href=meta),
        ]

    def finish(self, code: str) -> Export:
        for name, content in self.page.files.items():
            path = f"{_PICTURES}/{name}"
            self.files[path] = content
            ident = f"i{name.partition('.')[0]}"
            self.resources.append(
                element("resource", element("file", href=path), identifier=ident, type="webcontent", href=path)
            )
        manifest = element(
            "manifest",
            element("metadata", element("schema", "IMS Content"), element("schemaversion", "1.1.3")),
            element("organizations"),
            element("resources", *self.resources),
            identifier=f"m{code}",
            xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
        )
        files = {"imsmanifest.xml": xml_file(manifest), **self.files}
        return Export(zip_file(files), len(self.asked), (*self.warnings.values(), *marking_losses(self.asked)))


def _losses(field: Field, question: QuizQuestion) -> Iterator[Message]:
    answer = f"{question.posed.item.key}.{field.name}"
    if field.cased:
        yield message("export.canvas_case", answer=answer)
    if any(span.low.quantize(_FINEST, ROUND_CEILING) > span.high for span in intervals(field)[:1]):
        yield message("export.canvas_decimals", answer=answer)
