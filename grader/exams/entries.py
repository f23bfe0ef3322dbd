"""The `problems` of an exam file: single problems, their adjustments, and pools to pick from."""

import os
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from grader.content.numbers import points_field
from grader.engine.units import convert
from grader.errors import placed, suggest
from grader.exams.as_sat import pool_as_sat, problem_as_sat
from grader.exams.exam import Exam, Item, Slot
from grader.exams.instalment_fields import check_asked, chosen_stages, earlier_folder
from grader.exams.rewording import check_solvable, is_stated, rewording, unused_wording
from grader.exams.settings import EDITION, Layout, Rules, Tolerance
from grader.exams.turned_pools import turned_members
from grader.files.yamlfile import NUMBER, Node
from grader.messages import LANGUAGES, Message, listing, message
from grader.problems import bank
from grader.problems.definition import adjusted, definition
from grader.problems.doubts import doubt_warnings
from grader.problems.fields import flag
from grader.problems.inherited import build_fitting
from grader.problems.library import Library
from grader.problems.model import Criterion, Problem
from grader.problems.rubrics import full_points, read_rubric, scaled
from grader.problems.turning.ways import can_turn

DEFAULT_POINTS = {"calculation": 10.0, "theory": 1.0}
OPEN = "open"
"""The kind of a pool of open questions."""
MAX_PROBLEMS = 200
MAX_POOLED = 2000
FEWEST_FIGURES, MOST_FIGURES = 3, 6
_ADJUSTMENTS = ("given", "require", "ask", "state", "title", "find", "knowing")
_ENTRY = ("id", "points", "by_hand", "rubric", "tolerance", "answers", "drop", "text", "figure", *_ADJUSTMENTS)
_INSTALMENT = ("stages", "same_as")
_POOL = ("pick", "from", "turned", "topic", "level", "kind", "points", "by_hand", "rubric", "tolerance")
_TOLERANCE = re.compile(rf"±?\s*(?P<number>{NUMBER.pattern})\s*(?P<unit>[^,\d].*)?")


def read_entries(
    fields: Mapping[str, Node], library: Library, folder: Path, sat: Exam | None
) -> tuple[dict[str, Item], tuple[Slot, ...], tuple[Message, ...]]:
    """The items, the slots and the warnings. `sat` is the exam as it was generated, if it has been."""
    entries = fields["problems"].items()
    if not 1 <= len(entries) <= MAX_PROBLEMS:
        raise fields["problems"].fault("exams.problem_count", limit=MAX_PROBLEMS)
    reader = _EntryReader(fields, library, folder, sat)
    slots = tuple(reader.slot(entry) for entry in entries)
    if sum(slot.pick for slot in slots) > MAX_PROBLEMS:
        raise fields["problems"].fault("exams.problem_count", limit=MAX_PROBLEMS)
    return reader.items, slots, tuple(reader.warnings)


