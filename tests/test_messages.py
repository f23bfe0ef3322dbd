import json
import re
from pathlib import Path, PureWindowsPath
from string import Formatter

import pytest

import grader
from grader.errors import InputError, Place
from grader.messages import LANGUAGES, catalogue, from_wordings, joined, message, verbatim, wordings
from tests.terminal_talk import TERMINAL_TALK

PACKAGE = Path(grader.__file__).parent
AREAS = sorted(path.stem for path in (PACKAGE / "messages").glob("*.yaml"))


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("area", AREAS)
def test_every_message_has_both_languages_with_the_same_fields(area):
    for key, words in catalogue(area).items():
        assert set(words) in ({"en", "el"}, {"en", "el", "page_en", "page_el"}), key
        if not key.startswith("verbatim"):
            assert fields(words["en"]) == fields(words["el"]), key
            assert fields(words.get("page_en", "")) == fields(words.get("page_el", "")) <= fields(words["en"]), key


def test_every_message_that_the_code_names_exists():
    named = {
        found
        for path in PACKAGE.rglob("*.py")
        for found in re.findall(r'\b(?:say|message|fault)\(\s*"(\w+)\.(\w+)"', path.read_text(encoding="utf-8"))
    }
    assert named
    assert [(area, key) for area, key in sorted(named) if key not in catalogue(area)] == []


# A field of a YAML file: in backticks, with an underscore, or quoted with its value.
YAML_FIELD = re.compile(r"`|(?<![{\w])[a-z]+_[a-z_]+\b(?!\})|['«][a-z]+: ")
ONLY_IN_THE_TERMINAL = {
    "cli": "*",
    "help": "*",
    "server": "*",
    "answer_sheet": "next",
    "common": "at_line",
    "course": "only_a_course",
    "export": "all_parts_is_qti",
    "generate": "next roster_or_variants",
    "grade": "no_report overrides_head",
    "lms": "group_ids_need_groups zip_needs_worksheet",
    "lti_scores": "no_links_at_all",
    "practice": "again",
    "problems": "setting_form",
    "typeset": "no_tex tex_failed tex_too_slow unknown_tex",
}
# Their reader is editing a file as text, or has to move the file that they name.
ABOUT_A_FILE_ITSELF = {
    "common": "in_text",
    "grade": "overrides_lost",
    "practice": "no_student",
    "problems": "needs_between",
    "yaml": "needs_fields needs_mapping",
}


@pytest.mark.parametrize("area", [area for area in AREAS if ONLY_IN_THE_TERMINAL.get(area) != "*"])
def test_advice_for_the_terminal_has_a_wording_for_pages(area):
    exempt = ONLY_IN_THE_TERMINAL.get(area, "").split() + ABOUT_A_FILE_ITSELF.get(area, "").split()
    shown = [
        (key, words.get(f"page_{language}", words[language]))
        for key, words in catalogue(area).items()
        for language in LANGUAGES
        if key not in exempt
    ]
    found = [(key, text) for key, text in shown if TERMINAL_TALK.search(text) or YAML_FIELD.search(text)]
    assert found == [], "Reword these, or give them page_en and page_el."


def test_a_page_gets_its_own_wording_at_every_depth_and_the_terminal_keeps_its_own():
    said = joined([message("lms.left_out", count=1, students="1001", why=message("lms.eclass_needs_list"))])
    assert "--gradebook FILE" in said.text("en")
    assert "--gradebook" not in said.page_text("en")
    assert "«Συμπλήρωση του βαθμολογίου της πλατφόρμας»" in said.page_text("el")


def test_stored_words_keep_both_wordings_and_plain_ones_stay_as_they_were_stored_before():
    stored = json.loads(json.dumps(wordings(message("submissions.points_table"))))
    assert "--points" in from_wordings(stored).text("el")
    assert "--points" not in from_wordings(stored).page_text("el")
    assert wordings(verbatim("a {b}", "α")) == {"en": "a {b}", "el": "α"}
    assert from_wordings({"en": "a {b}", "el": "α"}).page_text("en") == "a {b}"


def test_a_page_shows_a_path_as_its_last_name():
    said = message("students.printed", file=PureWindowsPath(r"C:\Εξετάσεις\midterm\print.pdf"))
    assert said.page_text("en") == "print.pdf was written again."


@pytest.mark.parametrize(
    ("place", "shown"),
    [
        (Place("/a/b/class.xlsx", 7), "class.xlsx, row 7: Wrong."),
        (Place("/a/b/midterm.yaml", 7), "midterm: Wrong."),
        (Place("/a/midterm/overrides.yaml", 7), "midterm: Wrong."),
        (Place("/a/midterm/ledger/000001.json"), "midterm: Wrong."),
        (Place("/a/midterm/online/answers.sqlite"), "midterm: Wrong."),
        (Place("/a/midterm/results/grades.xlsx"), "grades.xlsx: Wrong."),
        (Place(""), "Wrong."),
    ],
)
def test_a_page_names_a_place_as_its_user_knows_it(place, shown):
    assert InputError(verbatim("Wrong."), place).page_text("en") == shown
