"""Which scanned boxes the last run found doubtful, so that only the problems that changed are tried again."""

from collections.abc import Iterable

from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.marking.mark import Certainty
from grader.results.decisions import Decisions
from grader.results.doubt import grounds
from grader.results.model import Marks
from grader.submissions.identity.merging import StudentWork
from grader.submissions.ledger import Ledger

_TOPIC = "scans.certainties"


class Certainties:
    def __init__(self, ledger: Ledger, record: Record) -> None:
        self._ledger, self._record = ledger, record
        self._by_grounds = ledger.facts(_TOPIC, dict[str, Certainty])

    def known(self, paper: Paper, work: StudentWork | None, decisions: Decisions) -> dict[str, Certainty]:
        """By label."""
        found: dict[str, Certainty] = {}
        if work and work.boxes:
            for posed in paper.problems:
                found |= self._by_grounds.get(grounds(posed, work, decisions, self._record), {})
        return found

    def note(self, everyone: Iterable[tuple[Paper, StudentWork | None, Decisions, Marks]]) -> None:
        facts = {
            grounds(posed, work, decisions, self._record): {mark.key.label: mark.scan for mark in own if mark.scan}
            for paper, work, decisions, marks in everyone
            if work and work.boxes
            for posed, own in zip(paper.problems, marks, strict=True)
        }
        self._ledger.note(_TOPIC, facts)
