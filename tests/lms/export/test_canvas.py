import xml.etree.ElementTree as ET
import zipfile
from urllib.parse import unquote

import pytest

from tests.fixed_problems import write
from tests.lms.export.exams import ODD, exported, sheets
from tests.lms.export.moodle import words


class Package:
    """What Canvas finds by following the manifest."""

    def __init__(self, file):
        with zipfile.ZipFile(file) as archive:
            self.files = {name: archive.read(name) for name in archive.namelist()}
        self.resources = self.xml("imsmanifest.xml").findall("resources/resource")
        listed = [r.find("file").get("href") for r in self.resources if r.get("type") == "imsqti_xmlv1p2"]
        self.quizzes = [self.xml(name).find("assessment/section") for name in listed]

    def xml(self, name):
        root = ET.fromstring(self.files[name])
        for node in root.iter():
            node.tag = node.tag.rpartition("}")[2]
        return root


def fact(item, name):
    return {f.findtext("fieldlabel"): f.findtext("fieldentry") for f in item.iter("qtimetadatafield")}[name]


def accepts(item, number):
    """As Canvas imports a number: beside an exact value, the margin comes from the upper bound alone."""
    assert fact(item, "question_type") == "numerical_question"
    ranges = []
    for test in item.iterfind("resprocessing/respcondition[setvar]/conditionvar"):
        high = float(test.findtext(".//varlte"))
        exact = test.findtext("or/varequal")
        ranges.append((2 * float(exact) - high if exact else float(test.findtext("vargte")), high))
    return any(low <= number <= high for low, high in ranges)


def right_options(item):
    texts = {label.get("ident"): words(label.findtext(".//mattext")) for label in item.iter("response_label")}
    tests = item.findall("resprocessing/respcondition[setvar]/conditionvar")
    return [texts[tick.text] for test in tests for tick in test.findall("varequal") + test.findall("and/varequal")]


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    folder = tmp_path_factory.mktemp("main")
    return Package(exported(folder, "qti")[0]), sheets(folder)


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder = tmp_path_factory.mktemp("parts")
    file, result = exported(folder, "qti", "--all-parts")
    return Package(file), sheets(folder), result


def test_the_manifest_lists_every_file_and_pictures_are_found(drawn):
    package, _ = drawn
    assert {r.find("file").get("href") for r in package.resources} == set(package.files) - {"imsmanifest.xml"}
    texts = [text.text for text in package.quizzes[0].iter("mattext") if "<img" in text.text]
    cited = {unquote(text.split('src="')[1].split('"')[0]).removeprefix("$IMS-CC-FILEBASE$/") for text in texts}
    assert cited and cited == {name for name in package.files if name.endswith(".png")}


def test_each_problem_is_a_group_of_which_one_variant_is_drawn(drawn):
    (quiz,) = drawn[0].quizzes
    draws = [(group.findtext(".//selection_number"), group.findtext(".//points_per_item")) for group in quiz]
    assert draws == [("1", "10")] * 2 + [("1", "1")] * 4
    idents = [item.get("ident") for item in quiz.iter("item")]
    assert len(set(idents)) == len(idents)


def test_the_main_result_is_the_furthest_number_and_not_the_verdict(drawn):
    package, keys = drawn
    for item, problems in zip(package.quizzes[0][0].findall("item"), keys.values(), strict=True):
        stress = problems[0]["answers"][2]
        assert accepts(item, stress["value"]) and not accepts(item, 1.1 * stress["value"])
        assert "the stress" in words(item.findtext("presentation/material/mattext")).partition("Only this")[2]
        assert item.find("itemfeedback").get("ident") == item.find(".//displayfeedback").get("linkrefid")


def test_theory_questions_keep_their_kind_and_their_key(drawn):
    items = [group.find("item") for group in drawn[0].quizzes[0][2:]]
    kinds = [fact(item, "question_type").removesuffix("_question") for item in items]
    assert kinds == ["multiple_choice", "multiple_answers", "matching", "multiple_choice"]
    single, multiple, matching, truth = ([text[4:] for text in right_options(item)] for item in items)
    assert (single, sorted(multiple), truth) == (["dl"], ["brass", "steel"], ["False"])
    assert matching == ["shear", "friction", "pressure"]


def test_with_all_parts_each_variant_is_a_quiz_that_accepts_each_key_and_bound(whole):
    package, keys, _ = whole
    for quiz, problems in zip(package.quizzes, keys.values(), strict=True):
        items = [item for item in quiz if fact(item, "question_type") != "text_only_question"]
        answers = [answer for posed in problems for answer in posed["answers"]]
        assert sum(float(fact(item, "points_possible")) for item in quiz) == 24
        for item, key in zip(items, answers, strict=True):
            if key["low"] is not None:
                assert all(accepts(item, key[name]) for name in ("low", "value", "high"))
                assert not accepts(item, key["low"] - 1e-6) and not accepts(item, key["high"] + 1e-6)
        assert right_options(items[3]) == [answers[3]["value"]]
        assert "H7/g6" in [tick.text for tick in items[6].iter("varequal")]
        assert ODD in [words(text.text) for text in items[8].iter("mattext")]


def test_an_answer_whose_case_matters_is_pointed_out(whole):
    assert "own/parts.fit " in whole[2].stderr and "thread" not in whole[2].stderr


def test_a_key_too_fine_for_canvas_is_pointed_out(tmp_path):
    steps = "steps: {y: {formula: x / 700000, ask: it}}"
    write(tmp_path / "own/tiny.yaml", f"title: T\ntext: T\ngiven: {{x: {{value: 20}}}}\n{steps}")
    assert "four decimals" in exported(tmp_path, "qti", entries="[own/tiny]")[1].stderr
