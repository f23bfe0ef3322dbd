"""The page on which a problem of an exam is adapted."""

import html
import math
import re
from html.parser import HTMLParser

import pytest
import yaml
from playwright.sync_api import expect

from grader.errors import InputError
from grader.exams.examfile import read_exam
from grader.problems import bank
from grader.problems.doubts import doubts
from grader.problems.draw import draw
from grader.problems.other_units import other_units
from grader.web.instructor import instructor_site
from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.web.audit import audit
from tests.web.visitor import Visitor

EXAM = """# My exam
seed: s
language: en
problems:
  # The first
  - bearings/life  # an easy one
  - id: keys/check
    text: >
      A shaft of {{ diameter }} has a key of {{ length }}.
      It carries {{ torque }}, with {{ allowable_pressure }}. Find:
    require: ["pressure > 60 [MPa]"]  # not too light
  - pick: 1
    from:
      - keys/check  # again
      - bearings/life
# The end
"""
OWN = """title: A shaft
given:
  power: {symbol: P, unit: kW, range: [4, 30], step: 0.5}
steps:
  diameter: {symbol: d, unit: mm, formula: 14 * cbrt(power), empirical: {power: kW}, ask: its diameter}
text: "A shaft carries {{ power }}. Find:"
"""


class Controls(HTMLParser):
    """What a browser would send of a page."""

    def __init__(self, page):
        super().__init__()
        self.values, self.within = {}, None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "input" and (given.get("type") != "checkbox" or "checked" in given):
            self.values[given["name"]] = given.get("value", "").replace("\n", "")
        elif tag in ("select", "textarea"):
            self.within = (tag, given["name"])
        elif tag == "option" and ("selected" in given or self.within[1] not in self.values):
            self.values[self.within[1]] = given["value"]

    def handle_data(self, data):
        if self.within and self.within[0] == "textarea":
            self.values[self.within[1]] = data.removeprefix("\n").replace("\n", "\r\n")

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self.within = None


class Adapting:
    def __init__(self, folder, text=EXAM, place="0", language="en"):
        self.path = folder / "exam.yaml"
        self.path.write_text(text, encoding="utf-8")
        self.visitor = Visitor(instructor_site(Workspace(folder), "secret", "http://localhost:1/"), "/?token=secret")
        self.url = f"/adapt/{place}/exam.yaml"
        self.page = self.visitor.get(f"{self.url}?language={language}")

    @property
    def values(self):
        return Controls(self.page).values

    def preview(self, typed=(), status=200):
        self.page = self.visitor.post(self.url, self.values | dict(typed), status)

    def save(self, typed=(), status=303):
        reply = self.visitor.client.post(self.url, data=self.values | dict(typed) | {"action": "save"})
        assert reply.status_code == status, self.faults_in(reply.text)
        self.page = reply.text if status != 303 else self.page

    @staticmethod
    def faults_in(page):
        return {name: html.unescape(text) for name, text in re.findall(r'id="([^"]*)-fault">([^<]*)', page)}

    @property
    def faults(self):
        return self.faults_in(self.page)

    @property
    def text(self):
        return self.path.read_text(encoding="utf-8")

    def entry(self, index=0):
        return yaml.load(self.text, yaml.BaseLoader)["problems"][index]


def exam_of(entry, language="en"):
    return f"seed: s\nlanguage: {language}\nproblems:\n  - {entry}  # mine\n"


@pytest.mark.parametrize(
    "entry",
    [
        "fits/analyse",
        "keys/length",
        "{id: bearings/life, find: rating, knowing: hours, given: {hours: 12000}, ask: [rating]}",
        "{id: keys/check, given: {torque: {convert_to: daN*m}}, state: [width], answers: {holds: {drop: ναι}}}",
        "{id: keys/check, title: {en: Mine, el: Δικό μου}, points: 7.5, tolerance: 1.5 %}",
        next(entry.id for entry in bank.entries(topic="keys", kind="theory")),
    ],
)
def test_saving_without_a_change_changes_nothing(tmp_path, entry):
    page = Adapting(tmp_path, text := exam_of(entry, "el"), language="el")
    page.preview()
    page.save()
    assert page.text == text


