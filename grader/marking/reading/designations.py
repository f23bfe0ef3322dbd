"""Read the designation of a standard part or tolerance, such as M12, 6208, 12x8 or H7/g6."""

import re
from contextlib import suppress
from functools import lru_cache

from grader.engine.bolts import pitch
from grader.engine.errors import NoValue
from grader.marking.reading.clauses import NUMBER, Clause, Tie, split
from grader.marking.reading.text import (
    DOUBTS,
    LATIN_CAPITALS,
    NEGATIONS,
    NO_RESULT,
    SEVERAL,
    Unreadable,
    clean,
    fold_upper,
    prepare,
    sentence,
    split_words,
    vocabulary,
)
from grader.messages import message

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_CLASS = r"([A-Za-z]{1,2}) ?(1[0-8]|01|[0-9])"
_TOLERANCE = re.compile(rf"(?:[ØΦφ]? ?({_NUMBER}) ?)?{_CLASS}(?: ?[-/\\:]? ?{_CLASS})?")
_POSITION = re.compile(r"(?i)[A-HJKMNPR-VX-Z]|CD|EF|FG|JS|Z[ABC]")
# These are also classes of holes, but far more often threads and series of preferred numbers.
_THREAD_OR_SERIES = re.compile(r"M(?![79]$)[0-9.]+|R(?:5|10|20|40|80)")
_NO_TOLERANCE = re.compile(rf"{_THREAD_OR_SERIES.pattern}|[0-9]+x[0-9]+")
_IMPLIED = re.compile(rf"{_THREAD_OR_SERIES.pattern}|IT[0-9]+")
_COARSE = re.compile(r"M[0-9.]+")
_WITH_PITCH = re.compile(rf"M ?({_NUMBER}) ?[xX*×] ?({_NUMBER})")
_SEALS = re.compile(r"(?<=[0-9])[- .]?(?:2?RS[1H]?|2Z|ZZ?)$")
_RUN_ON = re.compile(r"(.*[0-9]) ([^\W\d]\w{0,5})")
_PROSE = re.compile(r"(?<![\w/-])(?:[^\W\d_]{4,}|I|i|we|it|to|up|ok|OK|θα|σε|[ηο])(?![\w/-])[.!?]?|[✓✔✅]")
_QUANTITY = re.compile(
    r"(?i)[-+]?[0-9]+[.,][0-9]+|.*[0-9] ?(?:mm|cm|k?N|daN|kp|h|MPa|rpm|μm)\S*|.*[0-9)] ?[*/^] ?[0-9(].*|.*√.*"
)
_REFERENCE = re.compile(r"(?i)(?:the |τον )?(?:table|page|din|iso|π[ίι]νακας?) ?[0-9.]+")
_RELATIONS = (Tie.EQUALS, Tie.BOUNDS)
_ASIDE = re.compile(r"\(([^()]*)\)$")
_PART = re.compile(rf"({_NUMBER})|((?<=[0-9]) ?[xX*×] ?(?=[0-9]))|([^\W\d_]+)|(.)")
_NOISE = vocabulary(
    """
    no nr number type size series class grade section profile thread bolt bolts screw bearing ball roller needle key
    belt fit hole shaft tolerance steel mm skf fag ina the
    αρ αριθμός νούμερο τύπος τύπου σειρά σειράς κλάση κατηγορία ποιότητα ποιότητας διατομή σπείρωμα κοχλίας κοχλία
    κοχλίες βίδα ρουλεμάν έδρανο σφήνα σφήνας ιμάντας ιμάντα συναρμογή οπή άξονας ανοχή χάλυβας χιλ το τον την
    """
)
_WRONG = vocabulary("wrong fails small larger bigger next after λάθος μικρό επόμενο μετά")
_REJECTED = re.compile(
    r"(?i)^\S+ (?:is too (?:small|weak)|is not enough|fails|δεν (?:επαρκεί|αρκεί|αντέχει)|είναι μικρ[όή])"
    r",? (?=(?:so|therefore|άρα|οπότε|επομένως) |→)"
)
"""The size that was tried first, as in "M20 is too small, so M24"."""
_WORD = re.compile(r"[^\W\d_]{2,}\.?|#|N°")
_DIAMETER = re.compile(r"^[ØΦ] ?(?=[0-9])")


def read_designation(text: str, like: str, of_fits: bool = False) -> str | Unreadable:
    """The designation in the text, spelt in the pattern of `like`. Case counts only in ISO tolerance classes.

    With `of_fits`, M6 is the class of a hole and not a thread.
    """
    if text == like:
        return like
    cleaned = prepare(text)
    return cleaned if isinstance(cleaned, Unreadable) else _read(cleaned, like, of_fits)


