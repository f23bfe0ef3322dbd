"""Moodle XML: a category for each problem, and in it a cloze question for each variant, or an essay question."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterator, Sequence
from html import escape

from grader.lms.export.cloze import gap, weights
from grader.lms.export.fields import Field, decimal_text
from grader.lms.export.packing import Xml, cdata, element, xml_file
from grader.lms.export.pages import HtmlWriter, asking
from grader.lms.export.questions import Export, Group, QuizQuestion, marking_losses
from grader.messages import say
from grader.submissions.readers.quizzes import question_code
from grader.typeset.parts import worth

# Text that Moodle would take for a gap, for a gap's placeholder, or for an emoticon such as (n).
_MISREAD = re.compile(r"\{(?=[0-9]*:|#)|\((?=[hny]\))")
_LONGEST_NAME = 200


def moodle_xml(groups: Sequence[Group], code: str, advance: Callable[[], None]) -> Export:
    entries = []
    for group in groups:
        for category, variants in _categories(group, code, len(str(len(groups)))):
            entries.append(element("question", element("category", element("text", category)), type="category"))
            for question in variants:
                entries.append(_question(question, code, group.number))
                advance()
    questions = [question for group in groups for question in group.questions]
    return Export(xml_file(element("quiz", *entries)), len(questions), marking_losses(questions))


def _categories(group: Group, code: str, digits: int) -> Iterator[tuple[str, tuple[QuizQuestion, ...]]]:
    """The exam's code keeps two exports of one title apart. A pool's problems lie one level further down."""
    first = group.questions[0]
    path = [
        f"{first.exam.layout.title[:_LONGEST_NAME]} ({code})".strip(),
        f"{group.number:0{digits}}. {group.title[:_LONGEST_NAME]} ({worth(group.points, first.language)})",
    ]
    for variants in group.problems:
        names = path if len(group.problems) == 1 else [*path, variants[0].title[:_LONGEST_NAME]]
        yield "/".join(["$course$/top", *(_name(name).strip("/ ").replace("/", "//") for name in names)]), variants


def _name(text: str) -> str:
    """Moodle strips from a name whatever looks like a tag."""
    return text.replace("<", "‹").replace(">", "›")


def _question(question: QuizQuestion, exam_code: str, group: int) -> Xml:
    code = question_code(exam_code, question.sheet, question.number, question.posed.problem)
    text, solution = HtmlWriter("@@PLUGINFILE@@"), HtmlWriter("@@PLUGINFILE@@")
    worked = solution.blocks(question.solution.blocks, question.labels) if question.exam.feedback_solutions else ""
    return element(
        "question",
        element("name", element("text", _name(question.name)[-_LONGEST_NAME:])),
        _html("questiontext", _text(question, code, text), text),
        _html("generalfeedback", _literal(worked), solution),
        element("penalty", "0"),
        element("idnumber", f"{code.strip('[]')}-{group}"),
        *(_essay_settings(question) if question.posed.problem.is_open else ()),
        type="essay" if question.posed.problem.is_open else "cloze",
    )


def _essay_settings(question: QuizQuestion) -> list[Xml]:
    """A sketch comes as an attached file, with or without words."""
    notes = HtmlWriter("@@PLUGINFILE@@")
    settings = {
        "defaultgrade": decimal_text(question.posed.points),
        "responseformat": "plain",
        "responserequired": "0" if question.is_sketch else "1",
        "responsefieldlines": "15",
        "attachments": "3" if question.is_sketch else "0",
        "attachmentsrequired": "0",
    }
    return [
        *(element(name, value) for name, value in settings.items()),
        _html("graderinfo", _literal(notes.blocks(question.marker_notes.blocks)), notes),
        _html("responsetemplate", "", HtmlWriter("")),
    ]


def _text(question: QuizQuestion, code: str, page: HtmlWriter) -> str:
    # The code comes first, because Moodle's reports cut a long question short.
    lines = [f'<p style="text-align:right;color:#666"><small>{code}</small></p>']
    shares = iter(weights([field.points for field in question.fields]) if question.fields else ())
    for part in question.parts:
        if not isinstance(part, Field):
            lines.append(_literal(page.block(part)))
        elif part.kind in ("single", "multiple"):
            lines.append(f"<p>{_literal(asking(part))}</p><div>{gap(part, next(shares))}</div>")
        else:
            lines.append(f"<p>{_literal(asking(part))} {gap(part, next(shares))} {escape(part.unit)}</p>")
    if any(field.kind == "number" for field in question.fields):
        lines.append(f"<p><small>{escape(say('export.moodle_typing', question.language))}</small></p>")
    lines += (f"<p><small>{escape(line)}</small></p>" for line in question.figures_rule)
    return "\n".join([*lines, _literal(page.blocks(question.tables))])


def _literal(html: str) -> str:
    return _MISREAD.sub(lambda found: f"&#{ord(found[0])};", html)


def _html(tag: str, html: str, page: HtmlWriter) -> Xml:
    files = (
        element("file", b64encode(content).decode("ascii"), name=name, path="/", encoding="base64")
        for name, content in page.files.items()
    )
    return element(tag, element("text", cdata(html)), *files, format="html")