def test_only_what_changed_is_written_and_comments_stay(tmp_path):
    page = Adapting(tmp_path)
    page.save({"given-rating-low": "20,5", "given-rolling-tick-1": "", "answer-hours-points": "7", "title": "Ours"})
    assert page.entry() == {
        "id": "bearings/life",
        "title": "Ours",
        "given": {"rolling": {"one_of": ["ball"]}, "rating": {"range": ["20.5", "120"]}},
        "answers": {"hours": {"points": "7"}},
    }
    assert re.findall("#.*", page.text) == re.findall("#.*", EXAM)
    assert read_exam(page.path).items["bearings/life"].rules.points == {"revolutions": 3, "hours": 7}


def test_a_statement_is_written_with_symbols_and_other_fields_stay(tmp_path):
    page = Adapting(tmp_path, place="1")
    assert page.values["text"].startswith("A shaft of [d] has a key of [ℓ].")
    page.save({"text": "Our lathe: [d], [ℓ].\r\n\r\nIt's [M_t] and [p_allow]. Find:"})
    assert page.entry(1) == {
        "id": "keys/check",
        "text": "Our lathe: {{ diameter }}, {{ length }}.\n\nIt's {{ torque }} and {{ allowable_pressure }}. Find:",
        "require": ["pressure > 60 [MPa]"],
    }
    assert re.findall("#.*", page.text) == re.findall("#.*", EXAM)


def test_a_missing_given_is_told_beside_the_statement_and_a_button_inserts_it(tmp_path):
    page = Adapting(tmp_path, place="1")
    page.save({"text": "Only [d], [ℓ] and [p_allow]."}, status=400)
    assert page.faults["text"].endswith("Insert: [M_t]")
    assert page.text == EXAM
    page.preview({"insert": "[M_t]"})
    assert (page.values["text"], page.faults) == ("Only [d], [ℓ] and [p_allow]. [M_t]", {})


def test_a_member_of_a_pool_is_adapted(tmp_path):
    page = Adapting(tmp_path, place="2.0")
    assert "points" not in page.values
    page.save({"given-diameter-values": "30, 35; 40", "answer-width-asked": "", "answer-height-asked": ""})
    asked = ["effective_length", "pressure", "holds"]
    member = {"id": "keys/check", "given": {"diameter": {"one_of": ["30", "35", "40"]}}, "ask": asked}
    assert page.entry(2)["from"] == [member, "bearings/life"]
    assert re.findall("#.*", page.text) == re.findall("#.*", EXAM)


def test_ranges_convert_with_their_unit_and_back(tmp_path):
    page = Adapting(tmp_path)

    def ends():
        return [page.values[f"given-rating-{key}"] for key in ("low", "high", "step")]

    page.preview({"given-rating-unit": "kp"})
    assert ends() == ["1220", "12200", "50"]
    page.preview({"given-rating-unit": "daN"})
    assert ends() == ["1200", "12000", "50"]
    page.save()
    assert page.entry()["given"] == {"rating": {"convert_to": "daN"}}
    page.preview({"given-rating-unit": "N", "given-rating-low": "30000"})
    assert ends() == ["30000", "120000", "500"]


def test_a_key_in_other_units_agrees_with_a_solution_by_hand(tmp_path):
    page = Adapting(tmp_path, exam_of("keys/check"))
    fixed = {"diameter": ("4", "cm"), "torque": ("3000", "kp*cm"), "length": ("63", "mm")}
    typed = {"answer-pressure-unit": "kp/cm^2"}
    for name, (value, unit) in fixed.items():
        typed |= {f"given-{name}-mode": "fixed", f"given-{name}-value": value, f"given-{name}-unit": unit}
    page.save(typed)
    keys = {key.name: key for key in draw(read_exam(page.path).items["keys/check"].problem, "1").answers}
    # A key of 12 x 8 mm bears on 5.1 cm by 0.4 cm, with 3000 kp·cm / 2 cm = 1500 kp.
    assert math.isclose(keys["pressure"].value, 735.294, rel_tol=1e-5)
    assert keys["pressure"].unit == "kp/cm^2"