class _EntryReader:
    def __init__(self, fields: Mapping[str, Node], library: Library, folder: Path, sat: Exam | None) -> None:
        self.library, self.folder, self.sat = library, folder, sat
        self.warnings: list[Message] = []
        self.seed = fields["seed"].text() if "seed" in fields else ""
        self.tolerance = fields.get("tolerance")
        self.language = fields["language"].one_of(LANGUAGES) if "language" in fields else Layout.language
        self.figures = _figures(fields["significant_figures"]) if "significant_figures" in fields else 0
        own = fields["points"].fields(DEFAULT_POINTS) if "points" in fields else {}
        self.default_points = DEFAULT_POINTS | {kind: _points(node) for kind, node in own.items()}
        self.items: dict[str, Item] = {}
        self.seen: Counter[str] = Counter()

    def slot(self, node: Node) -> Slot:
        if isinstance(node.value, dict) and {"pick", "from", "topic"} & set(node.value):
            return self.pool(node)
        problem, fields = self.problem(node)
        self.warn_of_retired([problem])
        points = _points(fields["points"]) if "points" in fields else _usual_points(problem, self.default_points)
        if problem.is_open and "by_hand" in fields and _points(fields["by_hand"]) != points:
            raise fields["by_hand"].fault("exams.open_by_hand")
        return Slot((self.add(problem, fields, points, fields.get("tolerance")),))

    def pool(self, node: Node) -> Slot:
        fields = node.fields(_POOL, required=("pick",))
        if ("from" in fields) == any(key in fields for key in ("topic", "level", "kind")):
            raise node.fault("exams.pool_source")
        listed = fields["from"].items() if "from" in fields else self.matching(fields)
        if flag(fields, "turned"):
            forward = [(member, self.problem(member)[0]) for member in listed]
            listed = turned_members(forward, fields["pick"].whole(1, MAX_PROBLEMS), self.seed, self.sat)
        if len(self.items) + len(listed) > MAX_POOLED:
            raise node.fault("exams.pools_too_large", limit=MAX_POOLED)
        members = [self.problem(member) for member in listed]
        if "from" in fields:
            self.warn_of_retired([problem for problem, _ in members])
        for _, own in members:
            if "points" in own:
                raise own["points"].fault("exams.pool_points")
        if not 1 <= (pick := fields["pick"].whole(1, MAX_PROBLEMS)) <= len(members):
            raise fields["pick"].fault("exams.pool_too_small", pick=pick, size=len(members))
        usual = max(_usual_points(problem, self.default_points) for problem, _ in members)
        points = _points(fields["points"]) if "points" in fields else usual
        shared = {key: fields[key] for key in ("by_hand", "rubric") if key in fields}
        keys = [
            self.add(problem, shared | own, points, own.get("tolerance", fields.get("tolerance")))
            for problem, own in members
        ]
        return Slot(tuple(keys), pick)

    def matching(self, fields: Mapping[str, Node]) -> list[Node]:
        wanted = fields["kind"].one_of((*DEFAULT_POINTS, OPEN)) if "kind" in fields else "calculation"
        kind = "theory" if wanted == OPEN else wanted
        levels = {node.whole(1, 3) for node in fields["level"].items()} if "level" in fields else {1, 2, 3}
        place = fields.get("topic", fields["pick"]).place
        with placed(place):
            topics = [node.text() for node in fields["topic"].items()] if "topic" in fields else [None]
            found = [
                entry for topic in topics for entry in bank.entries(self.library, topic, kind=kind, with_retired=True)
            ]
        # A project of many stages is set by name; it would dwarf the other problems of a pool.
        found = [entry for entry in found if entry.level in levels and not entry.is_project]
        # Nor does a pool bring marking by hand unless it asks for it.
        found = [entry for entry in found if entry.is_open == (wanted == OPEN)]
        if flag(fields, "turned"):
            found = [entry for entry in found if can_turn(bank.load(entry.id, self.library))]
        names = [entry.id for entry in found if not entry.is_retired]
        written = {key: node.plain() for key, node in fields.items()}
        if self.sat and (held := pool_as_sat(written, [entry.id for entry in found], self.sat)):
            if gained := [name for name in names if name not in held]:
                self.warn(message("generate.pool_grew", problems=listing(gained, 4, ", ")))
            names = [name for name in held if name in self.library.paths]
        return [Node(name, place) for name in names]

    def warn(self, warning: Message) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)

    def warn_of_retired(self, problems: Sequence[Problem]) -> None:
        for problem in problems:
            if problem.retired:
                self.warn(bank.retirement_notice(problem))

    def problem(self, node: Node) -> tuple[Problem, dict[str, Node]]:
        fields = (
            node.fields((*_ENTRY, *_INSTALMENT), required=("id",)) if isinstance(node.value, dict) else {"id": node}
        )
        with placed(fields["id"].place):
            path = self.library.locate(fields["id"].text(), self.folder)
            if not os.path.isfile(path):  # noqa: PTH113 (never raises)
                raise fields["id"].fault("exams.no_problem_file", name=fields["id"].text())
            problem = bank.load(path, self.library)
        changes = {key: fields[key] for key in _ADJUSTMENTS if key in fields}
        changes |= rewording(problem, fields, self.folder) | chosen_stages(problem, fields, self.sat)
        if "given" in changes:
            for name, given in changes["given"].mapping().items():
                if name not in problem.givens and not is_stated(name, problem, fields):
                    raise given.fault("exams.unknown_given", problem=problem.id, remedy=suggest(name, problem.givens))
        if changes:
            problem = build_fitting(problem.id, adjusted(definition(path, self.library), changes))
        return problem, fields

    def add(self, problem: Problem, fields: Mapping[str, Node], points: float, tolerance: Node | None) -> str:
        for warning in (*doubt_warnings(problem), *unused_wording(fields, self.language)):
            self.warn(warning)
        self.seen[problem.id] += 1
        key = problem.id + (f"#{self.seen[problem.id]}" if self.seen[problem.id] > 1 else "")
        if problem.whole and key != problem.id:
            self.warn(message("instalments.twice", problem=problem.id))
        check_asked(problem, fields)
        askable = problem.asked
        if self.sat and key in self.sat.items:
            problem = problem_as_sat(problem, self.sat.items[key].problem)
        newly_asked = tuple(name for name in askable if name not in problem.asked)
        if newly_asked:
            self.warn(message("generate.newly_asked", problem=key, names=", ".join(newly_asked)))
        rules = _rules(problem, fields, points, tolerance or self.tolerance, newly_asked)
        check_solvable(problem, fields)
        same_as = earlier_folder(problem, fields, self.folder)
        self.items[key] = Item(key, problem, replace(rules, figures=self.figures), newly_asked, same_as)
        return key


