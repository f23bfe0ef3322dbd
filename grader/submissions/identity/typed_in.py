"""Which of the papers that the instructor typed in stand."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.exams.record import Record
from grader.submissions.identity.versions import Version
from grader.submissions.model import Submission


def standing_typed(received: Sequence[Submission], record: Record) -> Iterator[Version]:
    """A correction takes the place of the whole paper, and one without answers takes it back."""
    corrected = {submission.typed_in.corrects for submission in received if submission.typed_in}
    for submission in received:
        if submission.typed_in and submission.answers and submission.digest not in corrected:
            # The student's id may have been corrected since.
            paper = None if record.numbered else record.papers_by_id.get(submission.typed_in.paper)
            yield Version([replace(submission, student=paper.student.id) if paper else submission])
