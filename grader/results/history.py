"""Each student's grade at the last run, so that a fall is listed with its cause until the instructor has seen it."""

import zlib
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import Literal

import msgspec

from grader.content.numbers import points_field
from grader.messages import Message, listing, message
from grader.results.examinees import Examinee
from grader.results.model import Result, Results
from grader.results.overrides import OVERRIDES
from grader.submissions.model import Review

Cause = Literal["files", "regrade", "decision", "online", "unknown"]


class Standing(msgspec.Struct, frozen=True, omit_defaults=True):
    """A grade, with a checksum of each thing that it rests on. A checksum that is not known is None."""

    grade: float | None
    answers: int | None = None
    key: int | None = None
    decisions: int | None = None
    fall: tuple[float, Cause] | None = None
    """The grade that it fell from, and why, until that is settled."""
    online: tuple[str, float] | None = None
    """The receipt of the online attempt that counts, and its penalty in per cent."""


class LastRun(msgspec.Struct, frozen=True):
    delivery: int
    file_decisions: int = 0
    """Their checksum."""
    regrades: int = 0


def compared(
    results: Results, examinees: Sequence[Examinee], earlier: Mapping[str, Standing], last: LastRun, run: LastRun
) -> tuple[dict[str, Standing], list[Review], dict[str, Message]]:
    """The new standings, the falls that need review, and the cause of each change of grade."""
    exam, standings, falls, causes = results.record.exam, dict(earlier), [], {}
    marking = checksum(exam.scale, exam.credit)
    concerned: dict[str, list[Review]] = defaultdict(list)
    for item in results.review:
        for student in item.students:
            concerned[student].append(item)
    for examinee, result in zip(examinees, results.students, strict=True):
        now, student = _standing(examinee, result, marking), result.student.id
        if results.is_waiting(result):
            now = msgspec.structs.replace(now, grade=None)
        if was := earlier.get(examinee.identity):
            if (cause := _cause(was, now, last, run)) and now.grade != was.grade:
                causes[student] = message(f"grade.cause_{cause}")
            is_explained = results.is_waiting(result) or _explains_a_fall(concerned[student])
            now = _followed(was, now, None if is_explained else cause, examinee.override.accept)
        if now.fall and not results.is_waiting(result):
            falls.append(_fall_entry(result, now))
        standings[examinee.identity] = now
    return standings, falls, causes


def checksum(*facts: object) -> int:
    return zlib.crc32(msgspec.msgpack.encode(facts))


def _standing(examinee: Examinee, result: Result, marking: int) -> Standing:
    """`marking` is a checksum of the exam's scale and credits."""
    work, own = examinee.work, examinee.override
    decided = sorted((name, repr((a.answer, a.points, a.seen))) for name, a in own.answers.items())
    decided += sorted(
        (problem, repr((hand.mark, hand.rubric and hand.rubric.version))) for problem, hand in result.hand.items()
    )
    return Standing(
        grade=result.grade if result.submitted else None,
        answers=checksum(work and (sorted(work.answers.items()), sorted(work.doubts), work.variant)),
        key=checksum(marking, examinee.paper.keys, *(p.by_hand for p in examinee.paper.problems if p.by_hand)),
        decisions=checksum(decided, own.adjust, own.seen, own.paper, work.seen if work else ()),
        online=(examinee.receipt, work.penalty_percent) if work and work.online else None,
    )


def _cause(was: Standing, now: Standing, last: LastRun, run: LastRun) -> Cause | None:
    """None if too little is known of the last run."""
    if now.online != was.online:
        is_decided = now.decisions != was.decisions or run.file_decisions != last.file_decisions
        return "decision" if is_decided else "online"
    if now.answers != was.answers and run.delivery != last.delivery:
        return "files"
    if was.key is None:
        return None
    if now.decisions != was.decisions or (now.answers != was.answers and run.file_decisions != last.file_decisions):
        return "decision"
    return "regrade" if run.regrades > last.regrades else "unknown"


def _followed(was: Standing, now: Standing, cause: Cause | None, accept: float | None) -> Standing:
    """The new standing. A fall that the instructor caused needs no review."""
    grade, fall = -1 if now.grade is None else now.grade, was.fall
    if fall and (grade >= fall[0] or now.decisions != was.decisions):
        fall = None
    if was.grade is not None and grade < was.grade and cause in ("files", "unknown"):
        fall = (max(was.grade, fall[0] if fall else 0), cause)
    if accept is not None and abs(accept - max(grade, 0)) < 1e-6:
        fall = None
    return msgspec.structs.replace(now, fall=fall)


def _explains_a_fall(entries: Collection[Review]) -> bool:
    return any(item.ungraded or item.kind in ("replaced", "set-aside", "outdated-decision") for item in entries)


def _fall_entry(result: Result, standing: Standing) -> Review:
    assert standing.fall
    before, cause = standing.fall
    files, student = result.work.files if result.work else (), result.student.id
    fields = {"id": student, "before": points_field(before), "after": points_field(result.grade)}
    if not result.submitted:
        reason = message("grade.vanished", id=student, before=fields["before"])
    elif cause == "files":
        reason = message("grade.fell_by_files", files=listing(files, 3, "; "), **fields)
    else:
        reason = message("grade.fell", **fields)
    return Review("grade-fell", files[-1] if files else OVERRIDES, reason, (student,))
