"""From a self-contained definition to a checked `Problem`."""

import copyreg
import json
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from grader.engine.tables import parse_table
from grader.errors import Place, placed
from grader.files.yamlfile import Node
from grader.problems.appendix import read_printed_table
from grader.problems.fields import chosen_answers, formula, level_of, optional_words, retirement, topic_of, words
from grader.problems.formulary import read_formulary
from grader.problems.formulas.tree import walk
from grader.problems.formulas.typed import SYSTEMS, Scope
from grader.problems.gaps import blanked
from grader.problems.illustration import read_figures
from grader.problems.instalments import INSTALMENT, instalment
from grader.problems.model import FORMAT, OPEN_QUESTIONS, Given, Problem, Requirement, Stage, Step
from grader.problems.quantities import Quantities
from grader.problems.rubrics import read_rubric
from grader.problems.text import check_texts
from grader.problems.theory import ANSWER, read_question
from grader.problems.turning import reading as turning

MAX_ANSWERS = 156
"""Labels run from 1a to 1ez; later ones would look like units, such as 1hp."""
MAX_TOTAL_PARTS, MAX_REQUIREMENTS = 20_000, 500
MAX_TABLE_LINES, MAX_TABLE_CHARACTERS = 5000, 130_000
AS_MEANT = "as_meant"
"""In a frozen definition, the formulas that are not computed to the letter. Release 1.0 had none."""
CONVENTIONS = ("kp=daN", "HP=PS")
_COMMON = ("format", "title", "topic", "level", "text", "figure", "solution_figure", "rubric", "retired")
_THEORY = (
    *_COMMON, "question", "options", "answer", "pairs", "items_drawn", "items", "word_bank", "explain",
    "model_answer", "room",
)  # fmt: skip
_CALCULATION = (
    *_COMMON, "given", "steps", "require", "ask", "state", "stages", "units", "convention", "data", "tables",
    "formulas", "variants", INSTALMENT, *turning.FIELDS,
)  # fmt: skip


@lru_cache(maxsize=512)
def thaw(problem_id: str, frozen: str, file: str) -> Problem:
    """A problem from its frozen definition."""
    definition = json.loads(frozen)
    as_meant = frozenset(definition.pop(AS_MEANT, ()))
    return build(problem_id, Node.of(definition, Place(file)), as_meant)


# A problem holds compiled formulas, so it travels to another process as its definition.
copyreg.pickle(Problem, lambda problem: (thaw, (problem.id, problem.frozen, str(problem.place.file))))


def build(problem_id: str, node: Node, as_meant: frozenset[str] | None = None) -> Problem:
    node.check_format(FORMAT)
    is_theory = "question" in node.mapping()
    for key in turning.FIELDS:
        if is_theory and key in node.mapping():
            raise node.mapping()[key].fault("turning.theory", problem=problem_id)
    fields = node.fields(
        _THEORY if is_theory else _CALCULATION, ("title", "text", "question" if is_theory else "steps")
    )
    parts = _theory(node, fields) if is_theory else _calculation(turning.forward_fields(fields), as_meant)
    text = words(fields["text"])
    # Retiring a problem changes no paper, so it is no part of what an exam records.
    source = replace(node, value={key: item for key, item in fields.items() if key != "retired"})
    problem = Problem(
        id=problem_id,
        place=Place(node.place.file),
        definition={"format": str(FORMAT), **source.plain()},
        source=source,
        retired=retirement(fields),
        topic=topic_of(fields, problem_id),
        level=level_of(fields),
        title=words(fields["title"]),
        text=blanked(text) if is_theory and parts["question"].gaps else text,
        rubric=read_rubric(fields["rubric"]) if "rubric" in fields else (),
        **parts,
    )
    whole = problem
    if INSTALMENT in fields and fields.keys() & {"ask", "state"}:
        kept = {key: item for key, item in fields.items() if key not in (INSTALMENT, "ask", "state")}
        whole = replace(problem, **_calculation(kept, as_meant))
    if sources := sorted({item.source for _, item in whole.formulas() if item.is_reread or item.is_shifted}):
        problem = replace(problem, definition={**problem.definition, AS_MEANT: sources})
    if "find" in fields:
        return turning.turned(problem, fields, is_recorded=as_meant is not None)
    check_texts(problem)
    return instalment(problem, whole, fields[INSTALMENT]) if INSTALMENT in fields else problem


