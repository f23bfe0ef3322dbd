"""Marking twenty classes takes too long for one page. So it is done beside the request, and only after a change."""

import logging
import math
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from threading import Event, Lock, Thread
from typing import Any, Generic, TypeVar

from grader.errors import InputError
from grader.messages import message

Finding = TypeVar("Finding")
_RETRY = 10
"""Seconds after which a check that failed is tried again: a file may only have been in use."""


@dataclass
class Check(Generic[Finding]):
    sources: object
    """All that the finding rests on."""
    finding: Finding | None = None
    fault: InputError | None = None
    expires: float = math.inf
    done: Event = field(default_factory=Event)


class Checks:
    """The latest check of each exam and course. They run one at a time, so that other pages still answer."""

    def __init__(self) -> None:
        self._latest: dict[str, Check[Any]] = {}
        self._listing, self._turn = Lock(), Lock()

    def of(self, name: str, sources: object, look: Callable[[], Finding]) -> Check[Finding]:
        with self._listing:
            check = self._latest.get(name)
            if check is None or check.sources != sources or time.monotonic() > check.expires:
                check = self._latest[name] = Check(sources)
                Thread(target=self._run, args=(check, look), daemon=True).start()
            return check

    def _run(self, check: Check[Finding], look: Callable[[], Finding]) -> None:
        try:
            with self._turn:
                check.finding = look()
        except InputError as fault:
            check.fault = fault
        except Exception:
            # One exam must not take the first page with it, and the terminal gets the cause.
            logging.getLogger(__name__).exception("A check failed")
            check.fault = InputError(message("web.went_wrong"))
        if check.fault:
            check.expires = time.monotonic() + _RETRY
        check.done.set()


def wait_for(checks: Iterable[Check[Any]], seconds: float) -> None:
    end = time.monotonic() + seconds
    for check in checks:
        check.done.wait(max(0, end - time.monotonic()))
