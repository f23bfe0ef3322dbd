"""Read the answer to "does it hold?" as yes or no."""

import re
from functools import lru_cache

from grader.marking.reading.clauses import after_correction
from grader.marking.reading.text import (
    CONCLUSIONS,
    DOUBTS,
    NEGATIONS,
    REASONS,
    Unreadable,
    prepare,
    sentence,
    vocabulary,
)
from grader.messages import message


def _sides(yes: str, no: str) -> dict[str, bool]:
    return dict.fromkeys(vocabulary(yes), True) | dict.fromkeys(vocabulary(no), False)


REPLIES = _sides("yes yeah yep ναι νε nai ✓ ✔ ✅ ☑ 👍", "no nope όχι oxi ohi ochi ✗ ✘ ❌ ☒ 👎")
TRUTHS = _sides(
    "true correct right σωστό σωστή σωστά αληθές αληθής αλήθεια ισχύει sosto swsto",
    "false incorrect wrong untrue λάθος λανθασμένο λανθασμένη ψευδές ψευδής ψέμα lathos la8os",
)
_ADJECTIVES = TRUTHS | _sides(
    """ok okay safe adequate sufficient enough acceptable accepted satisfied satisfactory suitable fine good
    εντάξει ασφαλής ασφαλές ασφαλή επαρκής επαρκές επαρκή αποδεκτός αποδεκτή αποδεκτό δεκτός δεκτή δεκτό κατάλληλος
    κατάλληλη κατάλληλο αρκετός αρκετή αρκετό""",
    """nok unsafe inadequate insufficient unacceptable unsuitable rejected overloaded
    ανεπαρκής ανεπαρκές ανεπαρκή επισφαλής ακατάλληλος ακατάλληλη ακατάλληλο""",
)
_VERBS = _sides(
    """hold holds pass passes passed suffice suffices withstand withstands
    αντέχει αντέχουν αντέξει αντέξουν επαρκεί επαρκούν αρκεί αρκούν κρατάει κρατά ικανοποιείται
    antexei antehei antechei eparkei""",
    """fail fails failed break breaks
    αστοχεί αστοχούν αστοχήσει σπάει σπάσει θραύεται απορρίπτεται astoxei""",
)
_PREDICATES = _VERBS | _ADJECTIVES
_BETWEEN = vocabulary("be is it will going to think strong long quite really θα είναι το τον την νομίζω ότι πως einai")
_SUBJECTS = vocabulary("it they the η ο οι το")
_AFTER_ADJECTIVE = vocabulary("enough in for against σε για έναντι")
_HEDGES = vocabulary(
    "only almost nearly hardly far nothing none might may could would καθόλου τίποτα κανένας καμία μόνο σχεδόν"
)
_UNSURE = DOUBTS | vocabulary("know unsure idea ξέρω γνωρίζω")
_SURE = vocabulary("sure σίγουρος σίγουρη")
_AFTER_NO = NEGATIONS | _SUBJECTS | vocabulary("i needs χρειάζεται θέλει νομίζω")
_BREAKS = CONCLUSIONS | REASONS | vocabulary("and but as και αλλά όμως")
_QUESTION = re.compile(r"(?i)^(?:whether|αν) [^:]*:|^(?:does|is|will) [^?]*\?")
"""Copied from the sheet in front of its answer."""
_TOKEN = re.compile(r"[^\W\d_]+|[✓✔✅☑👍✗✘❌☒👎]|[-,.;:!()→/]")
# A Latin N is left out: it is "no" to some and "ναι" on a Latin keyboard to others.
_INITIALS = {"y": "yes", "ν": "yes", "ο": "no"}
_UNCLEAR = Unreadable(message("reading.no_verdict"))


@lru_cache(maxsize=1024)
def _read(text: str) -> str | Unreadable:
    if initial := _INITIALS.get(text.lower().rstrip(".")):
        return initial
    tokens = _TOKEN.findall(re.sub(r"\bO\.K\b", "OK", sentence(text)))
    if not _UNSURE.isdisjoint(tokens) or (_SURE.intersection(tokens) and NEGATIONS.intersection(tokens)):
        return _UNCLEAR
    clauses: list[list[str]] = [[]]
    for token in tokens:
        if token in _BREAKS or token in ",.;:!()→/" or (token == "-" and NEGATIONS.isdisjoint(clauses[-1][-1:])):
            clauses.append([])
        elif token != "-":
            clauses[-1].append(token)
    found = [(clause, _said(clause)) for clause in clauses if clause]
    said = {side for _, sides in found for side in sides}
    if said >= {True, False}:
        return Unreadable(message("reading.contradiction"))
    # After a plain yes or no, the rest is its reason: "yes, no need for a longer key".
    replies = {sides[0] for clause, sides in found if len(clause) == 1 and clause[0] in REPLIES}
    replies |= {sides[0] for clause, sides in found[:1] if sides and _HEDGES.isdisjoint(clause) and len(found) > 1}
    if None in said and replies != {True} and not REASONS.intersection(tokens):
        return _UNCLEAR
    if replies - {None}:
        return "yes" if True in replies else "no"
    if not _HEDGES.isdisjoint(tokens) or "?" in text:
        return _UNCLEAR
    return "yes" if said == {True} else "no" if said == {False} else _UNCLEAR


def _said(clause: list[str]) -> list[bool | None]:
    """Each verdict in a clause; None for one whose sense is not certain."""
    said: list[bool | None] = []
    negated = distant = False
    for place, word in enumerate(clause):
        following = clause[place + 1 : place + 2]
        if word in NEGATIONS:
            negated, distant = not negated, distant or negated
        elif word in REPLIES:
            # "No" may also begin "no problem" or "no failure".
            alone = REPLIES[word] or not following or any(w in _PREDICATES for w in clause[place + 2 :])
            alone = alone or following[0] in _AFTER_NO
            said.append(REPLIES[word] if alone and not negated else None)
        elif word in _VERBS or (word in _ADJECTIVES and _AFTER_ADJECTIVE.issuperset(following)):
            # "Safe enough" is already said, and "high enough" says nothing.
            if word != "ENOUGH" or (_BETWEEN | NEGATIONS).issuperset(clause[:place][-1:]):
                said.append(None if distant or following == ["NOT"] else _PREDICATES[word] != negated)
            negated = False
        elif negated and word not in _BETWEEN:
            distant = True
    return said


def read_verdict(text: str) -> str | Unreadable:
    """Either "yes" or "no". Words such as "holds" and "fails" take the question to be whether the part is adequate."""
    cleaned = prepare(text)
    if isinstance(cleaned, Unreadable):
        return cleaned
    cleaned = _QUESTION.sub("", cleaned)
    corrected = _read(after_correction(cleaned))
    return corrected if isinstance(corrected, str) else _read(cleaned)
