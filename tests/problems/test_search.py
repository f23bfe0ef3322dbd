import json

import pytest

from grader.files.locations import BANK
from grader.problems.bank import entries
from grader.problems.search import Query
from tests.fixed_problems import SPLICE, run, write

WORDS = {
    "bearings": "ρουλεμάν rouleman ruleman έδρανα ΕΔΡΑΝΟ εδράνων edrana bearing",
    "gears": "γρανάζια γρανάζι granazia οδοντωτοί gears cogs",
    "belts": "λουριά λουρί louria ιμάντες imantas belt",
    "rivets": "πριτσίνια πριτσήνια pritsinia ήλοι ήλων hlwseis rivet",
    "keys": "σφήνες σφήνα σφηνών sfhnes sfines keys",
    "springs": "ελατήρια elathria elatirio σούστες",
    "welds": "συγκολλήσεις sygkollhsh sigolisis welding",
    "shafts": "άξονες a3onas aksones ατράκτου",
    "bolts screws": "βίδες vides bida screws κοχλιών koxlies kohlias kochlies μπουλόνια",
}


@pytest.mark.parametrize(("topics", "typed"), WORDS.items())
def test_a_topic_comes_first_and_whole_under_any_of_its_names(topics, typed):
    files = {path.relative_to(BANK).with_suffix("").as_posix() for t in topics.split() for path in BANK.glob(f"{t}/*")}
    whole = files & {entry.id for entry in entries()}
    for word in typed.split():
        found = [entry.id for entry in entries(word=word)]
        assert set(found[: len(whole)]) == whole, word
        assert len(found) < 3 * len(whole), word


@pytest.mark.parametrize(
    ("typed", "text", "fits"),
    [
        ("σπείρωμα", "των σπειρωμάτων", True),
        ("8liyh", "σε θλίψη", True),
        ("antoxh", "έλεγχος αντοχής", True),
        ("stresses", "the stress", True),
        ("life of a bearing", "bearing life", True),
        ("bearing life", "bearing load", False),
        ("ήλος", "κατάλληλος", False),
        ("ρουλεμάν", "κοχλίωση τριβής", False),
        ("τριβέας", "έδρανο", True),
        ("pin", "πίνακας", False),
        ("belt", "βελτίωση", False),
        ("(", "anything", False),
    ],
)
def test_whole_words_are_found_in_any_form(typed, text, fits):
    assert Query(typed).fits(text) == fits


def listed(*arguments):
    return [entry["id"] for entry in json.loads(run("list", *arguments, "--json").stdout)]


def test_the_command_takes_several_words_an_id_and_a_topics_name():
    assert "bearings/life" in listed("διάρκεια", "ζωής", "ρουλεμάν")
    assert listed("keys/check") == ["keys/check"]
    assert listed("--topic", "ρουλεμάν") == listed("--topic", "Έδρανα") == listed("--topic", "bearings")
    assert "βίδες" in run("list", "--topic", "βίδες", status=2).stderr


def test_own_problems_are_searched_too(tmp_path):
    write(tmp_path / "own/splice.yaml", SPLICE)
    assert "own/splice" in listed("enwseis", "--folder", tmp_path / "own")
