"""Answers printed on the pages of a PDF: a sheet that was flattened, or typed text. Read only when certain."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, suppress

import pypdfium2 as pdfium

from grader.errors import InputError
from grader.exams.columns import NAME_ROLES, role_of
from grader.messages import message
from grader.submissions.model import NotRead
from grader.submissions.readers.draft import SEVERAL, Draft
from grader.submissions.readers.formatting import UNREAD
from grader.submissions.readers.labels import Label
from grader.submissions.readers.lines import read_lines
from grader.submissions.readers.pdf_page import RULE, PrintedPage, is_legible, uncertain
from grader.submissions.readers.printed_answers import PrintedAnswer, has_gap, is_whole, printed_answers, sheet_label

_FOOTER = re.compile(r"(?P<owner>.+?) ?· ?(?P<exam>[0-9a-f]{8})(?P<rest>.*)")


def read_printed(data: bytes, open_labels: frozenset[str]) -> Draft:
    try:
        with closing(pdfium.PdfDocument(data)) as pdf:
            pages = [PrintedPage(page) for page in pdf]
            if any(page.is_picture() for page in pages) or not any(page.letters for page in pages):
                raise InputError(message("submissions.picture"))
            footers = [next(filter(None, map(_FOOTER.match, reversed(page.lines))), None) for page in pages]
            if any(footers):
                return _read_sheet(pages, [footer for footer in footers if footer])
            return _read_typed(pages, open_labels)
    except pdfium.PdfiumError as error:
        raise InputError(message("reading_files.damaged")) from error


def printed_under_fields(data: bytes, answered: Collection[str]) -> Iterator[tuple[Label, str]]:
    """What the pages themselves have in the boxes of the other labels."""
    with suppress(pdfium.PdfiumError, InputError), closing(pdfium.PdfDocument(data)) as pdf:
        for page in pdf:
            words = page.get_textpage().get_text_bounded().split()
            if all(label.key in answered for label in filter(None, map(sheet_label, words))):
                continue
            printed = PrintedPage(page)
            for answer in printed_answers(printed):
                if answer.label.key not in answered and (text := answer.text(printed)):
                    yield answer.label, text


def _read_typed(pages: Sequence[PrintedPage], open_labels: frozenset[str]) -> Draft:
    """A PDF keeps no structure, so where there are rules, stray pieces may be those of a fraction or a table."""
    lines = [line for number, page in enumerate(pages, 1) for line in page.body(number)]
    draft = read_lines("\n".join(lines), open_labels)
    prompts = any(re.match(r"\d+[a-z] (?!(?i:yes|ναι|[οό]χι|true|false)$)[^\W\d]{3}", line) for line in lines)
    strays = draft.unplaced or any(re.match(r"[\d=(√]", line) for line in draft.other_lines)
    several = any(len(texts) > 1 or "; " in texts[0].text for texts in draft.answers.values() if texts)
    has_rules = any(page.has_rules for page in pages)
    if (has_rules and (strays or several or prompts)) or not all(map(is_legible, lines)):
        raise uncertain()
    if not draft.is_answered():
        raise NotRead(message("submissions.no_answers"))
    if any(page.has_picture() for page in pages):
        draft.unplaced.append(UNREAD)
    return draft


def _read_sheet(pages: Sequence[PrintedPage], footers: Sequence[re.Match[str]]) -> Draft:
    whose = {(footer["owner"], footer["exam"]) for footer in footers}
    page_count = re.search(r"\d+$", footers[0]["rest"])
    if len(whose) > 1 or (page_count and int(page_count[0]) > len(footers)):
        raise uncertain()
    draft = Draft()
    draft.state("exam", footers[0]["exam"])
    answers = [printed_answers(page) for page in pages]
    asks_who = _read_header(pages[0], answers[0], draft)
    for page, own in zip(pages, answers, strict=True):
        if not is_whole(page, own):
            raise uncertain()
        for answer in own:
            _read_answer(page, answer, draft)
    if not draft.is_answered() or has_gap(list(draft.labels)):
        raise uncertain()
    # Only a numbered sheet has a frame for the student, and its footer is a word and the number.
    numbered = re.fullmatch(r"(\D+) (\d+)", footers[0]["owner"])
    if numbered and (asks_who or role_of(numbered[1]) == "variant"):
        draft.state("variant", numbered[2])
    else:
        draft.state("student", footers[0]["owner"])
    return draft


def _read_header(page: PrintedPage, answers: Sequence[PrintedAnswer], draft: Draft) -> bool:
    """Read the frames above the first answer, and tell whether there are any with words before them."""
    found = False
    for frame in page.frames:
        before = page.phrases(frame._replace(left=0, right=frame.left))
        if before and all(frame.bottom > answer.place.top for answer in answers):
            found, is_incomplete = True, any(map(frame.holds, page.lost_letters()))
            if stated := role_of(before[-1].text):
                if page.overflows(frame) or (is_incomplete and stated not in NAME_ROLES):
                    raise uncertain()
                draft.state(stated, "" if is_incomplete else page.text_in(frame))
    return found


def _read_answer(page: PrintedPage, answer: PrintedAnswer, draft: Draft) -> None:
    text, frame = answer.text(page), answer.frame
    if answer.label in draft.labels or text is None or not is_legible(text):
        raise uncertain()
    is_incomplete = frame and any(map(frame.holds, page.lost_letters()))
    if frame and (page.overflows(frame) or (not text and not is_incomplete and page.has_ink(frame.inset(RULE)))):
        raise uncertain()
    draft.answer(answer.label, text, message("submissions.several_ticks") if SEVERAL in text and not frame else None)
    if is_incomplete:
        draft.doubt(answer.label, message("submissions.lost_letters"))
