from collections import Counter

import pikepdf
import pypdfium2 as pdfium
import pytest

from tests.fixed_problems import run, write
from tests.jobs.course import ANNA, Course
from tests.submissions.filling import typed, widgets

PROBLEMS = "[keys/check, own/splice, bearings/theory-kinds]"
KINDS = ("sheets/1001.pdf", "solutions/1001.pdf", "results/feedback/1001.pdf")


def made(root, more, engine="builtin"):
    course = Course(root, engine)
    course.set_exam(f"title: Εξέταση\nlanguage: el\n{more}", PROBLEMS)
    return course, course.generate(ANNA)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    course, warnings = made(tmp_path_factory.mktemp("tagged"), "accessible: yes")
    assert not warnings
    filled = course.root / "a.pdf"
    filled.write_bytes(typed((course.folder / KINDS[0]).read_bytes(), {"2a": "1"}))
    run("grade", course.folder, filled)
    return course.folder


def tags(node):
    if isinstance(node, pikepdf.Array):
        for kid in node:
            yield from tags(kid)
    elif isinstance(node, pikepdf.Dictionary):
        yield from [node] if "/S" in node else []
        yield from tags(node.get("/K"))


@pytest.mark.parametrize("file", KINDS)
def test_each_document_is_tagged_and_described(folder, file):
    with pikepdf.open(folder / file) as pdf:
        found = list(tags(pdf.Root.StructTreeRoot))
        assert pdf.Root.Lang == "el" and pdf.Root.MarkInfo.Marked and "Εξέταση" in str(pdf.docinfo.Title)
        assert b"pdfuaid:part" in pdf.Root.Metadata.read_bytes()
        assert {"/H1", "/Figure", "/Formula"} <= {str(tag.S) for tag in found}
        assert all(str(tag.Alt) for tag in found if tag.S in ("/Figure", "/Formula"))


def test_each_box_is_labelled_and_tagged_in_the_order_of_reading(folder):
    with pikepdf.open(folder / KINDS[0]) as pdf:
        found = list(tags(pdf.Root.StructTreeRoot))
        shown = {name: widget for name, (_, widget) in widgets(pdf).items() if widget.F == 4}
        assert [tag.K.Obj.objgen for tag in found if tag.S == "/Form"] == [widget.objgen for widget in shown.values()]
        counts = Counter(str(tag.S) for tag in found)
        assert counts["/TH"] and not counts["/Link"] and all(page.Tabs == "/S" for page in pdf.pages)
        assert str(shown["1a"].TU).startswith("1a ") and str(shown["1a"].TU).endswith("]")
        assert all(len(str(widget.TU)) > 5 for widget in shown.values())


def test_without_the_option_the_pages_are_the_same_and_untagged(folder, tmp_path):
    course, _ = made(tmp_path, "")
    with pikepdf.open(course.folder / KINDS[0]) as pdf:
        assert "/StructTreeRoot" not in pdf.Root
    plain, tagged = (pdfium.PdfDocument((own / KINDS[0]).read_bytes())[0] for own in (course.folder, folder))
    assert plain.render().to_pil().tobytes() == tagged.render().to_pil().tobytes()


def test_with_latex_the_builtin_engine_sets_them_and_says_so(tmp_path, program):
    program("pdflatex")
    course, warnings = made(tmp_path, "accessible: yes", "latex")
    with pikepdf.open(course.folder / KINDS[0]) as pdf:
        assert "/StructTreeRoot" in pdf.Root and "builtin engine" in warnings


def test_a_template_that_misses_the_standard_is_still_tagged(tmp_path):
    write(tmp_path / "look/typst/header.typ", "$x$")
    course, warnings = made(tmp_path, "accessible: yes\ntemplates: look")
    with pikepdf.open(course.folder / KINDS[0]) as pdf:
        assert "/StructTreeRoot" in pdf.Root and "PDF/UA-1" in warnings
