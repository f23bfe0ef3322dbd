"""Changes that a later release may make, tried on a copy of the program against what release 1.0.0 stored."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from tests.compatibility.test_format1 import GRADES
from tests.compatibility.test_public_surface import broken
from tests.fixed_problems import keys, write

HERE = Path(__file__).parent
CHECK = "problem_bank/keys/check.yaml"
SHEAR = """  shear:
    symbol: τ
    unit: N/mm^2
    formula: 2 * torque / (diameter * width * effective_length)
    ask: {en: the shear stress, el: τη διατμητική τάση}
  pressure:
"""
BORROWER = """
title: T
given:
  torque: {unit: N*m, range: [100, 200]}
  diameter: {unit: mm, value: 40}
  height: {unit: mm, value: 8}
  effective_length: {unit: mm, value: 50}
  length: {unit: mm, value: 62}
  width: {unit: mm, value: 12}
steps:
  pressure: {like: keys/check.pressure, ask: p}
text: "{{ torque }} {{ diameter }} {{ height }} {{ effective_length }}"
"""
SERVE = """
import json, sys
from tests.fixed_problems import run
for line in sys.stdin:
    exec(json.loads(line))
    print(json.dumps(result), flush=True)
"""


class Release:
    def __init__(self, folder):
        self.folder, self.stored = folder / "release", shutil.copytree(HERE / "format1", folder / "stored")
        for name in ("grader", "problem_bank", "templates"):
            shutil.copytree(HERE.parents[1] / name, self.folder / name)
        self.process = None

    def edit(self, name, old, new):
        self.stop()
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        write(self.folder / name, text.replace(old, new, 1))

    def stop(self):
        if self.process:
            self.process.communicate()
        self.process = None

    def python(self, code):
        """Run code in the release, and give its `result`. One process serves until the release is edited."""
        if not self.process:
            own = {"PYTHONPATH": os.pathsep.join(map(str, (self.folder, HERE.parents[1])))}
            pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "encoding": "utf-8"}
            self.process = subprocess.Popen(
                [sys.executable, "-c", SERVE], cwd=self.stored, env=os.environ | own, **pipes
            )
        print(json.dumps(code), file=self.process.stdin, flush=True)
        reply = self.process.stdout.readline()
        assert reply, "The release has ended with the traceback below"
        return json.loads(reply)

    def run(self, *arguments, status=0):
        code = f"done = run(*{list(map(str, arguments))}, status={status})\n"
        return SimpleNamespace(**self.python(code + "result = {'stdout': done.stdout, 'stderr': done.stderr}"))

    def generate(self, *late, status=0):
        """Gives the warnings."""
        roster = write(self.stored / "longer.csv", "\n".join(["id", "001", "002", "003", *late]))
        options = ("--roster", roster, "--out", "exam", "--engine", "none")
        return self.run("generate", "exam.yaml", *options, status=status).stderr

    def start(self, entries):
        """Generate another exam in place of the stored one."""
        shutil.rmtree(self.stored / "exam")
        write(self.stored / "exam.yaml", f"seed: s\nfolders: [my-problems]\nproblems: {entries}\n")
        return self.generate()

    def regrade(self):
        return self.run("regrade", "exam", "exam.yaml", "--no-feedback").stderr

    def grades(self):
        students = json.loads(self.run("grade", "exam", "--json", "--no-feedback").stdout)["students"]
        return {student["id"]: (student["points"], student["grade"]) for student in students}

    def papers(self):
        """Without the intervals, which a regrade works out by today's rules."""
        papers = {student: paper["problems"] for student, paper in keys(self.stored).items()}
        for answer in (answer for problems in papers.values() for problem in problems for answer in problem["answers"]):
            answer.update(low=None, high=None)
        return papers

    def broken_pins(self):
        script = "from tests.compatibility.test_public_surface import load, problem_lines\n"
        script += "result = list(problem_lines(load('keys/check')))"
        pins = (HERE / "public_surface.txt").read_text(encoding="utf-8").splitlines()
        return broken([pin for pin in pins if " keys/check" in pin], self.python(script))


@pytest.fixture
def later(tmp_path):
    release = Release(tmp_path)
    yield release
    release.stop()


def add_mistake(later):
    mistake = "      limit: {formula: allowable_pressure, small: yes}\n      full-height:"
    later.edit(CHECK, "      full-height:", mistake)
    later.edit(CHECK, "also: [2 * torque", "also: [2 * torque / diameter / (height / 2 * (length - width)), 2 * torque")


def test_a_bank_problem_gains_an_asked_step(later):
    before = later.papers()
    later.edit(CHECK, "  pressure:\n", SHEAR)
    assert later.broken_pins() == []
    assert "now also asks shear" in later.regrade()
    assert (later.grades(), later.papers()) == (GRADES, before)
    later.generate("004")
    late = later.papers()["004"][0]["answers"]
    assert [(answer["label"], answer["name"], answer["points"]) for answer in late] == [
        ("1a", "width", 4),
        ("1b", "height", 4),
        ("1c", "effective_length", 4),
        ("1d", "pressure", 4),
        ("1e", "holds", 4),
    ]