def equal_rules(problem: Problem) -> Rules:
    """The default marking of a problem: its points split equally."""
    return _rules(problem, {}, _usual_points(problem, DEFAULT_POINTS), None)


def _usual_points(problem: Problem, by_kind: Mapping[str, float]) -> float:
    return full_points(problem.rubric) if problem.is_open else by_kind[problem.kind]


def _rules(
    problem: Problem, fields: Mapping[str, Node], points: float, tolerance: Node | None, ignored: Sequence[str] = ()
) -> Rules:
    answers = fields["answers"].fields((*problem.asked, *ignored)) if "answers" in fields else {}
    allowed = ("points", "tolerance", "drop", *(() if problem.question else ("ask", "unit")))
    own = {name: node.fields(allowed) for name, node in answers.items() if name not in ignored}
    fixed = {name: _points(settings["points"]) for name, settings in own.items() if "points" in settings}
    by_hand = points if problem.is_open else _by_hand(fields, points)
    others, left = len(problem.asked) - len(fixed), points - by_hand - sum(fixed.values())
    if left < -1e-9 or (not others and left > 1e-9):
        raise fields["answers"].fault(
            "exams.answer_points_by_hand" if by_hand else "exams.answer_points",
            given=points_field(sum(fixed.values()), 6),
            points=points_field(points - by_hand, 6),
            by_hand=points_field(by_hand, 6),
        )
    dropped = tuple(name for name in problem.asked if flag(fields, "drop") or flag(own.get(name, {}), "drop"))
    tolerances = {}
    general = _tolerance(tolerance, None) if tolerance else None
    for name in problem.asked:
        step = problem.steps.get(name)
        if node := own.get(name, {}).get("tolerance"):
            if not step or step.type != "number":
                raise node.fault("exams.tolerance_on_text", name=name)
            tolerances[name] = _tolerance(node, step.unit)
        elif general and step and step.kind == "number":
            tolerances[name] = general
    shares = {name: 0.0 if name in dropped else fixed.get(name, max(left, 0) / (others or 1)) for name in problem.asked}
    rubric = _rubric(problem, fields, by_hand)
    if flag(fields, "drop"):
        return Rules(shares, tolerances, dropped, EDITION)
    return Rules(shares, tolerances, dropped, EDITION, by_hand=by_hand, rubric=rubric)


def _rubric(problem: Problem, fields: Mapping[str, Node], by_hand: float) -> tuple[Criterion, ...]:
    """An entry's own is in the exam's points. A problem's file cannot know those, so its rubric is scaled to them."""
    if "rubric" not in fields:
        return scaled(problem.rubric, by_hand) if by_hand else ()
    if not by_hand:
        raise fields["rubric"].fault("exams.rubric_needs_by_hand")
    return read_rubric(fields["rubric"])


def _by_hand(fields: Mapping[str, Node], points: float) -> float:
    by_hand = _points(fields["by_hand"]) if "by_hand" in fields else 0.0
    if by_hand > points:
        amounts = {"by_hand": points_field(by_hand, 6), "points": points_field(points, 6)}
        raise fields["by_hand"].fault("exams.by_hand_points", **amounts)
    return by_hand


def _figures(node: Node) -> int:
    if node.is_number() and node.number() < FEWEST_FIGURES:
        raise node.fault("exams.few_figures")
    return node.whole(FEWEST_FIGURES, MOST_FIGURES)


def _points(node: Node) -> float:
    return node.number(0, 10_000)


def _tolerance(node: Node, unit: str | None) -> Tolerance:
    """A percentage; or, where the answer's `unit` is known, an amount. A bare 2 could mean either, and is refused."""
    found = _TOLERANCE.fullmatch(node.text())
    if found and found["unit"] == "%":
        return Tolerance(share=replace(node, value=found["number"]).number(0, 100) / 100)
    if not found or unit is None or (unit and not found["unit"]):
        raise node.fault("exams.tolerance_form", found=node.text())
    with placed(node.place):
        return Tolerance(amount=convert(replace(node, value=found["number"]).number(0), found["unit"] or "", unit))
