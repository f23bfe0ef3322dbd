"""Theory questions for Open eClass, whose QTI import takes multiple choice in plain text and nothing else."""

from collections.abc import Iterator, Sequence
from html import escape

from grader.content.blocks import Items, Paragraph, Picture
from grader.content.plain import plain
from grader.errors import InputError
from grader.lms.export.fields import decimal_text
from grader.lms.export.packing import Xml, element, xml_file
from grader.lms.export.qti import choices, condition, equals, material, score, show
from grader.lms.export.questions import Export, QuizQuestion, marking_losses
from grader.messages import message, say
from grader.problems.model import Question

DropDown = tuple[str, list[tuple[str, bool]]]
"""A question's text, and each option with whether it is the right one."""


def eclass_xml(questions: Sequence[QuizQuestion]) -> Export:
    unmarkable = [question for question in questions if question.posed.problem.is_open]
    theory = [question for question in questions if question.posed.problem.question and question not in unmarkable]
    drawn = [question for question in theory if any(isinstance(part, Picture) for part in question.parts)]
    typed = [question for question in theory if _theory(question).type == "typed-gaps" and question not in drawn]
    kept = [question for question in theory if question not in drawn and question not in typed]
    items: list[Xml] = []
    divided = []
    for question in kept:
        parts = list(_single_choices(question))
        if len(parts) > 1:
            divided.append(question)
        for part in parts:
            items.append(_item(f"q{len(items) + 1:05}", question, part, question.points / len(parts)))
    if not items:
        raise InputError(message("export.no_theory"))
    losses = {
        "export.eclass_calculations": [question for question in questions if not question.posed.problem.question],
        "export.open_left_out": unmarkable,
        "export.eclass_drawings": drawn,
        "export.eclass_typed": typed,
        "export.eclass_divided": divided,
        "export.eclass_last": [question for question in kept if _theory(question).last],
    }
    warnings = (
        message(key, problems=", ".join(question.posed.item.key for question in lost))
        for key, lost in losses.items()
        if lost
    )
    return Export(xml_file(element("questestinterop", *items)), len(items), (*warnings, *marking_losses(kept)))


def _theory(question: QuizQuestion) -> Question:
    assert question.posed.problem.question
    return question.posed.problem.question


def _single_choices(question: QuizQuestion) -> Iterator[DropDown]:
    """eClass adds up all the options' points for a question's worth, so a wrong tick cannot cost any.

    Ticking everything would then earn full marks; hence each option of such a question is asked by itself.
    So it is where either of two options is right, as each would earn only half.
    """
    language, theory = question.language, _theory(question)
    stem = " ".join(_text(part) for part in question.parts if isinstance(part, Paragraph | Items))
    for number, field in enumerate(question.fields, 1):
        # Without the letter that each option starts with: eClass may shuffle them.
        options = [(plain(text[1:]), name in field.right) for name, text in field.options]
        if field.kind == "multiple" or len(field.right) > 1:
            if theory.last:
                # By itself, "none of the above" would refer to nothing.
                stem += "".join(f" • {option}" for option, _ in options)
            for option, is_right in options:
                verdicts = [(say("common.yes", language), is_right), (say("common.no", language), not is_right)]
                yield say("export.is_it_right", language, question=stem, option=option), verdicts
        elif theory.type in ("gaps", "order"):
            key = "export.what_fills" if theory.gaps else "export.what_stands"
            yield say(key, language, question=stem, number=number), options
        elif field.kind == "list":
            yield say("export.what_matches", language, question=stem, item=plain(field.prompt)), options
        else:
            yield stem, options


def _text(block: Paragraph | Items) -> str:
    if isinstance(block, Paragraph):
        return plain(block.text)
    return " ".join(f"{marker} {plain(text)}" for marker, text in block.items)


def _item(ident: str, question: QuizQuestion, choice: DropDown, points: float) -> Xml:
    stem, options = choice
    # eClass finds an option's points by an identifier that contains its own, so all have one length.
    named = {f"{ident}a{number:02}": option for number, option in enumerate(options, 1)}
    explanation = plain(question.solution.workings[0].explanation) if question.exam.feedback_solutions else ""
    # It also knows the right option by its points alone.
    worth = decimal_text(round(points, 4) or 1)
    conditions = (
        condition([equals(ident, name)], score(worth if is_right else "0"), show(f"{ident}why"))
        for name, (_, is_right) in named.items()
    )
    labels = ((name, material(text)) for name, (text, _) in named.items())
    return element(
        "item",
        element("presentation", material(stem), choices(ident, labels)),
        element("resprocessing", element("outcomes", element("decvar", vartype="Decimal")), *conditions),
        element("itemfeedback", material(escape(explanation, quote=False)), ident=f"{ident}why"),
        ident=ident,
        title=question.title,
    )
