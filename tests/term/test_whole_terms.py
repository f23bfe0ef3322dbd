"""Terms played at random against a plain model of who wrote what.

The model knows each student's last answers and the instructor's decisions, and nothing of digests, names or ledgers.
"""

import json
import shutil
import tempfile
import warnings
from dataclasses import dataclass, field
from pathlib import Path

import yaml
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

import grader
from tests.fixed_problems import run, write
from tests.submissions.samples import zipped

# Three answers that do not follow from each other, so that the model needs no follow-through.
PROBLEM = """
title: T
text: "{{ a }} {{ b }} {{ c }}"
given: {a: {range: [100, 900], step: 1}, b: {range: [1000, 9000], step: 1}, c: {range: [10, 90], step: 0.1}}
steps: {x: {formula: 2 * a, ask: X}, y: {formula: 3 * b, ask: Y}, z: {formula: 4 * c, ask: Z}}
"""
LABELS = ("1a", "1b", "1c")
NAMES = ("Ann Alpha", "Ben Beta", "Cleo Gamma", "Dan Delta", "Eve Omega")
PEOPLE = st.integers(0, len(NAMES) - 1)
SCRIPTS = st.tuples(*[st.sampled_from(["right", "right", "wrong", "doubtful"])] * 3)


@dataclass
class Person:
    id: str
    name: str
    written: tuple | None = None
    channel: str = ""
    """A student keeps to one way of handing in."""
    shares: dict = field(default_factory=dict)
    """By label: the share of the points that the instructor gave, and what was written then."""


