"""Which of the scans of one student's page counts: the same page twice, a rescan, or the same code with other ink."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from grader.content.labels import Lettering, printed_label
from grader.messages import Message, listing, message
from grader.submissions.handwriting import Handwriting, Reading
from grader.submissions.identity.merging import Claim
from grader.submissions.model import Note, Review, Submission
from grader.submissions.scan import Scan

_POSSIBLE = 0.01
"""Two scans may show the same ink if the best reading of one has this chance in the other."""


class Chosen(NamedTuple):
    claim: Claim | None
    """None if the pages disagree."""
    review: list[Review]
    doubled: list[str]
    """The pages that were left out because they show the same."""


def scan_of(claim: Claim) -> Scan:
    assert claim.submission.scan
    return claim.submission.scan


def may_read_alike(one: Handwriting, other: Handwriting) -> bool:
    return any(
        reading.text == first.text and reading.chance >= _POSSIBLE
        for first, second in ((one, other), (other, one))
        for reading in second.readings
    ) or (one.text == other.text)


def is_same_ink(one: Scan, other: Scan) -> bool:
    return one.boxes.keys() == other.boxes.keys() and all(
        may_read_alike(b, other.boxes[n]) for n, b in one.boxes.items()
    )


def is_rescan(old: Scan, new: Scan) -> bool:
    """A better scan may show more, and a few boxes may read otherwise."""
    return 2 * len(_changed(old, new)) <= sum(bool(box.text and not box.flaw) for box in old.boxes.values())


def _changed(old: Scan, new: Scan) -> list[str]:
    """The boxes that were plainly written, and now show something else."""
    plain = {label: box for label, box in old.boxes.items() if box.text and not box.flaw}
    return [
        label for label, box in plain.items() if label not in new.boxes or not may_read_alike(box, new.boxes[label])
    ]


def choose(student: str, copies: Sequence[Claim], lettering: Lettering = "latin") -> Chosen:
    """The order within a delivery does not matter."""
    review: list[Review] = []
    doubled: list[str] = []
    standing: list[Claim] = []
    ordered = sorted(copies, key=lambda c: (c.submission.delivery, c.decided_at is None, scan_of(c).kept))
    for _, delivery in groupby(ordered, key=lambda claim: claim.submission.delivery):
        earlier, standing = standing, []
        for same in _by_ink(list(delivery)):
            doubled += (claim.submission.file for claim in same[1:])
            new = _as_one(same)
            olds = [old for old in earlier if is_rescan(scan_of(old), scan_of(new))]
            if any(_was_preferred(old, new) for old in olds):
                continue
            for old in olds:
                earlier.remove(old)
                if (labels := _changed(scan_of(old), scan_of(new))) and new.decided_at is None:
                    printed = listing([printed_label(label, lettering) for label in labels])
                    reason = message("scans.rescan_differs", file=new.submission.file, labels=printed)
                    review.append(Review("replaced", old.submission.file, reason, (student,)))
                new = _noted(new, message("scans.rescanned", old=old.submission.file, new=new.submission.file))
            standing.append(new)
        standing = earlier + standing
    given = [claim for claim in standing if claim.decided_at is not None] or standing
    files = [claim.submission.file for claim in standing]
    page = scan_of(standing[0]).page
    fields = {"id": student, "page": page, "files": listing(files, 5, "; ")}
    if len(given) > 1:
        reason = message("scans.other_ink", **fields)
        review += (Review("pages-disagree", file, reason, (student,), page=page) for file in files)
        return Chosen(None, review, doubled)
    winner = given[0].submission.file
    reason = message("scans.other_ink_left", winner=winner, **fields)
    review += (Review("set-aside", file, reason, (student,)) for file in files if file != winner)
    return Chosen(given[0], review, doubled)


def _was_preferred(old: Claim, new: Claim) -> bool:
    """The instructor gave the earlier one to the student, with both before them."""
    return old.decided_at is not None and new.decided_at is None and new.submission.delivery <= old.decided_at


def _by_ink(copies: Sequence[Claim]) -> list[list[Claim]]:
    groups: list[list[Claim]] = []
    for claim in copies:
        if group := next((g for g in groups if all(is_same_ink(scan_of(c), scan_of(claim)) for c in g)), None):
            group.append(claim)
        else:
            groups.append([claim])
    return groups


def _as_one(same: Sequence[Claim]) -> Claim:
    """The first, with the readings of all: where they differ, a box is the less sure."""
    first, *others = same
    if not others:
        return first
    boxes = {label: _averaged([scan_of(claim).boxes[label] for claim in same]) for label in scan_of(first).boxes}
    submission: Submission = first.submission.with_scan(replace(scan_of(first), boxes=boxes))
    twins = listing([claim.submission.file for claim in others], 5, "; ")
    return _noted(first._replace(submission=submission), message("scans.twice", file=submission.file, others=twins))


def _averaged(boxes: Sequence[Handwriting]) -> Handwriting:
    chances: dict[str, float] = defaultdict(float)
    for box in boxes:
        for text, chance in box.readings:
            chances[text] += chance / len(boxes)
    readings = sorted((Reading(*pair) for pair in chances.items()), key=lambda reading: -reading.chance)
    return Handwriting(tuple(readings), next((box.flaw for box in boxes if box.flaw), None))


def _noted(claim: Claim, said: Message) -> Claim:
    return claim._replace(submission=replace(claim.submission, notes=(*claim.submission.notes, Note("remark", said))))
