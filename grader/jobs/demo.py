"""A sample exam from start to end: generated, answered by simulated students, and graded by the ordinary code."""

from dataclasses import replace
from itertools import chain
from pathlib import Path
from random import Random

from grader.checking.simulate import SimulatedStudent
from grader.content.numbers import with_decimal_mark
from grader.errors import InputError, Place
from grader.exams.examfile import read_exam
from grader.exams.paper import Paper
from grader.exams.printed_sheets import ANSWER_SHEETS
from grader.exams.record import RECORD, Record
from grader.exams.roster import Roster, read_roster
from grader.files.atomic import write_file
from grader.files.locations import TEMPLATES
from grader.jobs.grades.grade import grade
from grader.jobs.grades.publishing import Graded
from grader.jobs.progress import Progress
from grader.jobs.setting.generate import generate
from grader.messages import Language, message, say

CLASS_SIZE = 12
ON_PAPER, SCAN = "demo-on-paper", "sample-scan.pdf"
_EXAM, _ROSTER = "demo-exam.yaml", "demo-roster.csv"


def run_demo(out: Path, language: Language, progress: Progress) -> Graded:
    exam = (TEMPLATES / "new" / f"demo.{language}.yaml").read_text(encoding="utf-8")
    is_demo = (out / _EXAM).is_file()
    if not is_demo and any((out / name).exists() for name in (RECORD, "submissions", ON_PAPER)):
        raise InputError(message("cli.demo_in_exam"), Place(out))
    write_file(out / _EXAM, exam)
    names = (f"{n:07},{say('cli.sample_student', language, number=n)}\n" for n in range(1, CLASS_SIZE + 1))
    write_file(out / _ROSTER, "id,name\n" + "".join(names))
    record = _generated(out, read_roster(out / _ROSTER), is_demo, progress)
    # The last student hands in nothing.
    for index, paper in enumerate(record.papers[:-1]):
        write_file(out / "submissions" / f"{paper.file_name}.txt", _answer_file(paper, index, language))
    return grade(out, [out / "submissions"], fresh=True, progress=progress)


def run_paper_demo(out: Path, progress: Progress) -> Graded:
    """After `run_demo`: the same exam on paper, in a folder of its own, for one student whose sheet is scanned."""
    from grader.jobs.demo_scan import sample_scan

    folder = out / ON_PAPER
    exam = (out / _EXAM).read_text(encoding="utf-8").replace("seed: demo", "seed: demo-on-paper")
    write_file(folder / _EXAM, exam + "answer_sheet: yes\n")
    roster = read_roster(out / _ROSTER)
    (paper,) = _generated(folder, replace(roster, students=roster.students[:1]), True, progress).papers
    answers: dict[str, str] = {}
    for number, posed in enumerate(paper.problems):
        mistakes = list(chain.from_iterable(posed.problem.mistakes.values()))
        typed = SimulatedStudent(Random(1)).answers(posed.variant(), mistakes[0] if number == 2 else None)
        answers |= {key.label: typed.get(key.name, "") for key in posed.keys}
    sheet = folder / ANSWER_SHEETS / f"{paper.file_name}.pdf"
    write_file(folder / SCAN, sample_scan(sheet, answers))
    return grade(folder, [folder / SCAN], fresh=True, progress=progress)


def _generated(out: Path, students: Roster, may_replace: bool, progress: Progress) -> Record:
    try:
        return generate(read_exam(out / _EXAM), students, out, progress=progress).record
    except InputError:
        if not may_replace:
            raise
        return generate(read_exam(out / _EXAM), students, out, force=True, progress=progress).record


def _answer_file(paper: Paper, index: int, language: Language) -> str:
    """The first student makes no mistake; the later ones make more and more, and leave things out."""
    chance = Random(index)
    lines = [f"student: {paper.student.id}"]
    for number, posed in enumerate(paper.problems):
        mistakes = list(chain.from_iterable(posed.problem.mistakes.values()))
        slips = mistakes and index and (number == 1 or chance.random() < index / CLASS_SIZE)
        typed = SimulatedStudent(chance).answers(posed.variant(), chance.choice(mistakes) if slips else None)
        for key in posed.keys:
            text = typed.get(key.name, "") if chance.random() > (index - 3) / (1.5 * CLASS_SIZE) else ""
            if text and not isinstance(key.value, str):
                text = f"{with_decimal_mark(text, language)} {key.unit * (index % 2)}".strip()
            lines.append(f"{key.label}: {text}")
    if index == 4:
        lines[1] = f"{paper.keys[0].label}: {say('cli.sample_doubt', language)}"
    return "\n".join(lines) + "\n"
