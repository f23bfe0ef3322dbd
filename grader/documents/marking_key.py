"""The marking key, for marking by hand: each student's givens, answers and intermediate values."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from grader.content.blocks import Block, Rich
from grader.content.labels import open_label, printed_label
from grader.content.numbers import points_text, quantity_text
from grader.documents.key_texts import accepted_text, key_text
from grader.documents.paper_text import look_of, owner
from grader.documents.working import working_note
from grader.exams.paper import Key, Paper, Posed
from grader.exams.record import Record
from grader.exams.settings import Layout
from grader.messages import Language, say
from grader.problems.draw import draw
from grader.problems.formulas.tree import FormulaValue, Name
from grader.problems.model import Problem, Quantity
from grader.problems.rubrics import rubric_blocks
from grader.problems.solution import solution
from grader.problems.solve import evaluate
from grader.problems.text import digits_of, symbol_of, value_of
from grader.typeset.document import Document, FirstPage, KeyEntry, PaperKey, Part, ProblemKey, Title, Together
from grader.typeset.parts import labelled, worth


def marking_key(record: Record, first_page: int | None = None) -> Document:
    """A large class's key is made in pieces. Each is told its `first_page`, and only the first has the header."""
    language, look = record.layout.language, look_of(record.layout)
    keys: tuple[Part, ...] = tuple(_paper_key(paper, record) for paper in record.papers)
    if first_page is None or first_page == 1:
        keys = (*_by_hand(record), *keys)
    parts: tuple[Part, ...] = keys if first_page is None else (FirstPage(first_page), *keys)
    if first_page is not None and first_page > 1:
        return Document(look.without_header(), parts, footer=record.code)
    guide = say("typeset.key_guide", language)
    return Document(look, parts, say("typeset.marking_key", language), instructions=(guide,), footer=record.code)


def _by_hand(record: Record) -> Iterator[Part]:
    """Model answers and rubrics are the same for everyone, so they are printed once."""
    language = record.layout.language
    for item in record.exam.items.values():
        problem, rules = item.problem, item.rules
        if rules.by_hand and (problem.is_open or rules.rubric):
            blocks: Iterable[Block] = rubric_blocks(rules.rubric, language)
            if problem.is_open:
                variant = draw(problem, record.exam.seed)
                blocks = solution(variant, language, rubric=rules.rubric).blocks
            yield Together((Title(problem.title[language], worth(rules.by_hand, language)), *labelled(blocks, {})))


def _paper_key(paper: Paper, record: Record) -> PaperKey:
    layout = record.layout
    problems: list[ProblemKey] = []
    for kind, run in groupby(enumerate(paper.problems, 1), lambda numbered: numbered[1].problem.kind):
        if kind == "theory":
            entries = tuple(entry for number, posed in run for entry in _theory_entries(number, posed, layout))
            problems.append(ProblemKey("", (), entries, ()))
        else:
            problems += (_problem_key(number, posed, layout) for number, posed in run)
    name = "" if record.numbered else paper.student.name
    student = " · ".join(filter(None, (owner(paper, record), name)))
    return PaperKey(student, worth(paper.points, layout.language), tuple(problems))


def _problem_key(number: int, posed: Posed, layout: Layout) -> ProblemKey:
    problem, language = posed.problem, layout.language
    values = evaluate(problem, posed.given)
    givens = [given for name, given in problem.givens.items() if name in problem.needed and not given.hidden]
    # A step without a symbol is the author's helper, and one that only renames a value is printed already.
    between = [
        step
        for name, step in problem.steps.items()
        if name in problem.needed and name not in problem.asked
        if step.symbol and not isinstance(step.formula.expression, Name)
    ]
    title = f"{number}. {problem.title[language]} [{points_text(posed.points, language)}]"
    return ProblemKey(
        f"{title} {working_note(posed, language)}".strip(),
        _listed(givens, values, language),
        tuple(_entry(key, problem, layout) for key in posed.keys),
        _listed(between, values, language),
    )


def _theory_entries(number: int, posed: Posed, layout: Layout) -> list[KeyEntry]:
    if posed.problem.is_open:
        label, points = printed_label(open_label(number), layout.labels), points_text(posed.points, layout.language)
        return [KeyEntry(label, (posed.problem.title[layout.language],), "", f"[{points}]")]
    entries, language = [_entry(key, posed.problem, layout) for key in posed.keys], layout.language
    if working_note(posed, language):
        points = f"[{points_text(posed.by_hand, language)}]"
        entries.append(KeyEntry(str(number), (say("hand.working", language),), "", points))
    return entries


def _entry(key: Key, problem: Problem, layout: Layout) -> KeyEntry:
    language, step = layout.language, problem.steps.get(key.name)
    text = key_text(key, problem, language, layout.labels)
    return KeyEntry(
        printed_label(key.label, layout.labels),
        (symbol_of(step, language), f" = {text}") if step and step.symbol else (text,),
        accepted_text(key.low, key.high, "", language),
        f"[{points_text(key.points, language)}]",
    )


def _listed(items: Iterable[Quantity], values: Mapping[str, FormulaValue], language: Language) -> tuple[Rich, ...]:
    return tuple(_stated(item, values[item.name], language) for item in items)


def _stated(item: Quantity, value: FormulaValue, language: Language) -> Rich:
    """F = 60 kN. A designation or an option's words need no symbol."""
    if isinstance(value, bool | str | tuple):
        text = str(value_of(item, value, language))
    else:
        text = quantity_text(value, item.unit, language, digits_of(item), item.signed)
    if not item.symbol and isinstance(value, str | tuple):
        return (text,)
    return (symbol_of(item, language), f" = {text}")
