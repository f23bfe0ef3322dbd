"""Answers printed on the pages of a PDF."""

from grader.errors import InputError
from grader.messages import message
from grader.submissions.draft import Draft


def read_printed(data: bytes) -> Draft:
    raise InputError(message("submissions.picture"))
