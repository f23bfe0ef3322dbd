"""`stages` and `same_as`, on a small project whose answers are worked out here."""

import json
import shutil

import pytest

from grader.errors import InputError
from grader.exams.changes import set_id
from grader.exams.examfile import read_exam
from grader.exams.matching import Replies
from grader.exams.record import read_record, write_record
from grader.exams.roster import read_roster
from grader.files.yamlfile import Node
from grader.jobs.grades.regrade import regrade
from grader.jobs.setting.generate import generate
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.instalments import instalment
from grader.problems.solve import carried_over
from grader.problems.wording import statement, unstated

PROJECT = """
title: A project
text: A bar.
given:
  force: {symbol: F, unit: N, range: [1000, 90000]}
  area: {symbol: A, unit: mm^2, range: [101, 499], step: 2}
  length: {symbol: L, unit: mm, range: [500, 3000]}
steps:
  stress: {symbol: σ, unit: MPa, formula: force / area, ask: the stress, caption: Stress}
  strain: {symbol: ε, formula: "stress / 210000 [MPa]", ask: the strain}
  peak: {symbol: σ_p, unit: MPa, formula: "max(stress, 1 [MPa])"}
  stretch: {symbol: ΔL, unit: mm, formula: strain * length, ask: the stretch}
  shock: {symbol: σ_s, unit: MPa, formula: 2 * peak, ask: the stress under shock}
stages:
  - {first: stress, title: Stress, text: "It carries {{ force }} on {{ area }}, and is {{ length }} long."}
  - {first: strain, title: Strain}
  - {first: stretch, title: Stretch}
  - {first: shock, title: Shock}
"""
ANNA, BEN, CLEO = (
    "1001,Anna Alpha,anna@example.org",
    "1002,Ben Beta,ben@example.org",
    "1003,Cleo Gamma,cleo@example.org",
)


class Term:
    def __init__(self, root):
        self.root = root
        (root / "bar.yaml").write_text(PROJECT, encoding="utf-8")

    def exam(self, name, entry, seed=None, problem="bar.yaml"):
        path = self.root / f"{name}.yaml"
        path.write_text(f"seed: {seed or name}\nproblems:\n  - {{id: {problem}, {entry}}}\n", encoding="utf-8")
        return read_exam(path, self.root / name)

    def set(self, name, entry, students=(ANNA, BEN), seed=None, problem="bar.yaml", **options):
        """Generate, and give the warnings as one text."""
        if not isinstance(students, int):
            (self.root / "class.csv").write_text("\n".join(["id,name,email", *students]), encoding="utf-8")
            students = read_roster(self.root / "class.csv")
        done = generate(self.exam(name, entry, seed, problem), students, self.root / name, "none", **options)
        return " ".join(warning.text("en") for warning in done.warnings)

    def stored(self, name, student):
        papers = json.loads((self.root / name / "key.json").read_text(encoding="utf-8"))["students"]
        return next(paper for paper in papers if paper["id"] == student)["problems"][0]

    def design(self, name, student):
        return [self.stored(name, student)["given"][given]["value"] for given in ("force", "area", "length")]


@pytest.fixture
def term(tmp_path):
    term = Term(tmp_path)
    term.set("hw1", "stages: [1]")
    return term


def test_a_later_instalment_keeps_the_design_and_is_keyed_from_what_it_states(term):
    assert term.set("hw2", "stages: [2, 3], same_as: hw1") == ""
    force, area, length = term.design("hw1", "1001")
    assert term.design("hw2", "1001") == [force, area, length] != term.design("hw2", "1002")
    stored, printed = term.stored("hw2", "1001"), float(f"{force / area:.4g}")
    assert stored["given"]["stress"]["value"] == printed
    assert [(each["label"], each["value"]) for each in stored["answers"]] == [
        ("1a", pytest.approx(printed / 210000, rel=1e-9)),
        ("1b", pytest.approx(printed / 210000 * length, rel=1e-9)),
    ]


def test_a_given_that_another_stage_tells_is_listed(term):
    variant = draw(next(iter(term.exam("hw2", "stages: [3]").items.values())).problem, "1")
    assert not unstated(variant, "en")
    assert len(statement(variant, "en").blocks[1].items) == 2


def test_a_corrected_id_finds_the_design(term):
    write_record(set_id(read_record(term.root / "hw1"), "1002", "2002")[0], term.root / "hw1")
    assert term.set("hw2", "stages: [2], same_as: hw1", [ANNA.replace("1001", "1010"), "1002,Ben Beta,"]) == ""
    assert term.design("hw2", "1010") == term.design("hw1", "1001")
    assert term.design("hw2", "1002") == term.design("hw1", "2002")


def test_a_doubtful_row_is_asked_about_and_the_reply_can_be_repeated(term):
    entry, rows = "stages: [2], same_as: hw1", ["1010,Anna Alpha,", BEN]
    with pytest.raises(InputError, match=r"(?s)hw1.*--same 1010=1001"):
        term.set("hw2", entry, rows)
    for _ in range(2):
        term.set("hw2", entry, rows, replies=Replies({"1010": "1001"}))
    assert term.design("hw2", "1010") == term.design("hw1", "1001")


