import json
from pathlib import Path

import pytest
from PIL import Image

from grader.content.blocks import Paragraph, Picture
from grader.content.plain import plain
from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.problems.draw import draw
from grader.problems.wording import statement
from grader.web.instructor.setting.exam_editor import ExamDraft
from tests.fixed_problems import run, write
from tests.jobs.course import ANNA, BEN, Course

PIN = """\
title: {en: Pin, el: Πείρος}
given:
  force: {symbol: F, unit: N, value: 600}
  area: {symbol: A, unit: mm^2, range: [11, 59], step: 2}
steps:
  stress: {symbol: τ, unit: MPa, formula: force / area, ask: {en: the stress, el: την τάση}}
text: {en: "Old {{ force }}, {{ area }}.", el: "Παλιό {{ force }}, {{ area }}."}
"""
OURS = "Our crane lifts {{ force }} on {{ area }}."


def exam(folder, entry, more=""):
    write(folder / "own/pin.yaml", PIN)
    return write(folder / "exam.yaml", f"seed: s\nfolders: [own]\nproblems:\n  - {entry}\n{more}")


def worded(path, language="en"):
    return statement(draw(next(iter(read_exam(path).items.values())).problem, "1"), language)


def opening(path, language="en"):
    return plain(next(block for block in worded(path, language).blocks if isinstance(block, Paragraph)).text)


def test_one_text_serves_both_languages_and_passes_the_check(tmp_path):
    path = exam(tmp_path, f'{{id: own/pin, title: Crane, text: "{OURS}", answers: {{stress: {{ask: the load}}}}}}')
    for language in ("en", "el"):
        assert opening(path, language).split()[:6] == ["Our", "crane", "lifts", "F", "=", "600"]
        assert (worded(path, language).title, plain(worded(path, language).asks[0].prompt)) == ("Crane", "the load")
    run("check", path)


def test_a_step_that_the_problem_does_not_ask_is_asked_once_it_has_words(tmp_path):
    path = exam(tmp_path, "{id: own/pin, answers: {double: {ask: {el: το διπλάσιο}}}}")
    write(
        tmp_path / "own/pin.yaml", PIN.replace("text:", "  double: {symbol: t, unit: MPa, formula: 2 * stress}\ntext:")
    )
    assert [plain(ask.prompt) for ask in worded(path, "el").asks] == ["την τάση", "το διπλάσιο"]
    assert [plain(ask.prompt) for ask in worded(path, "en").asks] == ["the stress", "το διπλάσιο"]


def test_a_language_that_is_left_out_keeps_the_problems_words_with_a_warning(tmp_path):
    entry = '{id: own/pin, text: {el: "Γερανός {{ force }}, {{ area }}."}}'
    path = exam(tmp_path, entry)
    assert (opening(path, "en")[:3], opening(path, "el")[:7]) == ("Old", "Γερανός")
    assert "has no 'en'" in read_exam(path).warnings[0].text("en")
    assert not read_exam(exam(tmp_path, entry, "language: el")).warnings


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ('text: "Only {{ force }}."', r"Add to the text: \{\{ area \}\}$"),
        ('text: "{{ force.symbol }} and {{ area.unit }}"', r"\{\{ force \}\}, \{\{ area \}\}"),
        ('text: {en: "{{ force }} {{ area }}", el: "{{ area }}"}', r"\{\{ force \}\}"),
        ('text: "{% if area > 20 %}{{ force }}{% endif %}"', r"\{\{ force \}\}"),
        ('text: "{{ forse }} {{ area }}"', "Did you mean 'force'"),
        ('text: "{{ force }} {{ area }} {{ stress.value }}"', "would show the step"),
        ('answers: {stress: {ask: "{{ stress.number }}"}}', "would show the step"),
        ("answers: {stres: {ask: it}}", "Did you mean 'stress'"),
        ('text: ""', "is empty"),
        ("text: {gr: a}", "gr"),
    ],
)
def test_faulty_wording_is_refused_at_its_line(tmp_path, fields, said):
    with pytest.raises(InputError, match=said) as caught:
        read_exam(exam(tmp_path, f"{{id: own/pin, {fields}}}"))
    assert (Path(caught.value.place.file).name, caught.value.place.line) == ("exam.yaml", 4)


def test_a_member_of_a_pool_has_its_own_wording(tmp_path):
    assert opening(exam(tmp_path, f'{{pick: 1, from: [{{id: own/pin, text: "{OURS}"}}]}}')).startswith("Our crane")


def test_a_label_on_the_entrys_image_states_a_given(tmp_path):
    Image.new("RGB", (40, 20)).save(tmp_path / "a.png")
    figure = '{image: a.png, description: A pin, labels: [{x: 50, y: 50, text: "{{ force }}"}]}'
    path = exam(tmp_path, f'{{id: own/pin, text: "On {{{{ area }}}}.", figure: {figure}}}')
    (picture,) = (block for block in worded(path).blocks if isinstance(block, Picture))
    assert picture.description.split() == ["A", "pin:", "F", "=", "600", "N"]


def test_the_wording_changes_no_number_and_outlives_late_students_a_regrade_and_an_export(tmp_path):
    usual, course = Course(tmp_path / "usual"), Course(tmp_path / "ours", engine="builtin")
    usual.exam, course.exam = exam(usual.root, "own/pin"), exam(course.root, f'{{id: own/pin, text: "{OURS}"}}')
    usual.generate(ANNA, BEN)
    course.generate(ANNA)
    course.generate(ANNA, BEN)
    assert course.papers == usual.papers
    assert "Our crane" in course.source("1002")
    run("regrade", course.folder, course.exam)
    assert "Our crane" in json.dumps(course.record)
    run("export", "moodle", course.exam, "--variants", "1", "--out", tmp_path / "quiz.xml")
    assert "Our crane" in (tmp_path / "quiz.xml").read_text(encoding="utf-8")


def test_the_editor_keeps_the_wording_when_the_points_change(tmp_path):
    draft = ExamDraft.read(exam(tmp_path, f"id: own/pin\n    text: |\n      {OURS}\n\n      Find:"))
    draft.with_entries([draft.entries[0] | {"points": "7"}]).save()
    assert ExamDraft.read(draft.path).entries == [{**draft.entries[0], "points": "7"}]
    assert opening(draft.path).startswith("Our crane")
