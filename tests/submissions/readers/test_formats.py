import datetime
import io
import json

import docx
import pytest

from tests.submissions.samples import hand_in, ods, open_document, open_table, read_one, reasons, texts, xlsx, zipped

CLEAN = {"1a": "132,6 MPa", "1b": "4", "2a": "A,C"}
LINES = ["ΑΜ: 0012", "1α: 132,6 MPa", "1β: 4", "2: A,C"]
PAIRS = [line.split(": ") for line in LINES]
ACROSS = [list(row) for row in zip(*PAIRS, strict=True)]


def word(*paragraphs, rows=(), style=None):
    """A paragraph is its text, or its runs: each a text and the font attribute to set."""
    document = docx.Document()
    for runs in paragraphs:
        paragraph = document.add_paragraph(style=style)
        for text, look in [(runs, None)] if isinstance(runs, str) else runs:
            run = paragraph.add_run(text)
            if look:
                setattr(run.font, look, True)
    if rows:
        table = document.add_table(0, len(rows[0]))
        for row in rows:
            for cell, text in zip(table.add_row().cells, row, strict=True):
                cell.text = text
    document.save(out := io.BytesIO())
    return out.getvalue()


SAME_ANSWERS = {
    "crlf.txt": "\r\n".join(LINES),
    "bom.txt": "\n".join(LINES).encode("utf-8-sig"),
    "utf16.txt": "\r\n".join(LINES).encode("utf-16"),
    "greek.txt": "\n".join(LINES).encode("cp1253"),
    "no-suffix": "\n".join(LINES),
    "flat.yaml": "\n".join(LINES),
    "nested.yml": "id: 0012\nanswers:\n  1: {a: {value: '132,6', unit: MPa}, b: 4}\n  2a: [A, C]\n  3a: null",
    "not-quite.yaml": "student: 0012\n1a:132,6 MPa\n\t1b: 4\n2a: A,C",
    "braces.yaml": "{student: {id: 0012}, results: {1a: 132,6 MPa, 1b: 4, 2: A,C}}",
    "table.md": "ΑΜ:\n0012\n\n| Label | Answer |\n|---|---|\n" + "".join(f"| {k} | {v} |\n" for k, v in CLEAN.items()),
    "flat.json": json.dumps(dict(PAIRS)),
    "listed.json": json.dumps({"id": "0012", "answers": [{"label": k, "value": v} for k, v in CLEAN.items()]}),
    "json.txt": json.dumps(dict(PAIRS)),
    "down.csv": "\n".join(";".join(pair) for pair in PAIRS),
    "down-unquoted.csv": "\n".join(",".join(pair) for pair in PAIRS),
    "down-headed.csv": 'id,0012\nLabel,Asked,Answer,Unit\n1a,τ,"132,6",MPa\n1b,n,4,\n1c,d,,mm\n2a,Q,"A,C",',
    "reversed.csv": 'Answer,Label,Remark\n0012,id,x\n"132,6 MPa",1a,x\n4,1b,x\n"A,C",2,x',
    "lines.csv": "\n".join(LINES),
    "across.csv": "Sample title\n\n" + "\n".join(";".join(row) for row in ACROSS),
    "across.txt": "\r\n".join("\t".join(row) for row in ACROSS).encode("utf-16"),
    "down.xlsx": xlsx(Sheet1=[["", "ΑΜ", (12, "0000")], ["", "1a", "132,6", "MPa"], ["", "1b", 4], ["", 2, "A,C"]]),
    "across.xlsx": xlsx(Sheet1=ACROSS),
    "down.ods": ods(PAIRS),
    "across.ods": ods(ACROSS),
    "lines.docx": word(*LINES),
    "breaks.docx": word("\n".join(LINES)),
    "table.docx": word(LINES[0], rows=PAIRS[1:]),
    "across.docx": word("Sample title", rows=ACROSS),
    "lines.odt": open_document("text", "".join(f"<text:p>{line}</text:p>" for line in LINES)),
    "table.odt": open_document("text", open_table(PAIRS)),
    "typed.html": "<html><head><title>1a: 9</title></head><body><p>" + "<br>".join(LINES).replace(" ", "&nbsp;"),
    "table.html": "<table>" + "".join(f"<tr><td><p>{k}</p></td><td>{v}</td></tr>" for k, v in PAIRS) + "</table>",
    "bare.html": "<html><body>" + "\n".join(LINES) + "</body></html>",
    "renamed.txt": word(*LINES),
}


@pytest.mark.parametrize("name", SAME_ANSWERS)
def test_every_format_gives_the_same_answers(tmp_path, name):
    submission = read_one(tmp_path, name, SAME_ANSWERS[name])
    assert (submission.student, texts(submission), submission.doubts, submission.notes) == ("0012", CLEAN, {}, ())


ODT_STYLES = (
    '<style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>'
    '<style:style style:name="out"><style:text-properties style:text-line-through-style="solid"/></style:style>'
    '<text:list-style style:name="L"><text:list-level-style-number style:num-format="1" style:num-suffix="."/>'
    '<text:list-level-style-number style:num-format="a" style:num-suffix=")"/></text:list-style>'
)
FORMATTED = {
    "a.docx": word([("1a: ", None), ("7 ", "strike"), ("2·10", None), ("3", "superscript"), (" N", "bold")]),
    "a.html": "<p>1a: <s>7 </s>2·10<sup>3</sup> <b>N</b></p>",
    "a.odt": open_document(
        "text",
        '<text:p>1a:<text:s/><text:span text:style-name="out">7 </text:span>2·10'
        '<text:span text:style-name="up">3</text:span> N</text:p>',
        ODT_STYLES,
    ),
}


