from pathlib import Path

import pytest

from grader.web.instructor.file_draft import FileDraft

TEXT = """\
parts:
  # weekly
  - name: homework   # online
    exams: [hw1, hw2]
    best: 1          # be kind
    weight: 20
  - {name: final, exams: [june], weight: 80}   # on paper
# the end
"""
HOMEWORK = {"name": "homework", "exams": ["hw1", "hw2"], "best": "1", "weight": "20"}
FINAL = {"name": "final", "exams": ["june"], "weight": "80"}


@pytest.mark.parametrize(
    ("parts", "old", "new"),
    [
        ([HOMEWORK | {"best": "2"}, FINAL], "best: 1", "best: 2"),
        ([HOMEWORK | {"name": "α: β"}, FINAL], "homework", "'α: β'"),
        ([HOMEWORK | {"exams": ["hw1"]}, FINAL], ", hw2", ""),
        ([HOMEWORK | {"at_least": "4"}, FINAL], "20\n", "20\n    at_least: 4\n"),
        ([HOMEWORK, FINAL | {"resit": "sept"}], "80}", "80, resit: sept}"),
        ([HOMEWORK], "  - {name: final, exams: [june], weight: 80}   # on paper\n", ""),
        ([HOMEWORK, FINAL, {"name": "a"}, {"name": "b"}], "paper\n", "paper\n  - {name: a}\n  - {name: b}\n"),
        ([{key: HOMEWORK[key] for key in ("name", "exams", "weight")}, FINAL], "    best: 1          # be kind\n", ""),
    ],
)
def test_a_change_inside_a_field_keeps_the_comments_around_it(parts, old, new):
    assert FileDraft(Path("course.yaml"), TEXT).with_fields({"parts": parts}).text == TEXT.replace(old, new)
