import re
import xml.etree.ElementTree as ET
import zipfile

import pytest

from tests.lms.export.exams import exported, sheets, splice_from

# A strict stand-in for an LMS: it takes only what SCORM 1.2 allows, and keeps only what is committed.
LMS = """<!DOCTYPE html><script>
const allowed = {
  "cmi.core.score.raw": /^(100|\\d\\d?(\\.\\d+)?)$/, "cmi.core.score.min": /^0$/, "cmi.core.score.max": /^100$/,
  "cmi.core.lesson_status": /^(passed|failed|completed|incomplete)$/, "cmi.core.exit": /^(suspend|logout|)$/,
  "cmi.core.session_time": /^\\d{2,4}:\\d\\d:\\d\\d$/, "cmi.suspend_data": /^[ -~]{0,4096}$/,
};
var kept = {"cmi.core.student_id": "0012345"}, pending = {}, running = false, faults = [], offline = false;
const must = (holds, fault) => { if (!holds) faults.push(fault); return String(holds); };
var API = {
  LMSInitialize: (none) => { const fresh = !running; running = true; return must(fresh && none === "", "start"); },
  LMSGetValue: (name) => { must(running, name); return kept[name] || ""; },
  LMSSetValue: (name, value) => {
    pending[name] = value;
    return must(running && typeof value === "string" && name in allowed && allowed[name].test(value), name + value);
  },
  LMSCommit: () => { if (offline) return "false"; Object.assign(kept, pending); return must(running, "commit"); },
  LMSFinish: () => { const reply = API.LMSCommit(""); running = false; return reply; },
};
</script><iframe src="package/index.html" width="900" height="900"></iframe>"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scorm")
    with zipfile.ZipFile(exported(folder, "scorm")[0]) as archive:
        archive.extractall(folder / "package")
    (folder / "lms.html").write_text(LMS, encoding="utf-8")
    return folder


class Student:
    def __init__(self, page, site):
        self.page, self.site = page, site
        self.frame = page.frame_locator("iframe")

    def kept(self, name):
        return self.page.evaluate("kept").get(f"cmi.{name}")

    def text(self, selector):
        return self.frame.locator(selector).all_inner_texts()

    def press(self, name):
        self.frame.get_by_role("button", name=name).click()

    def go_to(self, number):
        self.frame.locator("nav button").nth(number - 1).click()

    def splice(self):
        """The variant on the page, known by its givens."""
        shown = [float(number) for number in self.frame.locator("#parts mn").all_text_contents()[:4]]
        splices = (problems[0] for problems in sheets(self.site).values())
        return next(posed for posed in splices if [given["value"] for given in posed["given"].values()] == shown)

    def answer(self, *texts):
        for at, text in enumerate(texts):
            control = self.frame.locator(".field").nth(at).locator("input, select")
            is_list = control.evaluate("control => control.tagName") == "SELECT"
            control.select_option(text) if is_list else control.fill(text)

    def come_back(self):
        self.page.evaluate("""() => new Promise((done) => {
            const frame = document.querySelector("iframe");
            frame.onload = done;
            frame.contentWindow.location.reload();
        })""")


@pytest.fixture
def page(browser):
    context = browser.new_context(offline=True)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("requestfailed", lambda request: faults.append(request.url))
    yield page
    context.close()
    assert faults == []


@pytest.fixture
def student(page, site):
    page.goto((site / "lms.html").as_uri())
    yield Student(page, site)
    assert page.evaluate("faults") == []


def test_the_manifest_lists_every_file_and_none_needs_the_internet(site):
    files = {path.name: path.read_text(encoding="utf-8") for path in (site / "package").iterdir()}
    resource = ET.fromstring(files.pop("imsmanifest.xml").encode()).find("{*}resources/{*}resource")
    assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"
    assert {file.get("href") for file in resource} == set(files) >= {resource.get("href")}
    assert set(re.findall(r"https?://[^/]+", "".join(files.values()))) == {"http://www.w3.org"}


def test_right_answers_with_decimal_commas_are_reported_and_resumed(student):
    assert (student.kept("core.lesson_status"), student.kept("core.score.raw")) == ("incomplete", None)
    posed = student.splice()
    typed = [text.replace(".", ",") for text in splice_from(posed)]
    student.answer(f"{typed[0]} kN", *typed[1:])
    student.press("Check")
    assert (student.text(".remark"), student.kept("core.score.raw")) == (["Right."] * 4, "41.67")
    student.come_back()
    assert (student.splice(), student.text("#total")) == (posed, ["Score: 10 of 24 (41.67%)"])
    assert student.frame.locator("input").first.input_value() == f"{typed[0]} kN"
    assert student.kept("core.exit") == "suspend" and student.kept("core.session_time")


def test_a_mistake_is_named_and_only_a_new_try_raises_the_score(student):
    first = student.splice()
    student.answer(splice_from(first, 4)[0], splice_from(first)[1])
    student.press("Check")
    assert student.text(".remark")[:3] == ["Wrong. That is four times the area.", "Right.", "No answer."]
    student.answer(*splice_from(first))
    student.press("Check")
    assert student.kept("core.score.raw") == "10.42"
    student.press("New numbers")
    assert student.splice() != first
    student.answer(*splice_from(student.splice()))
    student.press("Check")
    assert student.kept("core.score.raw") == "41.67"


def test_a_try_whose_solution_was_seen_earns_nothing(student):
    typed = splice_from(student.splice())
    student.press("Show the solution")
    assert typed[2] in student.text("#worked")[0]
    student.come_back()
    student.answer(*typed)
    student.press("Check")
    assert student.kept("core.score.raw") is None


def test_an_unreadable_answer_does_not_use_up_the_try(student):
    typed = splice_from(student.splice())
    student.answer("12 furlongs", *typed[1:])
    student.press("Check")
    assert student.text(".remark")[1:] == [""] * 3
    student.answer(*typed)
    student.press("Check")
    assert student.kept("core.score.raw") == "41.67"


def test_words_and_theory_are_marked_until_the_student_passes(student):
    student.answer(*splice_from(student.splice()))
    student.press("Check")
    student.go_to(4)
    student.frame.get_by_label("steel").check()
    student.press("Check")
    student.go_to(5)
    options = {text[4:]: text for text in student.text("option")}
    student.answer(options["shear"], options["magic"], options["pressure"])
    student.press("Check")
    assert (student.text("#total"), student.kept("core.lesson_status")) == (
        ["Score: 11.17 of 24 (46.53%)"],
        "incomplete",
    )
    student.go_to(2)
    student.answer("", "", "h7/G6", "m 12", "loose")
    student.press("Check")
    assert (student.text(".remark")[2:], student.kept("core.lesson_status")) == (
        ["Wrong.", "Right.", "Right."],
        "passed",
    )


def test_a_score_that_the_lms_did_not_keep_is_pointed_out(student):
    student.page.evaluate("offline = true")
    student.answer("1")
    student.press("Check")
    assert "did not save" in student.text("#notice")[0]


def test_without_an_lms_the_page_works_and_judges_by_our_bounds(page, site):
    page.goto((site / "package/index.html").as_uri())
    assert "No LMS" in page.inner_text("#notice")
    shares = "([at, n, texts]) => texts.map((text) => judge(problems[0].variants[at].parts[n + 1], text).share)"
    for at, problems in enumerate(sheets(site).values()):
        for number, key in enumerate(problems[0]["answers"][:3]):
            texts = [f"{value:.9f}" for value in (key["low"], key["high"], key["low"] - 1e-6, key["high"] + 1e-6)]
            assert page.evaluate(shares, [at, number, texts]) == [1, 1, 0, 0]


def test_numbers_are_read_as_people_type_them(page, site):
    cases = {
        "12,5": [12.5], " −3 ": [-3], "+25": [25], ",5": [0.5], "1.250": [1.25, 1250], "1.254,5": [1254.5],
        "12 500": [12500], "1,2e3": [1200], "1,2·10^-3": [0.0012], "80 N/mm2": [80], "80MPa": [80],
        "80 kN": [], "1/2": [], "1,2,3": [], "12 13": [], "abc": [],
    }  # fmt: skip
    page.goto((site / "package/index.html").as_uri())
    assert page.evaluate("texts => texts.map((text) => readings(text, 'N/mm²'))", list(cases)) == list(cases.values())
