"""Documents, tables and PDFs as students make them. Each is given with what a teacher reads in it, model-labelled."""

import io
import json
import zipfile

import docx
import pikepdf
import pytest
import xlsxwriter

from grader.files.archives import ZIP_START
from grader.submissions.model import NotRead, fault_of
from grader.submissions.readers.draft import Origin
from grader.submissions.readers.formats import read_file
from tests.submissions.readers.test_formats import word
from tests.submissions.readers.test_pdf import blank, changed, page_of, printed, typed
from tests.submissions.readers.test_untidy_text import for_review
from tests.submissions.samples import ods, open_document, texts, xlsx, zipped


def read_all(name, content):
    data = content() if callable(content) else content
    data = data.encode() if isinstance(data, str) else data
    archive = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(ZIP_START) else None
    try:
        return read_file(data, archive, name, Origin(name))
    except NotRead as error:
        return [Origin(name).unread(fault_of(error))]


def with_parts(data, parts):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return zipped({name: archive.read(name) for name in archive.namelist()} | parts)


def in_margins(header, footer):
    document = docx.Document(io.BytesIO(word("1a: 12", "1b:")))
    document.sections[0].header.paragraphs[0].text = header
    document.sections[0].footer.paragraphs[0].text = footer
    document.save(out := io.BytesIO())
    return out.getvalue()


def annotated(kind, text):
    body = f'<d><p><r><t>1c: 5.1</t></r><r><{kind}Reference id="1"/></r></p><p><r><t>1d: 70</t></r></p></d>'
    notes = f'<n><{kind} id="1"><p><r><t>{text}</t></r></p></{kind}></n>'
    return zipped({"[Content_Types].xml": "", "word/document.xml": body, f"word/{kind}s.xml": notes})


def workbook(change):
    with xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["1c", 5.1])
        sheet.write_row(1, 0, ["1d", 70])
        change(book, sheet)
    return out.getvalue()


def chart(book):
    made = book.add_chart({"type": "line"})
    made.add_series({"values": "=Sheet1!$B$1:$B$2"})
    return made


def number(value, shown):
    return f'office:value-type="float" office:value="{value}"', shown


def paged(source):
    return lambda: page_of(f'#set page(numbering: "1")\n{source}')


