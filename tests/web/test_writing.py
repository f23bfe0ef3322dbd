import io
import math
from html.parser import HTMLParser

import pytest
from PIL import Image
from playwright.sync_api import expect
from werkzeug.datastructures import MultiDict

from grader.files.yamlfile import read_yaml
from grader.problems import bank
from grader.problems.draw import draw
from grader.web.instructor import instructor_site
from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.web.audit import audit

PIN = {
    "title-el": "Πείρος",
    "given-1-symbol": "F", "given-1-unit": "kN", "given-1-source": "value", "given-1-value": "31,4",
    "given-2-symbol": "d₁", "given-2-unit": "mm", "given-2-source": "one_of", "given-2-one_of": "10; 20",
    "steps-1-symbol": "τ", "steps-1-unit": "N/mm²", "steps-1-formula": "τ = 2·F/(π·d_1²)",
    "steps-1-asked": "yes", "steps-1-ask-el": "την τάση",
    "text-el": "Δίνονται {{ F }} και {{ d_1 }}.\r\n\r\nΝα βρείτε:",
}  # fmt: skip
BY_HAND = """\
# From the exam of June.
title: A bar
variants: 20   # the subject allows no more
given:
  force: {symbol: {en: F, el: P}, unit: kN, range: [10, 90], step: 2}  # as in the book
  # Only these are in stock.
  side: {symbol: a, unit: mm, one_of: [20, 25]}
  grade: {options: {mild: mild steel}, hidden: yes}
steps:
  area:
    symbol: A
    unit: mm^2
    formula: side^2   # square
  stress:
    symbol: σ
    unit: MPa
    formula: force / area
    cap: 8
    ask: the stress
text: >
  A bar of side {{ side }}
  carries {{ force }}. Find:
# The end.
"""


class Form(HTMLParser):
    """The page's form, in a browser without scripts."""

    def __init__(self, client, url, **request):
        super().__init__()
        reply = client.open(url, follow_redirects=True, **request)
        assert reply.status_code == 200, reply.text
        self.client, self.page, self.path = client, reply.text, reply.request.path
        self.sent, self.marked, self._name = MultiDict(), [], None
        self.feed(self.page)

    def handle_starttag(self, tag, attributes):
        about = dict(attributes)
        self.marked += [about["id"]] if "aria-invalid" in about else []
        self._name = about["name"] if tag in ("select", "textarea") else self._name
        if tag == "input" and about.get("type") != "file" and (about.get("type") != "checkbox" or "checked" in about):
            self.sent.add(about["name"], about["value"])
        elif tag == "option" and ("selected" in about or self._name not in self.sent):
            self.sent[self._name] = about["value"]

    def handle_data(self, data):
        if self.lasttag == "textarea" and self._name not in self.sent:
            self.sent[self._name] = data[1:]

    def press(self, action, typed=()):
        data = self.sent.copy()
        for name, text in {"action": action, **dict(typed)}.items():
            data[name] = text
        return Form(self.client, self.path, method="POST", data=data)


@pytest.fixture
def visit(tmp_path, monkeypatch):
    monkeypatch.setattr("grader.web.instructor.writing.proof.VARIANTS", 2)
    monkeypatch.setattr("grader.web.instructor.live_preview.SAMPLE", 2)
    client = instructor_site(Workspace(tmp_path), "secret", "").test_client()
    client.get("/?token=secret")
    return lambda url, language="el": Form(client, url, headers={"Accept-Language": language})


def only_file(root):
    (path,) = root.glob("my-problems/*.yaml")
    return path


def test_a_calculation_becomes_a_problem_file_with_the_right_key(visit, tmp_path):
    picture = io.BytesIO()
    Image.new("L", (20, 10)).save(picture, "PNG")
    upload = {"picture": (io.BytesIO(picture.getvalue()), "σχήμα.png"), "figure-description-el": "Ο πείρος"}
    form = visit("/write/new").press("add:steps-1-mistakes", PIN | upload)
    form = form.press("save", {"steps-1-mistakes-1-formula": "4·F/(π·d_1²)", "steps-1-mistakes-1-say-el": "Δύο τομές."})
    variant = draw(bank.load(only_file(tmp_path)), "1")
    assert variant.values["tau"] == pytest.approx({10: 628, 20: 157}[variant.values["d_1"]] / math.pi)
    assert variant.problem.images and variant.problem.steps["tau"].mistakes
    assert run("check", only_file(tmp_path), "--variants", "2").exit_code == 0
    assert "Πείρος" in visit("/bank").page
    assert not list(tmp_path.glob(".drafts/*"))
    assert form.sent["steps-1-formula"] == "2·F/(π·d_1²)"


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ("steps-1-formula", "F/d_1"),
        ("steps-1-formula", "F/D²"),
        ("given-1-unit", "κιλά"),
        ("given-1-value", "31.400"),
        ("given-2-one_of", "10,20,30"),
        ("given-2-symbol", "F"),
        ("steps-1-ask-el", ""),
        ("text-el", "{{ F }}"),
        ("text-el", "{{ F }} {{ d_1 }} {{ Q }}"),
    ],
)
def test_a_fault_stands_at_its_cell_and_the_work_stays_a_draft(visit, tmp_path, cell, text):
    form = visit("/write/new").press("save", PIN | {cell: text})
    assert cell in form.marked
    assert visit(form.path).sent[cell] == text
    assert not list(tmp_path.rglob("*.yaml"))


