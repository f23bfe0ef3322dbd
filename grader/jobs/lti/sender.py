"""Send grades in the background for as long as the server runs."""

import logging
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import InputError
from grader.files.atomic import Busy
from grader.jobs.lti.scores import send_grades
from grader.lms.lti.store import LtiStore
from grader.messages import user_language
from grader.submissions.online import times

_PAUSE = 20
"""Seconds between rounds. A round that took the processor three seconds is followed by three such pauses."""
_log = logging.getLogger(__name__)


@contextmanager
def sending_grades(workspace: Path) -> Iterator[None]:
    stopping = threading.Event()
    thread = threading.Thread(target=_run, args=(LtiStore(workspace), stopping), daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        # A round that is cut off loses nothing, so Ctrl+C need not wait for a slow platform.
        thread.join(2)


def _run(store: LtiStore, stopping: threading.Event) -> None:
    said = ""
    while True:
        started = time.thread_time()
        try:
            send_grades(store, store.placements(), times.now())
        except Busy:
            pass  # Another process is sending.
        except InputError as error:
            if (text := error.text(user_language())) != said:
                _log.warning(said := text)
        except Exception:
            _log.exception("Sending grades failed")
        if stopping.wait(_PAUSE * max(1, time.thread_time() - started)):
            return
