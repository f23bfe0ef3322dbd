"""Read one typed answer as people type it. What is in doubt is `Unreadable`, with a reason; nothing is run as code."""

from grader.marking.reading.amounts import Amount
from grader.marking.reading.asked import Asked, Names
from grader.marking.reading.blanks import is_blank
from grader.marking.reading.choices import read_choice
from grader.marking.reading.designations import read_designation
from grader.marking.reading.letters import read_letters, read_pairs, read_truth
from grader.marking.reading.numbers import read_number
from grader.marking.reading.text import Unreadable
from grader.marking.reading.verdicts import read_verdict

__all__ = [
    "Amount",
    "Asked",
    "Names",
    "Unreadable",
    "is_blank",
    "read_choice",
    "read_designation",
    "read_letters",
    "read_number",
    "read_pairs",
    "read_truth",
    "read_verdict",
]
