"""Spread work over the cores, in the same way on Linux, macOS and Windows."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Future

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")


def cores() -> int:
    """How many workers to use: GRADER_WORKERS, or else the cores that this process may run on."""
    if (setting := os.environ.get("GRADER_WORKERS", "")).isdecimal():
        return max(1, int(setting))
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, 60)


def batches(items: Sequence[_Task], size: int) -> list[Sequence[_Task]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


def spread(work: Callable[[_Task], _Result], tasks: Iterable[_Task], workers: int | None = None) -> Iterator[_Result]:
    """`map` over fresh processes, in order. `work` and the tasks must pickle; one worker means this process."""
    workers = min(workers or cores(), len(tasks) if isinstance(tasks, Sequence) else 60)
    if workers <= 1:
        yield from map(work, tasks)
        return
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(workers, get_context("spawn"), initializer=_serve_parent)
    waiting: deque[Future[_Result]] = deque()
    try:
        for task in tasks:
            waiting.append(pool.submit(work, task))
            # A short queue keeps memory flat and lets Ctrl-C stop soon.
            if len(waiting) > 2 * workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _serve_parent() -> None:
    """Leave Ctrl-C to the parent, and end with it if it is killed."""
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
