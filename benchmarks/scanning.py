"""How well scanned answer sheets are marked, against the same answers typed. The pages are simulated.

Run: python benchmarks/scanning.py [WRITERS.npz] [--final] [--sheets N] [--untidy] [--keep DIR] [--list] [--crops DIR]
"""

import io
import json
import sys
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import click
import msgspec
import yaml
from desk import drawn_hand, read_hands
from PIL import Image, ImageDraw
from scanned_class import Truth, Written, sit
from speed import GRADER, MEMORY, Run, forget_grading, run

from grader.jobs.grades.decisions import opened

Answers = dict[tuple[str, str], dict[str, Any]]
"""As `grade --json` gives them, by student and label."""


class Graded(NamedTuple):
    answers: Answers
    review: list[dict[str, Any]]
    run: Run


@dataclass(frozen=True)
class Box:
    truth: Truth
    label: str
    read: dict[str, Any]
    """In the first run, before anything was confirmed."""
    was_doubtful: bool
    excess: float
    """Its final points, less those of the same answer typed."""

    @property
    def written(self) -> Written:
        return self.truth.answers[self.label]

    @property
    def outcome(self) -> str:
        if self.excess:
            return "too-high" if self.excess > 0 else "too-low"
        return "doubtful" if self.was_doubtful else "sure"

    @property
    def is_misread(self) -> bool:
        return _plain(self.read["text"]) != _plain(self.written.text)

    def __str__(self) -> str:
        return f"{self.truth.student} {self.label}: {self.written.text!r} read as {self.read['text']!r}"


def _plain(text: str) -> str:
    return text.replace(".", ",").replace(" ", "").removeprefix("+")


def grade(exam: Path, *files: Path) -> Graded:
    took = run(*GRADER, "grade", exam, *files, "--no-feedback", "--json")
    results = json.loads((exam / "results" / "results.json").read_bytes())
    answers = {(own["id"], answer["label"]): answer for own in results["students"] for answer in own["answers"]}
    return Graded(answers, results["review"], took)


def confirm(exam: Path, graded: Graded, truths: Sequence[Truth]) -> Graded:
    """Say what is truly in each doubtful box, until none is left: one can raise a doubt about a later answer."""
    written = {(truth.student, label): answer for truth in truths for label, answer in truth.answers.items()}
    students: dict[str, Any] = {}
    while doubtful := [box for box, answer in graded.answers.items() if answer.get("scan") == "doubtful"]:
        for student, label in doubtful:
            answers = students.setdefault(student, {"answers": {}})["answers"]
            if label in answers:
                raise click.ClickException(f"{student} {label} is still doubtful after it was confirmed")
            answers[label] = {"answer": written[student, label].text}
        (exam / "overrides.yaml").write_text(yaml.safe_dump({"students": students}), encoding="utf-8")
        graded = grade(exam)
    return graded


def compare(truths: Sequence[Truth], typed: Answers, first: Answers, last: Answers) -> list[Box]:
    """The boxes of the pages that were placed."""
    boxes = []
    for truth in truths:
        for label in truth.answers:
            at = truth.student, label
            if first[at].get("scan"):
                excess = round(last[at]["points"] - typed[at]["points"], 6)
                boxes.append(Box(truth, label, first[at], last[at]["scan"] == "confirmed", excess))
    return boxes


def report(truths: Sequence[Truth], boxes: Sequence[Box], took: Run) -> bool:
    """Print the table, and say whether every target is met."""
    seen = {(box.truth.student, box.label) for box in boxes}
    pages = [(truth.device, (truth.student, labels[0]) in seen) for truth in truths for labels in truth.pages]

    def counted(is_so: Callable[[Box], bool]) -> list[tuple[str, bool]]:
        return [(box.truth.device, is_so(box)) for box in boxes]

    rows = [
        ("Pages placed", pages, 0.99, 1),
        ("Boxes that are doubtful", counted(lambda box: box.was_doubtful), 0, 0.25),
        ("Then marked too high", counted(lambda box: box.excess > 0), 0, 0.001),
        ("Then marked too low", counted(lambda box: box.excess < 0), 0, 0.003),
        ("Best reading is not what was written", counted(lambda box: box.is_misread), 0, 1),
    ]
    click.echo("\n| Measure | Copier | Phone | All | Target | |\n|---|---|---|---|---|---|")
    met = []
    for name, cases, least, most in rows:
        columns = [[is_so for device, is_so in cases if device == own] for own in ("copier", "phone")]
        columns.append([is_so for _, is_so in cases])
        met.append(least <= sum(columns[-1]) / max(1, len(cases)) <= most)
        target = f"at least {least:.0%}" if least else f"at most {most:.1%}" if most < 1 else ""
        click.echo(
            f"| {name} | {' | '.join(map(_share, columns))} | {target} | {_verdict(met[-1]) if target else ''} |"
        )
    met += [took.seconds <= len(pages), took.megabytes < MEMORY]
    click.echo(
        f"| Time a page, blank backs not counted | | | {took.seconds / len(pages):.2f} s | 1 s | {_verdict(met[-2])} |"
    )
    click.echo(
        f"| Peak memory, {len(pages)} pages | | | {took.megabytes:.0f} MB | 1 GB for 600 | {_verdict(met[-1])} |"
    )
    return all(met)