@lru_cache(maxsize=2048)
def _read(text: str, like: str, of_fits: bool) -> str | Unreadable:
    if text == clean(like):
        return like
    found = _mentioned(_parted(split(_REJECTED.sub("", text))), like, of_fits)
    if isinstance(found, Unreadable):
        return found
    if found:
        return found.pop() if len(found) == 1 else SEVERAL
    if len(re.findall(_NUMBER, text)) >= 2 * len(re.findall(_NUMBER, like)) > 0 and not re.search("[*x/]", text):
        return SEVERAL
    # The pattern is shown without its letters and digits, as a student may see this before the solution.
    shape = "".join(
        times or other or ("#" * len(n) if n else "□" * len(w)) for n, times, w, other in _PART.findall(like)
    )
    return Unreadable(message("reading.no_designation", shape=shape))


def _mentioned(clauses: list[Clause], like: str, of_fits: bool) -> set[str] | Unreadable:
    """The designations that stand as answers, and not as working, under a symbol, or taken back."""
    answers: set[str] = set()
    for at, clause in enumerate(clauses):
        before = clauses[at - 1].text if at else ""
        after = clauses[at + 1].tie if at + 1 < len(clauses) else None
        found = _designation(clause.text, like, of_fits)
        is_whole = bool(found and _is_whole(clause.text, found, like))
        if _puts_in_doubt(clause, found, is_first=at == 0):
            return SEVERAL
        if not clause.text and clause.tie in _RELATIONS:
            return NO_RESULT
        if (after in _RELATIONS and not is_whole) or clause.tie is Tie.DENIES or _is_denied(clause, at, after):
            continue
        has_symbol = clause.tie in _RELATIONS and (_is_symbol(before) or not is_whole)
        is_quantity = has_symbol or _QUANTITY.fullmatch(clause.text) or _REFERENCE.fullmatch(clause.text)
        is_alone = sum(bool(re.search("[0-9]", other.text)) for other in clauses) == 1 or not re.search("[0-9]", like)
        if found and (is_alone or not is_quantity or (is_whole and not like.isdigit())):
            answers = {found} if clause.tie is Tie.CORRECTS else answers | {found}
        elif not is_quantity and not is_alone and clause.tie is not Tie.REMARK and re.search("[0-9]", clause.text):
            return SEVERAL
    return answers


def _is_denied(clause: Clause, at: int, after: Tie | None) -> bool:
    """As in "όχι M10 αλλά M12"; alone, "no 6208" gives a bearing's number."""
    return clause.tie is Tie.NO and at == 0 and (after is not None or not clause.text.isdigit())


def _puts_in_doubt(clause: Clause, found: str | None, *, is_first: bool) -> bool:
    """As "or M16", "larger than M12" and "is too small" do."""
    if clause.tie is Tie.OR or not _WRONG.isdisjoint(split_words(fold_upper(clause.text))):
        return True
    if found:
        return clause.tie is Tie.COMPARES or (clause.tie is Tie.NO and not is_first)
    return clause.tie is Tie.DENIES and not re.search("[0-9]", clause.text) and fold_upper(clause.text) != "SURE"


def _parted(clauses: list[Clause]) -> list[Clause]:
    """Also part the words in brackets, and a symbol that runs on, as in the middle of ``A = 6208 B = 6308``."""
    parted = []
    for clause, after in zip(clauses, [*clauses[1:], None], strict=False):
        if after and after.tie is Tie.EQUALS and (found := _RUN_ON.fullmatch(clause.text)):
            parted += [clause._replace(text=found[1]), Clause(Tie.LIST, found[2])]
        elif (aside := _ASIDE.search(clause.text)) and aside.start() and not NUMBER.search(aside[1]):
            first, *rest = split(aside[1]) or [Clause(Tie.LIST, "")]
            parted += [clause._replace(text=clause.text[: aside.start()]), first._replace(is_aside=True), *rest]
        else:
            parted.append(clause)
    return parted


def _is_symbol(text: str) -> bool:
    """Of a quantity, as C and d1 are; "bearing A" and "answer" name the designation itself."""
    is_short = re.fullmatch(r"[^\W\d]{1,2}(?:[0-9_,]\w*|min|max|req|απ)?", text)
    return bool(is_short) and fold_upper(text) not in ("A", "B", "IT")


def _is_whole(text: str, found: str, like: str) -> bool:
    """Whether the text is a designation that no mere number or symbol could be taken for."""
    if like.isdigit():
        return bool(re.fullmatch(r"\D*[0-9]{3,5}", found)) and not _QUANTITY.fullmatch(text)
    if _IMPLIED.fullmatch(like):
        return (
            bool(re.search(rf"(?<![^\W\d]){like.rstrip('0123456789.')}[- ]?[0-9]", fold_upper(text)))
            and found[0] == like[0]
        )
    return True


