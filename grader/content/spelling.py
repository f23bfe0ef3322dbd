"""Compare names, ids and headers however they were typed."""

import re
import unicodedata

_WORD = re.compile(r"[^\W_]+")
_ACCENT_OR_APOSTROPHE = re.compile("[\u0300-\u036f'’`΄]")
_GREEK = re.compile("[α-ω]")
# Open eClass's letters, which are also the commonest way to write Greek on a Latin keyboard.
_LATIN = str.maketrans(
    dict(zip("αβγδεζηικλμνξοπρστυφχω", "abgdeziiklmnxoprstyfxo", strict=True)) | {"θ": "th", "ψ": "ps"}
)
_SOUNDS = "a v g d e z i th i k l m n x o p r s s t y f ch ps o"
SPOKEN = dict(zip("αβγδεζηθικλμνξοπρςστυφχψω", _SOUNDS.split(), strict=True))
"""Each Greek letter in Latin ones, for a reader rather than for comparing."""
_SAME_LOOK = str.maketrans("αβεζηικμνορτυχ", "abezhikmnoptyx")
_SAME_SOUND = ((r"ch|ks", "x"), (r"(?<=[ae])[bvf]|[hyu]", "i"), ("v", "b"), ("w", "o"), (r"(.)\1+", r"\1"))


def fold(text: str) -> str:
    """Without case, accents and apostrophes."""
    return _ACCENT_OR_APOSTROPHE.sub("", text if text.isascii() else unicodedata.normalize("NFKD", text)).casefold()


def words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def is_greek(folded: str) -> bool:
    return bool(_GREEK.search(folded))


def latin(folded: str) -> str:
    return folded.translate(_LATIN)


def sound(folded: str) -> str:
    """What the spellings of a Greek word in Greek and in Latin letters have in common.

    >>> sound("ευθυμιου") == sound("efthymiou") == sound("eythymioy")
    True
    """
    text = latin(folded)
    for spellings, common in _SAME_SOUND:
        text = re.sub(spellings, common, text)
    return text


def loose_id(text: str) -> str:
    """An id without what people and spreadsheets change: case, spaces, leading zeros, the alphabet of `ΜΗ`."""
    compact = "".join(fold(text).translate(_SAME_LOOK).split())
    if re.fullmatch(r"\d{1,3}([.,]\d{3})+", compact):
        compact = re.sub("[.,]", "", compact)
    return re.sub(r"^0+(?=\w)|(?<=\d)[.,]0$", "", compact)
