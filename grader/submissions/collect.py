"""Find and read everything that was handed in."""

import hashlib
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from grader.errors import InputError
from grader.files.text import read_text
from grader.submissions.model import Lms, Review, Submission


@dataclass(frozen=True)
class Collected:
    submissions: tuple[Submission, ...]
    review: tuple[Review, ...]
    lms: Lms | None = None


def collect(
    paths: Iterable[Path],
    skip: Callable[[Path], bool] = lambda path: False,
    progress: Callable[[int, int], None] | None = None,
) -> Collected:
    """`skip` leaves out files and folders met inside a folder; `progress` gets the files done and their total."""
    submissions, review = [], []
    for path in paths:
        for file in sorted(path.rglob("*.*")) if path.is_dir() else [path]:
            shown = file.relative_to(path.parent).as_posix()
            try:
                text = read_text(file)
            except InputError as error:
                review.append(Review(shown, error.cause))
                continue
            lines = dict(re.findall(r"(?m)^(\w+): *(.+)", text))
            answers = {label: (value,) for label, value in lines.items() if label[0].isdigit()}
            digest = hashlib.sha256(text.encode()).hexdigest()
            submissions.append(Submission(shown, answers, {}, lines.get("student", file.stem), digest=digest))
    return Collected(tuple(submissions), tuple(review))
