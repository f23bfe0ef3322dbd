"""What answers are typed into, apart from the sheet: a student's text form, and the class's workbook."""

from io import BytesIO

from grader.content.labels import OPEN_MARK, label_order, open_label, printed_label
from grader.content.plain import plain
from grader.documents.paper_text import PaperText
from grader.exams.paper import Paper
from grader.exams.record import Record
from grader.files.xlsxfile import CREATED, plain_cell
from grader.messages import say
from grader.typeset.glyphs import printable
from grader.typeset.parts import options_text, problem_title, prompt


def blank_form(worded: PaperText) -> str:
    record, paper = worded.record, worded.paper
    language = record.layout.language
    guide = say("typeset.form_guide", language).splitlines()
    lines = [*map(_comment, filter(None, (record.layout.title, *guide))), ""]
    if record.numbered:
        lines += [_comment(say("typeset.form_student", language)), "student:", f"variant: {paper.student.id}"]
    else:
        lines += [_comment(paper.student.name)] if paper.student.name else []
        lines.append(f"student: {paper.student.id}")
    lines.append(f"exam: {record.code}")
    for number, (posed, statement) in enumerate(zip(paper.problems, worded.statements, strict=True), 1):
        lines += ["", _comment(problem_title(number, statement.title, language).text)]
        if statement.open_answer:
            guide_key = "typeset.form_sketch" if statement.open_answer.is_sketch else "typeset.form_explain"
            lines += [
                _comment(f"{say(guide_key, language)} {OPEN_MARK}"),
                f"{printed_label(open_label(number), record.layout.labels)}:",
            ]
        labels = posed.labels
        for ask in statement.asks:
            hint = f" [{ask.unit}]" if ask.unit else f" ({options_text(ask)})" if ask.options else ""
            lines += [_comment(plain(prompt(ask)) + hint), f"{printed_label(labels[ask.name], record.layout.labels)}:"]
    return "\n".join(lines) + "\n"


def _comment(text: str) -> str:
    return f"# {printable(text)}"


def _labels(paper: Paper) -> set[str]:
    return {key.label for key in paper.keys} | paper.open_labels


def blank_workbook(record: Record) -> bytes:
    """A class table of text cells, in which a spreadsheet turns no answer into a date and no name into a formula."""
    from xlsxwriter import Workbook

    labels = sorted({label for paper in record.papers for label in _labels(paper)}, key=label_order)
    known = ["student", "name", "variant"] if record.numbered else ["student", "name"]
    out = BytesIO()
    with Workbook(out, {"constant_memory": True}) as book:
        book.set_properties({"created": CREATED})
        text = book.add_format({"num_format": "@"})
        unused = book.add_format({"num_format": "@", "bg_color": "#BBBBBB"})
        heading = book.add_format({"num_format": "@", "bold": True, "bottom": 1, "bg_color": "#EEEEEE"})
        # The exam's code is in the tab, where it is read back and leaves the table itself plain.
        sheet = book.add_worksheet(f"{say('typeset.workbook_sheet', record.layout.language)} · {record.code}")
        sheet.set_column(0, 0, 14, text)
        sheet.set_column(1, 1, 30, text)
        sheet.set_column(2, len(known) + len(labels) - 1, 11, text)
        sheet.freeze_panes(1, len(known))
        for column, name in enumerate([*known, *(printed_label(label, record.layout.labels) for label in labels)]):
            sheet.write_string(0, column, name, heading)
        named = () if record.numbered else record.papers
        for row, paper in enumerate(named, 1):
            sheet.write_string(row, 0, plain_cell(paper.student.id), text)
            sheet.write_string(row, 1, plain_cell(paper.student.name), text)
            own = _labels(paper)
            for column, label in enumerate(labels, len(known)):
                if label not in own:
                    sheet.write_blank(row, column, None, unused)
    return out.getvalue()
