"""Mark the answer to a theory question."""

import re
from functools import lru_cache

from grader.content.labels import GREEK_NUMERALS, Lettering
from grader.content.plain import plain
from grader.exams.paper import Key, Posed
from grader.marking.mark import Mark
from grader.marking.reading import Unreadable, read_letters, read_pairs, read_truth
from grader.marking.reading.gap_words import is_close, is_same, read_gap_words
from grader.marking.reading.greek_options import in_latin_letters
from grader.marking.reading.orders import read_order
from grader.messages import LANGUAGES, message
from grader.problems.model import Problem, Question
from grader.problems.orders import misplaced, order_share
from grader.problems.text import Filler
from grader.problems.theory import option_order


@lru_cache(maxsize=1024)
def _wordings(problem: Problem) -> list[list[str]]:
    """Each option in both languages, in the order of the file."""
    assert problem.question
    fillers = [Filler(problem, {}, language) for language in LANGUAGES]
    return [[plain(filler.rich(option)) for filler in fillers] for option in problem.question.options]


def read_ticks(question: Question, options: list[list[str]], text: str) -> frozenset[str] | Unreadable:
    """The letters, or for rows the pairs such as 1B. `options` are in the order of the student's sheet."""
    if question.rows:
        pairs = read_order(text, options) if question.type == "order" else read_pairs(text, len(question.rows), options)
        return pairs if isinstance(pairs, Unreadable) else frozenset(f"{row}{letter}" for row, letter in pairs.items())
    if question.type == "true-false":
        truth = read_truth(text)
        return truth if isinstance(truth, Unreadable) else frozenset(truth)
    return read_letters(text, options, is_single=question.type == "single")


def _read_greek_ticks(question: Question, options: list[list[str]], text: str) -> frozenset[str] | Unreadable:
    latin = in_latin_letters(text, len(options), is_single=question.type == "single")
    ticks = None if latin is None else read_ticks(question, options, latin)
    if isinstance(ticks, frozenset):
        return ticks
    if question.type == "order":
        return Unreadable(message("reading.no_order", count=len(options)))
    key = "reading.no_greek_pairs" if question.rows else "reading.no_greek_letters"
    return Unreadable(message(key, last=GREEK_NUMERALS[len(options) - 1]))


def read_question(posed: Posed, text: str, lettering: Lettering) -> frozenset[str] | Unreadable:
    """The ticks in an answer to a question that has options."""
    question = posed.problem.question
    assert question
    options = [_wordings(posed.problem)[index] for index in option_order(posed.given)]
    read = _read_greek_ticks if lettering == "greek" and question.type != "true-false" else read_ticks
    return read(question, options, text)


def mark_question(posed: Posed, key: Key, text: str, texts: list[str], lettering: Lettering) -> Mark:
    question = posed.problem.question
    assert question
    if question.type == "typed-gaps":
        return _mark_gap_words(question, key, text, texts)
    ticks, *others = (read_question(posed, item, lettering) for item in texts)
    if isinstance(ticks, Unreadable):
        return Mark(key, text, "unreadable", reason=ticks.reason)
    if any(other != ticks for other in others):
        return Mark(key, text, "unreadable", reason=message("marking.two_answers"))
    right = frozenset(str(key.value).split(","))
    read_as = ",".join(sorted(ticks, key=lambda tick: (len(tick), tick)))
    if ticks == right or (question.type == "single" and ticks <= right):
        return Mark(key, text, "correct", 1.0, read_as)
    if question.type == "single" and len(ticks) > 1:
        return Mark(key, text, "unreadable", reason=message("marking.one_letter"))
    good, bad = len(ticks & right), len(ticks - right)
    if question.type == "order":
        return _mark_order(key, text, read_as)
    if question.rows:
        count = message("marking.gaps" if question.gaps else "marking.pairs", good=good, all=len(right))
        return Mark(key, text, "wrong", good / len(right), read_as, reason=count)
    reason = message("marking.ticks", good=good, bad=bad, all=len(right)) if question.type == "multiple" else None
    return Mark(key, text, "wrong", max(0, good - bad) / len(right), read_as, reason=reason)


def _mark_order(key: Key, text: str, read_as: str) -> Mark:
    right = [pair[-1] for pair in str(key.value).split(",")]
    order, count = [right.index(pair[-1]) for pair in read_as.split(",")], len(right)
    share = order_share(order, count)
    # "C > B > A" may be the sizes that were asked from the smallest up.
    if re.search("(?<![-=])>|<", text) and order_share(order[::-1], count) > share:
        return Mark(key, text, "unreadable", reason=message("reading.no_order", count=count))
    reason = message("marking.order", moved=misplaced(order, count), all=count)
    return Mark(key, text, "wrong", share, read_as, reason=reason)


def _mark_gap_words(question: Question, key: Key, text: str, texts: list[str]) -> Mark:
    accepted = [[word for language in LANGUAGES for word in gap[language]] for gap in question.gaps]
    typed, *others = (read_gap_words(item, len(accepted)) for item in texts)
    if isinstance(typed, Unreadable):
        return Mark(key, text, "unreadable", reason=typed.reason)
    if any(other != typed for other in others):
        return Mark(key, text, "unreadable", reason=message("marking.two_answers"))
    good = sum(any(is_same(said, word) for word in accepted[number - 1]) for number, said in typed.items())
    for number, said in sorted(typed.items()):
        # The word of another gap is plainly wrong, however much it resembles this one's.
        is_listed = any(is_same(said, word) for words in accepted for word in words)
        if not is_listed and any(is_close(said, word) for word in accepted[number - 1]):
            reason = message("marking.close_word", word=said, gap=number, good=good, all=len(accepted))
            return Mark(key, text, "unreadable", reason=reason)
    read_as = ", ".join(f"{number} {said}" for number, said in sorted(typed.items()))
    if good == len(accepted):
        return Mark(key, text, "correct", 1.0, read_as)
    reason = message("marking.gaps", good=good, all=len(accepted))
    return Mark(key, text, "wrong", good / len(accepted), read_as, reason=reason)
