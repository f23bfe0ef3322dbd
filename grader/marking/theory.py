"""Mark the answer to a theory question."""

from grader.exams.paper import Key
from grader.marking.mark import Mark
from grader.marking.reading import Unreadable, read_letters, read_pairs, read_truth
from grader.messages import message
from grader.problems.model import Question


def read_ticks(question: Question, text: str) -> frozenset[str] | Unreadable:
    """The letters, or for matching the pairs such as 1B."""
    if question.type == "matching":
        pairs = read_pairs(text, len(question.rows), len(question.options))
        return pairs if isinstance(pairs, Unreadable) else frozenset(f"{row}{letter}" for row, letter in pairs.items())
    if question.type == "true-false":
        truth = read_truth(text)
        return truth if isinstance(truth, Unreadable) else frozenset(truth)
    letters = read_letters(text, len(question.options))
    if question.type == "single" and not isinstance(letters, Unreadable) and len(letters) > 1:
        return Unreadable(message("marking.one_letter"))
    return letters


def mark_question(question: Question, key: Key, text: str, texts: list[str]) -> Mark:
    ticks, *others = (read_ticks(question, item) for item in texts)
    if isinstance(ticks, Unreadable):
        return Mark(key, text, "unreadable", reason=ticks.reason)
    if any(other != ticks for other in others):
        return Mark(key, text, "unreadable", reason=message("marking.two_answers"))
    right = frozenset(str(key.value).split(","))
    read_as = ",".join(sorted(ticks, key=lambda tick: (len(tick), tick)))
    if ticks == right:
        return Mark(key, text, "correct", 1.0, read_as)
    good, bad = len(ticks & right), len(ticks - right)
    if question.type == "matching":
        return Mark(
            key, text, "wrong", good / len(right), read_as, reason=message("marking.pairs", good=good, all=len(right))
        )
    reason = message("marking.ticks", good=good, bad=bad, all=len(right)) if question.type == "multiple" else None
    return Mark(key, text, "wrong", max(0, good - bad) / len(right), read_as, reason=reason)
