"""Spread work over the cores, in the same way on Linux, macOS and Windows."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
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


def spread(work: Callable[[_Task], _Result], tasks: Sequence[_Task], workers: int | None = None) -> Iterator[_Result]:
    """`map`, in order, with this process as one of the workers. `work` and the tasks must pickle."""
    workers = min(workers or cores(), _MOST_PROCESSES)
    if workers == 1 or len(tasks) <= 1:
        yield from map(work, tasks)
        return
    from concurrent.futures import ThreadPoolExecutor

    with ExitStack() as own:
        stack, pools = _KEPT.get() or (own, {})
        if workers not in pools:
            pools[workers] = stack.enter_context(_pool(workers - 1))
        # A thread hands each task to a process when one is free. Until then the task can be taken back.
        couriers = ThreadPoolExecutor(workers - 1)
        # After an error, no task may still be writing when the caller clears up.
        own.callback(couriers.shutdown, cancel_futures=True)
        futures = [couriers.submit(lambda task: pools[workers].submit(work, task).result(), task) for task in tasks]
        untaken = iter(range(1, len(tasks)))
        for index in range(len(tasks)):
            while not futures[index].done() and (spare := next((n for n in untaken if futures[n].cancel()), None)):
                futures[spare] = _here(work, tasks[spare])
            yield futures[index].result()


def _here(work: Callable[[_Task], _Result], task: _Task) -> "Future[_Result]":
    """An error waits for its turn, so that the first one is reported however the tasks were shared out."""
    from concurrent.futures import Future

    future: Future[_Result] = Future()
    try:
        future.set_result(work(task))
    except Exception as error:
        future.set_exception(error)
    return future


@contextmanager
def _pool(workers: int) -> Iterator["Executor"]:
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    # A process starts only when a task finds none idle.
    pool = ProcessPoolExecutor(workers, get_context("spawn"), initializer=_serve_parent)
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
