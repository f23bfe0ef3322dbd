"""The results as a workbook: grades, each student's points, each answer's statistics, and the review list."""

from collections.abc import Iterator, Sequence

from grader.files.csvfile import OutputCell
from grader.files.xlsxfile import OutputSheet, xlsx_bytes
from grader.messages import Language, say
from grader.results.model import Results
from grader.results.report import STATUSES, label_of, prompt_of
from grader.results.statistics import AnswerStatistics

Rows = Iterator[list[OutputCell]]


def grades_workbook(results: Results, answers: Sequence[AnswerStatistics]) -> bytes:
    language = results.record.layout.language
    review: list[Sequence[OutputCell]] = [
        _words(language, "file", "reason"),
        *([i.file, i.reason.text(language)] for i in results.review),
    ]
    return xlsx_bytes(
        [
            OutputSheet(say("report.grades", language), _grades(results, language), (14, 30, 18)),
            OutputSheet(say("report.points", language), _points(results, answers, language), (14, 30)),
            OutputSheet(say("report.answers", language), _answers(answers, language), (24, 20, 10, 50)),
            OutputSheet(say("report.review", language), review, (50, 120)),
        ]
    )


def _words(language: Language, *keys: str) -> list[OutputCell]:
    return [say(f"report.{key}", language) for key in keys]


def _grades(results: Results, language: Language) -> Rows:
    items, numbered = results.record.exam.items, results.record.numbered
    head = _words(language, "id", "name", "state", "grade", "points", "max_points", "adjustment", "comment")
    is_online = results.has_hand_ins
    head += [say(f"intake.{key}", language) for key in ("attempt", "days_late", "late_penalty") if is_online]
    head += _words(language, "sheet") if numbered else []
    yield [*head, *(item.problem.title[language] for item in items.values())]
    for result in results.students:
        row: list[OutputCell] = [result.student.id, result.student.name]
        if result.unmarked and not results.awaits_review(result):
            yield [*row, say("hand.state", language)]
            continue
        if result.is_at_work and not result.work:
            yield [*row, say("intake.state_at_work", language)]
            continue
        if results.is_waiting(result) or not result.submitted:
            yield row + _words(language, "waiting" if results.is_waiting(result) else "missing")
            continue
        points = dict(zip((posed.item.key for posed in result.paper.problems), result.problem_points, strict=True))
        row += _words(language, "passed" if result.passed else "failed")
        row += [result.grade, round(result.points, 2), result.max_points, result.adjustment or None, result.comment]
        row += [result.attempt or None, result.late_days or None, round(result.penalty, 2) or None] if is_online else []
        row += [result.paper.student.id] if numbered else []
        yield [*row, *(round(points[key], 2) if key in points else None for key in items)]


def _points(results: Results, answers: Sequence[AnswerStatistics], language: Language) -> Rows:
    columns = [(answer.item.key, answer.name) for answer in answers]
    graded = results.graded
    by_hand = [key for key in results.record.exam.items if any(key in result.hand for result in graded)]
    head = [*_words(language, "id", "name"), *(f"{label_of(a)} {a.item.key}.{a.name}" for a in answers)]
    yield [*head, *(f"{say('hand.title', language)} {key}" for key in by_hand)]
    for result in graded:
        counting = (pair for pair in result.by_answer() if not result.is_replaced(pair[0]))
        points = {(posed.item.key, mark.key.name): round(mark.points, 3) for posed, mark in counting}
        given = {key: hand.points for key, hand in result.hand.items()}
        yield [result.student.id, result.student.name, *map(points.get, columns), *map(given.get, by_hand)]


def _answers(answers: Sequence[AnswerStatistics], language: Language) -> Rows:
    headings = ("problem", "step", "label", "asks_for", "students", "difficulty", "discrimination", *STATUSES)
    yield _words(language, *headings)
    for answer in answers:
        index = answer.discrimination
        row: list[OutputCell] = [
            answer.item.key,
            answer.name,
            label_of(answer),
            prompt_of(answer, language),
            answer.count,
        ]
        row += [round(answer.difficulty, 3), None if index is None else round(index, 3)]
        yield [*row, *(answer.statuses[status] for status in STATUSES)]
