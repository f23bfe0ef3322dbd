"""Answers in lines of text: `1a: 132,6 MPa`, and the many other ways in which people write that."""

import re
from dataclasses import replace

from grader.content.labels import OPEN_MARK
from grader.content.spelling import fold
from grader.errors import InputError
from grader.exams.columns import ColumnRole
from grader.files import limits
from grader.files.spreadsheets import tidy
from grader.messages import Message, message
from grader.submissions.readers import corrections, heads, prose
from grader.submissions.readers.blocks import CHOICE, answer_among
from grader.submissions.readers.comments import read_comment, typed_in
from grader.submissions.readers.draft import Draft, Reply
from grader.submissions.readers.facts import facts_in
from grader.submissions.readers.formatting import UNREAD
from grader.submissions.readers.gaps import Gaps
from grader.submissions.readers.labels import (
    LETTERED,
    LETTERS,
    Label,
    in_digits,
    make_label,
    roman_number,
    whole_label,
)
from grader.submissions.readers.passages import Passage
from grader.submissions.readers.prose import PAIR
from grader.submissions.readers.remarks import Remarks
from grader.submissions.readers.units import unit_alone, unit_in

# Two stars between digits raise to a power, and elsewhere set bold type.
_DECORATION = re.compile(r"^(?:[-*•·–>]\s+)+|^[*•](?=\d\d?[^\W\d]:)|(?<!\d)\*\*|\*\*(?![-(]?\d)|`")
_COMMENT = re.compile(r"(?:^|\s)(?:#|//)")
_ROMAN_PROBLEM = re.compile(r"([IVXΙ]{1,4})(?:[.)](?=\s|$)|:?$)")
# On the line below a label these are its answer, though they begin like a label: 1B 2A, 1e-3, 1:20, 4.
_LOOKS_LIKE_LABEL = re.compile(
    rf"{PAIR}(?:[,;\s]+{PAIR})+|1[.)] ?[A-ZΑ-Ω](?:[,;\s]+\d[.)] ?[A-ZΑ-Ω])+|"
    r"1\s*[-–→>]+\s*[A-ZΑ-Ω]|\d+[eE]-\d.*|\d+:\d+|\d+\."
)
_LISTED = re.compile(r"\(?(?P<number>\d\d?)(?P<mark>[.)] ?| ?[-–→] ?| )[^\W\d][^\d:=;)]*")
_GREEK_PAIRS = re.compile(r"(?:\d\d?[-–→> ]*+(?:στ|ι[αβ]|[α-ι])(?:[,; ]++|\.?$))++")
_EXCUSE = re.compile(r"\b(?:skip\w*|blank|none|not|unknown|dunno|dont|didnt|time|δεν?|κενο|αγνωστο)\b")
_ANY_LABEL = re.compile(r"\b\d\d?[^\W\d]{1,3} ?[:=)]")
_LONG_GAP = re.compile(r"\s{5,}")
_SHORT_ANSWER = 40
_LONGEST_LINE = 4 * limits.ANSWER_CHARACTERS


def too_long() -> InputError:
    characters, lines = limits.ANSWER_FILE_CHARACTERS, limits.ANSWER_FILE_LINES
    return InputError(message("submissions.long_file", characters=characters, lines=lines))


def read_lines(text: str, open_labels: frozenset[str] = frozenset()) -> Draft:
    if len(text) > limits.ANSWER_FILE_CHARACTERS:
        raise too_long()
    reader = LineReader(Draft(open_labels))
    for line in text.splitlines():
        reader.read(line)
    return reader.finish()