def _designation(text: str, like: str, of_fits: bool) -> str | None:
    """The designation that a clause holds, with nothing but words around it."""
    if not (DOUBTS | NEGATIONS).isdisjoint(split_words(sentence(text))):
        return None
    own = split_words(fold_upper(like))
    noise = (_NOISE | {"#", "N°"}).difference(own)
    text = _WORD.sub(lambda word: " " if fold_upper(word[0]).rstrip(".") in noise else word[0], text)
    text = " ".join(_PROSE.sub(lambda word: word[0] if fold_upper(word[0]) in own else " ", text).split())
    pattern = _TOLERANCE.fullmatch(like)
    if pattern and _POSITION.fullmatch(pattern[2]) and (of_fits or not _NO_TOLERANCE.fullmatch(like)):
        return _tolerance(text, pattern)
    return _part(fold_upper(text), like)


def _tolerance(text: str, like: re.Match[str]) -> str | None:
    """A class or a fit. Of the small Greek letters only κ is sure: η, ν and ρ look like one letter and type another."""
    typed = _TOLERANCE.fullmatch(text.translate(LATIN_CAPITALS).replace("κ", "k"))
    if not typed or bool(typed[4]) != bool(like[4]):
        return None
    spelt = like.string
    for group in range(5, 0, -1):
        if like[group] and (part := typed[group]):
            part = part.upper() if part[0].isupper() else part.lower().replace(",", ".")
            spelt = spelt[: like.start(group)] + part + spelt[like.end(group) :]
    return spelt


def _part(text: str, like: str) -> str | None:
    """Any other designation: the same run of letters and numbers as in `like`, however it is spaced."""
    text = _DIAMETER.sub("", text)
    if _IMPLIED.fullmatch(like) and re.fullmatch(_NUMBER, text):
        text = like.rstrip("0123456789.") + text
    if _COARSE.fullmatch(like) and (thread := _WITH_PITCH.fullmatch(text)):
        size, typed_pitch = f"M{thread[1].replace(',', '.')}", float(thread[2].replace(",", "."))
        # A coarse thread is the same thread with its pitch written out.
        with suppress(NoValue):
            return size if pitch(size) == typed_pitch else None
    if like.isdigit():
        # Seals and shields do not change a bearing's size or rating.
        text = _SEALS.sub("", text)
    typed = [part for part in _PART.finditer(text) if not part[4]]
    wanted = [part for part in _PART.finditer(like) if not part[4] and part[0] not in "ØΦ"]
    if any(part[4] not in " -_" + like for part in _PART.finditer(text) if part[4]) or not typed:
        return None
    if [part.lastindex for part in typed] != [part.lastindex for part in wanted]:
        return _other_family(text, like)
    spelt = like
    for mine, theirs in zip(reversed(typed), reversed(wanted), strict=True):
        piece = _number(mine[0], theirs[0]) if mine[1] else _letters(mine[0], theirs[0]) if mine[3] else theirs[0]
        if piece is None:
            return None
        spelt = spelt[: theirs.start()] + piece + spelt[theirs.end() :]
    return spelt


def _other_family(text: str, like: str) -> str | None:
    """A bearing of another kind than the key's: NU 208 for 6208, or 6204 for NA 4904."""
    bearing = re.compile(r"(?:(N[A-Z]{0,2}|RNA|HK)[- ]?)?([0-9]{3,5})")
    typed, wanted = bearing.fullmatch(text), bearing.fullmatch(like)
    if not typed or not wanted or typed[2] == wanted[2]:
        return None
    return f"{typed[1]} {typed[2]}" if typed[1] else typed[2]


def _number(typed: str, like: str) -> str | None:
    whole, _, part = typed.replace(",", ".").partition(".")
    if like.isdigit() and len(part) > 1 and part.strip("0"):
        # Either 1.600 for 1600, or two numbers with only a comma between them.
        return whole + part if len(part) == 3 and len(whole) <= 2 else None
    if like.isdigit() and len(like) > 3 and part == "000":
        return whole + part
    number = f"{whole}.{part}".rstrip("0").rstrip(".")
    return like if float(number) == float(like.replace(",", ".")) else number


def _letters(typed: str, like: str) -> str | None:
    if typed == fold_upper(like):
        return like
    return typed if typed.isascii() and len(typed) <= max(3, len(like)) and typed not in DOUBTS | NEGATIONS else None
