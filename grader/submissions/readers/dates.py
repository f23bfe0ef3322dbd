"""What dates have in common, as LMSs and spreadsheets write them in English and Greek. Text is folded first."""

MONTHS = {
    name: number
    for names in (
        "jan feb mar apr may jun jul aug sep oct nov dec",
        "ιαν φεβ μαρ απρ μαι ιουν ιουλ αυγ σεπ οκτ νοε δεκ",
    )
    for number, name in enumerate(names.split(), 1)
}
"""By the start of the name."""

CLOCK = r"(\d\d?):(\d\d)(?::(\d\d))?\s*([apπμ](?=\.?[mμ]))?"
"""Hours, minutes, seconds, and the first letter of am, pm, π.μ. or μ.μ."""


def hour_of_day(hour: int, half: str | None) -> int:
    return hour % 12 + (12 if half in "pμ" else 0) if half else hour