def test_rows_are_added_moved_and_removed_with_all_that_was_typed(visit):
    form = visit("/write/new").press("add:given", PIN).press("up:given-3", {"given-3-symbol": "k", "given-3-step": "x"})
    form = form.press("remove:given-1").press("insert:text-el:given-3")
    assert 'id="given-1-symbol"' not in form.page
    form = form.press("bring_back")
    assert form.sent["given-1-value"] == "31,4"
    form = form.press("remove:given-1").press("remove:steps-1")
    assert [row for row in form.sent.getlist("row") if "given" in row] == ["given-3", "given-2"]
    assert (form.sent["given-3-step"], form.sent["given-2-one_of"]) == ("x", "10; 20")
    assert form.sent["text-el"].endswith("Να βρείτε: {{ k }}")
    assert "Πείρος" in form.press("later").page
    assert "Πείρος" not in form.press("discard").page


def test_a_preview_keeps_the_draft_unless_it_arrives_after_a_button(visit):
    form = visit("/write/new")
    form.press("", {"preview": "same", "title-el": "Πείρος"})
    assert visit(form.path).sent["title-el"] == "Πείρος"
    form.press("add:given")
    form.press("", {"preview": "same"})
    assert "given-3" in visit(form.path).sent.getlist("row")


@pytest.mark.parametrize(
    ("kind", "typed", "written"),
    [
        ("single", {"options-1-text-en": "a, b", "options-2-text-en": "c", "options-2-right": "yes"},
         {"options": ["a, b", {"en": "c", "right": "yes"}]}),
        ("multiple", {"options-1-text-en": "no", "options-3-text-en": "c: d", "options-1-right": "yes"},
         {"options": [{"en": "no", "right": "yes"}, "c: d"]}),
        ("true-false", {"answer": "no"}, {"answer": "no"}),
        ("matching", {f"pairs-{n}-{side}-en": f"{side} {n}" for n in (1, 2) for side in ("item", "match")},
         {"pairs": [{"item": "item 1", "match": "match 1"}, {"item": "item 2", "match": "match 2"}]}),
        ("order", {f"items-{n}-text-en": f"no. #{n}" for n in (1, 2, 4)}, {"items": ["no. #1", "no. #2", "no. #4"]}),
        ("gaps", {"text-en": "A [[hub]].", "options-1-text-en": "rim"}, {"text": "A [[hub]].", "options": ["rim"]}),
        ("gaps", {"text-en": "A [[hub|boss]].", "word_bank": ""}, {"text": "A [[hub|boss]].", "word_bank": "no"}),
        ("explain", {"model_answer-en": "So.", "rubric-1-text-en": "Why", "rubric-1-points": "1,5"},
         {"model_answer": "So.", "rubric": [{"points": "1.5", "text": "Why"}]}),
    ],
)  # fmt: skip
def test_every_kind_of_question_is_saved_and_opens_again(visit, tmp_path, kind, typed, written):
    common = {"title-en": "Q", "text-en": "Which?", "explain-en": "Because."}
    form = visit(f"/write/new?kind={kind}", "en").press("save", common | typed)
    expected = {"title": "Q", "question": kind, "level": "2", "text": "Which?", "explain": "Because."} | written
    assert read_yaml(only_file(tmp_path)).plain() == expected
    form.press("save", {"level": "3"})
    assert read_yaml(only_file(tmp_path)).plain() == expected | {"level": "3"}


def test_a_second_language_is_previewed_before_it_is_complete_and_saved_after(visit, tmp_path):
    greek = {"title-el": "Ε", "text-el": "Ποιο;", "options-1-text-el": "Ναι", "options-2-text-el": "Όχι"}
    form = visit("/write/new?kind=single").press("save", greek | {"options-1-right": "yes", "languages": "both"})
    assert form.marked == [cell.replace("-el", "-en") for cell in greek]
    assert 'data-part="keys"' in form.page
    form.press("save", dict(zip(form.marked, ("Q", "Which?", "Yes", "No"), strict=True)))
    assert read_yaml(only_file(tmp_path)).plain()["options"][0] == {"en": "Yes", "el": "Ναι", "right": "yes"}


def test_a_file_written_by_hand_changes_only_where_the_form_did(visit, tmp_path):
    path = write(tmp_path / "my-problems/bar.yaml", BY_HAND)
    form = visit("/write/problem/my-problems/bar", "en")
    assert form.sent["steps-2-formula"] == "F / A"
    form.press("save")
    assert path.read_text(encoding="utf-8") == BY_HAND
    write(path, BY_HAND.replace("cap: 8", "cap: 9"))
    form.press("up:given-2", {"given-1-range-1": "80", "steps-1-formula": "0.5 * a^2"}).press("save")
    lines = BY_HAND.replace("cap: 8", "cap: 9").splitlines()
    lines[4:7] = [*lines[5:7], "  # as in the book", "  force:", "    symbol: {en: F, el: P}", "    unit: kN"]
    lines[10:10] = ["    range: [10, 80]", "    step: 2"]
    expected = "\n".join(lines).replace("formula: side^2   # square", "# square\n    formula: 0.5 * side^2")
    assert path.read_text(encoding="utf-8") == expected + "\n"