@pytest.mark.parametrize("earlier", ["hw1", "hw2"])
def test_a_newcomer_keeps_their_new_numbers(term, earlier):
    term.set("hw2", "stages: [2], same_as: hw1")
    assert "Cleo Gamma" in term.set("hw2", "stages: [2], same_as: hw1", [CLEO])
    term.set("hw3", f"stages: [3], same_as: {earlier}", [ANNA, CLEO])
    assert term.design("hw3", "1003") == term.design("hw2", "1003")


def test_a_student_who_missed_an_instalment_is_found_before_it(term):
    term.set("hw2", "stages: [2], same_as: hw1", [BEN])
    assert term.set("hw3", "stages: [3], same_as: hw2", [ANNA.replace("1001", "1010"), BEN]) == ""
    assert term.design("hw3", "1010") == term.design("hw1", "1001")


def test_only_a_new_paper_needs_the_earlier_folder(term):
    term.set("hw2", "stages: [2], same_as: hw1")
    before = term.stored("hw2", "1001")
    shutil.rmtree(term.root / "hw1")
    term.set("hw2", "stages: [2], same_as: hw1")
    regrade(term.root / "hw2", term.exam("hw2", "stages: [2], same_as: hw1, points: 7"), feedback=False)
    assert term.stored("hw2", "1001") == before | {"answers": [before["answers"][0] | {"points": 7}]}
    with pytest.raises(InputError, match="holds no generated exam"):
        term.set("hw2", "stages: [2], same_as: hw1, points: 7", [CLEO])


def test_numbered_sheets_continue_only_numbered_sheets(term):
    term.set("rows", "stages: [1]", 2)
    assert "papers: 1" in term.set("hw2", "stages: [2], same_as: rows", 3)
    assert term.design("hw2", "2") == term.design("rows", "2")
    with pytest.raises(InputError, match="belong to nobody"):
        term.set("hw3", "stages: [2], same_as: rows")
    with pytest.raises(InputError, match="belong to students"):
        term.set("hw3", "stages: [2], same_as: hw1", 2)


@pytest.mark.parametrize(
    ("name", "problem", "entry", "said"),
    [
        ("hw2", "bar.yaml", "stages: [5]", "1 Stress; 2 Strain"),
        ("hw2", "bar.yaml", "stages: [0]", "1 Stress; 2 Strain"),
        ("hw2", "bar.yaml", "stages: []", "1 Stress; 2 Strain"),
        ("hw2", "bar.yaml", "stages: [1, 4]", "give the answer 'stress' away"),
        ("hw2", "bar.yaml", "stages: [2], ask: [stress, strain]", "not an answer of the chosen"),
        ("hw2", "bar.yaml", "same_as: [hw1]", "takes the exam folder"),
        ("hw2", "bar.yaml", "same_as: hw2", "a folder of its own"),
        ("hw2", "bar.yaml", "same_as: hw1, given: {force: {convert_to: kN}}", "no given 'force'"),
        ("hw2", "keys/check", "stages: [1]", "has no stages"),
        ("hw2", "keys/check", "same_as: hw1", "does not set keys/check"),
        ("hw2", "keys/theory-kinds", "same_as: hw1", "no givens to keep"),
    ],
)
def test_refusals(term, name, problem, entry, said):
    with pytest.raises(InputError, match=said):
        term.set(name, entry, problem=problem)


def test_a_problem_without_stages_is_kept_too_unless_it_is_turned(term):
    term.set("first", "ask: [width]", problem="keys/check")
    term.set("second", "same_as: first", problem="keys/check")
    assert term.stored("second", "1001")["given"] == term.stored("first", "1001")["given"]
    with pytest.raises(InputError, match="no given 'pressure'"):
        term.set("third", "same_as: first, find: torque, knowing: pressure", problem="keys/check")


def test_same_as_cannot_be_added_to_printed_sheets(term):
    term.set("hw2", "stages: [2]")
    with pytest.raises(InputError, match="did not take their givens"):
        term.set("hw2", "stages: [2], same_as: hw1")


def test_another_design_on_the_same_seed_is_warned_of(term):
    assert term.set("hw2", "stages: [2]", seed="hw1") == ""
    assert "add 'same_as'" in term.set("hw3", "stages: [3], given: {area: {range: [600, 700]}}", seed="hw1")


def test_two_ask_lists_on_one_seed_give_one_gearbox(term):
    first, second = (
        term.exam("hw2", f"ask: [{name}]", problem="lathe/project").items["lathe/project"].problem
        for name in ("speed_2", "bearing_3")
    )
    for student in "123":
        assert draw(first, "s", student).given == draw(second, "s", student).given


def test_each_stage_of_the_lathe_stands_alone_and_agrees_with_the_whole():
    tables = {4: 1, 6: 3, 7: 4, 9: 3, 10: 1, 11: 2}
    asked, design = [], draw(whole := load("lathe/project"), "1")
    for stage in range(1, 12):
        problem = instalment(whole, whole, Node(str(stage), whole.place))
        variant = carried_over(problem, design.given)
        assert not unstated(variant, "el")
        assert len(problem.tables) == tables.get(stage, 0)
        assert all(given.caption for given in problem.givens.values() if given.listed)
        for answer in variant.answers:
            right = design.values[answer.name]
            assert answer.value == (right if isinstance(right, str) else pytest.approx(right, rel=0.003))
        asked += problem.asked
    assert asked == list(whole.asked)
