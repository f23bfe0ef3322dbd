"""How often the review list notices a swapped paper, and how often it suspects an honest student.

Run: python benchmarks/surprises.py
"""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from sample_class import EXAM, write_exam, write_submissions

import grader
from grader.exams.record import read_record, write_record

EXAMS = {
    "five problems": EXAM,
    "two problems": "seed: two\nproblems: [keys/check, gears/forces]",
    "one problem": "seed: one\nproblems: [keys/check]",
}


def flagged(exam: Path, answers: Path) -> int:
    review = grader.grade(exam, answers, fresh=True, feedback=False)["review"]
    return sum(item["kind"] == "other-paper" for item in review)


def hand_on(exam: Path) -> None:
    """Every student now has the next one's key, as if they had been handed the wrong paper."""
    record = read_record(exam)
    papers, later = record.papers, (*record.papers[1:], record.papers[0])
    moved = (replace(paper, problems=other.problems) for paper, other in zip(papers, later, strict=True))
    write_record(replace(record, papers=tuple(moved)), exam)


@click.command()
def main() -> None:
    click.echo("| Exam | Students | Honest, but listed | Wrong paper, and listed |\n|---|---|---|---|")
    for name, text in EXAMS.items():
        for students in (30, 300):
            with TemporaryDirectory() as scratch:
                exam, answers = Path(scratch, "exam"), Path(scratch, "answers")
                file, roster = write_exam(Path(scratch), students)
                file.write_text(text, encoding="utf-8")
                grader.generate(file, exam, roster=roster, engine="none")
                write_submissions(exam, answers)
                honest = flagged(exam, answers)
                hand_on(exam)
                click.echo(f"| {name} | {students} | {honest} | {flagged(exam, answers)} |")


if __name__ == "__main__":
    main()
