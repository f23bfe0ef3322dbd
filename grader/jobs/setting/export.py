"""Export an exam as an LMS's questions, and keep its numbered sheets in a folder beside the file."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from grader.errors import InputError, Place
from grader.exams.exam import Exam
from grader.exams.paper import pose
from grader.exams.record import Record
from grader.files.atomic import write_file
from grader.jobs.progress import Progress, silent
from grader.jobs.setting.generate import generate
from grader.lms.export import canvas
from grader.lms.export.eclass import eclass_xml
from grader.lms.export.moodle import moodle_xml
from grader.lms.export.questions import Export, QuizQuestion, groups_of, questions_of
from grader.lms.export.scorm import scorm_zip
from grader.messages import Message, message
from grader.problems.draw import draw

Target = Literal["moodle", "qti", "scorm", "eclass"]
VARIANTS = 20
_SUFFIXES = {"moodle": ".xml", "qti": ".zip", "scorm": ".zip", "eclass": ".xml"}


@dataclass(frozen=True)
class Exported:
    file: Path
    advice: tuple[Message, ...]
    """What was written, where to import it, and what the format cannot do."""
    warnings: tuple[Message, ...]


def default_file(exam_file: Path, target: Target) -> Path:
    return Path("output") / f"{exam_file.stem}-{target}{_SUFFIXES[target]}"


def exam_folder(file: Path, target: Target) -> Path | None:
    """Where the variants of an exported file are recorded. Theory questions for eClass need no record."""
    if target == "eclass" or not file.name:
        return None
    return file.with_name(file.stem if file.suffix else f"{file.name}-exam")


def export(
    exam: Exam,
    target: Target,
    file: Path,
    variants: int | None = None,
    all_parts: bool = False,
    force: bool = False,
    progress: Progress = silent,
) -> Exported:
    """Exporting again keeps the numbers of the sheets that the folder already holds, unless `force`."""
    if all_parts and target != "qti":
        raise InputError(message("export.all_parts_is_qti"))
    if file.is_dir() or (file.exists() and file.suffix.lower() != _SUFFIXES[target]):
        raise InputError(message("export.other_file", suffix=_SUFFIXES[target]), Place(file))
    folder, count = exam_folder(file, target), variants or VARIANTS
    if folder is None:
        return _export_theory(exam, file)
    generated = generate(exam, count, folder, "none", force, progress)
    record = replace(generated.record, papers=generated.record.papers[:count])
    written = _written(record, target, all_parts, progress)
    write_file(file, written.content)
    advice = (
        message("export.done", file=file, questions=written.questions, folder=folder),
        message(f"export.import_{target}"),
        message("export.limits_qti_parts" if all_parts else f"export.limits_{target}", folder=folder),
    )
    warnings = (*generated.warnings, *written.warnings, *_working_left_out(exam))
    if any(item.rules.figures for item in exam.items.values()):
        warnings += (message("export.figures_moodle" if target == "moodle" else "export.figures"),)
    return Exported(file, advice, warnings)


def _working_left_out(exam: Exam) -> list[Message]:
    problems = [key for key, item in exam.items.items() if item.rules.by_hand and item.problem.asked]
    return [message("hand.export", problems=", ".join(problems))] if problems else []


def _written(record: Record, target: Target, all_parts: bool, progress: Progress) -> Export:
    exam, code = record.exam, record.code
    if all_parts:
        sheets = [questions_of(exam, paper) for paper in record.papers]
        return canvas.all_parts(sheets, code, _counter(progress, sum(map(len, sheets))))
    groups = groups_of(exam, record.papers)
    write = {"moodle": moodle_xml, "qti": canvas.main_results, "scorm": scorm_zip}[target]
    written = write(groups, code, _counter(progress, sum(len(group.questions) for group in groups)))
    asked = {variants[0].posed.problem.id for group in groups for variants in group.problems}
    if missing := sorted({item.problem.id for item in exam.items.values()} - asked):
        return replace(written, warnings=(*written.warnings, message("export.not_drawn", problems=", ".join(missing))))
    return written


def _counter(progress: Progress, total: int) -> Callable[[], None]:
    done = itertools.count(1)
    return lambda: progress("typesetting", next(done), total)


def _export_theory(exam: Exam, file: Path) -> Exported:
    """Each question once, those of the pools too: eClass draws and shuffles by itself."""
    items = {item.problem.id: item for item in exam.items.values()}.values()
    written = eclass_xml(
        [
            QuizQuestion(exam, "1", at, pose(draw(item.problem, exam.seed, "1"), at, item))
            for at, item in enumerate(items, 1)
        ]
    )
    write_file(file, written.content)
    advice = (message("export.done_theory", file=file, questions=written.questions), message("export.import_eclass"))
    return Exported(file, advice, (*exam.warnings, *written.warnings, *_working_left_out(exam)))
