"""The instructor's report on a class, as one page that needs no other file."""

import math
import re
import statistics
from collections.abc import Sequence
from functools import partial
from html import escape
from itertools import groupby

from grader.content.labels import Lettering, printed_label
from grader.content.numbers import points_text
from grader.content.plain import plain
from grader.documents.paper_text import look_of
from grader.marking.mark import CONTRADICTION, FIGURES, POWER_OF_TEN, SIGN
from grader.messages import Language, say, say_on_page
from grader.problems.rubrics import signed_points
from grader.results.copying import FALSE_ALARM, Suspicion, possible_copying
from grader.results.model import Results
from grader.results.scan_review import summarised
from grader.results.statistics import (
    BARS,
    AnswerStatistics,
    distribution,
    hand_comments,
    hand_statistics,
    rubric_statistics,
)
from grader.typeset.parts import with_verb
from grader.typeset.templates import render

STATUSES = ("correct", "follow-through", "unit-slip", "wrong", "unreadable", "blank")
_MISTAKES_SHOWN = 15


def report_html(results: Results, answers: Sequence[AnswerStatistics]) -> str:
    record, language = results.record, results.record.layout.language
    graded, scale = results.graded, record.exam.scale
    grades = [result.grade for result in graded]
    mistakes = [(count, answer, name) for answer in answers for name, count in answer.mistakes.items()]
    mistakes.sort(key=lambda found: -found[0])
    return render(
        "html",
        "report.html",
        look_of(record.layout),
        escape,
        words=partial(_words, language),
        figure=partial(_figure, language),
        code=record.code,
        scale=scale,
        graded=len(graded),
        count=len(results.students),
        passed=sum(result.passed for result in graded),
        mean=statistics.fmean(grades) if grades else 0,
        median=statistics.median(grades) if grades else 0,
        deviation=statistics.pstdev(grades) if grades else 0,
        bars=[(bar * scale.top / BARS, count) for bar, count in enumerate(distribution(grades, scale.top))],
        statuses=STATUSES,
        problems=[
            (own[0].item.problem.title[language], key, own)
            for key, group in groupby(answers, key=lambda answer: answer.item.key)
            if (own := list(group))
        ],
        label=partial(label_of, lettering=record.layout.labels),
        prompt=partial(prompt_of, language=language),
        question=partial(question_of, language=language),
        failed=[answer for answer in answers if answer.nearly_all_wrong],
        mistakes=[(n, answer, mistake_text(answer, name, language)) for n, answer, name in mistakes[:_MISTAKES_SHOWN]],
        review=[(file, reason.page_text(language)) for file, reason in summarised(results.review)],
        waiting=[result.student.id_and_name for result in results.in_review],
        unmarked=unmarked.page_text(language) if (unmarked := results.unmarked_summary) else "",
        by_hand=hand_statistics(results.students, list(record.exam.items.values())),
        rubrics={
            key: [
                (own.text, signed_points(own.points, language), count)
                for own, count in rubric_statistics(results.students, item)
            ]
            for key, item in record.exam.items.items()
        },
        comments={key: hand_comments(results.students, item) for key, item in record.exam.items.items()},
        missing=[result.student.id_and_name for result in results.missing],
        copying=[_copying(found, results) for found in possible_copying(results.with_answers, record)],
        from_quiz=any(not result.paper.file_name for result in results.with_answers),
        false_alarm=100 * FALSE_ALARM,
    )


def label_of(answer: AnswerStatistics, lettering: Lettering = "latin") -> str:
    """Its label, if that is the same on all the sheets; else its letter."""
    label = printed_label(min(answer.labels), lettering)
    return label if len(answer.labels) == 1 else label.lstrip("0123456789")


def prompt_of(answer: AnswerStatistics, language: Language) -> str:
    problem = answer.item.problem
    step = problem.steps.get(answer.name)
    return _general((step.prompt if step and step.prompt else problem.title)[language])


def question_of(answer: AnswerStatistics, language: Language) -> str:
    """The prompt with its verb, for where it stands alone."""
    return plain(with_verb((prompt_of(answer, language),), language))


def mistake_text(answer: AnswerStatistics, name: str, language: Language) -> str:
    if name in (SIGN, POWER_OF_TEN, CONTRADICTION, FIGURES, "unit-slip", "withheld"):
        return say(f"report.{name}", language)
    told = next((m.feedback for m in answer.item.problem.mistakes.get(answer.name, ()) if m.name == name), None)
    return f"{_general(told[language])} ({name})" if told else name


def _general(template: str) -> str:
    """A problem's words without one variant's numbers, and without markup."""
    text = re.sub(r"\{%-? *(?:else|elif).*?%\}", " / ", template)
    text = re.sub(r"\{\{.*?\}\}", "…", re.sub(r"\{%.*?%\}", "", text))
    return re.sub(r"[$*{}\\]", "", text)


def _copying(found: Suspicion, results: Results) -> tuple[str, str, str, str]:
    record, language = results.record, results.record.layout.language
    other = record.papers[found.source].student
    source = say("report.variant", language, number=other.id) if record.numbered else other.id_and_name
    labels = ", ".join(printed_label(label, record.layout.labels) for label in found.labels)
    fits = say("report.fits", language, count=len(found.labels), wrong=found.wrong, labels=labels)
    odds = 10 ** min(math.floor(-math.log10(found.chance)), 9)
    return (
        found.result.student.id_and_name,
        source,
        fits,
        say("report.odds", language, odds=f"{odds:,}".replace(",", "\u202f")),
    )


def _words(language: Language, key: str, /, **fields: object) -> str:
    return say_on_page(f"report.{key}", language, **fields)


def _figure(language: Language, value: float, digits: int = 2) -> str:
    return points_text(value, language, digits)