@pytest.mark.parametrize(
    ("problem", "units"),
    [
        ("fits/press", {"diameter": "um", "interference": "mm"}),
        ("fits/press-hollow", {"diameter": "um", "interference": "cm"}),
        ("bearings/journal-petroff", {"diameter": "um", "clearance": "mm"}),
        ("shafts/fatigue", {"diameter": "cm", "moment": "daN*m"}),
    ],
)
def test_a_ratio_in_a_range_is_no_conversion_between_two_new_units(tmp_path, problem, units):
    given = {name: {"convert_to": unit} for name, unit in units.items()}
    (tmp_path / "exam.yaml").write_text(exam_of(f"{{id: {problem}, given: {given}}}"))
    assert not list(doubts(read_exam(tmp_path / "exam.yaml").items[problem].problem))


def test_a_tolerance_that_may_be_thousands_is_refused(tmp_path):
    page = Adapting(tmp_path, language="el")
    page.save({"answer-hours-tolerance": "±1.000 h"}, status=400)
    assert "1000" in page.faults["answer-hours-tolerance"]


def test_only_units_that_fit_are_offered_or_read(tmp_path):
    problem = bank.load("keys/check")
    assert other_units(problem, "effective_length") == other_units(problem, "diameter") == ["um", "mm", "cm", "m"]
    for answer in ("effective_length: {unit: in}", "pressure: {unit: kN}", "holds: {unit: mm}"):
        (tmp_path / "exam.yaml").write_text(exam_of(f"{{id: keys/check, answers: {{{answer}}}}}"))
        with pytest.raises(InputError, match="cannot be asked in"):
            read_exam(tmp_path / "exam.yaml")


def test_no_unit_is_offered_for_the_result_of_an_empirical_formula(tmp_path):
    (path := tmp_path / "own.yaml").write_text(OWN)
    assert other_units(bank.load(path), "diameter") == ["mm"]


def test_a_unit_that_would_change_the_key_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("grader.exams.rewording.fits", lambda *_: True)
    (tmp_path / "own.yaml").write_text(OWN)
    page = Adapting(tmp_path, exam_of("own.yaml"))
    page.save({"answer-diameter-unit": "cm"}, status=400)
    assert "key would be wrong" in page.faults["answer-diameter-asked"]


def test_another_unknown_brings_its_own_answers(tmp_path):
    page = Adapting(tmp_path, exam_of("{id: bearings/life, answers: {hours: {points: 6}}}"))
    page.preview({"way": "rating hours"})
    assert "We also know" in page.page
    page.save({"answer-rating-asked": ""}, status=400)
    page.save({"answer-rating-asked": "yes", "answer-rating-ask": "the rating for [P]", "given-rating-unit": "daN"})
    assert page.entry() == {
        "id": "bearings/life",
        "find": "rating",
        "knowing": "hours",
        "given": {"rating": {"convert_to": "daN"}},
        "answers": {"rating": {"ask": "the rating for {{ load }}"}},
    }


@pytest.mark.parametrize(
    ("control", "typed", "told"),
    [
        ("given-rating-low", "12 kN", "not a number"),
        ("given-rating-low", "-3", "negative"),
        ("given-speed-high", "3,000", "two ways"),
        ("given-speed-high", "3.000", "two ways"),
        ("given-speed-low", "-1,500", "two ways"),
        ("given-speed-high", "50", "below its start"),
        ("given-speed-step", "0", "greater than zero"),
        ("answer-hours-tolerance", "3 mm", "unit that fits"),
        ("answer-hours-points", "11", "add up to 11"),
    ],
)
def test_a_fault_stands_beside_its_field_and_what_was_typed_stays(tmp_path, control, typed, told):
    page = Adapting(tmp_path)
    page.save({control: typed, "title": "Ours"}, status=400)
    assert told in page.faults[control]
    assert (page.values[control], page.values["title"], page.text) == (typed, "Ours", EXAM)


