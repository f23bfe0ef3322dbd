"""What a line that begins with `#` holds. Nearly all are the blank form's own titles and questions."""

import re
from functools import lru_cache
from typing import NamedTuple

from grader.submissions.readers import corrections, prose
from grader.submissions.readers.heads import SURE_MARK, Head
from grader.submissions.readers.labels import BARE, LETTERED, Label, in_digits, label_of, whole_label
from grader.submissions.readers.remarks import is_about_units
from grader.submissions.readers.units import unit_alone

# The form's comments end with the unit or the options, so what follows those was typed by the student.
_TYPED_IN_COMMENT = re.compile(r"\][ \t:=]*+([-+−]?\d[^\[\]\n]*+)$|\)[ \t:=]++([A-HΑ-Ε]|(?i:yes|no|ναι|[οό]χι))$")


class Comment(NamedTuple):
    # A heading in Markdown, such as `## 1a`.
    label: Label | None = None
    # The number of the problem that it heads, and what it says of that problem's units.
    problem: str = ""
    units: str = ""
    # An answer that was typed after the form's question.
    typed: str = ""
    # A label and its answer.
    commented_out: Head | None = None
    has_second_thoughts: bool = False
    # A value, a unit or a correction, which may belong to the answer above.
    is_aside: bool = False
    is_about_units: bool = False


# The whole class hands in the same comments.
@lru_cache(maxsize=1024)
def read_comment(text: str) -> Comment:
    if (label := whole_label(text)) and label.letters:
        return Comment(label=label)
    numbered = in_digits(text)
    if (heading := BARE.match(numbered)) and heading["word"]:
        title = numbered[heading.end() :]
        return Comment(problem=heading["number"], units=title if is_about_units(title) else "")
    if typed := typed_in(text):
        return Comment(typed=typed)
    found = LETTERED.match(text)
    if found and " " not in found["gap"] and (mark := SURE_MARK.match(text, found.end())):
        return Comment(commented_out=Head(label_of(found), text[mark.end() :]))
    is_result = prose.is_value(prose.result_of(text) if prose.symbol_of(text) else text)
    return Comment(
        has_second_thoughts=bool(corrections.SECOND_THOUGHTS.search(text)),
        is_aside=bool(is_result or unit_alone(text) or corrections.HEADING.match(text)),
        # The form's questions end in a bracket.
        is_about_units=not text.endswith(("]", ")")) and is_about_units(text),
    )


def typed_in(comment: str) -> str:
    return found[1] or found[2] if (found := _TYPED_IN_COMMENT.search(comment)) else ""
