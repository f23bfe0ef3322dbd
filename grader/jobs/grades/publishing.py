"""Write the files of a results folder into a stage, so that all of them change together."""

import shutil
from dataclasses import dataclass
from pathlib import Path

from grader.files.atomic import write_file
from grader.files.stored import stored_in
from grader.jobs.grades.own_ledger import RESULTS_JSON, earlier_students
from grader.jobs.grades.uploads import UPLOAD, is_upload, plan_uploads, write_uploads
from grader.jobs.progress import Progress
from grader.lms.gradebook import Gradebook
from grader.messages import Message, message
from grader.results import tables
from grader.results.model import Results

REPORT, WORKBOOK, FEEDBACK, CHANGES = "report.html", "grades.xlsx", "feedback", "changes.csv"
LARGE_CLASS = 2000
"""Above this many, a run without feedback is kept quick by leaving out the report and the workbook too."""


@dataclass(frozen=True)
class Graded:
    results: Results
    out: Path
    changes: tuple[tables.Change, ...]
    """The marks that differ from the last run's."""
    json: str
    advice: tuple[Message, ...] = ()
    """Where each file for the LMS goes, and what is still needed."""


def changes_since(out: Path, results: Results) -> list[tables.Change]:
    earlier = earlier_students(out)
    with stored_in(out / RESULTS_JSON, "writing.delete_results"):
        return list(tables.changes(earlier, results))


def publish(
    results: Results,
    changes: list[tables.Change],
    book: Gradebook | None,
    out: Path,
    stage: Path,
    *,
    feedback: bool,
    progress: Progress,
    workers: int | None,
) -> Graded:
    uploads = plan_uploads(results, book, stage / FEEDBACK if feedback else None)
    write_file(stage / "grades.csv", tables.grades_csv(results))
    if changes:
        write_file(stage / CHANGES, tables.changes_csv(changes, results.record.layout.language))
    advice = _report(results, stage, feedback)
    if feedback:
        from grader.jobs.grades.feedback import write_feedback

        write_feedback(results, stage / FEEDBACK, progress, workers)
    advice += write_uploads(uploads, stage, out)
    write_file(stage / RESULTS_JSON, text := tables.results_json(results))
    _clear_the_rest(out, stage)
    return Graded(results, out, tuple(changes), text, tuple(advice))


def _report(results: Results, stage: Path, feedback: bool) -> list[Message]:
    if not feedback and len(results.students) > LARGE_CLASS:
        return [message("grade.no_report", count=LARGE_CLASS)]
    from grader.results.report import report_html
    from grader.results.statistics import answer_statistics
    from grader.results.workbook import grades_workbook

    answers = answer_statistics(results.with_answers, list(results.record.exam.items.values()))
    write_file(stage / WORKBOOK, grades_workbook(results, answers))
    write_file(stage / REPORT, report_html(results, answers))
    return []


def _clear_the_rest(out: Path, stage: Path) -> None:
    """What an earlier run wrote would contradict the new marks. What the instructor put beside it stays."""
    for name in (CHANGES, WORKBOOK, REPORT, FEEDBACK, UPLOAD):
        if (out / name).exists() and not (stage / name).exists():
            (stage / name).mkdir()
    foreign = [path for path in (out / FEEDBACK).glob("*") if path.suffix not in (".pdf", ".html")]
    for path in (*foreign, *(path for path in (out / UPLOAD).glob("*") if not is_upload(path))):
        (shutil.copytree if path.is_dir() else shutil.copy2)(path, stage / path.relative_to(out))
