"""Sentences that come back to an answer: `Correction: 1d: 73.5`, `PS: 1d should be 73.5`, `ignore my 1d above`."""

import re
from dataclasses import replace
from typing import NamedTuple

from grader.submissions.readers import prose
from grader.submissions.readers.labels import BARE, LETTERED, Label, label_of
from grader.submissions.readers.units import unit_in


def _words(pattern: str) -> re.Pattern[str]:
    """Greek is typed with and without accents, and the text after these words must stay as it was typed."""
    for plain, accented in zip("αεηιουω", "άέήίόύώ", strict=True):
        pattern = pattern.replace(plain, f"[{plain}{accented}]")
    return re.compile(pattern, re.IGNORECASE)


_CORRECTION = r"correct(?:ions?|ed)|revised|updated?|edit|erratum|διορθ\w+|dior[t8]h?[ow]s\w+"
_OPENING = r"p\.? ?s\.?|υ\.? ?γ\.?|note|σημειωση|sorry|oops|συγγνωμη|please|παρακαλω|also|and|και"
_INTRODUCTION = _words(
    rf"(?:(?:{_OPENING}|(?P<explicit>{_CORRECTION}|change|actually|final(?: answer)?|τελικα|αλλαγη))"
    r"(?!\w)[\s:,.!–—-]*)++"
    r"(?:(?:to|for|of|in|on|my|the|answer(?! \d)|στο|στην?|του|για|το|η)\s+)*"
)
_TAG = _words(rf"\s*[(\[](?:{_CORRECTION}|final|new|τελικ\w+|νεο|νεα)(?: answer| value| απαντηση| τιμη)?[)\]]")
_LINK = _words(
    r"[)\].]?\s*(?P<bracket>\[[^\]]*\]|\([^)]*\))?\s*"
    rf"(?:(?P<explicit>should (?:be|read|have been)|is actually|(?:{_CORRECTION})(?: to| σε)?"
    r"|(?:θα )?ε?πρεπει? να (?:ειναι|γινει)"
    r"|το σωστο ειναι|η σωστη (?:απαντηση|τιμη) ειναι|ειναι τελικα|τελικα ειναι|γινεται)"
    r"|is|to|ειναι|σε|->|→|-(?= ))?\s*[:=]?\s*"
)
_INSTEAD = _words(r"[,;]? +\(?(?:(?:and )?not|instead of|(?:και )?οχι|αντι(?: για| του)?) \S+(?: \S+)?$")
_WITHDRAWAL = _words(
    rf"(?:(?:{_OPENING})[\s:,]+)*(?:ignore|disregard|αγνο\w+) "
    r"(?:(?:my|the|previous|earlier|above|answer|to|for|το|την|παραπανω|προηγουμεν\w|απαντηση|μου|στο) )*"
)
_AFTER_WITHDRAWAL = _words(
    r"(?: (?:above|please|παραπανω|πιο πανω))*[.,;:!]*"
    r"(?: (?:it is|it's|it should be|the (?:right|correct) (?:answer|value) is|(?:το σωστο )?ειναι):? (?P<text>.+))?"
)
_HAS_WORD = re.compile(r"[^\W\d]{3}|^\D")
HEADING = _words(rf"(?:{_CORRECTION})(?: answers)?[\s:.]*")
SECOND_THOUGHTS = _words(
    rf"\b(?:{_CORRECTION}|actually|sorry|oops|wait|wrong|mistake|typo|ignore|disregard|instead|rather|meant?"
    r"|swap\w*|change[ds]?|cancel\w*|scratch|should (?:be|read)|λαθος|συγγνωμη|αγνο\w+|ακυρ\w+|εννο\w+"
    r"|αλλα[γξζ]\w+|αναποδα|αντι|πρεπει? να ειναι)\b"
)
OFFERED = _words(
    r"^\W*(?:or|no|not|ή|οχι)\b|\b(?:maybe|perhaps|got|get|final(?:ly)?|answer|result|ισως|μαλλον|βρηκα|βγαινει"
    r"|τελικ\w+|απαντηση|αποτελεσμα|το σωστο)\b"
)
# These offer another value only in a line without a calculation.
PICKED = _words(
    r"^\W*\d[\d.,]*(?: \w+)?\W*$|\b(?:use|it is|it's|i\.e|so|round\w*|choose|take|select|δηλ\w*"
    r"|αρα|επιλεγ\w+|διαλεγ\w+|παιρν\w+|στρογγυλ\w+)\b"
)
POSTSCRIPT = _words(rf"(?:{_CORRECTION}|p\.? ?s|υ\.? ?γ)\b")
FINAL = _words(
    r"(?:(?:so|therefore|αρα|οποτε),? )?(?:final |τελικ\w )?(?:answer|ans|result|απαντηση|αποτελεσμα)\s*(?:is|[:=])\s*"
)


class Correction(NamedTuple):
    """`text` is empty if an answer is only taken back. Unless `explicit`, it is just one more text for the label."""

    label: Label
    text: str
    explicit: bool


def correction_in(line: str) -> Correction | None:
    """Only a sentence that is understood to its end."""
    if not _HAS_WORD.search(line):
        return None
    if (found := _WITHDRAWAL.match(line)) and (labelled := _label_at(line, found.end())):
        label, rest = labelled
        ending = _AFTER_WITHDRAWAL.fullmatch(rest)
        if ending and (not ending["text"] or _is_clear(ending["text"])):
            return Correction(label, ending["text"] or "", explicit=True)
        return None
    introduction = _INTRODUCTION.match(line)
    if not (labelled := _label_at(line, introduction.end() if introduction else 0)):
        return None
    label, rest = labelled
    rest, tags = _TAG.subn("", rest)
    link = _LINK.match(rest)
    assert link
    text = _INSTEAD.sub("", rest[link.end() :]).rstrip(".! ")
    explicit = bool(tags or link["explicit"] or (introduction and introduction["explicit"]))
    # In `1d-5` the sign may belong to the label.
    if (explicit or introduction) and _is_clear(text) and (link.end() or not text.startswith("-")):
        return Correction(replace(label, unit=unit_in(link["bracket"] or "")), text, explicit)
    return None


def _label_at(line: str, start: int) -> tuple[Label, str] | None:
    found = LETTERED.match(line, start)
    if not found or (" " in found["gap"] and not line[found.end() :].startswith((")", ":"))):
        found = BARE.match(line, start)
        # `Correction: 73.5` names no label, and `Correction: 3: B` does.
        if found and not found["word"] and not re.match(r"[:)] |\)? (?:should|is|[εθ]\w+) ", line[found.end() :]):
            return None
    return (label_of(found), line[found.end() :]) if found else None


def _is_clear(text: str) -> bool:
    return prose.is_plain_answer(prose.result_of(text) if prose.symbol_of(text) else text)