class Term(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.root = Path(tempfile.mkdtemp())
        self.home, self.moves, self.points = self.root / "course", 0, 6
        self.people = [Person(f"00{n}1", NAMES[n]) for n in range(3)]
        self.sent, self.overrides = [], {"format": 1, "files": {}, "students": {}}
        write(self.home / "own/three.yaml", PROBLEM)
        self.generate()
        self.grade()

    def teardown(self):
        shutil.rmtree(self.root)

    def person(self, number):
        return self.people[number % len(self.people)]

    def exam_file(self):
        return write(
            self.home / "exam.yaml", f"seed: s\nfolders: [own]\nproblems: [{{id: own/three, points: {self.points}}}]"
        )

    def generate(self, spell=str):
        rows = "".join(f"{spell(p.id)},{p.name},{p.name.split()[0]}@example.invalid\n" for p in reversed(self.people))
        roster = write(self.home / "class.csv", "id,name,email\n" + rows)
        run("generate", self.exam_file(), "--roster", roster, "--out", self.home / "exam", "--engine", "none")

    def grade(self, *paths):
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", grader.GraderWarning)
            self.results = grader.grade(self.home / "exam", *paths, feedback=False)

    def decide(self):
        write(self.home / "exam/overrides.yaml", yaml.safe_dump(self.overrides))
        self.grade()

    def texts(self, person):
        papers = json.loads((self.home / "exam/key.json").read_text(encoding="utf-8"))["students"]
        (given,) = (paper["problems"][0]["given"] for paper in papers if paper["name"] == person.name)
        values = [2 * given["a"]["value"], 3 * given["b"]["value"], 4 * given["c"]["value"]]
        forms = {"right": "{:.1f}", "wrong": "0.0123", "doubtful": "{:.1f} or 5"}
        return [forms[kind].format(value) for kind, value in zip(person.written, values, strict=True)]

    def lines(self, person):
        return "".join(f"{label}: {text}\n" for label, text in zip(LABELS, self.texts(person), strict=True))

    def send(self, name, content):
        path = self.home / "in" / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        self.grade(path)

    @precondition(lambda self: len(self.people) < len(NAMES))
    @rule(loses_zeros=st.booleans())
    def a_student_enrols_late(self, loses_zeros):
        self.people.append(Person(f"00{len(self.people)}1", NAMES[len(self.people)]))
        late = self.people[-1].id
        self.generate(lambda id: id.lstrip("0") if loses_zeros and id != late else id)
        self.grade()

    @rule(number=PEOPLE)
    def a_student_number_is_corrected(self, number):
        self.person(number).id += "7"
        self.generate()
        self.grade()

    @rule(number=PEOPLE, written=SCRIPTS, channel=st.sampled_from(["anonymous", "signed", "zip", "table"]))
    def a_student_hands_in(self, number, written, channel):
        person = self.person(number)
        if person.channel == "anonymous":
            return
        person.channel, person.written = person.channel or channel, written
        if person.channel == "table":
            rows = [",".join([p.id, *self.texts(p)]) for p in self.people if p.channel == "table"]
            self.send("t.csv", "student,1a,1b,1c\n" + "\n".join(sorted(rows, key=lambda row: row[::-1])))
            return
        # Each form differs from the student's earlier ones, as its time of writing does.
        text = f"# {person.name} {len(self.sent)}\n" + self.lines(person)
        text = text if person.channel == "anonymous" else f"student: {person.id}\n{text}"
        name, content = (
            ("class.zip", zipped({"answers.txt": text})) if person.channel == "zip" else ("answers.txt", text)
        )
        self.sent.append((person, name, content))
        self.send(name, content)
        if person.channel == "anonymous":
            (entry,) = (item for item in self.results["review"] if item["kind"] == "owner")
            self.overrides["files"][entry["file"]] = person.id
            self.decide()

    @precondition(lambda self: self.sent)
    @rule(number=PEOPLE, as_copy=st.booleans())
    def a_students_last_file_is_graded_again(self, number, as_copy):
        for person, name, content in reversed(self.sent):
            if person is self.person(number):
                self.send(name.replace(".", " (1).") if as_copy else name, content)
                return

    @rule(number=PEOPLE, at=st.integers(0, 2), share=st.sampled_from([0, 0.5, 1]))
    def the_instructor_gives_points(self, number, at, share):
        if (person := self.person(number)).written:
            own = self.overrides["students"].setdefault(f"00{self.people.index(person)}1", {"answers": {}})
            self.moves += 1
            own["answers"][LABELS[at]] = {"points": share * self.points / 3, "seen": f"v{self.moves}"}
            person.shares[LABELS[at]] = share, person.written[at]
            self.decide()

    @rule(points=st.sampled_from([3, 6, 12]))
    def the_points_change(self, points):
        self.points = points
        run("regrade", self.home / "exam", self.exam_file(), "--no-feedback")
        self.grade()

    @rule(without_results=st.booleans())
    def the_folder_moves(self, without_results):
        self.moves += 1
        self.home = self.home.rename(self.root / f"μάθημα {self.moves}")
        if without_results:
            shutil.rmtree(self.home / "exam/results")
        self.grade()

    @invariant()
    def every_mark_is_right_and_every_doubt_is_listed(self):
        students = {student["name"]: student for student in self.results["students"]}
        assert sorted(students) == sorted(person.name for person in self.people)
        expected = set()
        for person in self.people:
            student, shares = students[person.name], []
            assert (student["id"], student["submitted"]) == (person.id, bool(person.written))
            for label, kind in zip(LABELS, person.written or (), strict=False):
                share, judged = person.shares.get(label, (None, None))
                shares.append(share if judged == kind else kind == "right")
                if judged not in (None, kind):
                    expected.add(("outdated-decision", person.id, label))
                elif kind == "doubtful" and judged is None:
                    expected.add(("unreadable-answer", person.id, label))
            assert abs(student["points"] - sum(shares) * self.points / 3) < 1e-6
        listed = [item for item in self.results["review"] if item["kind"] != "grade-fell"]
        assert sorted((item["kind"], *item["students"], item.get("label")) for item in listed) == sorted(expected)


TestTerm = Term.TestCase
TestTerm.settings = settings(stateful_step_count=25, max_examples=settings.default.max_examples // 3)