IN_CM = {"1c": "[cm] = 5.1", "1d": "70"}
TYPED_CM = {"1c": "5.1 cm", "1d": "70"}
PLAIN = {"1c": "5.1", "1d": "70"}
CLEAR = {
    "heading.csv": ("id,1c (cm),1d\n7,5.1,70", IN_CM),
    "title.csv": ("id;1γ) Μήκος l σε cm;1δ) Πίεση\n7;5.1;70", IN_CM),
    "summed.csv": ("id,1c （cm）,1d\n7,5.1,70\nTotal,5.1,70", IN_CM),
    "spaced.csv": ("id;1c cm;1d\n7;5.1;70", IN_CM),
    "units-row.csv": ("id,1c,1d\n,[cm],-\n7,5.1,70", IN_CM),
    "named-units-row.csv": ("ΑΜ;1c;1d\nΜονάδες;cm;\n7;5.1;70", IN_CM),
    "unit-column.csv": ("id,1c,unit,1d,unit\n7,5.1,cm,70,", TYPED_CM),
    "beside.csv": ("1c [cm],5.1\n1d,70", IN_CM),
    "before.csv": ("1c,cm,5.1\n1d,p,70", IN_CM),
    "question.csv": ("1c,Length of the key [cm],5.1\n1d,Pressure,70", IN_CM),
    "headed.csv": ("Label,Question,Answer,Points\n1c,Length (cm),5.1,2\n1d,Pressure,70,3", IN_CM),
    "answer-in.csv": ("Label;Answer [cm]\n1c;5.1", {"1c": "[cm] = 5.1"}),
    "remark.csv": ("1c;5.1;cm;from the table\n1d;70;2T/(d·t·l) = 70", TYPED_CM),
    "variant.csv": ("student,1001\nvariant,1\n1c,5.1\n1d,70", PLAIN),
    "theory-variant.csv": ("student,1001\nvariant,1\n3,B\n4,A", {"3a": "B", "4a": "A"}),
    "one-line.csv": ("student,12,variant,1\n1c,5.1\n1d,70", PLAIN),
    "title-block.csv": ("Name,ΑΜ\nSample One,7001\n1c,5.1\n1d,70", PLAIN),
    "parts.csv": ("1,c,5.1\n,d,70", PLAIN),
    "serial.csv": ("1,1c,5.1\n2,1d,70", PLAIN),
    "side-by-side.csv": ("1c;5.1;;1d;70", PLAIN),
    "blocks.csv": ("1a,1b\n12,8\n\n2a,2b\n5,6", {"1a": "12", "1b": "8", "2a": "5", "2b": "6"}),
    "roman.csv": ("id,1.i,1.ii,2.i\n7,12,8,5", {"1a": "12", "1b": "8", "2a": "5"}),
    "theory.csv": ("ΑΜ;Θέμα 1;Θέμα 2;3\n7;Β;Σωστό;A,C", {"1a": "Β", "2a": "Σωστό", "3a": "A,C"}),
    "corrected.csv": ("id,1c,1d,comment\n7,5.1,60,1d should be 70", PLAIN),
    "format.xlsx": (xlsx(S=[["1c", (5.1, '0.0 "cm"')], ["1d", (70, "#,##0.00")]]), IN_CM),
    "escaped.xlsx": (xlsx(S=[["id", "1c [mm]", "1d"], ["7", (5.1, r"0.0\ \c\m;[Red]-0.0"), 70]]), IN_CM),
    "thousands.xlsx": (xlsx(S=[["1a", (1768, '0.0," kN"')]]), {"1a": "[kN] = 1.768"}),
    "rounded.xlsx": (xlsx(S=[["1a", (73.529, "0.0")], ["1b", (21190.4, "0")]]), {"1a": "73.529", "1b": "21190.4"}),
    "thread.xlsx": (xlsx(S=[["1a", (12, '"M"0')]]), {"1a": "M12"}),
    "comment.xlsx": (workbook(lambda _, sheet: sheet.write_comment("B1", "Sample One:\nin cm")), TYPED_CM),
    "box.xlsx": (workbook(lambda _, sheet: sheet.insert_textbox("D1", "1e: yes")), PLAIN | {"1e": "yes"}),
    "hidden-row.xlsx": (workbook(lambda _, sheet: sheet.set_row(1, options={"hidden": True})), PLAIN),
    "formula.xlsx": (workbook(lambda _, sheet: sheet.write_formula("B2", "=7*10", None, 70)), PLAIN),
    "chart.xlsx": (workbook(lambda book, _: book.add_chartsheet().set_chart(chart(book))), PLAIN),
    "format.ods": (ods([["1c", number(5.1, "5,1 cm")], ["1d", number(70, "70,00")]]), IN_CM),
    "grouped.ods": (
        ods([["1a", number(1768, "1.768")], ["1b", number(1768, "1,8 kN")]]),
        {"1a": "1768", "1b": "[kN] = 1.768"},
    ),
    "footnote.docx": (annotated("footnote", "σε cm"), TYPED_CM),
    "source.docx": (annotated("endnote", "Table 3 of the book, page 41."), PLAIN),
    "below.docx": (word("ΑΜ: 7", "2a: 5", rows=[["1a", "1b"], ["12", "8"]]), {"1a": "12", "1b": "8", "2a": "5"}),
    "units.docx": (word(rows=[["1c", "1d"], ["cm", ""], ["5.1", "70"]]), IN_CM),
    "note.odt": (
        open_document("text", "<text:p>1c: 5.1<office:annotation><text:p>cm</text:p></office:annotation></text:p>"),
        {"1c": "5.1 cm"},
    ),
    "roman.html": ('<p>Θέμα 1</p><ol type="i"><li>12<li>8</ol>', {"1a": "12", "1b": "8"}),
    "after.html": ("<table><tr><td>1a<td>1b<tr><td>12<td>8</table><p>PS: 1b should be 9", {"1a": "12", "1b": "9"}),
    "key.json": (json.dumps({"1c [cm]": 5.1, "1d": 70, "comment": "thanks"}), IN_CM),
    "unit.json": (json.dumps({"1c": 5.1, "1c_unit": "cm", "1d": 70}), TYPED_CM),
    "comment.yaml": ("1c: 5.1  # cm\n1d: 70  # 2T/(d t l)", TYPED_CM),
    "page.pdf": (paged("1c: 5.1\n\n1d: 70\n\n1e:"), PLAIN),
    "pages.pdf": (paged("1c: 5.1\n#pagebreak()\n1d:\n#pagebreak()\n70"), PLAIN),
    "struck.pdf": (paged("1c: #strike[4.9] 5.1\n\n1d: 7#strike[3]#underline[0]\n\n#strike[1e: yes]"), PLAIN),
    "working.pdf": (paged("1c: 5.1\n\n63 - 12 = 51\n\n1d: 70\n\nThank you"), PLAIN),
}


