"""Which old code page a text was saved in, judged by whether its words are spelt as some language spells them.

General detectors need far more text than a name or an answer holds, and mistake Greek for Cyrillic.
"""

import re
import unicodedata

USUAL = ("cp1253", "iso8859-7", "cp737", "cp1252")
"""The code pages that a Greek or a Western computer writes."""
OF_NAMES = (*USUAL, "cp1250", "mac-roman", "mac-greek", "cp1251", "cp1254")
"""For a list of names, which may come from anywhere. An answer file is too short to tell these apart."""

_GREEK_WORD = re.compile(r"[Ά-ώ]{2,}")
_MIXED_WORD = re.compile(r"[A-Za-z]{2}[Ά-ώ]|[Ά-ώ][A-Za-z]{2}")
_WELL_SPELT = re.compile(r"[ΆΈ-ΏΑ-Ω]?[ΐά-ρσ-ώ]*[ΐά-ςτ-ώ]|[ΆΈ-ΏΑ-Ϋ]+")
_VOWEL = re.compile(r"[αεηιουωάέήίόύώ]", re.IGNORECASE)
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_GREEK_ACCENT = re.compile("[άέήίόύώΐΰ]")
_GREEK_ENDING = re.compile("[αεηιουωάέήίόύώςνρλ]$")
_CYRILLIC = re.compile("[а-яёіїєјљњћђџ]+")
_CYRILLIC_VOWEL = re.compile("[аеиоуыэюяёіїєъ]")
_NOT_CYRILLIC = re.compile("^[ъьы]|[аеиоуыэюя][ъьы]|[ъь][ъьы]|[бвгджзклмнпрстфхцчшщ]й|[^аеиоуыэюяёіїєъ]{5}|ъ$")
# The accented letters of one language each. A word that mixes two of these was decoded wrongly.
_LATIN_ALPHABETS = (
    "äöüß", "àâæçéèêëîïôœùûü", "áéíñóúü", "áâãàçéêíóôõú", "àèéìòù", "åæøé", "åäöé", "áčďéěíňóřšťúůýž", "ąćęłńóśźż",
    "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "čćđšž", "ăâîşţ", "çğıöşü",
)  # fmt: skip


def legacy_encoding(data: bytes, candidates: tuple[str, ...] = USUAL) -> str:
    """The code page in which `data` reads most like Greek or a Western language; the earliest of equals."""
    texts = _decodings(data, candidates)
    return max(texts, key=lambda encoding: _plausibility(texts[encoding]))


def names_encoding(data: bytes) -> str:
    """As `legacy_encoding`, unless the words read better as names in one of the rarer code pages."""
    usual, texts = legacy_encoding(data), _decodings(data, OF_NAMES)
    return max((usual, *texts), key=lambda encoding: _as_names(texts[encoding]))


def is_misread(garbled: str, text: str) -> bool:
    """Whether `garbled` is `text` as it reads in a wrong code page."""
    if text.isascii():
        return False
    saved = (text.encode(encoding, "replace") for encoding in OF_NAMES)
    return any(garbled.split() == reading.split() for data in saved for reading in _decodings(data, OF_NAMES).values())


def _decodings(data: bytes, candidates: tuple[str, ...]) -> dict[str, str]:
    texts = {}
    for encoding in candidates:
        try:
            texts[encoding] = data.decode(encoding)[:100_000]
        except UnicodeDecodeError:
            continue
    return texts


def _plausibility(text: str) -> int:
    greek = sum(len(word) for word in _GREEK_WORD.findall(text) if _WELL_SPELT.fullmatch(word) and _VOWEL.search(word))
    odd = sum(unicodedata.category(c) == "Cc" or "─" <= c <= "■" or c in "¶ⁿ" for c in text if c > "~")
    return greek - 2 * len(_MIXED_WORD.findall(text)) - 3 * odd


def _as_names(text: str) -> int:
    """How many of the letters beyond ASCII stand in words that could be names."""
    words = _WORD.findall(re.sub("[\xa0’«»–]", " ", text))
    return sum(sum(not letter.isascii() for letter in word) for word in words if _could_be_name(word))


def _could_be_name(word: str) -> bool:
    if not word.isalpha() or not (word.isupper() or word.istitle() or word.islower()):
        return False
    small = word.lower()
    if _GREEK_WORD.fullmatch(word):
        accents = len(_GREEK_ACCENT.findall(small))
        if word.isupper():
            return accents == 0
        ends_well = accents == 1 or _GREEK_ENDING.search(small)
        return bool(_WELL_SPELT.fullmatch(word) and _VOWEL.search(word) and accents <= 1 and ends_well)
    if _CYRILLIC.fullmatch(small):
        return bool(_CYRILLIC_VOWEL.search(small)) and not _NOT_CYRILLIC.search(small)
    accented = [letter for letter in small if not letter.isascii()]
    return len(accented) < len(small) and any(set(accented) <= set(alphabet) for alphabet in _LATIN_ALPHABETS)