def test_a_hopeless_range_is_told_beside_it(tmp_path):
    page = Adapting(tmp_path)
    page.save({"given-speed-low": "1", "given-speed-high": "2", "given-speed-step": "1"}, status=400)
    assert "no sensible problem" in page.faults["given-speed-low"]


def test_a_search_that_takes_too_long_is_ended(tmp_path, monkeypatch):
    page = Adapting(tmp_path)
    monkeypatch.setattr("grader.web.instructor.live_preview.DRAWING_SECONDS", 0.01)
    page.preview({"given-speed-low": "1", "given-speed-high": "2", "given-speed-step": "1"})
    assert "in a few seconds" in page.faults["given-speed-low"]


def test_few_variants_are_a_warning(tmp_path):
    page = Adapting(tmp_path)
    page.preview({"given-rating-mode": "fixed", "given-speed-mode": "fixed", "given-load-mode": "list"})
    assert re.search("only about|same answers", page.page)
    page.save()


def test_a_reset_keeps_the_points_and_waits_for_saving(tmp_path):
    page = Adapting(tmp_path, text := exam_of("{id: keys/check, points: 4, state: [width], title: Mine}"))
    page.preview({"action": "reset"})
    assert (page.values["title"], page.text) == ("Checking a parallel key", text)
    page.save()
    assert page.entry() == {"id": "keys/check", "points": "4"}


def test_a_change_of_the_file_meanwhile_loses_neither_change(tmp_path):
    page = Adapting(tmp_path, exam_of("bearings/life"))
    page.path.write_text("seed: s\nproblems:\n- keys/check\n- {id: bearings/life, points: 3}\n")
    page.save({"title": "Ours"})
    assert [page.entry(0), page.entry(1)] == ["keys/check", {"id": "bearings/life", "points": "3", "title": "Ours"}]


def test_a_problem_of_the_bank_joins_the_exam_when_it_is_saved(tmp_path):
    page = Adapting(tmp_path)
    page.page = page.visitor.post("/adapt", {"exam": "exam.yaml", "problem": "keys/length"})
    page.url = "/adapt/new/exam.yaml"
    assert page.text == EXAM
    page.save({"points": "5"})
    assert page.entry(3) == {"id": "keys/length", "points": "5"}


def test_the_preview_follows_the_last_change_in_a_browser(tmp_path, room, browser):
    (folder := tmp_path / "course").mkdir()
    (folder / "exam.yaml").write_text(EXAM)
    with serving(*room, Workspace(folder)) as addresses, browser.new_context(locale="en-GB") as context:
        page = context.new_page()
        page.goto(addresses.instructor)
        page.goto(f"{page.url}exam/exam.yaml")
        page.get_by_role("button", name="Adapt: Life of a rolling bearing").first.click()
        page.wait_for_url("**/adapt/**")
        held = []
        page.route("**/adapt/**", held.append, times=1)
        with page.expect_request("**/adapt/**"):
            page.fill("#title", "Older")
        page.fill("#title", "Newer")
        page.select_option("#given-rating-unit", "daN")
        held[0].continue_()
        expect(page.locator("#preview-sample h3").first).to_have_text("Newer", timeout=30_000)
        expect(page.locator("#given-rating-low")).to_have_value("1200")
        page.fill("#text", "A bearing has [C], [P] and ")
        expect(page.locator("#text-fault")).to_contain_text("[n]", timeout=30_000)
        audit(page)
        page.get_by_role("button", name="[n]").click()
        page.reload()
        expect(page.locator("#text")).to_have_value("A bearing has [C], [P] and [n]")
        expect(page.locator("#given-rating-low")).to_have_value("1200")
