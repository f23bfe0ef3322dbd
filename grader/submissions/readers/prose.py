"""What a line without a label is: a value, working, a copied question, or only a greeting, a date or a page number."""

import re

from grader.content.spelling import fold, words
from grader.submissions.readers.dates import MONTHS
from grader.submissions.readers.units import unit_alone

PAIR = r"\d{1,2}[-–:=→>\s]*+[A-ZΑ-Ω]"
PAIRS = re.compile(rf"{PAIR}(?:[,;\s]+{PAIR})*[,;.]?")
LETTERS = re.compile(r"\(?[A-HΑ-Θ]\)?(?:[,;/&\s]+[A-HΑ-Θ])*[,;.]?|\(?[a-hα-ε]\)?")
VERDICT = re.compile(r"(?:yes|no|true|false|ναι|οχι|σωστο|λαθοσ|nai|oxi|(?:δεν )?(?:επαρκ|αντεχ)(?:ει|ουν))\b")
SOURCE = re.compile(
    r"\b(?:table|page|p\.|fig\w*|eq\w*|formula|chapter|step|din|iso|exam|π[ιί]νακ\w+|σελ\w*|σχ[ηή]μα|σχ[εέ]ση|τ[υύ]πος?)"
    r"\.? ?\(?\d[\d.]*",
    re.IGNORECASE,
)

_NUMBER = re.compile(r"(?<![\w^.,])[-−]?\d+(?:[.,]\d+)?")
_VALUE = re.compile(r"[≈~]? ?[-+−±]?[.,]?\d(?:[\d.,]| (?=\d{3}\b))*+(?:[eE][-+]?\d+| ?[x×·*] ?10\S+)?(.*)")
_DESIGNATION = re.compile(r"[MΜ] ?\d+(?:[x×][\d.,]+)?|(?:\d+ ?)?[A-Z]{1,2}\d+ ?/ ?[a-z]{1,2}\d+")
_SYMBOL = re.compile(r"([^\W\d][\w,']{0,9}) ?[=≈]")
_MONTH = rf"(?:{'|'.join(MONTHS)})[^\W\d]*\.?"
_DATE = re.compile(
    r"(?:[^\W\d]+[,:]? +){0,3}(?:\d\d?([/.-])\d\d?\1(?:20)?\d\d|20\d\d-\d\d-\d\d"
    rf"|(?:\d\d?(?:st|nd|rd|th|η)? )?{_MONTH},? (?:\d\d?,? )?20\d\d)(?:,? \d\d?:\d\d.{{0,8}})?\.?"
    r"|(?:date|time|ημερομηνια|ωρα):.{0,30}"
)
_PAGE = re.compile(r"(?:page|pg?\.|σελ(?:ιδα|\.)?):? ?\d+(?: ?(?:/|of|απο) ?\d+)?|[-–—] ?\d+ ?[-–—]|\d+ (?:of|απο) \d+")
_SHEET_FOOTER = re.compile(r"[^=:]{1,40} · [0-9a-f]{8} ")
_SIGNED = re.compile(r"(?:signed|signature|υπογραφη):\D*")
_COURTESY = re.compile(
    r"dear|hello|hi|hey|greetings|thanks?|thx|regards|sincerely|cheers|wishes|respectfully|morning|evening|afternoon"
    r"|attach\w+|upload\w*|enclosed|submi\w+|sent|files?|pdf|αγαπητ\w+|αξιοτιμ\w+|γεια|χαιρετ\w+|καλημερα|καλησπερα"
    r"|ευχαριστ\w+|εκτιμηση|φιλικα|συνεχεια|γιορτεσ|επισυναπτ\w+|[εσ]\w*νημμεν\w+|ανεβασ\w|στελνω|αποστελλω|υποβαλλω"
    r"|αρχει[οα]|kalispera|kalimera|e[fuy][xhc]+aristo"
)
_SMALL_TALK = frozenset(
    words(
        """i im ive my me you your yours the a an and of for to in on as from with is are it this here have has please
        see find kind best good many much very all sir madam prof professor teacher dr mr mrs ms answer answers
        solution solutions homework assignment exam work sheet document below above advance time nice day iphone
        android phone end σας σου μου το τα τη την τις της των τον του η ο οι στο στα στη στην με για και σε από είναι
        πολύ κύριε κυρία κ καθηγητά καθηγήτρια απάντηση απαντήσεις λύσεις εργασία εργασίας άσκηση ασκήσεις δείτε
        βλέπε θα βρείτε έχω καλή καλές καλό παρακαλώ εκ προτέρων εδώ χρόνο τιμή τέλος"""
    )
)
_CLOSINGS = ("best", "the end", "end", "τελοσ", "με τιμη", "yours")
_ASKING = re.compile(
    r"(?:find|calculate|compute|determine|check|choose|select|what|which|how|να (?:βρε|υπολογ|ελεγ|επιλε)\w+|βρειτε"
    r"|υπολογιστε|ελεγξτε|επιλεξτε|ποι[οαε]\w*|ποσ[οαηε]\w*) "
)


