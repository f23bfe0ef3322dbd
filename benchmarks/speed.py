"""The speed of the real commands, each against a baseline that is measured in the same run.

Run: python benchmarks/speed.py [ROW]... [--students N] [--large N] [--keep DIR]
"""

import json
import os
import shutil
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise
from pathlib import Path
from statistics import mean, median
from tempfile import TemporaryDirectory
from threading import Event, Thread
from typing import NamedTuple

import click
from sample_class import write_exam, write_submissions

from grader.jobs.grades.decisions import OnAnswer, decide, opened
from grader.jobs.grades.marking import mark_class
from grader.jobs.pool import cores
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.results.overrides import AnswerOverride

GRADER = (sys.executable, "-m", "grader")
JUST_READING = """
import json, pathlib, sys
json.loads(pathlib.Path(sys.argv[1]).read_text(encoding="utf-8"))
for path in pathlib.Path(sys.argv[2]).iterdir():
    path.read_text(encoding="utf-8")
"""
MEMORY = 1000
"""In MB."""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the command and its workers together; 0 where there is no /proc."""

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s" + (f", {self.megabytes:.0f} MB" if self.megabytes else "")


class Row(NamedTuple):
    work: str
    measured: str
    target: str
    is_met: bool


def run(*command: object, folder: Path | None = None) -> Run:
    start, peak, ended = time.perf_counter(), 0.0, Event()
    with subprocess.Popen(list(map(str, command)), cwd=folder, stdout=subprocess.DEVNULL) as process:

        def watch() -> None:
            nonlocal peak
            while not ended.wait(0.1):
                peak = max(peak, resident(process.pid))

        Thread(target=watch, daemon=True).start()
        status = process.wait()
    ended.set()
    if status:
        raise click.ClickException(f"failed: {' '.join(map(str, command))}")
    return Run(time.perf_counter() - start, peak)


def resident(process: int) -> float:
    with suppress(OSError):
        pages = int(Path(f"/proc/{process}/statm").read_text("ascii").split()[1])
        children = [n for file in Path(f"/proc/{process}/task").glob("*/children") for n in file.read_bytes().split()]
        return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(resident(int(child)) for child in children)
    return 0


def forget_grading(exam: Path) -> None:
    for name in ("results", "ledger"):
        shutil.rmtree(exam / name, ignore_errors=True)
    (exam / "overrides.yaml").unlink(missing_ok=True)


@dataclass
class Bench:
    folder: Path
    students: int
    large: int

    def generated(self, students: int, engine: str, name: str = "papers") -> Run:
        exam, roster = write_exam(self.folder, students)
        shutil.rmtree(out := self.folder / name, ignore_errors=True)
        return run(*GRADER, "generate", exam, "--roster", roster, "--out", out, "--engine", engine)

    def warm_up(self) -> None:
        """Have bytecode for the commands, as an installed copy has, also where Python is told to write none."""
        if os.environ.pop("PYTHONDONTWRITEBYTECODE", None):
            os.environ["PYTHONPYCACHEPREFIX"] = str(self.folder.resolve() / "bytecode")
        self.generated(11, "builtin", "baseline")

    def baseline(self) -> float:
        """One pdflatex run on one student's sheet, with its figures already made."""
        if not shutil.which("pdflatex"):
            raise click.ClickException("the baseline needs pdflatex")
        sheets = sorted((self.folder / "baseline" / "sheets").glob("*.tex"))
        return mean(run("pdflatex", "-interaction=batchmode", s.name, folder=s.parent).seconds for s in sheets)

    def against_baseline(self, work: str, command: Callable[[], Run], target: int, runs: int) -> Iterator[Row]:
        """The machine's speed drifts, so each run is compared with the baselines just before and after it."""
        baselines, ours = [self.baseline()], []
        for _ in range(runs):
            ours.append(command())
            baselines.append(self.baseline())
        ratios = [mean(pair) * self.students / own.seconds for pair, own in zip(pairwise(baselines), ours, strict=True)]
        ratio, middle = median(ratios), sorted(ours)[runs // 2]
        spread = f"{min(ratios):.1f} to {max(ratios):.1f}"
        measured = f"{ratio:.1f}× ({spread}; {middle}; pdflatex {median(baselines):.3f} s a student)"
        yield Row(f"{work}, {self.students} students", measured, f"{target}×", ratio >= target)

    def generate(self) -> Iterator[Row]:
        return self.against_baseline("generate, builtin", partial(self.generated, self.students, "builtin"), 5, runs=5)

    def latex(self) -> Iterator[Row]:
        return self.against_baseline("generate, latex", partial(self.generated, self.students, "latex"), 3, runs=1)

    def answered(self, students: int) -> tuple[Path, Path]:
        exam, answers = self.folder / f"exam-{students}", self.folder / f"answers-{students}"
        if not answers.exists():
            self.generated(students, "none", exam.name)
            write_submissions(exam, answers)
        return exam, answers

    def graded(self, students: int) -> tuple[Run, Run]:
        """Grading, and only reading the same files: the medians of three runs."""
        exam, answers = self.answered(students)
        ours, reading = [], []
        for _ in range(3):
            forget_grading(exam)
            reading.append(run(sys.executable, "-c", JUST_READING, exam / "key.json", answers))
            ours.append(run(*GRADER, "grade", exam, answers, "--no-feedback"))
        return sorted(ours)[1], sorted(reading)[1]

    @cached_property
    def large_graded(self) -> tuple[Run, Run]:
        return self.graded(self.large)

    def grade(self) -> Iterator[Row]:
        ours, reading = self.large_graded
        results = json.loads((self.folder / f"exam-{self.large}" / "results" / "results.json").read_bytes())
        statuses = Counter(answer["status"] for student in results["students"] for answer in student["answers"])
        click.echo(", ".join(f"{n / statuses.total():.1%} {status}" for status, n in statuses.most_common()), err=True)
        ratio = ours.seconds / reading.seconds
        measured = f"{ratio:.1f}× ({ours}; reading {reading.seconds:.2f} s)"
        yield Row(f"grade, {self.large} text files", measured, "at most 10×", ratio <= 10)

    def feedback(self) -> Iterator[Row]:
        exam, answers = self.answered(self.students)

        def with_feedback() -> Run:
            forget_grading(exam)
            return run(*GRADER, "grade", exam, answers)

        return self.against_baseline("grade with feedback", with_feedback, 8, runs=3)

    def decision(self) -> Iterator[Row]:
        """What the pages do for one decision: save it, then bring the class's results up to date."""
        exam, answers = self.answered(self.students)
        forget_grading(exam)
        run(*GRADER, "grade", exam, answers, "--no-feedback")
        saving, showing = [], []
        for result in mark_class(opened(exam)).students[:21]:
            start = time.perf_counter()
            assert not decide(exam, {0: OnAnswer(result.student.id, "1a", AnswerOverride(points=0))})
            saving.append(time.perf_counter() - start)
            mark_class(opened(exam))
            showing.append(time.perf_counter() - start - saving[-1])
        for work, seconds in (("saving a decision", median(saving)), ("the results after it", median(showing))):
            yield Row(f"{work}, {self.students} students", f"{seconds:.3f} s", "0.1 s", seconds <= 0.1)

    def start(self) -> Iterator[Row]:
        commands = {"--help": 0.15, "fit 45H7/g6": 0.25}
        commands |= {f"solve {problem}": 0.6 for problem in ("keys/check", "lathe/drive", "lathe/project")}
        for command, target in commands.items():
            seconds = median(run(*GRADER, *command.split()).seconds for _ in range(7))
            yield Row(command, f"{seconds:.3f} s", f"{target} s", seconds <= target)

    def lathe(self) -> Iterator[Row]:
        problem, times = load("lathe/project"), []
        for seed in range(50):
            start = time.perf_counter()
            draw(problem, str(seed))
            times.append(time.perf_counter() - start)
        measured = f"{mean(times):.3f} s (the slowest of {len(times)}: {max(times):.3f} s)"
        yield Row("one variant of lathe/project", measured, "0.2 s", mean(times) <= 0.2)

    def scaled(self, work: str, small: Run, large: Run) -> Iterator[Row]:
        ratio = large.seconds / small.seconds
        is_met = ratio <= 11 and large.megabytes < MEMORY
        measured = f"{ratio:.1f}× ({small}; {large})"
        yield Row(f"{work}, {self.large // 10} and {self.large} students", measured, f"11×, {MEMORY} MB", is_met)

    def scale_grade(self) -> Iterator[Row]:
        return self.scaled("grade", self.graded(self.large // 10)[0], self.large_graded[0])

    def scale_generate(self) -> Iterator[Row]:
        return self.scaled("generate", *(self.generated(size, "builtin") for size in (self.large // 10, self.large)))


ROWS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "generate": Bench.generate,
    "latex": Bench.latex,
    "grade": Bench.grade,
    "feedback": Bench.feedback,
    "decision": Bench.decision,
    "start": Bench.start,
    "lathe": Bench.lathe,
    "scale-grade": Bench.scale_grade,
    "scale-generate": Bench.scale_generate,
}


@click.command()
@click.argument("rows", nargs=-1, type=click.Choice(list(ROWS)))
@click.option("--students", default=300, show_default=True, help="For generate, latex and feedback.")
@click.option("--large", default=10_000, show_default=True, help="For grade and the scale rows.")
@click.option("--keep", type=click.Path(path_type=Path), help="Work in this folder, and reuse its answer files.")
def main(rows: tuple[str, ...], students: int, large: int, keep: Path | None) -> None:
    """Measure the rows that are named, or all. The exit status is 1 if a target is missed."""
    missed = False
    with TemporaryDirectory(prefix="grader-speed-") as scratch:
        (folder := keep or Path(scratch)).mkdir(parents=True, exist_ok=True)
        bench = Bench(folder, students, large)
        bench.warm_up()
        click.echo(
            f"{cores()} cores, Python {sys.version.split()[0]}\n\n| Work | Measured | Target | |\n|---|---|---|---|"
        )
        for name in rows or ROWS:
            for row in ROWS[name](bench):
                click.echo(f"| {row.work} | {row.measured} | {row.target} | {'met' if row.is_met else 'MISSED'} |")
                missed |= not row.is_met
    sys.exit(missed)


if __name__ == "__main__":
    main()
