"""Keep the shelf of the practice pages clear of the homeworks that the same server holds."""

import threading

from grader.errors import InputError
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.messages import user_language
from grader.practice.shelf import Shelf
from grader.practice.withholding import Withheld
from grader.submissions.online import times
from grader.web.student.homework.rationing import Renewed
from grader.web.student.homework.served import Homeworks, current_record


class GuardedShelf:
    def __init__(self, shelf: Shelf, homeworks: Homeworks) -> None:
        self._whole, self._homeworks = shelf, homeworks
        self._shelf = shelf
        self._records: list[Record] = []
        self._unreleased = Renewed(self._unreleased_records)
        self._lock = threading.Lock()

    def current(self) -> Shelf:
        with self._lock:
            records = self._unreleased.get()
            if list(map(id, records)) != list(map(id, self._records)):
                papers = [paper for record in records for paper in _all_papers(record)]
                self._shelf, self._records = self._whole.without(Withheld(papers)), records
            return self._shelf

    def _unreleased_records(self) -> list[Record]:
        records = []
        for folder in sorted(self._homeworks.unreleased(times.now())):
            try:
                records.append(current_record(folder))
            except InputError as error:
                self._homeworks.tell(error.text(user_language()))
        return records


def _all_papers(record: Record) -> list[Paper]:
    return [*record.papers, *record.withdrawn, *(paper for later in record.retakes.values() for paper in later)]
