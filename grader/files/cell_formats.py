"""What a cell's format adds to its number: 0.95 is shown as 95 %, 12 as 0012, and 5.1 as 5.1 cm."""

import math
import re
from typing import NamedTuple

_PIECE = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(General|[eE][-+]|[-+0#?.,%/()@$€])|(.)', re.IGNORECASE)
_SHOWN = re.compile(r"([^\d+−-]*)[-+−]?(\d+(?:[.,]\d+)*(?:E[-+]?\d+)?)(.*)")


class NumberFormat(NamedTuple):
    before: str = ""
    after: str = ""
    is_percentage: bool = False
    # Each comma after the digits shows the number in thousands.
    thousands: int = 0
    # The least number of digits, in a format without decimals; else 0.
    whole_digits: int = 0

    def number(self, value: float) -> str:
        """With all its digits, as the format's rounding changes no value."""
        if self.is_percentage:
            return f"{value * 100:.13g}%"
        return f"{value / 1000**self.thousands:.15g}".zfill(self.whole_digits)

    def misleads(self, value: float) -> bool:
        """Whether the student saw another number: 4 for 3.83, or 1.8 for 1768 with no unit to say so."""
        if self.thousands:
            return not self.after
        return bool(self.whole_digits) and not self.is_percentage and abs(round(value) - value) > 0.01 * abs(value)


def from_code(code: str) -> NumberFormat:
    """An XLSX format.

    >>> from_code('0.0," kN"').number(1768), from_code('0.0," kN"').after
    ('1.768', 'kN')
    """
    before = digits = after = ""
    for quoted, escaped, sign, other in _PIECE.findall(code):
        if other == ";":
            break
        if sign:
            digits += "" if sign in "$€()" else sign
        elif digits:
            after += quoted + escaped + other
        else:
            before += quoted + escaped + other
    whole = re.fullmatch(r"[#,]*(0*),*", digits)
    return NumberFormat(
        before.strip(),
        after.strip(),
        is_percentage="%" in digits,
        thousands=len(digits) - len(digits.rstrip(",")),
        whole_digits=max(len(whole[1]), 1) if whole and digits else 0,
    )


def from_shown(shown: str, value: float, is_percentage: bool) -> NumberFormat:
    """An ODS file keeps each number both as it is and as it was shown."""
    if is_percentage or not (found := _SHOWN.fullmatch(shown)):
        return NumberFormat(is_percentage=is_percentage)
    digits, after = found[2], found[3].strip(" €$")
    if digits.count(".") + digits.count(",") > 1 or "E" in digits or re.match(r"[\d/]", after):
        return NumberFormat(after="" if re.match(r"[\d/]", after) else after)
    seen = float(digits.replace(",", "."))
    # 1,768 may be the whole number with its thousands marked.
    is_grouped = re.search(r"[.,]\d{3}$", digits) and math.isclose(seen * 1000, abs(value), abs_tol=0.5)
    thousands = round(math.log(abs(value) / seen, 1000)) if seen and value and not is_grouped else 0
    whole_digits = (len(digits) if digits.startswith("0") else 1) if digits.isdigit() else 0
    return NumberFormat(found[1].strip(" €$"), after, thousands=max(thousands, 0), whole_digits=whole_digits)
