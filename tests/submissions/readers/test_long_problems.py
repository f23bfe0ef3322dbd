import pytest

from grader.content.labels import label
from grader.problems.build import MAX_ANSWERS
from grader.submissions.collect import collect
from tests.fixed_problems import write

ANSWERS = {label(1, index): (f"{index + 1},5",) for index in range(MAX_ANSWERS)}
LINES = "student: 7\n" + "".join(f"{name}: {text}\n" for name, (text,) in ANSWERS.items())
TABLE = ";".join(["student", *ANSWERS]) + "\n" + ";".join(["7", *(text for (text,) in ANSWERS.values())])
COLUMN = "student;7\n" + "".join(f"{name};{text}\n" for name, (text,) in ANSWERS.items())


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", LINES),
        ("a.txt", LINES.upper().replace(":", " =")),
        ("a.yaml", LINES),
        ("a.csv", TABLE),
        ("a.csv", COLUMN),
    ],
    ids=["lines", "capitals", "yaml", "table", "column"],
)
def test_every_label_of_the_longest_problem_is_read(tmp_path, name, text):
    (submission,) = collect([write(tmp_path / name, text)])
    assert submission.answers == ANSWERS


def test_a_length_in_centimetres_is_no_label(tmp_path):
    (submission,) = collect([write(tmp_path / "a.txt", "1a:\n5cm\n1b: 7")])
    assert submission.answers == {"1a": ("5cm",), "1b": ("7",)}
