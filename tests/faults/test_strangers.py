"""Other people's files run no code and reach no other file, and their names are only ever text."""

import csv
import json
import sys
from pathlib import Path
from xml.etree import ElementTree

import pypdfium2
import pytest

from tests.faults.trying import problem_file, refusal, review_beside_a_good_file
from tests.fixed_problems import generated, keys, right_answers, run, write

NAMES = ("ME_201 #2", "O'Neil & Co 50% {A} $\\x", "Ζωή İığş Łąż", "=1+1", "<b>x</b>", '#read("x") \\input{x}', "a\x1bb")
IDS = ("../../out", "/out", "CON", "a", "A", "=cmd", "a\\b")
needs_links = pytest.mark.skipif(sys.platform == "win32", reason="making a link needs a privilege")


@pytest.fixture
def canary():
    return write(Path("canary.csv"), "CANARY,b\n1,2\n").absolute()


@pytest.mark.parametrize(
    "parts",
    [
        {"steps": "y: {formula: \"open('canary.csv').read()\", ask: y}"},
        {"steps": "y: {formula: x.__class__, ask: y}"},
        {"steps": "y: {like: ../other.yaml.y}"},
        {"text": "\"{% include '../canary.csv' %}\""},
        {"text": "'{{ x._filler }}'"},
        {"text": r"$\input{../canary.csv}$"},
        {"given": r"x: {value: 1, symbol: '\input{../canary.csv}'}"},
        {"more": "data: {t: ../canary.csv}"},
        {"more": "figure: {image: ../canary.csv, description: d}"},
        {"more": "extends: ../other.yaml"},
    ],
    ids=str,
)
def test_a_problem_reaches_nothing_outside_its_folder(parts, canary):
    write(Path("other.yaml"), "title: CANARY\ntext: CANARY\nsteps: {y: {formula: '1', ask: y}}")
    said = refusal("show", problem_file(**parts))
    assert "p.yaml, line" in said and "CANARY" not in said


@needs_links
@pytest.mark.parametrize(("target", "cause"), [("../canary.csv", "outside"), ("t.csv", "no file")])
def test_nor_by_a_link(target, cause, canary):
    path = problem_file(more="data: {t: t.csv}")
    Path("own/t.csv").symlink_to(target)
    assert cause in refusal("show", path)


@pytest.mark.parametrize(
    ("before", "inside"),
    [
        ("", '<image href="../canary.csv"/>'),
        ("", '<rect style="fill: url( ../canary.csv#a)"/>'),
        ("", '<rect onload="x"/>'),
        ('<!DOCTYPE svg [<!ENTITY a SYSTEM "../canary.csv">]>', "&a;"),
        ('<!DOCTYPE svg [<!ATTLIST image href CDATA "../canary.csv">]>', "<image/>"),
    ],
)
def test_nor_by_an_svg(before, inside):
    path = problem_file(more="figure: {image: i.svg, description: d}")
    write(Path("own/i.svg"), '<svg viewBox="0 0 1 1"><rect fill="url(#a)" style="fill:url(\'#a\')"/></svg>')
    run("show", path)
    write(Path("own/i.svg"), f'{before}<svg viewBox="0 0 1 1">{inside}</svg>')
    assert "no scripts or links" in refusal("show", path)


@pytest.mark.parametrize("template", ['#read("{}")', '#read("../../../../../../..{}")', "<% include '{}' %>"])
def test_a_template_reads_no_file(template, canary):
    write(Path("mine/typst/header.typ"), template.format(canary.as_posix()))
    assert "CANARY" not in generated(Path(), ids=["1"], more="templates: mine", options=(), status=2).output


@needs_links
def test_nor_is_it_a_link_to_one(canary):
    Path("mine/typst").mkdir(parents=True)
    Path("mine/typst/header.typ").symlink_to(canary)
    assert "link to a file outside" in generated(Path(), more="templates: mine", options=(), status=2).output


def test_a_zip_is_never_unpacked(tmp_path):
    review_beside_a_good_file("../escaped/002.txt", "1a: 1")
    assert not list(tmp_path.parent.glob("escaped")) and not list(tmp_path.rglob("002.txt"))


def printed(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return "".join("".join(page.get_textpage().get_text_range() for page in pdf).split())


def odd_class():
    problem_file(title=json.dumps(NAMES[4]))
    write(Path("exam.yaml"), f"seed: s\ntitle: {json.dumps(' '.join(NAMES))}\nproblems: [own/p.yaml]")
    with Path("class.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "name"), *zip(IDS, NAMES, strict=True)])


@pytest.mark.parametrize("engine", ["builtin", "latex"])
def test_names_print_as_typed_and_ids_stay_inside_the_folder(engine, program):
    if engine == "latex":
        program("pdflatex")
    odd_class()
    run("generate", "exam.yaml", "--roster", "class.csv", "--out", "exam", "--engine", engine)
    students = keys(Path()).values()
    assert len({path.name.lower() for path in Path("exam/sheets").glob("*.pdf")}) == len(IDS)
    for student in students:
        for folder in ("sheets", "solutions"):
            text = printed(f"exam/{folder}/{student['file']}.pdf")
            assert all("".join(typed.split()) in text for typed in (student["id"], student["name"], *NAMES[:-1]))


def test_names_stay_text_in_results_handouts_and_exports():
    odd_class()
    run("generate", "exam.yaml", "--roster", "class.csv", "--out", "exam")
    for at, student in enumerate(keys(Path()).values()):
        write(Path(f"in/file{at}.txt"), right_answers(student))
    run("grade", "exam", "in")
    run("handout", "exam", "--out", "site")
    run("export", "moodle", "exam.yaml", "--out", "quiz.xml", "--variants", "1")
    pages = [path.read_text(encoding="utf-8") for path in Path("exam/results").rglob("*.html")]
    assert len(pages) == len(IDS) + 1 and all("&lt;b&gt;x" in page and "<b>x" not in page for page in pages)
    for table in ("exam/results/grades.csv", "site-links.csv"):
        assert "'=1+1" in (text := Path(table).read_text(encoding="utf-8")) and "'=cmd" in text
    assert ElementTree.parse("quiz.xml").getroot().tag == "quiz"


@pytest.mark.parametrize(("course", "warning"), [("Gears 😀", "U+1F600"), ("W" * 61, "run off the page")])
def test_what_cannot_print_as_typed_gives_a_warning(course, warning):
    assert warning in generated(Path(), ids=["1"], more=f"course: {course}", options=()).output