def is_value(line: str) -> bool:
    """A number, perhaps with a unit, and nothing else."""
    found = _VALUE.fullmatch(line)
    return bool(found and (not (rest := found[1].strip(" .!")) or unit_alone(rest)))


def is_choice(line: str) -> bool:
    return bool(LETTERS.fullmatch(line) or PAIRS.fullmatch(line) or VERDICT.fullmatch(fold(line).rstrip(".!")))


def is_plain_answer(line: str) -> bool:
    return is_value(line) or is_choice(line) or bool(_DESIGNATION.fullmatch(line))


def is_working(line: str) -> bool:
    return bool(re.search(r"[=≈<>≤≥]|\d ?[*/·×+] ?[\d(]", line))


def is_sentence(line: str) -> bool:
    return len(re.findall(r"[^\W\d]{3,}", line)) > 3


def is_question(line: str) -> bool:
    return bool(_ASKING.match(fold(line))) or (line.endswith(("?", ":", ";")) and is_sentence(line))


def symbol_of(line: str) -> str:
    return found[1] if (found := _SYMBOL.match(line)) else ""


def result_of(line: str) -> str:
    """What follows the last equals sign."""
    return re.split("[=≈]", line)[-1].strip()


def has_result(line: str) -> bool:
    """`132` and `τ = F/A = 132` have one, and `τ = F/A` has none."""
    result = result_of(line)
    return is_plain_answer(result) and (result == line.strip() or not LETTERS.fullmatch(result))


def numbers(line: str) -> list[str]:
    return [number.replace(",", ".").replace("−", "-") for number in _NUMBER.findall(line)]


def agree(one: str, other: str) -> bool:
    """Whether one number is the other, rounded."""
    decimals = min(len(number.partition(".")[2]) for number in (one, other))
    gap = abs(float(one) - float(other))
    return gap < 0.99 * 10.0**-decimals and gap <= 0.01 * abs(float(one))


def is_page_number(line: str) -> bool:
    footer = _SHEET_FOOTER.match(line)
    return bool(_PAGE.fullmatch(fold(line[footer.end() :] if footer else line)))


def is_greeting(line: str) -> bool:
    """Courtesy and nothing else; it may hold names."""
    typed = re.findall(r"[^\W_]+", re.sub(r"\S+\.(?:pdf|docx|txt|xlsx|odt|zip)\b", "file", re.sub("['’]", "", line)))
    if not any(_COURTESY.fullmatch(fold(word)) for word in typed):
        return " ".join(words(line)) in _CLOSINGS
    others = [word for word in typed if not _COURTESY.fullmatch(fold(word)) and fold(word) not in _SMALL_TALK]
    # `A` is small talk only as an article.
    return len(others) < 4 and all(map(_is_name, others)) and not re.search(r"\b[AΑ]\b", line)


def is_signature(line: str) -> bool:
    names = line.strip("-–— .,").split()
    is_initial = [bool(re.fullmatch(r"[^\W\d]\.", name)) for name in names]
    named = all(initial or _is_name(name.replace("-", "")) for name, initial in zip(names, is_initial, strict=True))
    return 0 < len(names) < 4 and named and not all(is_initial)


def _is_name(word: str) -> bool:
    return (
        len(word) > 2
        and word.isalpha()
        and word[0].isupper()
        and not re.match(rf"{VERDICT.pattern}|not$|δεν$", fold(word))
    )


def is_furniture(line: str) -> bool:
    """A line that no mark can depend on."""
    if len(line) > 200:
        return False
    return (
        bool(re.fullmatch(r"[-=_*~ ]{3,}", line) or _DATE.fullmatch(fold(line)) or _SIGNED.fullmatch(fold(line)))
        or is_page_number(line)
        or is_greeting(line)
    )