@pytest.mark.parametrize("name", CLEAR)
def test_a_clear_file_is_read_and_needs_no_review(name):
    content, expected = CLEAR[name]
    (submission,) = read_all(name, content)
    assert (texts(submission), submission.doubts, submission.notes, submission.fault) == (expected, {}, (), None)


def print_in_first_box(font, text):
    def change(pdf):
        left, bottom, *_ = next(field.Rect for field in pdf.Root.AcroForm.Fields if field.T == "1a")
        name = pdf.pages[0].add_resource(pikepdf.Dictionary(Subtype=pikepdf.Name.Type1, **font), pikepdf.Name.Font)
        pdf.pages[0].contents_add(f"BT {name} 10 Tf {left + 4} {bottom + 6} Td ({text}) Tj ET".encode(), prepend=True)

    return changed(blank(), change)


HELVETICA = {"Type": pikepdf.Name.Font, "BaseFont": pikepdf.Name.Helvetica}
NO_SHAPES = HELVETICA | {"Encoding": pikepdf.Dictionary(Differences=[65, pikepdf.Name("/uni0BF5")])}
UNCLEAR = {
    "extra.csv": ("1c;5.1;5.3\n1d;70", "1c"),
    "spare.csv": ("id;1c;;1d\n7;5.1;5.3;70", "1c"),
    "remarks.csv": ("Label;Answer;Remark\n1c;5.1;or maybe 5.3\n1d;70;from the book", "1c"),
    "comments.csv": ("id,1c,1d,Comments\n7,5.1,70,I also got 5.3 for 1c", "1c"),
    "scale.csv": ("id,1c (x10^3),1d\n7,5.1,70", "1c"),
    "comment.xlsx": (workbook(lambda _, sheet: sheet.write_comment("B1", "should be 5.3")), "1c"),
    "only-comment.xlsx": (
        workbook(lambda _, sheet: (sheet.write("A3", "1e"), sheet.write_comment("B3", "yes"))),
        "1e",
    ),
    "uncalculated.xlsx": (workbook(lambda _, sheet: sheet.write_formula("B1", "=51/10")), "1c"),
    "no-value.xlsx": (workbook(lambda _, sheet: sheet.write_formula("B1", "=51/10", None, "")), "1c"),
    "struck.xlsx": (workbook(lambda book, sheet: sheet.write("B1", 5.1, book.add_format({"font_strikeout": 1}))), "1c"),
    "rounded.xlsx": (xlsx(S=[["1c", (3.83, "0")]]), "1c"),
    "scaled.xlsx": (xlsx(S=[["1c", (1768, "0.0,")]]), "1c"),
    "rounded.ods": (ods([["1c", number(3.83, "4")]]), "1c"),
    "comment.docx": (annotated("comment", "actually 5.3"), "1c"),
    "other.docx": (annotated("footnote", "For 1d I also found 73.5"), "1d"),
    "note.json": (json.dumps({"1c": 5.1, "1d": 70, "note": "1c may be 5.3"}), "1c"),
    "both.json": (json.dumps({"1c": {"value": 5.1, "answer": 5.3}}), "1c"),
    "comment.yaml": ("1c: 5.1 # or 5.3\n1d: 70", "1c"),
    "on-page.pdf": (lambda: typed(print_in_first_box(HELVETICA, "132"), {"1b": "no"}), "1a"),
    "no-shapes.pdf": (lambda: printed(print_in_first_box(NO_SHAPES, "A"), {"1b": "no"}), "1a"),
}


