"""Read answers to theory questions, whose options are printed A, B, C and so on."""

import re
from string import ascii_uppercase

from grader.marking.reading.text import NEGATIONS, Unreadable, before_reason, fold, prepare, sentence, vocabulary, words
from grader.marking.reading.verdicts import REPLIES, TRUTHS
from grader.messages import message

_GREEK = dict(zip("ΑΒΓΔΕΆΈ", "ABCDEAE", strict=True))
_FILLERS = vocabulary(
    """
    and the is are answer answers option options choice choices letter correct only both it statement
    with με και κι kai το τα είναι απάντηση απαντήσεις επιλογή επιλογές σωστό σωστή σωστά σωστές μόνο πρόταση
    """
)
_ARTICLE = re.compile(r"(?i)(?:^|(?<=είναι )|(?<=και ))(?:η|οι) (?=\w)")
_WORD = re.compile(r"[^\W\d_]+")
_SEPARATORS = re.compile(r"""[\s,;.:&+()\[\]{}"'!*=→]+""")
_SIDES = REPLIES | TRUTHS | dict.fromkeys(vocabulary("A T Σ S Y"), True) | dict.fromkeys(vocabulary("B F Λ L Ψ"), False)
_PAIR_TOKEN = re.compile(r"""[0-9]+|[^\W\d_]+|[^-\s,;.:&+()\[\]{}"'=→>/|_?]""")


def _without_fillers(text: str) -> str:
    return _WORD.sub(lambda word: " " if fold(word[0]) in _FILLERS else word[0], _ARTICLE.sub("", text))


def _letters(run: str, count: int) -> list[str] | Unreadable:
    """The options in a run of letters. Greek ones count by position, which is sure only up to ε."""
    letters = [_GREEK.get(letter, letter) for letter in run.upper()]
    last = ascii_uppercase[min(count, 26) - 1]
    if all(letter in ascii_uppercase[:count] for letter in letters):
        return letters
    if len(run) == 1 and run.isascii():
        return Unreadable(message("reading.no_such_option", letter=run, last=last))
    if len(run) == 1 or fold(run) == "ΣT":
        return Unreadable(message("reading.greek_letter", letter=run, last=last))
    return Unreadable(message("reading.no_letters", last=last))


def read_letters(text: str, count: int) -> frozenset[str] | Unreadable:
    """The letters ticked among `count` options."""
    cleaned = prepare(text)
    if isinstance(cleaned, Unreadable):
        return cleaned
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
    said = before_reason(words(sentence(_ARTICLE.sub("", cleaned)))) + [sign for sign in cleaned if sign in REPLIES]
    said = [word for word in said if word in _SIDES or word not in _FILLERS]
    if len(said) == 2 and said[0] in NEGATIONS and said[1] in TRUTHS:
        return "B" if TRUTHS[said[1]] else "A"
    sides = {_SIDES.get(word) for word in said}
    return "A" if sides == {True} else "B" if sides == {False} else Unreadable(message("reading.no_truth"))


def read_pairs(text: str, rows: int, count: int) -> dict[int, str] | Unreadable:
    """The letter matched to each of the rows 1 to `rows`; rows left open are missing."""
    cleaned = prepare(text)
    if isinstance(cleaned, Unreadable):
        return cleaned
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
