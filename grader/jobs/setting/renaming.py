"""Keep the instructor's decisions with their students when an id passes from one student to another."""

from dataclasses import replace
from pathlib import Path

from grader.exams.record import Record
from grader.results.examinees import Identities
from grader.results.overrides import OVERRIDES, Overrides, StudentOverride, as_data, read_overrides, write_overrides
from grader.submissions.identity.sorting import owner_and_paper, with_paper


def renamed_overrides(folder: Path, old: Record, record: Record) -> Overrides | None:
    """None if every name in overrides.yaml still means the student that it meant, as an earlier id usually does."""
    before, after = Identities(old), Identities(record)
    present = {paper.id: paper.student.id for paper in record.papers}
    names = {
        name: present[paper.id]
        for name, paper in before.papers.items()
        if paper.id in present and after.of(name) != before.of(name)
    }
    if not names:
        return None
    overrides = read_overrides(folder)
    students: dict[str, StudentOverride] = {}
    for name, own in overrides.students.items():
        name, own = names.get(name, name), replace(own, paper=names.get(own.paper, own.paper))
        students[name] = students[name].joined(own) if name in students else own
    files = {
        file: with_paper(*(names.get(name, name) for name in owner_and_paper(owner))) if owner else owner
        for file, owner in overrides.files.items()
    }
    return None if (renamed := Overrides(files, students)) == overrides else renamed


def write_renamed(overrides: Overrides, folder: Path, record: Record) -> None:
    write_overrides(as_data(overrides), folder / OVERRIDES, record.layout.language)