def _theory(node: Node, fields: Mapping[str, Node]) -> dict[str, Any]:
    figures = read_figures(fields.get("figure"), Scope({}), ())
    question = read_question(node)
    return {
        "question": question,
        "asked": () if question.type in OPEN_QUESTIONS else (ANSWER,),
        "figures": figures,
        "solution_figures": read_figures(fields.get("solution_figure"), Scope({}), None),
    }


def _calculation(fields: Mapping[str, Node], as_meant: frozenset[str] | None) -> dict[str, Any]:
    def listed(key: str) -> list[Node]:
        return fields[key].items() if key in fields else []

    tables = {}
    for name, source in (fields["data"].mapping() if "data" in fields else {}).items():
        text = str(source.value)
        if len(text) > MAX_TABLE_CHARACTERS or text.count("\n") > MAX_TABLE_LINES:
            raise source.fault("problems.table_too_large", lines=MAX_TABLE_LINES, characters=MAX_TABLE_CHARACTERS)
        with placed(source.place):
            tables[name] = parse_table(name, text)
    compiler = Quantities(
        fields, tables, fields["units"].one_of(SYSTEMS) if "units" in fields else SYSTEMS[0], as_meant
    )
    quantities, scope = compiler.in_order(staged=bool(listed("stages"))), compiler.scope
    parts = sum(1 for step in quantities.values() if isinstance(step, Step) for _ in walk(step.formula.expression))
    if parts > MAX_TOTAL_PARTS:
        raise fields["steps"].fault("problems.too_much_work", parts=MAX_TOTAL_PARTS, requirements=MAX_REQUIREMENTS)
    if len(listed("require")) > MAX_REQUIREMENTS:
        raise fields["require"].fault("problems.too_much_work", parts=MAX_TOTAL_PARTS, requirements=MAX_REQUIREMENTS)
    secret = [name for name, item in quantities.items() if isinstance(item, Step) and item.type != "number"]
    stages = []
    for node in listed("stages"):
        stage = node.fields(("first", "title", "text", "figure"), ("first", "title"))
        figures = read_figures(stage.get("figure"), scope, secret)
        stages.append(
            Stage(compiler.known(stage["first"]), words(stage["title"]), optional_words(stage, "text"), figures)
        )
    return {
        "quantities": quantities,
        "scope": scope,
        "requirements": tuple(Requirement(formula(n, scope, wanted="truth"), n.place) for n in listed("require")),
        "asked": _asked(fields, quantities),
        "stages": tuple(stages),
        "figures": read_figures(fields.get("figure"), scope, secret),
        "solution_figures": read_figures(fields.get("solution_figure"), scope, None),
        "formulary": read_formulary(fields["formulas"]) if "formulas" in fields else None,
        "tables": tuple(read_printed_table(node, scope, quantities) for node in listed("tables")),
        "conventions": frozenset(node.one_of(CONVENTIONS) for node in listed("convention")),
        "variants": fields["variants"].whole(1, 10**6) if "variants" in fields else 1000,
    }


def _asked(fields: Mapping[str, Node], quantities: Mapping[str, Given | Step]) -> tuple[str, ...]:
    askable = tuple(name for name, item in quantities.items() if isinstance(item, Step) and item.prompt)
    asked = chosen_answers(fields["ask"], askable) if "ask" in fields else askable
    if not asked:
        raise fields.get("ask", fields["steps"]).fault("problems.nothing_asked")
    if len(asked) > MAX_ANSWERS:
        raise fields["steps"].fault("problems.too_many_answers", limit=MAX_ANSWERS)
    return asked