class LineReader:
    """Reads line by line, since an answer may stand below its label, and `b)` belongs to the problem above it."""

    def __init__(self, draft: Draft | None = None) -> None:
        self.draft = draft or Draft()
        self.remarks = Remarks(self.draft)
        # The number of the one that is being read.
        self.problem = ""
        self._letter = ""
        self._in_parts = False
        self._counts_in_roman = False
        # A label with nothing after it, and the lines that have followed.
        self._open: Label | None = None
        self._below: list[str] = []
        # The answer that the next lines may go on with or take back.
        self._last: Label | None = None
        self._in_comment = ""
        self._commented_out: list[tuple[Label, str]] = []
        # What follows a bare number is an answer, unless it proves to be a heading.
        self._after_numbers: list[tuple[Label, list[str]]] = []
        self._gaps = Gaps()
        self._statements = 0
        self._page = 0
        # The line before this one; empty after a blank line.
        self._previous = ""
        # Below a heading such as `Corrections`: the answers that it may still replace.
        self._correctable: set[str] = set()
        # A name here would be a signature: it follows a greeting or a blank line.
        self._signing = False
        # Further lines belong to the last of `_after_numbers`.
        self._in_numbered = False
        # A word such as `student:` with nothing after it, in the line before.
        self._open_fact: ColumnRole | None = None
        self._passage: Passage | None = None

    def read(self, line: str) -> None:
        if self._passage and self._passage.take(line):
            self.count_statement()
            return
        self._end_passage()
        # A long gap says no more than a short one, and is slow to search.
        tidied = _LONG_GAP.sub(lambda gap: "\t" if "\t" in gap[0] else "    ", tidy(line))
        text = tidied[:_LONGEST_LINE]
        if text.startswith(("#", "//")):
            self._comment(text.lstrip("#/ "))
        elif text and text not in ("---", "...") and not prose.is_page_number(text):
            text, comment = _without_markup(text)
            self._read_statements(text)
            if self._passage:
                self._passage.restore(line)
            elif comment is not None:
                self.aside(typed_in(comment) or comment)
        is_cut = len(tidied) > _LONGEST_LINE and not self._passage
        if is_cut and _ANY_LABEL.search(tidied[_LONGEST_LINE - 10 :]):
            self.draft.not_used(tidied[_LONGEST_LINE:])
        self._previous = text

    def _read_statements(self, line: str) -> None:
        is_awaited = self._open is not None and line.startswith(("1)", "1."))
        pieces = [line] if corrections.correction_in(line) else heads.pieces(line.strip(), is_awaited=is_awaited)
        for piece in pieces:
            if not (self._passage and self._passage.take(piece)):
                self._end_passage()
                self._statement(piece.strip())

    def _begins_passage(self, head: heads.Head) -> bool:
        if self._previous.startswith("#") and self._previous.endswith(OPEN_MARK):
            self.draft.open_labels |= {head.label.key}
        if not self.draft.is_open(head.label):
            return False
        self._start_problem(head.label.number)
        self._passage = Passage(head.label)
        self._passage.add(head.text)
        return True

    def _end_passage(self) -> None:
        if self._passage:
            self.draft.passage(self._passage.label, self._passage.text)
            self.remarks.passage(self._passage.text)
        self._passage = None

    def read_apart(self, line: str) -> None:
        """A line that stands below no other, such as one in a text box."""
        self._previous = ""
        self._end_passage()
        if self._last:
            self._start_problem(self.problem)
        self.read(line)

    def part(self, cell: str) -> Label | None:
        """The label of a cell such as `b)`, in the problem that is being read."""
        found = re.fullmatch(rf"\(?({LETTERS})[).]?", cell)
        label = make_label(self.problem, found[1], " ") if found and self.problem else None
        return label if label and label.letters in heads.letters_after(self._letter) else None

    def doubt_last(self, text: str, why: Message) -> None:
        """Doubt the answer just read, if this text is a part of it."""
        if self._last and any(text in line for line in [*self._below, self._previous]):
            self.draft.doubt(self._last, why)

    def aside(self, text: str) -> None:
        """A comment or a footnote on the line just read."""
        if self._open and not self._below and prose.is_plain_answer(text.strip()):
            self._in_comment = text.strip()
        elif self._open and (unit := unit_alone(text)):
            self._open = replace(self._open, unit=unit)
        elif self._in_numbered:
            self._after_numbers[-1][1].append(text.strip())
        else:
            if self._below:
                self.close()
            self.remarks.aside(self._last, text)

    def margin(self, line: str) -> None:
        """A page's header or footer may name the student, among titles and page numbers."""
        for piece in filter(None, map(str.strip, re.split(r"\t|\s[-–—|·•]\s|\s{3}", line[:_LONGEST_LINE]))):
            if not self._fact(piece):
                self.remarks.mentions(piece)

    def answer(self, label: Label, texts: list[str], doubt: Message | None = None) -> None:
        """An answer whose label stood in a cell of its own."""
        self.count_statement()
        self._end_passage()
        if self.draft.is_open(label):
            self._start_problem(label.number)
            self.draft.passage(label, "\n".join(texts))
            return
        self._turn_to(label)
        for text in texts or [""]:
            self._give(label, text, doubt)

    def count_statement(self) -> None:
        self._statements += 1
        if self._statements > limits.ANSWER_FILE_LINES:
            raise too_long()

    def close(self) -> None:
        """End the answer that stands below its label."""
        label, lines = self._open, self._below
        self._open, self._below, self._in_numbered = None, [], False
        if not label:
            return
        if not label.letters:
            self._after_numbers.append((label, lines))
        elif lines:
            self._give_lines(label, lines)
        else:
            self.draft.answer(label, self._in_comment, message("submissions.in_comment"))
        self._in_comment = ""

    def finish(self) -> Draft:
        self._end_passage()
        # The last label is often blank, and the student's name below it.
        if self._below and prose.is_signature(self._below[-1]) and " " in self._below[-1] and self._signing:
            self.draft.other_lines.append(self._below.pop())
        self.close()
        self._place_numbers()
        for label, text in self._commented_out:
            if label.key not in self.draft.answers:
                self.draft.answer(label, text, message("submissions.in_comment"))
        self._gaps.settle(self.draft)
        self.remarks.settle()
        return self.draft

    def _place_numbers(self) -> None:
        draft = self.draft
        lettered = {label.number for label in draft.labels if label.letters}
        first_given = {label.number for label in draft.labels if label.key[len(label.number) :] in ("a", "i", "ι")}
        # A numbered list in some other document is not a list of answers.
        texts = [text for _, lines in self._after_numbers for text in lines or [""]]
        short = sum(
            len("".join(lines)) <= _SHORT_ANSWER or prose.has_result(lines[0]) for _, lines in self._after_numbers
        )
        count = sum(1 if not lines or prose.has_result(lines[0]) else len(lines) for _, lines in self._after_numbers)
        if not draft.labels and not draft.facts and 2 * short <= count + len(draft.other_lines):
            draft.other_lines += texts
            return
        for label, lines in self._after_numbers:
            plain = [line for line in lines if prose.is_plain_answer(line)]
            if label.number not in lettered or (plain and label.number not in first_given):
                self._give_lines(label, lines)
            elif label.key in draft.answers:
                for line in plain:
                    draft.answer(label, line)
            else:
                draft.other_lines += lines
                # Between a heading and the first answer stands the problem's statement.
                is_begun = any(label.number + first in draft.answers for first in "aiι")
                draft.working.update(line for line in lines if is_begun and _is_statement(line))
            if label.number in lettered:
                for line in lines:
                    self.remarks.heads(label.number, line)

    def _comment(self, text: str) -> None:
        if self._below:
            self.close()
        comment = read_comment(text)
        if comment.label:
            self._begin(heads.Head(comment.label, ""))
        elif comment.problem:
            self._start_problem(comment.problem)
            self.remarks.heads(comment.problem, comment.units)
        elif comment.typed:
            self.close()
            self._in_comment = comment.typed
        elif comment.commented_out:
            self._commented_out.append((comment.commented_out.label, comment.commented_out.text))
        elif comment.has_second_thoughts and self.remarks.mentions(text):
            return
        elif comment.is_aside and (self._open or self._last):
            self.aside(text)
        elif comment.is_about_units:
            self.draft.not_used(text)

    def _statement(self, line: str) -> None:
        if not line:
            return
        self.count_statement()
        open_fact, self._open_fact = self._open_fact, None
        if self._is_furniture(line):
            return
        if self._greek_pairs(line) or self._listed(line):
            return
        if self._belongs_below(line):
            self._below.append(line)
        elif self._goes_on_matching(line) or self._correction(line) or self._labelled(line) or self._fact(line):
            return
        elif open_fact and re.fullmatch(r"\S*\d\S*", line):
            self.draft.state(open_fact, line)
        else:
            self._other(line)

    def _greek_pairs(self, line: str) -> bool:
        """Take `1β, 2α` or `2γ`, which look like labels, if they go on with the rows of a matching question."""
        label = self._open or self._last
        if not label or not _GREEK_PAIRS.fullmatch(line):
            return False
        pairs = f"{self._text_so_far(label)} {line}".strip()
        rows = [int(row) for row in re.findall(r"\d+", pairs)]
        if not _GREEK_PAIRS.fullmatch(pairs) or rows != list(range(1, len(rows) + 1)):
            return False
        alone = whole_label(line)
        if alone and (alone.key == f"{int(label.number) + 1}a" or alone.number == label.number == "1"):
            return False
        return self._goes_on_as(label, pairs)

    def _listed(self, line: str) -> bool:
        """Take `1. B` and `2. hub`, which look like problems, if they count from 1 directly below an answer's label."""
        label = self._open or self._last
        if not label or not label.letters or not self._previous or not (item := _LISTED.fullmatch(line)):
            return False
        earlier = self._text_so_far(label)
        whole = f"{earlier.rstrip(',;')},{line}" if earlier else line
        items = [_LISTED.fullmatch(text) for text in re.split(r",(?=\(?\d)", whole)]
        if not all(
            each and (int(each["number"]), each["mark"]) == (n, item["mark"]) for n, each in enumerate(items, 1)
        ):
            return False
        return self._goes_on_as(label, whole)

    def _text_so_far(self, label: Label) -> str:
        return " ".join(self._below) if self._open else self.draft.last_text(label)

    def _goes_on_as(self, label: Label, text: str) -> bool:
        """Put a longer text in place of the answer that is being read. False if there is none."""
        if self._open:
            self._below = [text]
        elif self.draft.last_text(label):
            self.draft.rewrite(label, text)
        else:
            return False
        return True

    def _belongs_below(self, line: str) -> bool:
        """Whether a line that begins like a label is the answer to the label above."""
        if not self._open:
            return False
        is_headed = any(label.number == self._open.number for label, _ in self._after_numbers[-1:])
        is_next_number = re.match(rf"{int(self._open.number) + 1}(?:\.$|: )", line)
        if is_next_number and (self._below or is_headed or not self._open.letters):
            return bool(self._below and prose.PAIRS.fullmatch(self._below[-1]))
        return bool(_LOOKS_LIKE_LABEL.fullmatch(line) or (self._below and CHOICE.fullmatch(line.rstrip(",;"))))

    def _is_furniture(self, line: str) -> bool:
        if (found := LETTERED.match(line)) and " " not in found["gap"]:
            self._signing = False
            return False
        is_awaited = self._open is not None and not self._below
        # A bare number is a page's only if it is the next one and stands apart from an answer that is complete.
        page = re.fullmatch(r"(\d\d?)(?: ?/ ?\d\d?)?", line)
        if page and not self._previous and not is_awaited and 0 < int(page[1]) - self._page <= 2 and self.draft.labels:
            self._page = int(page[1])
            return True
        if prose.is_greeting(line):
            self.draft.greets = self._signing = True
            return True
        if prose.is_signature(line) and self._signing and prose.is_greeting(self._previous):
            return True
        self._signing = not self._previous
        # An id that is repeated below the answers is a signature.
        is_id = not is_awaited and len(line) > 3 and any(line in stated for stated in self.draft.facts.values())
        return is_id or prose.is_furniture(line)

    def _goes_on_matching(self, line: str) -> bool:
        """`2A` below `3a: 1B` is the next pair; `4: B` is the next question."""
        if not prose.PAIRS.fullmatch(line) or re.match(r"\d+\s*[:=]", line):
            return False
        return self._last is not None and self.remarks.continues(self._last, line)

    def _correction(self, line: str) -> bool:
        if corrections.HEADING.fullmatch(line):
            self.close()
            self._correctable = set(self.draft.answers)
            return True
        if not corrections.correction_in(line):
            return False
        self.close()
        # What was given after a bare number must be there to be replaced.
        self._place_numbers()
        self._after_numbers = []
        self._last = self.remarks.corrects(line)
        return True

    def _labelled(self, line: str) -> bool:
        if (found := _ROMAN_PROBLEM.match(line)) and (self._counts_in_roman or not self.problem):
            number = roman_number(found[1])
            if number == 1 or (number and self._counts_in_roman):
                self._counts_in_roman = True
                return self._bare(f"{number}. {line[found.end() :]}")
        line = in_digits(line)
        if head := heads.lettered(line, self.problem):
            self._in_parts = False
            self._begin(head)
            return True
        return self._bare(line) or self._part(line)

    def _bare(self, line: str) -> bool:
        if not (head := heads.numbered(line, self.problem)):
            return False
        if self._begins_passage(head):
            return True
        self._start_problem(head.label.number)
        if not head.text:
            self._open = head.label
        elif not (head.text[0] in "aαi(" and self._part(head.text)):
            self._after_numbers.append((head.label, [head.text]))
            self._in_numbered = True
        return True

    def _part(self, line: str) -> bool:
        if not (head := heads.part(line, self.problem, self._letter)):
            return False
        # Below a label, `β)` alone is a choice.
        if self._open and self._open.letters and not (head.text or self._in_parts):
            return False
        self._in_parts = True
        self._begin(head)
        return True

    def _fact(self, line: str) -> bool:
        if not (facts := facts_in(line)):
            return False
        self.close()
        self._last = None
        for role, stated in facts:
            self.draft.state(role, stated)
            self._open_fact = None if stated else role
        return True

    def _other(self, line: str) -> None:
        draft, last = self.draft, self._last
        if self.problem and not last and not prose.is_plain_answer(line):
            self.remarks.heads(self.problem, line)
        if self.remarks.speaks_of_units(line):
            return
        if not self.problem and len(line) > 1 and line != "PS" and unit_alone(line):
            draft.not_used(line)
        is_about_another = " " in line and not prose.is_plain_answer(line) and self.remarks.mentions(line)
        if is_about_another and (prose.is_sentence(line) or not (self._open or prose.is_working(line))):
            self._keep(line)
        elif last and not self._open and self._previous and _has_only_title(draft.answers.get(last.key, []), line):
            # The label was followed by a title, and its answer comes below.
            self._open, self._below = last, [draft.answers.pop(last.key)[0].text, line]
        elif self._open and self._below and (line.startswith(("=", "≈")) or self._below[-1].endswith("=")):
            self._below[-1] += " " + line
        elif self._open and (self._previous or not self._below or prose.has_result(line)):
            self._below.append(line)
        elif self._open:
            self.close()
            self._other(line)
        elif self._in_numbered:
            self._after_numbers[-1][1].append(line)
        elif not (last and self.remarks.continues(last, line)):
            self._loose(last, line)

    def _loose(self, label: Label | None, line: str) -> None:
        """A line that is no part of the answer above it."""
        final = corrections.FINAL.match(line)
        if corrections.POSTSCRIPT.match(line) and not self._previous and prose.numbers(line):
            self.draft.not_used(line)
        elif label and final and self._in_parts and prose.LETTERS.fullmatch(line[final.end() :]):
            # What looked like the parts `a)` and `b)` may have been a question's options.
            self.draft.answer(make_label(label.number, "a"), line[final.end() :])
        elif label and label.key in self.draft.answers:
            self.remarks.follows(label, line)
        if prose.is_signature(line) and " " in line:
            self._last = None
        self._keep(line)
        if not (prose.is_working(line) or prose.is_sentence(line)) and (UNREAD in line or prose.is_plain_answer(line)):
            self.draft.unplaced.append(line)

    def _keep(self, line: str) -> None:
        self.draft.other_lines.append(line)
        self._gaps.add(line)

    def _start_problem(self, number: str) -> None:
        self.close()
        self.problem, self._letter, self._last = number, "", None
        self._gaps.reach(None)

    def _turn_to(self, label: Label) -> None:
        self.close()
        self.problem, self._letter, self._last = label.number, label.letters, label
        self._gaps.reach(label)

    def _begin(self, head: heads.Head) -> None:
        if self._begins_passage(head):
            return
        label, text, doubt = head.with_unit_apart()
        self._turn_to(label)
        if prose.is_question(text) and not prose.is_plain_answer(re.split("[:?=]", text)[-1].strip()):
            self._open, self._below = replace(label, unit=label.unit or unit_in(text)), [text]
        elif text:
            self._give(label, text, doubt)
        else:
            self._open = label

    def _give(self, label: Label, text: str, doubt: Message | None = None) -> None:
        if label.key in self._correctable and prose.has_result(text) and not doubt:
            self._correctable.remove(label.key)
            self.draft.correct(label, text)
        else:
            self.draft.answer(label, text, doubt)
        if corrections.SECOND_THOUGHTS.search(text):
            self.remarks.mentions(text)
        if " " in text and not text[0].isdigit() and not prose.symbol_of(text):
            # `7a and 7b are in kN` begins like an answer.
            self.remarks.speaks_of_units(text)
        if self._in_comment and text:
            self.remarks.follows(label, self._in_comment)
            self._in_comment = ""

    def _give_lines(self, label: Label, lines: list[str]) -> None:
        label, text, after = answer_among(label, lines)
        self._give(label, text)
        for line in after:
            if not self.remarks.continues(label, line):
                self._loose(label, line)


def _without_markup(line: str) -> tuple[str, str | None]:
    """The line without its bullets, bold type and the bars of a Markdown table; and the comment at its end."""
    if line.startswith("|"):
        line = line.strip("| ").replace("|", "\t")
    text, *comment = _COMMENT.split(_DECORATION.sub("", line), maxsplit=1)
    return text, comment[0] if comment else None


def _is_statement(line: str) -> bool:
    """A title or a copied sentence, unlike `I got 85 mm`."""
    return not re.search(r"\d", line) or (prose.is_sentence(line) and not corrections.OFFERED.search(line))


def _has_only_title(given: list[Reply], line: str) -> bool:
    """Whether a label has only words such as `Torque`, and an equation below them."""
    if len(given) != 1 or not prose.symbol_of(line) or re.search("[<>≤≥]", line):
        return False
    text, folded = given[0].text, fold(given[0].text)
    return bool(re.fullmatch(r"[^\W\d]{4}[^\d=]*", text)) and not (
        prose.VERDICT.search(folded) or _EXCUSE.search(folded)
    )