def test_a_condition_that_never_holds_is_marked(visit):
    form = visit("/write/new").press("add:require", PIN).press("save", {"require-1-formula": "τ < 1 [MPa]"})
    assert form.marked == ["require-1-formula"]


def test_an_empirical_formula_keeps_the_units_of_its_book(visit, tmp_path):
    path = write(tmp_path / "my-problems/bar.yaml", BY_HAND.replace("cap: 8", "empirical: {force: N, area: mm^2}"))
    visit("/write/problem/my-problems/bar", "en").press("save", {"given-1-unit": "MN"})
    fields = read_yaml(path).plain()
    assert (fields["given"]["force"]["unit"], fields["steps"]["stress"]["empirical"]["force"]) == ("MN", "N")


def test_a_symbol_that_changes_its_row_changes_the_formulas_with_it(visit, tmp_path):
    path = write(tmp_path / "my-problems/bar.yaml", BY_HAND)
    swapped = {"given-1-symbol": "a", "given-2-symbol": "F"}
    form = visit("/write/problem/my-problems/bar", "en").press("save", swapped)
    assert "steps-1-formula" in form.marked
    assert path.read_text(encoding="utf-8") == BY_HAND


def test_symbols_that_were_swapped_are_shown_as_they_were_typed(visit, tmp_path):
    form = visit("/write/new").press("save", PIN)
    swapped = {"given-1-symbol": "d_1", "given-2-symbol": "F", "steps-1-formula": "2·d_1/(π·F²)"}
    form = form.press("save", swapped)
    assert not form.marked and form.sent["steps-1-formula"] == "2·d_1/(π·F²)"
    assert read_yaml(only_file(tmp_path)).plain()["steps"]["tau"]["formula"] == "2·F/(pi·d_1²)"


def test_a_change_says_what_follows_for_exams_and_breaks_none(visit, tmp_path):
    path = write(tmp_path / "my-problems/bar.yaml", BY_HAND)
    entry = "{id: my-problems/bar, ask: [stress]}"
    exam = write(tmp_path / "june.yaml", f"title: June\nseed: s\nfolders: [my-problems]\nproblems: [{entry}]\n")
    run("generate", exam, "--variants", "1", "--out", tmp_path / "out")
    form = visit("/write/problem/my-problems/bar", "en")
    assert "Saving changes neither them nor their marks" in form.page
    form = form.press("save", {"steps-2-asked": "", "steps-1-asked": "yes", "steps-1-ask-en": "the area"})
    assert "would no longer open" in form.page
    form.press("copy")
    assert path.read_text(encoding="utf-8") == BY_HAND
    assert bank.load(tmp_path / "my-problems/a-bar.yaml").asked == ("area",)


@pytest.mark.parametrize(
    ("user", "text"),
    [
        ("june.yaml", "seed: s\nfolders: [my-problems]\nproblems: [my-problems/bar]\n"),
        ("my-problems/june.yaml", "extends: my-problems/bar\ntitle: June\n"),
    ],
)
def test_a_problem_is_deleted_only_when_nothing_needs_it(visit, tmp_path, user, text):
    path = write(tmp_path / "my-problems/bar.yaml", BY_HAND)
    write(tmp_path / user, text)
    form = visit("/write/problem/my-problems/bar", "en").press("delete", {"title-en": "Typed"})
    assert "it is used by: june" in form.page and form.sent["title-en"] == "Typed"
    assert path.read_text(encoding="utf-8") == BY_HAND
    (tmp_path / user).unlink()
    assert "Typed" not in form.press("delete").page and not path.exists()


def test_the_preview_and_the_faults_follow_the_typing(browser, room, tmp_path):
    with serving(*room, Workspace(tmp_path)) as addresses, browser.new_context(locale="el") as context:
        page = context.new_page()
        page.goto(addresses.instructor)
        page.goto(f"{page.url}write/new")
        for cell, text in PIN.items():
            if cell.endswith("source"):
                page.select_option(f"#{cell}", text)
            elif cell.endswith("asked"):
                page.check(f"[name={cell}]")
            else:
                page.fill(f"#{cell}", "F/2d_1" if cell.endswith("formula") else text)
        expect(page.locator("#steps-1-formula-fault")).to_contain_text("Λείπει σύμβολο πράξης")
        page.fill("#steps-1-formula", "F/d_1²")
        page.fill("#text-el", "Δύναμη ")
        page.locator("#text-el-inserts").get_by_role("button", name="F").click()
        expect(page.locator("#preview-sample")).to_contain_text("31,4")
        expect(page.locator("#preview-sample")).to_have_css("opacity", "1")
        audit(page)
