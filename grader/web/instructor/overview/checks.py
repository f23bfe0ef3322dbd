"""Marking twenty classes takes too long for one page. So it is done beside the request, and only after a change."""

import logging
import math
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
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
        self._due: list[Callable[[], None]] = []
        self._listing, self._turn = Lock(), Lock()

    def of(self, name: str, sources: object, look: Callable[[], Finding]) -> Check[Finding]:
        with self._listing:
            check = self._latest.get(name)
            if check is None or check.sources != sources or time.monotonic() > check.expires:
                check = self._latest[name] = Check(sources)
                self._due.append(partial(self._run, check, look))
            return check

    def wait_for(self, checks: Iterable[Check[Any]], seconds: float) -> None:
        """New checks begin only now, as they would slow down the page that is listing them."""
        end = time.monotonic() + seconds
        with self._listing:
            due, self._due = self._due, []
        Thread(target=self._run_all, args=(due,), daemon=True).start()
        for check in checks:
            check.done.wait(max(0, end - time.monotonic()))

    def _run_all(self, due: Iterable[Callable[[], None]]) -> None:
        for run in due:
            with self._turn:
                run()

    def _run(self, check: Check[Finding], look: Callable[[], Finding]) -> None:
        try:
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