def test_a_bank_problem_gains_a_mistake_that_names_another_step(later):
    write(later.stored / "my-problems/hub.yaml", BORROWER)
    before = later.papers(), later.run("solve", "my-problems/hub.yaml", "--json").stdout
    add_mistake(later)
    later.edit(
        CHECK, "      full-length:\n", "      height: {formula: length - height, small: yes}\n      full-length:\n"
    )
    assert later.broken_pins() == []
    later.regrade()
    assert (later.papers(), later.run("solve", "my-problems/hub.yaml", "--json").stdout) == before
    assert later.grades() == GRADES
    later.edit(CHECK, "keys.effective_length(length, width)", "keys.effective_length(length, height)")
    assert later.broken_pins() == ["step keys/check.effective_length(length, width) [mm] asked"]


def test_a_key_gains_a_field(later):
    later.edit("grader/exams/paper.py", "    points: float\n", "    points: float\n    added_later: str = ''\n")
    before = later.papers()
    assert later.grades() == GRADES
    later.regrade()
    assert (later.grades(), later.papers()) == (GRADES, before)


def test_a_message_is_renamed(later):
    term = shutil.copytree(HERE / "format1-term", later.stored / "term")
    assert "submissions.picture" in (term / "roster/results/submissions.json").read_text(encoding="utf-8")
    untouched = shutil.copytree(term, later.stored / "untouched")

    def outcome(folder):
        results = json.loads(later.run("grade", folder / "roster", "--json", "--no-feedback").stdout)
        return [(student["id"], student["points"]) for student in results["students"]], len(results["review"])

    before = outcome(untouched)
    later.edit("grader/messages/submissions.yaml", "\npicture:", "\nphoto:")
    for path in (later.folder / "grader/submissions/readers").glob("*.py"):
        write(path, path.read_text(encoding="utf-8").replace('"submissions.picture"', '"submissions.photo"'))
    assert outcome(term) == outcome(untouched) == before


def test_late_students_get_the_old_problems_where_own_files_build_on_the_bank(later):
    write(later.stored / "my-problems/hub.yaml", BORROWER)
    child = write(later.stored / "my-problems/child.yaml", "extends: keys/check\nrequire: ['diameter > 21 [mm]']")
    later.start("[keys/check, my-problems/child, my-problems/hub]")
    later.edit(CHECK, "  pressure:\n", SHEAR)
    add_mistake(later)
    assert "my-problems/hub has changed" in later.generate("004")
    assert [len(problem["answers"]) for problem in later.papers()["004"]] == [5, 5, 1]
    write(child, "extends: keys/check\nrequire: ['diameter > 30 [mm]']")
    assert "grader regrade" in later.generate("004", "005", status=2)


def test_a_retired_problem_is_offered_nowhere_but_serves_its_exams(later):
    write(later.stored / "my-problems/child.yaml", "extends: keys/check")
    count = len(json.loads(later.run("list", "--topic", "keys", "--kind", "calculation", "--json").stdout))
    later.start(f"[{{pick: {count}, topic: keys, kind: calculation}}, keys/check]")
    before = later.papers()
    later.edit(CHECK, "level: 1", "level: 1\nretired: keys/design")
    listed = later.run("list", "--folder", "my-problems").stdout.split()
    assert "keys/check" not in listed and "my-problems/child" in listed
    assert "use keys/design" in later.run("practice", "keys/check", status=2).stderr
    later.run("solve", "keys/check")
    assert "keys/check is retired" in later.run("check", "keys/check", "--variants", 1).stderr
    warnings = later.generate("004")
    assert "keys/check is retired" in warnings and "has changed" not in warnings
    assert "keys/check is retired" in later.regrade()
    assert [problem["key"] for problem in later.papers()["004"]] == [problem["key"] for problem in before["001"]]
    assert later.papers()["001"] == before["001"]
    assert "retired" not in later.start(f"[{{pick: {count - 1}, topic: keys, kind: calculation}}]")
    assert "keys/check" not in [problem["id"] for paper in later.papers().values() for problem in paper]


def test_a_new_folder_is_a_new_topic(later):
    seals = later.folder / "problem_bank/seals"
    write(seals / "topic.yaml", "title: {en: Seals, el: Στεγανωτικά}\norder: 15\n")
    shutil.copy(later.folder / CHECK, seals / "rate.yaml")
    shutil.copy(later.folder / "problem_bank/keys/formulas.yaml", seals)
    order = list(dict.fromkeys(entry["topic"] for entry in json.loads(later.run("list", "--json").stdout)))
    assert order[:3] == ["fits", "seals", "strength"]
    assert "Seals" in later.run("practice", "--progress").stdout
    for name in ("seals", seals):
        assert later.run("check", name, "--variants", 1).stdout.count("seals/") == 1
