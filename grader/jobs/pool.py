"""Spread work over the cores, in the same way on Linux, macOS and Windows."""

import atexit
import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
_MOST_PROCESSES = 60
"""Windows can wait for no more."""
_KEPT: ContextVar[tuple[ExitStack, dict[int, "Executor"]] | None] = ContextVar("kept", default=None)


def cores() -> int:
    """How many workers to use: GRADER_WORKERS, or else the cores that this process may run on."""
    if (setting := os.environ.get("GRADER_WORKERS", "")).isdecimal():
        return max(1, int(setting))
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def batches(items: Sequence[_Task], size: int) -> list[Sequence[_Task]]:
    return [items[start : start + size] for start in range(0, len(items), size)]


@contextmanager
def same_workers() -> Iterator[None]:
    """Within this, each `spread` uses the processes of the one before, which have started and know the problems."""
    with ExitStack() as stack:
        stack.callback(_KEPT.reset, _KEPT.set((stack, {})))
        yield


def spread(work: Callable[[_Task], _Result], tasks: Iterable[_Task], workers: int | None = None) -> Iterator[_Result]:
    """`map` over fresh processes, in order. `work` and the tasks must pickle; one worker means this process."""
    workers = workers or cores()
    if workers == 1 or (isinstance(tasks, Sequence) and len(tasks) <= 1):
        yield from map(work, tasks)
        return
    with ExitStack() as own:
        stack, pools = _KEPT.get() or (own, {})
        if workers not in pools:
            pools[workers] = stack.enter_context(_pool(workers))
        waiting: deque[Future[_Result]] = deque()
        own.callback(_drop, waiting)
        for task in tasks:
            waiting.append(pools[workers].submit(work, task))
            # A short queue keeps memory flat and lets Ctrl-C stop soon.
            if len(waiting) > 2 * workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()


def _drop(waiting: Iterable["Future[_Result]"]) -> None:
    """After an error, no task may still be writing when the caller clears up."""
    from concurrent.futures import wait

    wait([future for future in waiting if not future.cancel()])


@contextmanager
def _pool(workers: int) -> Iterator["Executor"]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    # A process starts only when a task finds none idle.
    pool = ProcessPoolExecutor(min(workers, _MOST_PROCESSES), get_context("spawn"), initializer=_serve_parent)
    try:
        yield pool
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
    # Python would search all that the worker has kept for garbage before it ends, while the parent waits.
    atexit.register(gc.freeze)
