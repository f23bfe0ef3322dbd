import re
from fractions import Fraction

import pytest

from grader.course.coursefile import read_course
from grader.errors import InputError
from tests.fixed_problems import run, write

COURSE = """roster: class.csv
parts:
  - {name: homework, exams: [hw1, hw2, hw3], best: 2, weight: 20}
  - {name: final, exams: [june], resit: september, weight: 80, at_least: 4}
scale: {max: 10, step: 0.5, pass: 5}
"""


def read(folder, text):
    return read_course(write(folder / "course.yaml", text))


def test_folders_are_named_from_the_file(tmp_path):
    homework, final = read(tmp_path, COURSE.replace("hw1", r"output\hw1/")).parts
    assert homework.folders == (tmp_path / "output/hw1", tmp_path / "hw2", tmp_path / "hw3")
    assert final.folders == (tmp_path / "june", tmp_path / "september")


def test_an_untidy_file_is_read(tmp_path):
    text = (
        "roster: c.csv\nexcused:\nparts:\n- name: Τελική\n  exams: june\n  best:\n  weight: 62,5 %\n  at_least: 3,5\n"
    )
    (tmp_path / "course.yaml").write_bytes((text + "scale:\n  step: 0,5\n").replace("\n", "\r\n").encode("utf-16"))
    course = read_course(tmp_path)
    assert (course.parts[0].weight, course.parts[0].at_least, course.scale.step) == (Fraction(125, 2), 3.5, 0.5)


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("best: 2", "best: 4", "line 3"),
        ("weight: 20", "wieght: 20", "line 3.*Did you mean 'weight'"),
        ("weight: 20", "weight: 0", "more than 0"),
        ("weight: 20", "weight: -20", "line 3"),
        (", weight: 20", "", "needs either a 'weight'"),
        ("at_least: 4", "at_least: 40", "line 4"),
        ("at_least: 4", "at_least: 4,5", "with a point"),
        ("step: 0.5", "step: 0,5", "with a point"),
        ("hw2", "./hw1", "'hw1' is in the part 'homework' twice"),
        ("september", "june", "twice"),
        ("september", "[a, b]", "one resit"),
        ("final", "Homework", "Two parts are called"),
        ("[june]", "[]", "nothing to grade"),
        ("exams: [june]", "marks: lab.csv", "its column and the full marks"),
        ("exams: [june]", "marks: {file: lab.csv, column: A}", "max"),
        ("roster: class.csv", "", "roster"),
        ("roster:", "format: 2\nroster:", "line 1"),
        ("roster:", "problems: []\nroster:", "an exam file"),
        ("roster:", "cap: 5\nroster:", "below the pass mark"),
        ("roster:", "excused: {1: [hw22]}\nroster:", "Did you mean 'hw2'"),
        ("roster:", "excused: [1]\nroster:", "as in 1001"),
        ("roster:", "bonus: 0.5\nroster:", "as in 1001: 0.5"),
        ("roster:", "bonus: {1: 50}\nroster:", "line 1"),
    ],
)
def test_a_slip_is_named(tmp_path, old, new, said):
    with pytest.raises(InputError) as error:
        read(tmp_path, COURSE.replace(old, new))
    assert re.search(f"course.yaml.*{said}", str(error.value)), error.value


@pytest.mark.parametrize(
    ("weights", "is_doubted"),
    [((20, 80), False), ((1, 4), False), ((0.3, 0.7), False), ((20, 70), True), ((0.3, 0.8), True), ((30, 30), True)],
)
def test_percentages_that_miss_100_are_warned_of(tmp_path, weights, is_doubted):
    text = COURSE.replace("weight: 20", "weight: {0}").replace("weight: 80", "weight: {1}")
    text = re.sub(r"\{(\d)\}", lambda found: str(weights[int(found[1])]), text)
    assert bool(read(tmp_path, text).warnings) == is_doubted


def test_a_part_s_name_excuses_from_all_of_it(tmp_path):
    (entry,) = read(tmp_path, COURSE + "excused: {007: homework}").personal
    assert (entry.student, entry.excused) == ("007", {"hw1", "hw2", "hw3"})


@pytest.mark.parametrize("language", ["en", "el"])
def test_the_starting_file_works_with_and_without_its_options(tmp_path, language):
    run("new", "course", tmp_path, "--language", language)
    write(tmp_path / "class.csv", "id\n0000001\n0000002\n")
    run("course", tmp_path / "course.yaml")
    text = (tmp_path / "course.yaml").read_text(encoding="utf-8")
    course = read(tmp_path, re.sub(r'(?m)^( *)# (?= *(- )?[a-z_"\d]+:)', r"\1", text))
    assert (len(course.parts), course.cap, len(course.personal), course.language) == (4, 4.5, 2, language)
    run("course", tmp_path / "course.yaml")
