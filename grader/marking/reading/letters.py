"""Read answers to theory questions, whose options are printed A, B, C and so on."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from grader.marking.reading.clauses import after_correction
from grader.marking.reading.option_texts import is_about, quoted
from grader.marking.reading.text import (
    DOUBTS,
    NEGATIONS,
    REASONS,
    Unreadable,
    before_reason,
    fold_upper,
    prepare,
    sentence,
    split_words,
    vocabulary,
)
from grader.marking.reading.verdicts import REPLIES, TRUTHS
from grader.messages import message

_GREEK = dict(zip("ΑΒΓΔΕΆΈ", "ABCDEAE", strict=True))
_IGNORED_WORDS = vocabulary(
    """
    and the is are answer answers option options choice choices letter correct only both it statement my final think
    believe guess probably choose pick say
    with με και κι kai το τα είναι απάντηση απαντήσεις επιλογή επιλογές σωστό σωστή σωστά σωστές μόνο πρόταση
    νομίζω πιστεύω μάλλον επιλέγω διαλέγω ότι πως
    """
)
_ARTICLE = re.compile(r"(?i)(?:^|(?<=είναι )|(?<=και ))(?:η|οι) (?=\w)")
_CLOSING_ARTICLE = re.compile(r"(?i)\b(?:an|ο|η|οι|τη|την|της|τον|του|τους|τις|των) $")
_WORD = re.compile(r"[^\W\d_]+")
_SEPARATORS = re.compile(r"""[\s,;.:&+()\[\]{}"'!?*=→/|✓✔]+|(?<!\w)-|-(?!\w)""")
_SPEAKER = re.compile(r"(?i)\bi(?:'d| would| will)? (?=think|believe|guess|choose|pick|say)|(?<=\bit)'s\b")
_HYPHENATED = re.compile(r"\b\w(?:-\w){2,}\b")
_LETTER_AND_WORDS = re.compile(r"\(?([^\W\d_]) ?[-.):,(] ?(.*[^\W\d_]{4}.*)")
_CAPITAL = re.compile(r"(?<![\w'])[A-HJ-LΑ-Ε](?![\w'])|\b(?:το|και|and) [a-lα-ε](?=[,.)]|$| γιατί| because)")
_SIDES = REPLIES | TRUTHS | dict.fromkeys(vocabulary("A T Σ S Y"), True) | dict.fromkeys(vocabulary("B F Λ L Ψ"), False)
_PAIR_TOKEN = re.compile(r"""[0-9]+|[^\W\d_]+|[^-\s,;.:&+()\[\]{}"'=→>/|_?]""")


def _without_fillers(text: str) -> str:
    return _WORD.sub(
        lambda word: " " if fold_upper(word[0]) in _IGNORED_WORDS else word[0], _ARTICLE.sub("", _SPEAKER.sub("", text))
    )


def _letters(run: str, count: int) -> list[str] | Unreadable:
    """The options in a run of letters. Greek ones count by position, which is sure only up to ε."""
    letters = [_GREEK.get(letter, letter) for letter in run.upper()]
    last = ascii_uppercase[min(count, 26) - 1]
    if all(letter in ascii_uppercase[:count] for letter in letters):
        return letters
    if len(run) == 1 and run.isascii():
        return Unreadable(message("reading.no_such_option", letter=run, last=last))
    if len(run) == 1 or fold_upper(run) == "ΣT":
        return Unreadable(message("reading.greek_letter", letter=run, last=last))
    return Unreadable(message("reading.no_letters", last=last))


def read_letters(
    text: str, options: Sequence[Sequence[str]], *, is_single: bool = False
) -> frozenset[str] | Unreadable:
    """The letters ticked. `options` holds the wordings of A, of B and so on, which a student may copy."""
    cleaned = prepare(text)
    if isinstance(cleaned, Unreadable):
        return cleaned
    ticked = _listed(cleaned, len(options))
    if not isinstance(ticked, Unreadable):
        return ticked
    # Among several ticks it is not certain which ones a correction takes back.
    for part in (cleaned, after_correction(cleaned)) if is_single else (cleaned,):
        if found := _among_words(part, options, is_single):
            return found
    return ticked


def _among_words(text: str, options: Sequence[Sequence[str]], is_single: bool) -> frozenset[str]:
    """The options of an answer that copies their texts or gives a reason; none if there is any doubt."""
    copied = quoted(text, options)
    rest = text
    for start, end, _ in copied:
        rest = rest[:start] + " " * (end - start) + rest[end:]
    cut = next((word.start() for word in _WORD.finditer(rest) if fold_upper(word[0]) in REASONS), len(rest))
    named = frozenset(letter for start, _, letter in copied if start < cut)
    reason = rest[cut:]
    if _CAPITAL.search(reason) or (not is_single and any(start > cut for start, _, _ in copied)):
        return frozenset()
    typed = _listed(rest[:cut], len(options))
    if not isinstance(typed, Unreadable):
        return typed if named <= typed else frozenset()
    if not re.search(r"\w", _without_fillers(rest[:cut])):
        return named
    lead = _LETTER_AND_WORDS.fullmatch(text)
    letters = _letters(lead[1], len(options)) if lead else None
    if not lead or not isinstance(letters, list) or not named <= set(letters) or _CAPITAL.search(lead[2], 1):
        return frozenset()
    is_plain = DOUBTS.isdisjoint(split_words(sentence(rest))) and after_correction(text) == text
    return frozenset(letters) if is_plain and is_about(lead[2], letters[0], options) else frozenset()