@pytest.mark.parametrize("name", UNCLEAR)
def test_only_the_unclear_answer_goes_to_review(name):
    content, label = UNCLEAR[name]
    (submission,) = read_all(name, content)
    assert for_review(submission) == {label}


def hidden_sheet(book, _):
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["1e", "yes"])
    sheet.hide()


FAULTS = {
    "points.csv": ("ΑΜ;Θέμα 1;Θέμα 2\n1001;7,5;9", ["points-table"]),
    "total.csv": ("id,1,2,Total\n1001,7.5,9,16.5\n1002,absent,,\n1003,8/10,-,8", ["points-table"]),
    "single.xlsx": (xlsx(S=[["id", "Problem 1 (10)"], ["1001", 7]]), ["points-table"]),
    "large.csv": ("id,1,2\n1001,1768,132.6", [None]),
    "blank.html": ("<!DOCTYPE html><html><head></head><body></body></html>", ["empty"]),
    "greeting.html": ("<p>See attached, thanks!</p><p>&nbsp;</p>", ["empty"]),
    "picture.html": ('<p>See attached</p><img src="a.png">', ["no-answers"]),
    "hidden.xlsx": (workbook(hidden_sheet), [None, "unreadable"]),
    "postscript.csv": ("id,1a,1b\n7,5,6\n8,5,6\nfor 8 the 1b should be 7,,", [None, None, "no-answers"]),
    "signed.csv": ("id,1a,1b\n7,5,6\n8,5,6\nSample Teacher 24/12/2026,,", [None, None]),
    "astray.csv": ("id,1a,,\n7,5,,\n8,,6,", [None, "no-answers"]),
}


@pytest.mark.parametrize("name", FAULTS)
def test_what_gives_no_answers_says_of_which_kind_it_is(name):
    content, kinds = FAULTS[name]
    assert [each.fault and each.fault.kind for each in read_all(name, content)] == kinds


ODT_HEADER = "<s><master-page><header><p>ΑΜ: 7001<tab/>Ομάδα: 2</p></header><footer><p>1</p></footer></master-page></s>"


@pytest.mark.parametrize(
    "content",
    [
        in_margins("Στοιχεία Μηχανών\tΑΜ: 7001\tΟμάδα: 2", "1"),
        in_margins("Variant 2 – 24/12/2026", "Sample One (student ID 7001) | Page 1"),
        with_parts(open_document("text", "<text:p>1a: 12</text:p><text:p>1b:</text:p>"), {"styles.xml": ODT_HEADER}),
    ],
    ids=["header", "footer", "odt"],
)
def test_the_margins_of_a_document_tell_whose_it_is(content):
    (submission,) = read_all("a", content)
    assert (submission.student, submission.variant, texts(submission), submission.notes) == (
        "7001",
        "2",
        {"1a": "12"},
        (),
    )
