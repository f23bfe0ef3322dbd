"""Values that a file holds and that no answer took. One of them may be an answer that is missing."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence

from grader.content.spelling import fold
from grader.submissions.readers import prose
from grader.submissions.readers.heads import are_in_turn
from grader.submissions.readers.labels import PROBLEM_WORD
from grader.submissions.readers.units import unit_alone

# Numbers that only name or date something. The text is folded.
_NAMING = re.compile(
    r"\S+@\S+|\S+\.(?:pdf|docx|txt|xlsx|odt|zip)\b|\b\d\d?([/.-])\d\d?\1\d{2,4}\b|\b\d\d?:\d\d\b|\b\d\d?(?:st|nd|rd|th|[οη]σ?)\b"
    r"|(?<![=≈] )(?<![=≈.,])\b(?:\d{7,}|0\d{3}[\d ]*|20[2-4]\d(?:[-/]\d+)?)(?![.,]?\w)|\b\d\d?[a-lα-θ]\b"
    rf"|\b(?:{PROBLEM_WORD}s?|θεματα|ασκησεισ|semester|year|week|homework|assignment|quiz|test|elements|design|version"
    r"|εξαμηνο|ετοσ|εργασια|προοδοσ|μηχανων|τμημα):? \d\d?(?:(?:,| and| και| &|-) ?\d\d?)*(?![.,]?\w)"
)
_GIVENS = re.compile(r"(?:givens?|data|δεδομενα|δινονται|δινεται|check|ελεγχοσ|επαληθευση) ?:")
_IN_WORDS = re.compile(
    r"\b(?:yes|ναι|holds?|fails?|(?:in)?adequate|(?:un)?safe|(?:επαρκ|αντεχ)(?:ει|ουν)"
    r"|clearance|interference|transition|σφι[κχ]τη|ελευθερη|αμφιβολη|[mμ]\d\d?)\b"
    r"|(?:^|[:=] ?)(?:true|false|οχι|σωστο|λαθοσ)\b|\b(?:no|true|false|οχι|σωστο|λαθοσ)\W*$"
)
# `3A,C`, `b) transition`, `a12`
_LIKE_A_LABEL = re.compile(r"\W*\d\d?[a-lα-θ]\W+\w|\(?\w\)\s*\S|[^\W\d]\S?\d+$")
_LETTER_AT_END = re.compile(r"(?:[:=]|\bis|\bare|\bε[ιί]ναι(?: το)?) \(?[A-HΑ-Ε](?:[, ]+[A-HΑ-Ε])*\W*$")
_NEXT_STATEMENT = re.compile(r"(?:[;,]|\s(?:and|και))?\s+(?=[^\W\d][\w,']{0,9} ?[=≈])|;")
# `25 mm and the height 14 mm`
_ADDED = re.compile(r"\d.*?(?:,| and| και) (?:[^\W\d]+ ){1,5}(\d\S*(?: \S+)?)$")
_ENDS_OPEN = ("=", "≈", "<", ">", "≤", "≥", *"+-−*/·×")
# Of the lines that are compared with each other.
_MOST = 150


def values_in(line: str) -> list[str] | None:
    """The numbers that a line arrives at, which are none for a verdict or a choice. None if it could answer nothing."""
    folded = fold(line)
    if _GIVENS.match(folded) or (prose.is_question(line) and not re.search(r"[?:;] *[^\s?:;]", line)):
        return None
    plain = _NAMING.sub(_unless_amount, prose.SOURCE.sub(_unless_amount, folded))
    results = [prose.numbers(prose.result_of(statement)) for statement in _statements(plain)]
    found = [number for numbers in results for number in (numbers[:1] if "=" in plain else numbers)]
    is_in_words = _IN_WORDS.search(plain) or _LETTER_AT_END.search(line) or _LIKE_A_LABEL.match(folded)
    return found if found or is_in_words else None


def unused(lines: Iterable[str], answers: Sequence[str], working: Iterable[str], in_gaps: Iterable[str]) -> list[str]:
    """The lines with a value that neither repeats an answer nor leads to one.

    `working` is known to lead to an answer. A line `in_gaps` stands where a part is missing, so it may be that part
    even if later working uses it.
    """
    waiting = {line: values for line in dict.fromkeys(lines) if (values := values_in(line)) is not None}
    if not waiting or len(waiting) > _MOST:
        return list(waiting)
    results, in_gaps = _results(answers), set(in_gaps)
    leading = [*answers, *working][:_MOST]
    leading += [line for line, values in waiting.items() if _are_among(values, results)]
    for text in leading:
        waiting.pop(text, None)
        numbers = prose.numbers(text)
        for line in [line for line in waiting if line not in in_gaps]:
            if _are_among(waiting[line], numbers) or _is_in_formula(prose.symbol_of(line), text):
                del waiting[line]
                leading.append(line)
    return list(waiting)


def with_more_results(answers: Mapping[str, str], parts: list[str]) -> Iterator[str]:
    """The labels whose text may also hold a missing answer of their problem, of which the file names the `parts`."""
    has_gap = len(answers) == 1 or list(answers) != parts or not are_in_turn(parts)
    # Without a gap, a part can only be missing after the last one.
    suspects = list(answers) if has_gap else parts[-1:]
    for key in suspects:
        text, others = answers[key], (text for other, text in answers.items() if other != key)
        if "=" in text:
            if _holds_more(text, others, has_gap=has_gap):
                yield key
        elif has_gap and (added := _ADDED.match(prose.SOURCE.sub("", text))) and prose.is_value(added[1]):
            yield key


def _holds_more(text: str, other_answers: Iterable[str], *, has_gap: bool) -> bool:
    """Whether the text of one answer has two results, as `b = 14; h = 9` has.

    A result that the text goes on to use is only working, unless the problem `has_gap` for it.
    """
    statements = list(_statements(text if has_gap else re.sub(r"\s\((?=[^()]*(?:=|[^\W\d]{3}))[^()]*\)", "", text)))
    given, count = _results(other_answers), 0
    symbols = {prose.symbol_of(statement): at for at, statement in enumerate(statements)}
    for symbol, at in symbols.items():
        result = prose.numbers(prose.result_of(statements[at]))[:1]
        later = " ".join(statements[at + 1 :])
        is_used = _are_among(result, prose.numbers(later)) or _is_in_formula(symbol, later)
        count += bool(result) and not _are_among(result, given) and (has_gap or not is_used)
    return count > 1


def _unless_amount(found: re.Match[str]) -> str:
    """`2030` is a year and `table 14` a table, unless a unit follows."""
    unit = unit_alone(found.string[found.end() :].lstrip().partition(" ")[0].rstrip(",;."))
    return found[0] if unit not in ("", "in", "at") else ""


def _statements(text: str) -> Iterator[str]:
    start = 0
    for gap in _NEXT_STATEMENT.finditer(text):
        before = text[start : gap.start()]
        # In `d = m z = 85` the second symbol is part of the formula.
        if gap[0].startswith(";") or (prose.numbers(prose.result_of(before)) and not before.endswith(_ENDS_OPEN)):
            yield before.strip()
            start = gap.end()
    yield text[start:].strip()


def _results(answers: Iterable[str]) -> list[str]:
    return [number for text in answers for number in prose.numbers(prose.result_of(text))[:1]]


def _are_among(values: list[str], numbers: list[str]) -> bool:
    return bool(values) and all(any(prose.agree(value, number) for number in numbers) for value in values)


def _is_in_formula(symbol: str, text: str) -> bool:
    """`d` is in `A = π·d²/4`, but `m` is not in `T = 5 N·m`."""
    formulas = " ".join(re.split("[=≈]", text)[1:-1])
    return bool(symbol and re.search(rf"(?<![^\W\d]){re.escape(symbol)}(?![^\W²³])", formulas))
