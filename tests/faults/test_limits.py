"""Input past a limit is refused by name; in a zip, that entry alone."""

import base64
import io
import os
import statistics
import time
from pathlib import Path

import pytest
import xlsxwriter
from PIL import Image

from grader.files import images, limits
from grader.files.confined import Overrun, confined
from grader.problems import draw
from tests.faults.trying import problem_file, refusal, review_beside_a_good_file, zipped
from tests.fixed_problems import generated, write

ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))
PROBLEMS = {
    "aliases": ({"more": ALIASES}, "limit of 200000 values"),
    "depth": ({"more": "require: " + "[" * 40 + "]" * 40}, "30 levels"),
    "long formula": ({"steps": f"y: {'x+' * 1000}x"}, "2000"),
    "deep formula": ({"steps": f"y: {'x+' * 900}x"}, "too deeply nested"),
    "deep drawing": ({"more": f"figure: '{'-' * 1900}x'"}, "too deeply nested"),
    "power": ({"steps": "y: x^(9^9^9)"}, "100"),
    "hopeless": ({"more": "require: [y < 0]"}, "line 5: No usable variant"),
    "loop in text": ({"text": "'{% for a in x %}{% endfor %}'"}, "line 2: A text may hold names"),
    "degrees": ({"text": f"$a{'^°' * 5000}$"}, "line 2"),
    "rows": ({"more": 'data: {t: "a,b' + r"\n1,2" * 6000 + '"}'}, "5000 lines"),
    "cell": ({"more": r'data: {t: "a,b\n1,' + "x" * 140_000 + '"}'}, "130000 characters"),
    "requirements": ({"more": f"require: [{'x > 0, ' * 501}]"}, "500 requirements"),
    "work": ({"steps": ", ".join(f"s{n}: 'max({'x, ' * 80}x)'" for n in range(500))}, "20000 numbers"),
    "circle": ({"more": "extends: p.yaml"}, "leads back"),
}


@pytest.mark.parametrize("case", PROBLEMS)
def test_a_problem_past_a_limit(case):
    parts, cause = PROBLEMS[case]
    said = refusal("show", problem_file(**parts))
    assert cause in said and len(said) < 2600


def test_a_problem_that_computes_for_too_long(monkeypatch):
    monkeypatch.setattr(draw, "MAX_SECONDS", -1)
    assert "Split the problem" in refusal("show", problem_file())


@pytest.mark.parametrize(("steps", "more"), [(20, ""), (1, f", with: {{x: {'x+' * 300}x}}")], ids=["wide", "growing"])
def test_steps_that_borrow_from_each_other_do_not_grow_without_bound(steps, more):
    for level in range(7):
        lines = "".join(f"  s{n}: {{like: {level + 1}.yaml.s0{more}}}\n" for n in range(steps))
        write(Path(f"{level}.yaml"), f"title: T\ntext: T\nsteps:\n{lines}")
    write(Path("7.yaml"), "steps: {s0: x}")
    assert "passes 20 MB" in refusal("show", "0.yaml")


def test_one_image_many_times():
    write(Path("own/i.svg"), f'<svg viewBox="0 0 1 1"><!--{"x" * 4_000_000}--></svg>')
    path = problem_file(more=f"figure: [{'{image: i.svg, description: d}, ' * 500}]")
    assert "passes 20 MB" in refusal("show", path)


@pytest.mark.parametrize("name", ["i.png", "i.svg"])
def test_a_huge_image_also_inside_an_svg(name, monkeypatch):
    monkeypatch.setattr(images, "MAX_PIXELS", 99)
    path = problem_file(more=f"figure: {{image: {name}, description: d}}")
    Image.new("1", (10, 10)).save("own/i.png")
    data = base64.b64encode(Path("own/i.png").read_bytes()).decode()
    write(Path("own/i.svg"), f'<svg viewBox="0 0 1 1"><image href="data:image/png;base64,{data}"/></svg>')
    assert "megapixels" in refusal("show", path)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"more": f"course: {'a ' * 200}"}, "300 characters"),
        ({"entries": f"[{{pick: 1, from: [{'own/splice, ' * 2001}]}}]"}, "at most 2000"),
        ({"entries": f"[{'a' * 100_000}]"}, "line 3"),
        ({"ids": ["1" * 101]}, "100 ordinary"),
        ({"ids": ["1," + "a" * 201]}, "200 characters"),
    ],
    ids=["heading", "pool", "problem's id", "student's id", "name"],
)
def test_an_exam_or_a_roster_past_a_limit(settings, cause):
    said = generated(Path(), **settings, status=2).output
    assert cause in said and len(said) < 2600