def report_ink(boxes: Sequence[Box]) -> None:
    click.echo("\n| Ink | Doubtful | Too high | Too low |\n|---|---|---|---|")
    for ink in sorted({box.written.ink for box in boxes}):
        own = [(box.was_doubtful, box.excess > 0, box.excess < 0) for box in boxes if box.written.ink == ink]
        click.echo(f"| {ink} | {' | '.join(map(_share, zip(*own, strict=True)))} |")


def _share(cases: Sequence[bool]) -> str:
    return f"{sum(cases):,} of {len(cases):,} ({sum(cases) / max(1, len(cases)):.2%})"


def _verdict(is_met: bool) -> str:
    return "met" if is_met else "MISSED"


def list_faults(truths: Sequence[Truth], boxes: Sequence[Box]) -> None:
    for truth in truths:
        own = [box for box in boxes if box.truth is truth]
        faults = [box for box in own if box.outcome != "sure" or box.is_misread]
        if faults or len(own) < len(truth.answers):
            placed = "" if len(own) == len(truth.answers) else "NOT PLACED "
            click.echo(f"\n{placed}{truth.student}, {truth.writer}, {truth.settings}")
        for box in faults:
            click.echo(f"  {box.outcome:9} {box} ({box.written.ink})")


def save_crops(exam: Path, boxes: Sequence[Box], folder: Path) -> None:
    """The crops that the instructor would see, sixty to a picture, for each outcome but a sure and right one."""
    folder.mkdir(parents=True, exist_ok=True)
    grading = opened(exam)
    pictures, work = grading.pictures, {examinee.student.id: examinee.work for examinee in grading.examinees}
    for outcome in ("too-high", "too-low", "doubtful"):
        own = [box for box in boxes if box.outcome == outcome]
        for start in range(0, len(own), 60):
            board = Image.new("L", (4 * 400, 15 * 100), 255)
            for n, box in enumerate(own[start : start + 60]):
                left, top = n % 4 * 400, n // 4 * 100
                if picture := pictures.crops(work[box.truth.student]).get(box.label):
                    crop = Image.open(io.BytesIO(picture.data))
                    crop.thumbnail((390, 76))
                    board.paste(crop, (left, top + 18))
                flaw = work[box.truth.student].boxes[box.label].flaw
                ImageDraw.Draw(board).text((left, top), f"{box} {flaw or ''}", fill=0, font_size=14)
            board.save(folder / f"{outcome}-{start // 60 + 1}.png")


@click.command()
@click.argument("writers", required=False, type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--final", is_flag=True, help="Use the two thirds of WRITERS that are kept out of development.")
@click.option("--sheets", default=600, type=click.IntRange(2), show_default=True, help="120 give 4,000 answers.")
@click.option("--untidy", is_flag=True, help="Add pencil, crossings-out, overwritten digits and squeezed commas.")
@click.option("--keep", type=click.Path(path_type=Path), help="Work in this folder. Pages in it are graded again.")
@click.option("--list", "listing", is_flag=True, help="List each lost page, error, doubt and misreading.")
@click.option("--crops", type=click.Path(path_type=Path), help="Save the crops of the errors and doubts here.")
def main(
    writers: Path | None, final: bool, sheets: int, untidy: bool, keep: Path | None, listing: bool, crops: Path | None
) -> None:
    """WRITERS holds pen traces; without it the writers are made up. The exit status is 1 if a target is missed."""
    with TemporaryDirectory(prefix="grader-scanning-") as scratch:
        folder = keep or Path(scratch)
        if not (folder / "truth.json").exists():
            if folder.exists() and any(folder.iterdir()):
                raise click.ClickException(f"{folder} holds other files, or an unfinished run. Name an empty folder.")
            hands = read_hands(writers, final=final) if writers else [drawn_hand(Random(n)) for n in range(100)]
            Random(0).shuffle(hands)
            sit(folder, sheets, hands, untidy=untidy)
        truths, exam = msgspec.json.decode((folder / "truth.json").read_bytes(), type=list[Truth]), folder / "exam"
        forget_grading(exam)
        typed = grade(exam, folder / "typed").answers
        statuses = Counter(answer["status"] for answer in typed.values())
        click.echo(f"{len(truths)} sheets by {len({truth.writer for truth in truths})} writers. Typed, the answers are")
        click.echo(", ".join(f"{n / statuses.total():.1%} {status}" for status, n in statuses.most_common()))
        forget_grading(exam)
        first = grade(exam, folder / "scans")
        last = confirm(exam, first, truths)
        boxes = compare(truths, typed, first.answers, last.answers)
        if listing:
            list_faults(truths, boxes)
        if crops:
            save_crops(exam, boxes, crops)
        is_met = report(truths, boxes, first.run)
        report_ink(boxes)
        click.echo(f"\nStill in the review list: {dict(Counter(entry['kind'] for entry in last.review)) or 'nothing'}")
    sys.exit(not is_met)


if __name__ == "__main__":
    main()
