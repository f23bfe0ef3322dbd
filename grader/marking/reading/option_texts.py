"""Find the texts of a question's options in an answer that copies them."""

import re
from collections.abc import Sequence
from string import ascii_uppercase

from grader.marking.reading.asked import stems
from grader.marking.reading.text import NEGATIONS, clean, fold_upper, sentence, split_words, vocabulary

_TOKEN = re.compile(r"[^\W_]+|[+<>=≤≥%°]|(?<!\w)-(?=[0-9])")
ARTICLES = vocabulary("the a an ο η το οι τα τη την τον τους τις")
_AGAINST = NEGATIONS | vocabulary("no wrong false όχι λάθος")


def quoted(text: str, options: Sequence[Sequence[str]]) -> list[tuple[int, int, str]]:
    """Where each copied option starts and ends, and its letter. An option inside a longer one does not count."""
    tokens = list(_TOKEN.finditer(text))
    said = [fold_upper(token[0]) for token in tokens]
    found = set()
    for letter, wordings in zip(ascii_uppercase, options, strict=False):
        for phrase in (phrase for wording in wordings for phrase in _phrases(wording)):
            for at in range(len(said) - len(phrase) + 1):
                # A lone "2" may as well mean the second option.
                if said[at : at + len(phrase)] == phrase and (len("".join(phrase)) > 2 or at > 0):
                    found.add((tokens[at].start(), tokens[at + len(phrase) - 1].end(), letter))
    longest = [a for a in found if not any(b[0] <= a[0] and a[1] <= b[1] and a[:2] != b[:2] for b in found)]
    # Options that differ only in their case or signs, as H7 and h7 do, are not told apart here.
    return sorted(a for a in longest if not any(a != b and a[:2] == b[:2] for b in longest))


def _phrases(wording: str) -> list[list[str]]:
    whole = [fold_upper(token) for token in _TOKEN.findall(clean(wording))]
    if len(whole) == 1 and len(whole[0]) == 1 and whole[0].isalpha():
        return []
    return [whole, whole[1:]] if len(whole) > 1 and whole[0] in ARTICLES else [whole] if whole else []


def is_about(text: str, letter: str, options: Sequence[Sequence[str]]) -> bool:
    """Whether the words after a letter neither deny its option nor come nearer to another one."""
    wordings = dict(zip(ascii_uppercase, (" ".join(wordings) for wordings in options), strict=False))
    said = stems(text)
    own = stems(wordings[letter])
    if (_AGAINST & set(split_words(sentence(text)))) - set(split_words(sentence(wordings[letter]))):
        return False
    return not any(said & (stems(other) - own) for other in wordings.values())
