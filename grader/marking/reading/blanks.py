"""Tell that a text answers nothing: it is empty, only holds the place, or says "I don't know"."""

import re

from grader.files.limits import ANSWER_CHARACTERS
from grader.marking.reading.text import NEGATIONS, clean, sentence, split_heading, split_words, vocabulary

_ALONE = vocabulary(
    "idk dunno skip skipped blank unanswered unknown unsure forgot δξ δγ κενό αναπάντητο άγνωστο ξέχασα"
)
_WHEN_NEGATED = vocabulary(
    """
    know sure idea clue time answer answered remember finish finished solve solved attempted done understand find
    ξέρω ήξερα γνωρίζω θυμάμαι πρόλαβα προλαβαίνω σίγουρος σίγουρη ιδέα χρόνο χρόνος απαντώ απάντησα απάντηση έλυσα
    λύσω βρήκα βρω έκανα κατάλαβα καταλαβαίνω διάβασα
    """
)
_NEGATIONS = NEGATIONS | vocabulary("didnt couldnt havent out καμία χωρίς τελείωσε")
_BETWEEN = vocabulary(
    """
    i m am do did ca can could have had has it this that one the to of how a any enough get ran run really sorry left
    yet το to τη την ο o να na είμαι έχω είχα μπόρεσα μπορώ έφτασε αυτό πώς καθόλου δυστυχώς συγγνώμη
    """
)
_THREE_FOR_XI = re.compile(r"(?<= )3(?=er[ow]\b)")
_NO_NOUN = re.compile(r"\bNO (?=IDEA|CLUE|TIME|ANSWER)")


def is_blank(text: str) -> bool:
    typed = split_heading(text)[1]
    if typed[:1].isdigit():
        return False
    cleaned = _THREE_FOR_XI.sub("ks", clean(typed))
    if not cleaned.strip("-._?; "):
        return True
    if len(cleaned) > ANSWER_CHARACTERS or re.search(r"""[^\w .,;!?'"():/-]""", cleaned):
        return False
    folded = _NO_NOUN.sub("NOT ", sentence(cleaned))
    said = set(split_words(folded))
    is_excuse = bool(said & _ALONE or (said & _NEGATIONS and said & _WHEN_NEGATED))
    # In "A, not sure" the A is an option.
    has_option = bool(re.search(r"\bA\b(?! (?:CLUE|IDEA))", folded))
    is_all_excuse = is_excuse and not has_option and not said - _ALONE - _NEGATIONS - _WHEN_NEGATED - _BETWEEN
    return is_all_excuse or folded.rstrip(".") == "N/A"