def _listed(text: str, count: int) -> frozenset[str] | Unreadable:
    """The letters of a text that holds little else."""
    cleaned = _HYPHENATED.sub(lambda run: run[0].replace("-", " "), text)
    unclear = Unreadable(message("reading.no_letters", last=ascii_uppercase[min(count, 26) - 1]))
    ticked: set[str] = set()
    for run in _SEPARATORS.sub(" ", _without_fillers(cleaned)).split():
        letters = _letters(run, count) if run.isalpha() and run not in ("ή", "or") else unclear
        if isinstance(letters, Unreadable):
            return letters
        # "bad" and "add" are words; a list of ticks has no repeats and, in small letters, is in order.
        if len(set(letters)) < len(letters) or (len(run) > 2 and not run.isupper() and letters != sorted(letters)):
            return unclear
        ticked.update(letters)
    return frozenset(ticked) or unclear


def read_truth(text: str) -> str | Unreadable:
    """The letter of a true-or-false answer: A for true, B for false."""
    cleaned = prepare(text)
    if isinstance(cleaned, Unreadable):
        return cleaned
    for part in (cleaned, after_correction(cleaned), _before_explanation(cleaned)):
        if letter := _truth(part):
            return letter
    return Unreadable(message("reading.no_truth"))


def _before_explanation(text: str) -> str:
    """The "False" of "False, the rivet is in shear", unless the rest may take it back."""
    first, *rest = re.split(r"[,.:(]| - ", text, maxsplit=1)
    said = split_words(sentence("".join(rest)))
    is_plain = len(said) > 2 and all(word not in DOUBTS and word not in TRUTHS and word not in REPLIES for word in said)
    return first if is_plain else text


def _truth(text: str) -> str | None:
    plain = _ARTICLE.sub("", _SPEAKER.sub("", text))
    said = before_reason(split_words(sentence(plain))) + [sign for sign in text if sign in REPLIES]
    said = [word for word in said if word in _SIDES or word not in _IGNORED_WORDS]
    if len(said) == 2 and said[0] in NEGATIONS and said[1] in TRUTHS:
        return "B" if TRUTHS[said[1]] else "A"
    sides = {_SIDES.get(word) for word in said}
    return "A" if sides == {True} else "B" if sides == {False} else None


def lettered(text: str, options: Sequence[Sequence[str]]) -> str:
    """The text with its letter in place of each option that is copied, and of the article before that."""
    for start, end, letter in reversed(quoted(text, options)):
        if re.search(r"[^\W\d]{3}", text[start:end]):
            lead = re.search(r"(?<![^\W\d])([^\W\d])\W*$", text[:start])
            has_letter = lead and _letters(lead[1], len(options)) == [letter]
            text = f"{_CLOSING_ARTICLE.sub('', text[:start])} {'' if has_letter else letter} {text[end:]}"
    return text


def read_pairs(text: str, rows: int, options: Sequence[Sequence[str]]) -> dict[int, str] | Unreadable:
    """The letter matched to each of the rows 1 to `rows`; rows left open are missing."""
    cleaned, count = prepare(text), len(options)
    if isinstance(cleaned, Unreadable):
        return cleaned
    cleaned = lettered(cleaned, options)
    unclear = Unreadable(message("reading.no_pairs"))
    tokens = _PAIR_TOKEN.findall(_without_fillers(cleaned))
    if not tokens or not all(token.isalpha() or (token.isascii() and token.isdigit()) for token in tokens):
        return unclear
    shape = "".join("L" if token.isalpha() else "9" for token in tokens)
    if "9" not in shape:
        pairs = list(enumerate("".join(tokens), start=1))
        if len(pairs) != rows or re.search(r"[?_]", cleaned):
            return unclear
    elif re.fullmatch("(?:L9)+", shape):
        pairs = [(int(row), run) for run, row in zip(tokens[::2], tokens[1::2], strict=True)]
    elif shape[0] == "9" and "LL" not in shape and not re.search(r"[0-9][ ,&+]+[0-9]", _without_fillers(cleaned)):
        pairs = [(int(tokens[found.start()]), tokens[found.start() + 1]) for found in re.finditer("9L", shape)]
    else:
        return unclear
    matched: dict[int, str] = {}
    for row, run in pairs:
        letters = _letters(run, count)
        if isinstance(letters, Unreadable):
            return letters if len(run) == 1 else unclear
        if not 1 <= row <= rows:
            return Unreadable(message("reading.no_such_row", row=row, rows=rows))
        if len(letters) > 1 or matched.setdefault(row, letters[0]) != letters[0]:
            return Unreadable(message("reading.row_twice", row=row))
    return matched or unclear
