"""Files as students and LMSs make them, built in memory."""

import io
import zipfile
from types import SimpleNamespace
from xml.sax.saxutils import escape

import xlsxwriter

from grader.submissions.collect import collect
from grader.submissions.model import usual_lms

_OPEN_DOCUMENT = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "text", "table", "style")
)


def zipped(entries, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", method) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return out.getvalue()


def xlsx(**sheets):
    """A cell is a value, or a value and its number format."""
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for row, cells in rows.items() if isinstance(rows, dict) else enumerate(rows):
                for column, cell in enumerate(cells):
                    value, code = cell if isinstance(cell, tuple) else (cell, None)
                    sheet.write(row, column, value, workbook.add_format({"num_format": code}) if code else None)
    return out.getvalue()


def open_document(kind, body, styles=""):
    content = (
        f"<office:document-content {_OPEN_DOCUMENT}><office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:{kind}>{body}</office:{kind}></office:body></office:document-content>"
    )
    mimetype = f"application/vnd.oasis.opendocument.{kind}"
    return zipped({"mimetype": mimetype, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def open_table(rows):
    """A cell is its text, or its attributes and its text."""

    def cell(given):
        attributes, text = given if isinstance(given, tuple) else ('office:value-type="string"', given)
        return f"<table:table-cell {attributes}><text:p>{escape(text)}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    return f'<table:table table:name="Sheet1">{body}</table:table>'


def ods(rows):
    return open_document("spreadsheet", open_table(rows))


def hand_in(folder, files):
    """Write the files, and collect the top-level names."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
    return sorted_by_fault(collect(dict.fromkeys(folder / name.partition("/")[0] for name in files)))


def sorted_by_fault(found):
    review = tuple(SimpleNamespace(file=s.file, reason=s.fault.said, kind=s.fault.kind) for s in found if s.fault)
    return SimpleNamespace(submissions=tuple(s for s in found if not s.fault), review=review, lms=usual_lms(found))


def read_one(folder, name, content):
    collected = hand_in(folder, {name: content})
    assert [str(item.reason) for item in collected.review] == []
    (submission,) = collected.submissions
    return submission


def texts(submission):
    return {label: " | ".join(given) for label, given in submission.answers.items()}


def reasons(result):
    return {item.file: item.reason.key.partition(".")[2] for item in result.review}