@pytest.mark.parametrize("name", FORMATTED)
def test_a_raised_digit_is_a_power_and_struck_text_is_dropped(tmp_path, name):
    assert texts(read_one(tmp_path, name, FORMATTED[name])) == {"1a": "2·10^3 N"}


def test_an_answer_given_as_a_picture_is_not_a_blank(tmp_path):
    assert texts(read_one(tmp_path, "a.html", '<p>1a:</p><p><img src="a.png"></p>')) == {"1a": "[?]"}


def test_an_exponent_in_several_runs_is_one_power(tmp_path):
    content = word([("1a: 2·10", None), ("-", "superscript"), ("1", "superscript"), ("2", "superscript")])
    assert texts(read_one(tmp_path, "a.docx", content)) == {"1a": "2·10^-12"}


def item(text, inner=""):
    return f"<text:list-item><text:p>{text}</text:p>{inner}</text:list-item>"


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.docx", word("B", "A", style="List Number"), {"1a": "B", "2a": "A"}),
        ("a.html", '<ol><li><ol type="a"><li><p>5</p><li>6</ol><li>B</ol>', {"1a": "5", "1b": "6", "2a": "B"}),
        (
            "a.odt",
            open_document(
                "text",
                '<text:list text:style-name="L">'
                + item("", f"<text:list>{item(5)}{item(6)}</text:list>")
                + f"{item('B')}</text:list>",
                ODT_STYLES,
            ),
            {"1a": "5", "1b": "6", "2a": "B"},
        ),
    ],
    ids=["docx", "html", "odt"],
)
def test_the_automatic_numbers_of_a_list_are_labels(tmp_path, name, content, expected):
    assert texts(read_one(tmp_path, name, content)) == expected


def test_json_keeps_numbers_as_typed_and_repeated_keys(tmp_path):
    content = '{"student": 12, "1a": 1.50, "1a": 2e3, "1b": true, "1c": null, "2a": {"1": "B", "2": "A"}, "3a": [1, 5]}'
    expected = {"1a": "1.50 | 2e3", "1b": "yes", "2a": "1B,2A", "3a": "1 ; 5"}
    assert texts(read_one(tmp_path, "a.json", content)) == expected


def test_yaml_does_not_turn_answers_into_other_things(tmp_path):
    content = "1a: no\n1b: 1:30\n1c: 010"
    assert texts(read_one(tmp_path, "a.yaml", content)) == {"1a": "no", "1b": "1:30", "1c": "010"}


def test_a_json_list_holds_a_class(tmp_path):
    collected = hand_in(tmp_path, {"a.json": '[{"student": "1", "1a": 5}, {"student": "2", "1a": 6}]'})
    assert [(s.student, texts(s)) for s in collected.submissions] == [("1", {"1a": "5"}), ("2", {"1a": "6"})]


DATED = {
    "down.xlsx": xlsx(S=[["1a", (datetime.date(2026, 5, 12), "d-mmm")], ["1b", 4]]),
    "across.xlsx": xlsx(S=[["id", "1a", "1b"], ["7", (datetime.time(1, 20), "h:mm"), 4]]),
    "a.ods": ods([["1a", ('office:value-type="date" office:date-value="2026-05-12"', "12/5")], ["1b", "4"]]),
    "greek.csv": "ΑΜ;1a;1b\n7;12-Μαϊ;4",
    "english.csv": "id,1a,1b\n7,5/12/2026,4",
}


@pytest.mark.parametrize("name", DATED)
def test_a_cell_that_became_a_date_is_in_doubt(tmp_path, name):
    submission = read_one(tmp_path, name, DATED[name])
    assert (list(submission.doubts), submission.answers["1b"]) == (["1a"], ("4",))


ENTITIES = '<!DOCTYPE d [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]><d>&b;</d>'
REFUSED = {
    "photo.JPG": (b"anything", "picture"),
    "photo.txt": (b"\x89PNG\r\n\x1a\n", "picture"),
    "a.rar": (b"Rar!", "other_archive"),
    "a.doc": (b"\xd0\xcf\x11\xe0", "other_format"),
    "rich.txt": ("{\\rtf1 \\\n1a: 5\\\n}", "other_format"),
    "a.exe": (b"MZ\x90\0\3\0\0\0\4", "other_format"),
    "empty.txt": ("", "empty_file"),
    "broken.json": ('{"1a": 132,6}', "bad_json"),
    "key.json": ('{"students": [{"id": "1", "answers": [{"label": "1a", "value": 5}]}]}', "no_answers"),
    "deep.json": ("[" * 100_000, "failed"),
    "cut.docx": (word("1a: 5")[:900], "damaged"),
    "entities.docx": (zipped({"[Content_Types].xml": "", "word/document.xml": ENTITIES}), "damaged"),
    "locked.xlsx": (b"\xd0\xcf\x11\xe0" + bytes(600), "bad_workbook"),
    "long.txt": ("1a: 5\n" + "words\n" * 200_000, "long_file"),
    "many.txt": ("1a:\n" + "= 5\n" * 10_001, "long_file"),
    "unclosed.html": ("<p>" + "<a " * 20_000, "no_answers"),
    "photo.html": ('<p>ΑΜ: 12</p><img src="work.jpg">', "no_answers"),
    "roster.csv": ("id,name\n1,Sample One\n2,Sample Two", "no_answers"),
    "quiz.csv": ("Email address,Question 1,Response 1\ns@example.invalid,How much?,part 1: 5", "no_codes"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_file_that_cannot_be_read_goes_to_review_with_its_cause(tmp_path, name):
    content, reason = REFUSED[name]
    collected = hand_in(tmp_path, {name: content})
    assert (collected.submissions, reasons(collected)) == ((), {name: reason})