def workbook(sheets, row, column):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        for _ in range(sheets):
            book.add_worksheet().write(row, column, "x")
    return data.getvalue()


def nested(depth):
    return zipped({"in.zip": nested(depth - 1)} if depth else {"002.txt": "1a: 1"})


def docx(paragraphs):
    return zipped({"[Content_Types].xml": "", "word/document.xml": f"<d>{'<p/>' * paragraphs}</d>"})


ENTRIES = {
    "big.txt": (lambda: b"1" * (51 * limits.MB), "50 MB"),
    "lines.txt": (lambda: "1a: 1\n" * 10_001, "10000 lines"),
    "002.txt": (lambda: "1a: " + "1" * 501, "500 characters"),
    "deep.zip": (lambda: nested(4), "depth of 4"),
    "cells.csv": (lambda: "id,1a\n" + "," * 5_000_001, "5000000 cells"),
    "wide.csv": (lambda: "id,1a\n" + "," * 20_000, "16384 columns"),
    "far.xlsx": (lambda: workbook(1, 1_000_000, 16_000), "5000000 cells"),
    "long.docx": (lambda: docx(500_001), "too long"),
    "half.json": (lambda: r'{"student": "\ud800", "1a": "\udfff"}', "Unknown student"),
}


@pytest.mark.parametrize("name", ENTRIES)
def test_only_that_entry_of_a_zip_goes_to_review(name):
    make, cause = ENTRIES[name]
    [(file, reason)] = review_beside_a_good_file(name, make()).items()
    assert file.startswith(f"all.zip/{name}") and cause in reason


def test_the_cells_of_all_worksheets_count_together(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_CELLS", 250)
    assert "250 cells" in review_beside_a_good_file("t.xlsx", workbook(3, 9, 9))["all.zip/t.xlsx"]


def test_a_pdf_that_takes_too_long_goes_to_review(monkeypatch):
    import pikepdf

    monkeypatch.setattr(limits, "PDF_SECONDS", 0.2)
    pdf, data = pikepdf.new(), io.BytesIO()
    shapes = pdf.make_stream(b"0 0 20 20 re S " * 20_000)
    for _ in range(200):
        pdf.add_blank_page().Contents = shapes
    pdf.save(data)
    assert "0.2 s" in review_beside_a_good_file("002.pdf", data.getvalue())["all.zip/002.pdf"]


@pytest.mark.parametrize(
    "template",
    [
        "<% for a in range(99999) %><% for b in range(99999) %><% endfor %><% endfor %>",
        "<< 9 ** (9 ** 9) >>",
        "#for a in range(99999) { for b in range(99999) {} }",
    ],
)
def test_an_endless_template_is_stopped_and_leaves_no_folder(template, monkeypatch):
    monkeypatch.setattr(limits, "TEMPLATE_SECONDS", 1)
    write(Path("mine/typst/header.typ"), template)
    said = generated(Path(), ids=["1"], more="templates: mine", options=(), status=2).output
    assert "endless loop" in said and not Path("exam").exists()


def test_confined_work_goes_on_after_an_overrun_or_a_crash():
    for work in ((time.sleep, 60), (os._exit, 1)):
        with pytest.raises(Overrun):
            confined(0.1, *work)
    with pytest.raises(ZeroDivisionError):
        confined(60, divmod, 1, 0)
    assert confined(60, print, "not a reply") is None
    assert confined(60, divmod, 7, 2) == (3, 1)


def test_confined_work_is_limited_by_the_processors_time_and_not_by_waiting():
    assert confined(0.2, time.sleep, 0.6) is None
    started = time.monotonic()
    with pytest.raises(Overrun):
        confined(0.5, statistics.fmean, range(10**10))
    assert time.monotonic() - started < 0.5 * limits.CLOCK_FACTOR
