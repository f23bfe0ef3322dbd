"""What a results folder remembers: the answers read so far, so that a later run can add late work."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError, Place
from grader.files.atomic import write_file
from grader.files.stored import read_stored, stored_in, texts
from grader.messages import message
from grader.submissions.collect import Collected
from grader.submissions.model import Review, Submission

FORMAT = 1
MEMORY = "submissions.json"
_ROW = re.compile(r", row \d+$")


@dataclass(frozen=True)
class Batch:
    """What one run read, less what later runs have read again."""

    sources: tuple[str, ...]
    collected: Collected


def remembered(folder: Path, code: str) -> list[Batch]:
    if not (path := folder / MEMORY).exists():
        return []
    data = read_stored(path, FORMAT, "writing.grade_afresh")
    with stored_in(path, "writing.grade_afresh"):
        if data["code"] != code:
            raise InputError(message("grade.other_results"), Place(folder))
        for batch in data["batches"]:
            texts(*batch["sources"], batch["lms"] or "")
        return [
            Batch(
                tuple(batch["sources"]),
                Collected(
                    tuple(map(Submission.from_json, batch["submissions"])),
                    tuple(map(Review.from_json, batch["review"])),
                    batch["lms"],
                ),
            )
            for batch in data["batches"]
        ]


def remember(batches: Sequence[Batch], folder: Path, code: str) -> None:
    stored = [
        {
            "sources": batch.sources,
            "lms": batch.collected.lms,
            "submissions": [submission.to_json() for submission in batch.collected.submissions],
            "review": [item.to_json() for item in batch.collected.review],
        }
        for batch in batches
    ]
    write_file(folder / MEMORY, json.dumps({"format": FORMAT, "code": code, "batches": stored}))


def with_batch(earlier: Sequence[Batch], new: Batch) -> list[Batch]:
    """A file that is read again replaces its earlier reading.

    From the same place, its name is enough. From elsewhere it must also be the same student's, since two students
    may well both hand in answers.txt.
    """
    items: list[Submission | Review] = [*new.collected.submissions, *new.collected.review]
    files = {_ROW.sub("", item.file) for item in items}
    owners = {_owner(submission) for submission in new.collected.submissions}
    kept = []
    for batch in earlier:
        same_place = not set(batch.sources).isdisjoint(new.sources)
        old = batch.collected
        submissions = tuple(
            submission
            for submission in old.submissions
            # A row that has left a table stays: the table may now hold the late students only.
            if _owner(submission) not in owners and not (same_place and submission.file in files)
        )
        review = tuple(item for item in old.review if not (same_place and _ROW.sub("", item.file) in files))
        if submissions or review:
            kept.append(Batch(batch.sources, Collected(submissions, review, old.lms)))
    return [*kept, new]


def _owner(submission: Submission) -> tuple[object, ...]:
    return _ROW.sub("", submission.file), submission.student, submission.name, submission.account
