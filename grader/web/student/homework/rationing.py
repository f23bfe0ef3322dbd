"""Limits on what visitors can make the server do."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from typing import Generic, TypeVar

T = TypeVar("T")


class Ration:
    """`burst` may be spent at once, and `rate` comes back each second."""

    def __init__(self, burst: float, rate: float) -> None:
        self._burst, self._rate = burst, rate
        self._left, self._counted = burst, time.monotonic()

    def left(self) -> float:
        now = time.monotonic()
        self._left = min(self._burst, self._left + (now - self._counted) * self._rate)
        self._counted = now
        return self._left

    def spend(self, amount: float) -> None:
        self._left = max(self.left() - amount, -self._burst)


class WrongLinks:
    """Each address may send 30 at once, and then one every two seconds. Only the latest addresses are remembered."""

    BURST, RATE, ADDRESSES = 30, 0.5, 2000

    def __init__(self) -> None:
        self._rations: OrderedDict[str, Ration] = OrderedDict()
        self._lock = threading.Lock()

    def are_too_many(self, address: str) -> bool:
        with self._lock:
            return address in self._rations and self._rations[address].left() < 1

    def count(self, address: str) -> None:
        with self._lock:
            self._rations.setdefault(address, Ration(self.BURST, self.RATE)).spend(1)
            self._rations.move_to_end(address)
            if len(self._rations) > self.ADDRESSES:
                self._rations.popitem(last=False)


class Renewed(Generic[T]):
    """A value that is worked out anew at each use, as long as that takes only a small share of the server's time."""

    def __init__(self, work_out: Callable[[], T]) -> None:
        self._work_out = work_out
        self._seconds = Ration(burst=2, rate=0.03)
        self._lock = threading.Lock()
        self.latest: T | None = None

    def get(self, *, at_any_cost: bool = False) -> T:
        with self._lock:
            if self.latest is None or at_any_cost or self._seconds.left() > 0:
                start = time.monotonic()
                self.latest = self._work_out()
                self._seconds.spend(time.monotonic() - start)
            return self.latest
