"""Find answers that a student could know without working: nearly always the same, or repeated from sheet to sheet."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from math import comb

from grader.messages import Message, message
from grader.problems.model import Answer, Variant

SAMPLE = 200
"""Variants that it takes to judge."""
MOST_ALIKE = 0.8
"""The share of the variants for which one answer may be right."""
CLASS = 150
"""Of this many sheets, fewer than one should repeat all the answers of a given sheet."""


def sameness(variants: Sequence[Variant]) -> Iterator[Message]:
    """Warnings about a sample of one problem's variants."""
    problem = variants[0].problem
    # An author who expects fewer variants than a class has students knows that they repeat.
    may_repeat = problem.variants < CLASS
    sets = Counter(tuple(answer.value for answer in variant.answers) for variant in variants)
    if len(sets) == 1:
        if not may_repeat:
            yield message("check.never_varies", problem=problem.id)
        return
    for index, name in enumerate(problem.asked):
        share = commonest_share([variant.answers[index] for variant in variants])
        if share > MOST_ALIKE and not problem.steps[name].rarely_varies:
            yield message("check.same_answer", problem=problem.id, name=name, share=round(100 * share))
    pairs, equal_pairs = comb(len(variants), 2), sum(comb(times, 2) for times in sets.values())
    if equal_pairs * CLASS > pairs and not may_repeat:
        yield message("check.repeats", problem=problem.id, sheets=max(2, round(pairs / equal_pairs)))


def commonest_share(answers: Sequence[Answer]) -> float:
    """The largest share of these keys that one typed answer satisfies."""
    intervals = [(answer.low, answer.high) for answer in answers if answer.low is not None and answer.high is not None]
    if not intervals:
        return max(Counter(answer.value for answer in answers).values()) / len(answers)
    lows, highs = map(sorted, zip(*intervals, strict=True))
    # Where the most intervals overlap, one of them begins. They are those that have begun, less those that have ended.
    return max(bisect_right(lows, typed) - bisect_left(highs, typed) for typed in lows) / len(answers)
