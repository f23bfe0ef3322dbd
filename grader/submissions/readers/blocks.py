"""The answer among the lines below a label, which may begin with the question and show the working."""

import re
from dataclasses import replace

from grader.submissions.readers import corrections, prose
from grader.submissions.readers.labels import Label
from grader.submissions.readers.units import unit_alone, unit_in

CHOICE = re.compile(rf"{prose.PAIR}|[A-ZΑ-Ω]")


def answer_among(label: Label, lines: list[str]) -> tuple[Label, str, list[str]]:
    """The label with any unit that the question names, the answer, and the lines that come after it."""
    if len(lines) > 1 and prose.is_question(lines[0]):
        label, lines = replace(label, unit=label.unit or unit_in(lines[0])), lines[1:]
    lines = [line[found.end() :] if (found := corrections.FINAL.match(line)) else line for line in lines] or [""]
    if len(lines) > 1 and all(CHOICE.fullmatch(line.rstrip(",;")) for line in lines):
        lines = [",".join(line.rstrip(",;") for line in lines)]
    plain = [at for at, line in enumerate(lines) if prose.is_plain_answer(line)]
    if plain and (plain[0] == 0 or plain[-1] >= len(lines) - 1 - bool(unit_alone(lines[-1]))):
        text, after = lines[plain[0]], lines[plain[0] + 1 :]
        before = lines[: plain[0]]
        label = replace(label, unit=label.unit or next(filter(None, map(unit_in, before[:1])), ""))
        # `p = 73.5` and then `yes`: either may be what was asked.
        if before and prose.is_choice(text) and prose.is_value(prose.result_of(before[-1])):
            text = f"{before[-1]}; {text}"
    else:
        # The answer's own reader tells the result from the working, by its symbol.
        after = lines[-1:] if len(lines) > 1 and unit_alone(lines[-1]) else []
        lines = lines[: len(lines) - len(after)]
        numeric = [line for line in lines if prose.numbers(line) or not prose.symbol_of(line)]
        text = "; ".join(numeric or lines)
    return label, text, after
