"""Answers in lines of text: `1a: 132,6 MPa`, and the many other ways in which people write that."""

import re
from collections.abc import Iterator

from grader.errors import InputError
from grader.exams.columns import Role, role_of
from grader.files import limits
from grader.files.spreadsheets import tidy
from grader.messages import Message, message
from grader.submissions.readers.draft import SEVERAL, Draft
from grader.submissions.readers.labels import BARE, LETTERED, LETTERS, Label, make_label

# The form's comments end with the unit, so a number after that was typed by the student.
_TYPED_IN_COMMENT = re.compile(r"\][ \t:=]*+([-+−]?\d[^\[\]\n]*+)$", re.MULTILINE)

# Two stars between digits raise to a power, and elsewhere set bold type.
_DECORATION = re.compile(r"^(?:[-*•·–>]\s+)+|(?<!\d)\*\*|\*\*(?![-(]?\d)|`")
_COMMENT = re.compile(r"(?:^|\s)(?:#|//)")
_NEXT_LABEL = re.compile(
    r"[,;]?\s+(?=\d{1,2}[a-zα-ω]\s*(?::|[=)]\s*\S|\.\s+\S))|;(?=\d{1,2}[a-zα-ω][:=])", re.IGNORECASE
)
_FACT = re.compile(r"([^\d:=\t,;]{1,40}?)\s*(?:[:=\t,;]\s*(.*)|\s(\S*\d\S*))")
_SURE_MARK = re.compile(r"[)\].]?\s*(?:[:=：]=?>?|→|->)|[)\]]\.?(?:\s*[-–—]\s)?|\.(?=\s|$)|\s*\t|\s+[-–—]\s")
_DOUBTFUL_MARK = re.compile(r"[-.](?=\d)")
_PROMPT = re.compile(r"\s*(?:\([^()]*\)|\[[^\[\]]*\])\s*[:=]")
_PART = re.compile(rf"\(?({LETTERS})[΄'’]?(\)\s*[:=]?|:|\.(?=\s|$))\s*(.*)")
_PAIR = r"\d{1,2}[-–:=→>\s]*+[A-ZΑ-Ω]"
# On the line below a label these are its answer, though they begin like a label: 1B 2A, 1e-3, 1:20, 4.
_LOOKS_LIKE_LABEL = re.compile(rf"{_PAIR}(?:[,;\s]+{_PAIR})+|1\s*[-–→>]+\s*[A-ZΑ-Ω]|\d+[eE]-\d.*|\d+:\d+|\d+\.")
_CHOICE = re.compile(rf"{_PAIR}|[A-ZΑ-Ω]")
_LIKE_AN_ANSWER = re.compile(r"^\W*\d|[:=]\s*[-+−]?\d|^\(?\w\)\s*\S|^\w\S{0,4}$")
_SHORT_ANSWER = 40


def too_long() -> InputError:
    characters, lines = limits.ANSWER_FILE_CHARACTERS, limits.ANSWER_FILE_LINES
    return InputError(message("submissions.long_file", characters=characters, lines=lines))


def read_lines(text: str) -> Draft:
    if len(text) > limits.ANSWER_FILE_CHARACTERS:
        raise too_long()
    reader = LineReader()
    for line in text.splitlines():
        reader.read(line)
    return reader.finish()


