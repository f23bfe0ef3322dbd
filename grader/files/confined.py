"""Work that a file can make endless or huge, done in a second process that has a limit on time and memory.

A PDF reader, Typst and Jinja cannot be stopped from within. The process is started at the first call, and kept.
Time is the processor's, so that a busy machine gives the same result as a quiet one.
"""

import atexit
import faulthandler
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from grader.files import limits

_Result = TypeVar("_Result")
_BUSY = threading.Lock()
_running: list[subprocess.Popen[bytes]] = []
_START = "import sys; sys.path[:] = sys.argv[1:]; from grader.files.confined import serve; serve()"


class Overrun(Exception):
    """The work passed a limit, or crashed its process."""


def confined(seconds: float, work: Callable[..., _Result], *arguments: Any) -> _Result:
    """`work(*arguments)`. They must pickle, as must the result and whatever is raised."""
    request = pickle.dumps((seconds, work, arguments))
    with _BUSY:
        process = _process()
        assert process.stdin and process.stdout
        try:
            process.stdin.write(request)
            process.stdin.flush()
            error, result = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            _stop()
            raise Overrun from None
        except BaseException:
            _stop()
            raise
    if error:
        raise error
    outcome: _Result = result
    return outcome


def _process() -> subprocess.Popen[bytes]:
    if not _running or _running[0].poll() is not None:
        _stop()
        command, pipe = [sys.executable, "-c", _START, *map(str, sys.path)], subprocess.PIPE
        _running.append(subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL))
    return _running[0]


@atexit.register
def _stop() -> None:
    if _running:
        with suppress(OSError), _running.pop() as process:
            process.kill()


def serve() -> None:
    """The second process. It ends when its input does, when it runs out of memory, or when a call takes too long."""
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (limits.CONFINED_BYTES, limits.CONFINED_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    # Whatever a library prints must not get among the replies.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    while True:
        seconds, work, arguments = pickle.load(sys.stdin.buffer)
        try:
            with _time_limit(seconds):
                reply = pickle.dumps((None, work(*arguments)))
        except MemoryError:
            raise
        except Exception as error:
            reply = pickle.dumps((error, None))
        replies.write(reply)
        replies.flush()


@contextmanager
def _time_limit(seconds: float) -> Iterator[None]:
    """End the process after so much work, or much later by the clock if it only waits."""
    # These timers fire even while Python waits for a library. Windows can only time by the clock.
    faulthandler.dump_traceback_later(seconds * limits.CLOCK_FACTOR, exit=True)
    done = threading.Event()
    if sys.platform == "win32":
        threading.Thread(target=_watch, args=(time.process_time() + seconds, done), daemon=True).start()
    else:
        signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        done.set()
        if sys.platform != "win32":
            signal.setitimer(signal.ITIMER_PROF, 0)
        faulthandler.cancel_dump_traceback_later()


def _watch(deadline: float, done: threading.Event) -> None:
    while not done.wait(0.05):
        if time.process_time() > deadline:
            os._exit(1)
