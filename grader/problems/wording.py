"""A variant's statement: what the student gets."""

from collections.abc import Sequence
from functools import lru_cache
from string import ascii_uppercase

from grader.content.blocks import Ask, Asks, Block, Heading, Items, OpenAnswer, Paragraph, Rich, Statement
from grader.content.labels import Lettering, printed_options
from grader.content.maths import Maths
from grader.engine.units import printed
from grader.errors import InputError, Place
from grader.messages import Language, Message, say
from grader.problems.appendix import grid
from grader.problems.illustration import pictures
from grader.problems.model import Given, Question, Stage, Step, Variant
from grader.problems.text import Filler, option_words, symbol_of
from grader.problems.theory import ANSWER, option_order


class UnstatedGivens(InputError):
    """A statement leaves out givens that the answers need."""

    def __init__(self, cause: Message, place: Place | None = None, names: Sequence[str] = ()) -> None:
        super().__init__(cause, place)
        self.names = names


def statement(variant: Variant, language: Language, lettering: Lettering = "latin") -> Statement:
    return _statement(variant, Filler(variant.problem, variant.values, language), lettering)


def unstated(variant: Variant, language: Language) -> list[str]:
    """The givens that the answers need and the statement's text does not give."""
    problem = variant.problem
    filler = Filler(problem, variant.values, language)
    _statement(variant, filler, "latin")
    return [name for name in problem.givens if name in problem.needed and name not in filler.printed]


def ask(step: Step, filler: Filler) -> Ask:
    assert step.prompt
    symbol, unit, words = _beside_the_box(step, filler.language)
    return Ask(step.name, filler.rich(step.prompt), symbol, unit, tuple(words.values()), values=tuple(words))


@lru_cache(maxsize=1024)
def _beside_the_box(step: Step, language: Language) -> tuple[Maths | None, str, dict[str, str]]:
    symbol = symbol_of(step, language) if step.symbol else None
    return symbol, printed(step.unit), option_words(step, language)


def _statement(variant: Variant, filler: Filler, lettering: Lettering) -> Statement:
    problem = variant.problem
    blocks: list[Block] = list(filler.paragraphs(problem.text))
    if problem.question and (task := _task(problem.question, filler.language)):
        blocks.append(Paragraph((task,)))
    after_text = len(blocks)
    blocks += pictures(problem.figures, filler, reveal=False)
    if problem.question and problem.is_open:
        answer = OpenAnswer(problem.question.room, problem.question.type == "sketch")
        return Statement(problem.title[filler.language], tuple(blocks), open_answer=answer)
    if problem.question:
        blocks += _question(variant, filler, lettering)
    for stage, steps in worked_stages(variant):
        if stage:
            blocks.append(Heading(filler.rich(stage.title)))
            blocks += filler.paragraphs(stage.text) if stage.text else ()
            blocks += pictures(stage.figures, filler, reveal=False)
        if asks := tuple(ask(step, filler) for step in steps if step.name in problem.asked):
            blocks.append(Asks(asks))
    blocks[after_text:after_text] = _data(filler)
    tables = tuple(grid(table, filler) for table in problem.tables)
    return Statement(problem.title[filler.language], tuple(blocks), tables)


def _data(filler: Filler) -> list[Items]:
    """The list of data. In an instalment it also holds the givens that only the text of another stage would give."""
    problem = filler.problem
    needed = (given for given in problem.givens.values() if given.name in problem.needed)
    data = [given for given in needed if given.listed or (problem.whole and given.name not in filler.printed)]
    return [Items(tuple(("•", _datum(given, filler)) for given in data))] if data else []


def _datum(given: Given, filler: Filler) -> Rich:
    return (*((*filler.rich(given.caption), ": ") if given.caption else ()), *filler.stated(given))


def worked_stages(variant: Variant) -> list[tuple[Stage | None, list[Step]]]:
    """The stages in which the student has work to do, with their steps."""
    problem = variant.problem
    firsts = {stage.first: stage for stage in problem.stages}
    stages: list[tuple[Stage | None, list[Step]]] = [(None, [])]
    for name, item in problem.quantities.items():
        if name in firsts:
            stages.append((firsts[name], []))
        if isinstance(item, Step) and name in problem.needed:
            stages[-1][1].append(item)
    return [(stage, steps) for stage, steps in stages if steps]


def _task(question: Question, language: Language) -> str:
    """What to do with gaps or an order, which the author's text need not say."""
    if question.type == "order":
        return say("solution.task_order", language, last=len(question.rows))
    if question.type != "gaps":
        return ""
    needed = len(set(question.matches))
    keys = ["solution.task_gaps"]
    keys += ["solution.task_spare_words"] if needed < len(question.options) else []
    keys += ["solution.task_repeated_words"] if needed < len(question.rows) else []
    return " ".join(say(key, language) for key in keys)


def _question(variant: Variant, filler: Filler, lettering: Lettering) -> list[Block]:
    question = variant.problem.question
    assert question
    if question.type == "typed-gaps":
        form = ", ".join(f"{number} …" for number in range(1, len(question.gaps) + 1))
        return [Asks((Ask(ANSWER, (say("solution.ask_typed_gaps", filler.language, form=form),), long=True),))]
    order = option_order(variant.given)
    blocks: list[Block] = []
    if question.rows:
        rows = tuple((f"{n}.", filler.rich(text)) for n, text in enumerate(question.rows, 1))
        blocks.append(Items(rows, question.in_figure))
    letters = [printed_options(letter, lettering) for letter in ascii_uppercase[: len(order)]]
    lettered = zip(letters, order, strict=True)
    blocks.append(Items(tuple((f"{letter}.", filler.rich(question.options[index])) for letter, index in lettered)))
    fields = {"last": len(question.rows), "a": letters[0], "b": letters[1]}
    prompt = say(f"solution.ask_{question.type.replace('-', '_')}", filler.language, **fields)
    answer = Ask(
        ANSWER,
        (prompt,),
        long=bool(question.rows),
        values=tuple(ascii_uppercase[: len(order)]),
        choosing="pairs" if question.rows else "several" if question.type == "multiple" else "one",
    )
    return [*blocks, Asks((answer,))]
