import re
from pathlib import Path
from string import Formatter

import pytest

import grader
from grader.messages import catalogue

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
