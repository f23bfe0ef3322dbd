import xml.etree.ElementTree as ET

import pytest

from tests.fixed_problems import write
from tests.lms.export.exams import exported


def imported(file):
    """As eClass reads it: an option's points are those of the conditions whose text contains its identifier."""
    questions = []
    for item in ET.parse(file).getroot().findall("item"):
        options = {}
        for option in item.iterfind("presentation/response_lid/render_choice/response_label"):
            conditions = item.findall("resprocessing/respcondition")
            (own,) = [c for c in conditions if option.get("ident") in c.findtext("conditionvar/varequal")]
            options[option.findtext("material/mattext")] = float(own.findtext("setvar"))
        (right,) = [text for text, points in options.items() if points > 0]
        questions.append((item.findtext("presentation/material/mattext"), right, sum(options.values())))
    return questions


def test_every_theory_question_arrives_as_single_choices_that_share_its_points(tmp_path):
    file, result = exported(tmp_path, "eclass")
    questions = imported(file)
    assert (questions[0], questions[-1]) == (("Which area bears?", "dl", 1), ("Steel floats.", "False", 1))
    assert {stem.partition("“")[2].rstrip("”?"): right for stem, right, _ in questions[1:-1]} == {
        "steel": "yes", "brass": "yes", "nylon": "no", "oak": "no",
        "rivet": "shear", "belt": "friction", "key": "pressure",
    }  # fmt: skip
    assert sum(points for *_, points in questions) == pytest.approx(4, abs=1e-3)
    assert "own/splice, own/parts" in result.stderr and "own/multiple, own/matching" in result.stderr


def test_a_whole_pool_is_exported_but_no_question_that_needs_its_drawing(tmp_path):
    write(
        tmp_path / "own/drawn.yaml", "title: D\nquestion: true-false\ntext: Round?\nanswer: true\nfigure: rivet_heads"
    )
    file, result = exported(tmp_path, "eclass", entries="[{pick: 1, from: [own/single, own/truth, own/drawn]}]")
    assert len(imported(file)) == 2 and "no drawings, so these are left out: own/drawn" in result.stderr


def test_an_exam_without_theory_is_pointed_to_scorm(tmp_path):
    file, result = exported(tmp_path, "eclass", entries="[own/splice]", status=2)
    assert "export scorm" in result.stderr and not file.exists()
