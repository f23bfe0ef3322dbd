"""What the terminal says after grading."""

from functools import partial
from pathlib import Path

import click

from grader.cli.terminal import printable, warn, words
from grader.content.numbers import points_text
from grader.jobs.grades.own_ledger import points_path
from grader.jobs.grades.publishing import REPORT, Graded
from grader.messages import listing, user_language
from grader.results.model import Result
from grader.results.overrides import OVERRIDES
from grader.results.scan_review import summarised

_SHOWN = 20


def print_summary(graded: Graded, folder: Path, to_stderr: bool = False) -> None:
    results, out, language = graded.results, graded.out, user_language()

    figure = partial(points_text, language=language)

    def listed(heading: str, items: list[str], file: str) -> list[str]:
        rest = [words("grade.more", count=len(items) - _SHOWN, file=out / file)] if len(items) > _SHOWN else []
        return ["", heading, *(f"  {item}" for item in [*items[:_SHOWN], *rest])] if items else []

    warn(*results.warnings)
    lines = [words("grade.none_graded" if results.review else "grade.nothing")]
    if done := results.graded:
        mean, top = figure(sum(r.grade for r in done) / len(done)), figure(results.record.exam.scale.top)
        passed = sum(result.passed for result in done)
        lines = [
            words("grade.summary", graded=len(done), count=len(results.students), mean=mean, top=top, passed=passed)
        ]
    if unmarked := results.unmarked_summary:
        lines = [*(lines if done else ()), unmarked.text(language)]
        lines += [words("hand.how", path=path)] if (path := points_path(folder, out)).exists() else []
    if waiting := results.in_review:
        lines.append(words("grade.waiting", count=len(waiting), students=_names(waiting)))
    if (done or waiting or unmarked) and (missing := results.missing):
        lines.append(words("grade.missing", count=len(missing), students=_names(missing)))
    review = [f"{file}: {reason.text(language)}" for file, reason in summarised(results.review)]
    lines += listed(words("grade.to_review", count=len(review), overrides=folder / OVERRIDES), review, "results.json")
    changes = [
        f"{c.student} {c.label or words('grade.grade')}: {figure(c.before)} → {figure(c.after)}"
        + (f" ({c.cause.text(language)})" if c.cause else "")
        for c in graded.changes
    ]
    lines += listed(words("grade.changed", count=len(changes)), changes, "changes.csv")
    lines += ["", words("grade.grades_in", path=out / "grades.csv")]
    if (out / REPORT).exists():
        lines.append(words("grade.report_in", path=out / REPORT))
    if any((out / "feedback").glob("*.pdf")):
        lines.append(words("grade.feedback_in", path=out / "feedback"))
    lines += ["", *(line.text(language) for line in graded.advice)] if graded.advice else []
    click.echo(printable("\n".join(lines)), err=to_stderr)


def _names(results: list[Result]) -> str:
    return listing([result.student.id_and_name for result in results], _SHOWN)