class LineReader:
    """Reads line by line, since an answer may stand below its label, and `b)` belongs to the problem above it."""

    def __init__(self) -> None:
        self.draft = Draft()
        self._problem = ""
        self._letter = ""
        self._in_parts = False
        # A label with nothing after it, and the lines that have followed.
        self._open: Label | None = None
        self._open_is_bare = False
        self._below: list[str] = []
        self._in_comment = ""
        # What follows a bare number is an answer, unless it proves to be a heading.
        self._after_numbers: list[tuple[Label, str]] = []
        self._statements = 0
        # A word such as `student:` with nothing after it, in the line before.
        self._open_fact: Role | None = None

    def read(self, line: str) -> None:
        line = tidy(line)[: 4 * limits.ANSWER_CHARACTERS]
        if line.startswith(("#", "//")):
            self._comment(line)
        elif not line or line in ("---", "..."):
            if self._below:
                self.close()
        else:
            if line.startswith("|"):
                line = line.strip("| ").replace("|", "\t")
            line, *comment = _COMMENT.split(_DECORATION.sub("", line), maxsplit=1)
            for piece in _pieces(line.strip()):
                self._statement(piece)
            if comment and self._open and not self._below:
                typed = _TYPED_IN_COMMENT.search(comment[0]) or re.fullmatch(r"\s*([-+−]?\d.*)", comment[0])
                self._in_comment = typed[1] if typed else self._in_comment

    def count_statement(self) -> None:
        self._statements += 1
        if self._statements > limits.ANSWER_FILE_LINES:
            raise too_long()

    def close(self) -> None:
        """End the answer that stands below its label."""
        if self._open:
            if len(self._below) > 1 and all(_CHOICE.fullmatch(line.rstrip(",;")) for line in self._below):
                self._below = [",".join(line.rstrip(",;") for line in self._below)]
            if self._open_is_bare:
                self._after_numbers += [(self._open, line) for line in self._below or [""]]
            elif self._below:
                for line in self._below:
                    self.draft.answer(self._open, line)
            else:
                self.draft.answer(self._open, self._in_comment, message("submissions.in_comment"))
            self._in_comment = ""
        self._open, self._below = None, []

    def finish(self) -> Draft:
        self.close()
        draft = self.draft
        lettered, answered = set(draft.labels), set(draft.answers)
        # A numbered list in some other document is not a list of answers.
        short = sum(len(text) <= _SHORT_ANSWER for _, text in self._after_numbers)
        if not lettered and not draft.facts and 2 * short <= len(self._after_numbers) + draft.other_lines:
            return draft
        for label, text in self._after_numbers:
            if label.latin not in lettered:
                draft.answer(label, text)
            elif label.latin not in answered and _LIKE_AN_ANSWER.search(text):
                draft.unplaced.append(f"{label.typed}: {text}")
        return draft

    def _comment(self, line: str) -> None:
        if self._below:
            self.close()
        heading = BARE.match(line.lstrip("#/ "))
        if heading and heading["word"]:
            self.close()
            self._problem, self._letter = heading["number"], ""
        elif typed := _TYPED_IN_COMMENT.search(line):
            self.close()
            self._in_comment = typed[1]

    def _statement(self, line: str) -> None:
        if not line:
            return
        self.count_statement()
        open_fact, self._open_fact = self._open_fact, None
        if self._open and (_LOOKS_LIKE_LABEL.fullmatch(line) or (self._below and _CHOICE.fullmatch(line.rstrip(",;")))):
            self._below.append(line)
        elif self._lettered(line) or self._bare(line) or self._part(line) or self._fact(line):
            return
        elif open_fact and re.fullmatch(r"\S*\d\S*", line):
            self.draft.state(open_fact, line)
        else:
            self._other(line)

    def _lettered(self, line: str) -> bool:
        if not (found := LETTERED.match(line)):
            return False
        number, letters, rest = found["number"], found["letters"], line[found.end() :]
        label, doubt = make_label(number, letters), None
        spaced = " " in found["gap"] or ")" in found["gap"]
        if mark := _PROMPT.match(rest) or _SURE_MARK.match(rest):
            text = rest[mark.end() :]
            # `3. B)` is a choice, and `1. d = 35` a formula.
            if spaced and found["gap"][0] in ".)" and ("=" in mark[0] or (letters.isupper() and not text)):
                return False
        elif spaced or (label.latin[-1:] not in tuple("abcdef") and number != self._problem):
            # Without a mark, `5m`, `20 h` and `45 H7` are values.
            return False
        elif letters.isupper() and not re.search(r"\d", rest) and (not rest or rest[0] in ",;"):
            return False
        elif _DOUBTFUL_MARK.match(rest):
            text, doubt = rest, message("submissions.sign_or_mark", line=line[:80])
        elif not rest or rest[0] in " ,;":
            text = rest[1:]
        else:
            return False
        self._problem, self._letter, self._in_parts = number, label.latin[-1:], False
        self._begin(label, text, doubt)
        return True

    def _bare(self, line: str) -> bool:
        if not (found := BARE.match(line)) or not int(found["number"]):
            return False
        rest = line[found.end() :]
        mark = _SURE_MARK.match(rest) or re.match(r"\s|$" if found["word"] else r"[,;](?= ?[^\W\d])", rest)
        if not mark or (self._open and not self._below and "=" in mark[0] and int(found["number"]) > 20):
            return False
        self.close()
        self._problem, self._letter = found["number"], ""
        label, text = make_label(found["number"], ""), _unquoted(rest[mark.end() :])
        if not text:
            self._open, self._open_is_bare = label, True
        elif not (text[0] in "aα(" and self._part(text)):
            self._after_numbers.append((label, text))
        return True

    def _part(self, line: str) -> bool:
        """`b) 4`, below a problem's number."""
        if not self._problem or not (found := _PART.fullmatch(line)):
            return False
        label = make_label(self._problem, found[1])
        follows = label.latin[-1:] == (chr(ord(self._letter) + 1) if self._letter else "a")
        # Out of turn, `d: 35` is a diameter, and `β)` alone a choice.
        if not follows and not (found[2].startswith(")") and found[3]):
            return False
        if self._open and not (found[3] or self._open_is_bare or self._in_parts):
            return False
        self._letter, self._in_parts = label.latin[-1:] or self._letter, True
        self._begin(label, found[3])
        return True

    def _fact(self, line: str) -> bool:
        if not (found := _FACT.fullmatch(line)) or not (role := role_of(found[1])):
            return False
        self.close()
        stated = (found[2] or found[3] or "").strip(",;\t ")
        # `Name: A B, ΑΜ: 12` states two things.
        for gap in re.finditer(r"[,;\s]+(?=[^:]{1,20}:)", stated):
            if gap.start() and self._fact(stated[gap.end() :]):
                stated = stated[: gap.start()]
                break
        self._open_fact = None if stated else role
        self.draft.state(role, SEVERAL.join(stated.split("\t")))
        return True

    def _other(self, line: str) -> None:
        if self._open and self._below and line.startswith(("=", "≈")):
            self._below[-1] += " " + line
        elif self._open and not re.fullmatch(r"[-=_*~ ]{3,}", line):
            self._below.append(line)
        else:
            self.draft.other_lines += 1
            if _LIKE_AN_ANSWER.search(line):
                self.draft.unplaced.append(line)

    def _begin(self, label: Label, text: str, doubt: Message | None = None) -> None:
        self.close()
        if text := _unquoted(text):
            self.draft.answer(label, text, doubt)
            self._in_comment = ""
        else:
            self._open, self._open_is_bare = label, False


def _pieces(line: str) -> Iterator[str]:
    """Split `1a: 5, 1b: 6`, but neither `1a: L = l + 2b = 40` nor `1b: 6 (from 1a) mm`."""
    start = 0
    for gap in _NEXT_LABEL.finditer(line):
        before = line[start : gap.start()]
        is_colon = re.match(r"\w+\s*:", line[gap.end() :])
        has_answer = re.search(r"[:=)]\s*\S|\.\s+\S", before)
        whole = has_answer and before[-1] not in "+-−*/·×=" and before.count("(") <= before.count(")")
        matching = not is_colon and re.search(rf"{_PAIR}\)?$", before) and re.match(_PAIR, line[gap.end() :])
        if (whole and not matching) or (is_colon and before.endswith(":")):
            yield before
            start = gap.end()
    yield line[start:]


def _unquoted(text: str) -> str:
    text = text.strip()
    return text[1:-1].strip() if len(text) > 1 and text[0] + text[-1] in ('""', "''", "«»", "“”") else text
