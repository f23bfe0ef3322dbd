"""An author's text: paragraphs, ``- `` lists, ``**bold**`` and ``$...$`` mathematics in a small subset of LaTeX.

The mathematics is parsed here and never passed on, so an unknown command is an error and not a way into TeX.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from grader.content.blocks import Inline, Items, Paragraph, Rich, Strong
from grader.content.maths import (
    SIGNS,
    Digits,
    Fenced,
    Fraction,
    Letter,
    Maths,
    MathsRow,
    Root,
    Scripts,
    Sign,
    Space,
    Word,
    row,
)
from grader.content.numbers import with_decimal_mark
from grader.errors import InputError, suggest
from grader.messages import Language, message

_MAX_NESTING = 20
_MAX_RAISED = 100
"""Each degree sign or prime nests what stands before it."""
_SLOT = "\ue000(\\d+)\ue001"
_INLINE = re.compile(rf"(\\\$)|\$([^$]+)\$|\*\*(.+?)\*\*|{_SLOT}")
_TOKEN = re.compile(
    rf"{_SLOT}|\\(?:text|mathrm|operatorname)\{{[^{{}}]*\}}|\\[A-Za-z]+|\\.|\d+(?:(?:[.,]|\{{,\}})\d+)?|[^\W\d_²³⁴]+|<=|>=|\s+|."
)
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau upsilon phi chi psi omega"
)
_COMMANDS: dict[str, Maths] = {
    **{
        "\\" + spell(name): Letter(unicodedata.lookup(f"GREEK {case} LETTER {name.replace('lambda', 'lamda')}"))
        for name in _GREEK.split()
        for spell, case in ((str.lower, "SMALL"), (str.title, "CAPITAL"))
    },
    **{f"\\{name}": Word(name) for name in ("sin", "cos", "tan", "ln", "lg", "log", "exp", "min", "max")},
    **{
        spelling: Sign(sign)
        for sign, spellings in {
            "·": r"* \cdot ⋅", "−": "- –", "×": r"\times", "±": r"\pm", "≤": r"<= \le \leq", "≥": r">= \ge \geq",
            "≠": r"\ne \neq", "≈": r"\approx", "→": r"\to", "⇒": r"\Rightarrow", "°": r"\circ \degree", "%": r"\%",
            "′": r"' \prime", "…": r"\dots \ldots", "∑": r"\sum", "∞": r"\infty",
        }.items()
        for spelling in spellings.split()
    },
    **{sign: Sign(sign) for sign in SIGNS},
    **dict.fromkeys(("\\,", "\\;", "\\ ", "~"), Space()),
    "\\quad": Space(wide=True), "\\ell": Letter("ℓ"), "\\varphi": Letter("φ"), "\\varepsilon": Letter("ε"),
}  # fmt: skip
_CLOSERS = {"(": ")", "[": "]", "|": "|", "⌈": "⌉", "⌊": "⌋"}
_OPERATORS = tuple(map(Sign, "+−·×/"))
_SUPERSCRIPTS = {"²": "2", "³": "3", "⁴": "4"}


def slot(index: int) -> str:
    """A stand-in for ready-made content, which the parser puts back in its place."""
    return f"\ue000{index}\ue001"


def paragraphs(text: str, language: Language, slots: Sequence[Inline] = ()) -> tuple[Paragraph | Items, ...]:
    blocks: list[Paragraph | Items] = []
    for chunk in re.split(r"\n\s*\n", text):
        lead, *items = re.split(r"(?:^|\n)[ \t]*- ", chunk)
        if lead.strip():
            blocks.append(Paragraph(rich(lead, language, slots)))
        if items:
            blocks.append(Items(tuple(("•", rich(item, language, slots)) for item in items)))
    return tuple(blocks)


def rich(text: str, language: Language, slots: Sequence[Inline] = ()) -> Rich:
    text = re.sub(r"[ \t\r\n]+", " ", text).strip()
    parts: list[Inline] = []
    position = 0
    for found in _INLINE.finditer(text):
        parts.append(text[position : found.start()])
        dollar, formula, bold, index = found.groups()
        if formula:
            parts.append(_Parser(formula, language, slots).whole())
        elif bold:
            parts.extend(Strong(part) if isinstance(part, str) else part for part in rich(bold, language, slots))
        else:
            parts.append("$" if dollar else _filled(slots, index))
        position = found.end()
    return tuple(part for part in (*parts, text[position:]) if part != "")


@lru_cache(maxsize=4096)
def symbol(text: str, language: Language = "en") -> Maths:
    """A symbol such as ``d_1``, ``τ_επ`` or ``M_{b,max}``."""
    return _Parser(text, language, ()).whole()


def _filled(slots: Sequence[Inline], index: str) -> Inline:
    return slots[int(index)] if len(index) < 6 and int(index) < len(slots) else ""


def _symmetric(node: Maths) -> list[Maths]:
    """Equal and opposite deviations are written once: 40 ± 0.05."""
    match node:
        case Scripts(base, MathsRow([Sign("−"), Digits() as lower]), MathsRow([Sign("+"), upper])) if lower == upper:
            return [*([] if isinstance(base, Space) else [base]), Sign("±"), upper]
    return [node]


class _Parser:
    def __init__(self, text: str, language: Language, slots: Sequence[Inline]) -> None:
        self.text, self.language, self.slots = text, language, slots
        self.tokens = [found[0] for found in _TOKEN.finditer(text) if found[0] not in ("\\left", "\\right")][::-1]
        self.depth = 0

    def whole(self) -> Maths:
        return self.until(None)

    def unbalanced(self) -> InputError:
        return InputError(message("markup.unbalanced", text=re.sub(_SLOT, "…", self.text)))

    def until(self, closer: str | None) -> Maths:
        items: list[Maths] = []
        spaced = False
        while self.tokens and self.tokens[-1] != closer:
            token = self.tokens.pop()
            if token.isspace():
                spaced = True
                continue
            if token in ("_", "^") or token in _SUPERSCRIPTS:
                items += _symmetric(self.scripted(items.pop() if items else Word(""), token))
            else:
                atom = self.atom(token)
                if token[0] == "\ue000" and self.needs_brackets(atom, items):
                    atom = Fenced(atom, "()")
                words_meet = items and (isinstance(atom, Word) or isinstance(items[-1], Word))
                if spaced and words_meet and not isinstance(atom, Sign) and not isinstance(items[-1], Sign):
                    items.append(Space())
                items.append(atom)
            spaced = False
        if closer is not None:
            if not self.tokens:
                raise self.unbalanced()
            self.tokens.pop()
        return row(*items)

    def needs_brackets(self, value: Maths, before: list[Maths]) -> bool:
        """A value that is filled in: a negative one after an operator or under a power, or one with a unit under it."""
        following = [token for token in self.tokens[:-5:-1] if not token.isspace() and token != "{"]
        is_raised = following[:1] == ["^"] and following[-1:] != ["^"] and following[1][0].isdecimal()
        is_raised |= bool(following) and following[0] in _SUPERSCRIPTS
        first = value
        while isinstance(first, MathsRow) and first.items:
            first = first.items[0]
        if first != Sign("−"):
            return is_raised and isinstance(value, MathsRow) and Sign("=") not in value.items
        return is_raised or (bool(before) and (before[-1] in _OPERATORS or isinstance(before[-1], Digits | Letter)))

    def scripted(self, base: Maths, mark: str) -> Maths:
        script = Digits(_SUPERSCRIPTS[mark]) if mark in _SUPERSCRIPTS else self.argument(run_on=mark == "_")
        if script in (Sign("°"), Sign("′")):
            if self.text.count("^") > _MAX_RAISED:
                raise self.unbalanced()
            return MathsRow((base, script))
        if mark == "_":
            # The Roman numeral I stands upright, like II and III.
            parts = script.items if isinstance(script, MathsRow) else (script,)
            script = row(*(Word("I") if part == Letter("I") else part for part in parts))
        old = base if isinstance(base, Scripts) else Scripts(base)
        if (old.below if mark == "_" else old.above) is not None:
            raise self.unbalanced()
        return Scripts(old.base, script, old.above) if mark == "_" else Scripts(old.base, old.below, script)

    def argument(self, run_on: bool = False) -> Maths:
        """One atom or group. A subscript runs on through letters and digits, so that F_t1 needs no braces."""
        while self.tokens and self.tokens[-1].isspace():
            self.tokens.pop()
        if not self.tokens:
            raise self.unbalanced()
        token = self.tokens.pop()
        items = [self.atom(token)]
        while run_on and token.isalnum() and self.tokens and self.tokens[-1].isalnum():
            if self.tokens[-1] in _SUPERSCRIPTS:
                break
            items.append(self.atom(self.tokens.pop()))
        return row(*items)

    def atom(self, token: str) -> Maths:
        self.depth += 1
        if self.depth > _MAX_NESTING:
            raise self.unbalanced()
        try:
            return self.nested(token) or self.simple(token)
        finally:
            self.depth -= 1

    def nested(self, token: str) -> Maths | None:
        if token == "{":
            return self.until("}")
        if token in _CLOSERS:
            return Fenced(self.until(_CLOSERS[token]), token + _CLOSERS[token])
        if token in ("\\frac", "\\dfrac", "\\tfrac"):
            return Fraction(self.argument(), self.argument())
        if token in ("\\sqrt", "√", "∛"):
            cube = self.tokens[-3:] == ["]", "3", "["]
            del self.tokens[len(self.tokens) - 3 * cube :]
            body = self.argument()
            return Root(body.body if isinstance(body, Fenced) else body, 3 if cube or token == "∛" else 2)
        return None

    def simple(self, token: str) -> Maths:
        if token in _COMMANDS:
            return _COMMANDS[token]
        if token[0] == "\ue000" and len(token) > 1:
            part = _filled(self.slots, token[1:-1])
            return Word(part) if isinstance(part, str) else Word(part.text) if isinstance(part, Strong) else part
        if token[0].isdecimal():
            return Digits(with_decimal_mark(token.replace("{,}", ","), self.language))
        if token[0] == "\\":
            if token.endswith("}") and "{" in token:
                return Word(token[token.index("{") + 1 : -1])
            remedy = suggest(token, [*(name for name in _COMMANDS if name[0] == "\\"), "\\frac", "\\sqrt", "\\text"])
            raise InputError(message("markup.unknown_command", command=token, remedy=remedy))
        if token in ")]}⌉⌋":
            raise self.unbalanced()
        return Letter(token) if len(token) == 1 and token.isalpha() else Word(token)
