import io

import pytest
from werkzeug.datastructures import MultiDict

from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.problems.library import Library
from grader.web.instructor.setting import exam_changes
from grader.web.instructor.setting.exam_editor import ExamDraft
from grader.web.workspace import Workspace, keep_upload, safe_name
from tests.fixed_problems import generated, write
from tests.practice.room import own_folder

BY_HAND = """\
# The January exam
title: Old
seed: 0012   # secret
scale: {max: 20, pass: 10}

# Two easy ones
problems:
  - fits/analyse   # as last year
  - id: keys/check
    # only the small shafts
    given: {diameter: {one_of: [30, 35]}}

# Stricter than usual
credit: {unit_slip: 25%}
"""


@pytest.fixture
def draft(tmp_path):
    return ExamDraft.read(write(tmp_path / "exam.yaml", BY_HAND))


def test_a_changed_field_leaves_every_other_line_as_it_was(draft):
    assert draft.with_fields({"title": "Νέα: τελική"}).text == BY_HAND.replace("Old", "'Νέα: τελική'")
    assert draft.with_fields({"date": "no"}).with_fields({"date": ""}).text == BY_HAND


def test_entries_move_with_their_comments(draft):
    moved = draft.with_entries([*reversed(draft.entries), "gears/forces"])
    assert sorted(moved.text.splitlines()) == sorted([*BY_HAND.splitlines(), "  - gears/forces"])
    moved.save()
    assert list(read_exam(draft.path).items) == ["keys/check", "fits/analyse", "gears/forces"]


def test_new_points_keep_the_adjustments_of_an_entry(draft):
    edited = exam_changes.changed(draft, draft, MultiDict({"points-1": "7,5"}))
    assert edited.entries[1] == {"id": "keys/check", "given": {"diameter": {"one_of": ["30", "35"]}}, "points": "7.5"}


@pytest.mark.parametrize(
    "text",
    [
        "{seed: 007, title: Old, problems: [keys/check], paper: letter}",
        "title: &name Old\ncourse: *name\nseed: 007\nproblems: keys/check",
        "---\r\n  seed: 007\r\n  problems:\r\n  -\r\n    keys/check\r\n...\r\n",
        "seed: 007\ninstructions: |\n  One.\n  # Two.\nproblems:\n- keys/check",
    ],
)
def test_no_way_of_writing_yaml_loses_a_field(tmp_path, text):
    draft = ExamDraft.read(write(tmp_path / "exam.yaml", text))
    changed = draft.with_fields({"title": "New"}).with_entries([*draft.entries, "gears/forces"])
    assert changed.fields == draft.fields | {"title": "New", "problems": ["keys/check", "gears/forces"]}


def test_a_file_that_changed_meanwhile_is_not_overwritten(draft):
    write(draft.path, BY_HAND + "paper: letter\n")
    with pytest.raises(InputError, match="has changed"):
        ExamDraft.read(draft.path, draft.version)


def test_an_own_problem_brings_its_folder(tmp_path):
    own_folder(tmp_path)
    draft = ExamDraft.create(tmp_path, "Πρόοδος 1/2", "el")
    draft.with_problems(["own/pin", "keys/check"], Library((tmp_path,)), as_pool=True).save()
    exam = read_exam(tmp_path / "πρόοδος-1-2.yaml")
    assert (exam.layout.title, list(exam.items), exam.slots[0].pick) == ("Πρόοδος 1/2", ["own/pin", "keys/check"], 1)


def test_the_workspace_pairs_an_exam_file_with_its_folder(tmp_path):
    generated(tmp_path)
    assert [folder.name for folder in Workspace(tmp_path).folders_of("exam.yaml")] == ["exam"]


@pytest.mark.parametrize(
    ("given", "kept"),
    [
        ("../../key.json", "key.json"),
        ("C:\\a\\Όνομα 12_file.PDF", "Όνομα 12_file.PDF"),
        ("nul.txt", "_nul.txt"),
        ("", "file"),
    ],
)
def test_an_upload_gets_a_harmless_name(given, kept):
    assert safe_name(given) == kept


def test_uploads_of_one_name_are_both_kept(tmp_path):
    paths = [keep_upload(tmp_path, "answers.txt", io.BytesIO(content)) for content in (b"one", b"two")]
    assert [path.read_bytes() for path in paths] == [b"one", b"two"]
