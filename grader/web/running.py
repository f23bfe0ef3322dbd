"""How a second double click finds the pages that the first one started."""

import hashlib
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from grader.files.atomic import replacing


class Running:
    """A note of one server's address, which counts only while that server holds the lock beside it."""

    def __init__(self, home: Path, *settings: object) -> None:
        self.note = home / "running" / hashlib.sha256(ascii(settings).encode()).hexdigest()[:16]

    @contextmanager
    def claimed(self) -> Iterator[str]:
        """The address of the server that has these settings. It is empty if there is none, and this is to be it."""
        # The address holds the instructor's token.
        self.note.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        lock = FileLock(self.note.with_suffix(".lock"), timeout=0)
        while not _is_taken(lock):
            # The other one may only just have begun, and not yet have removed the note of a killed server.
            time.sleep(0.2)
            if address := self._address():
                yield address
                return
        try:
            self.note.unlink(missing_ok=True)
            yield ""
        finally:
            lock.release()

    def announce(self, address: str) -> None:
        with replacing(self.note) as temporary:
            temporary.write_text(address, encoding="utf-8")

    def _address(self) -> str:
        with suppress(FileNotFoundError):
            return self.note.read_text(encoding="utf-8")
        return ""


def _is_taken(lock: FileLock) -> bool:
    try:
        lock.acquire()
    except Timeout:
        return False
    return True
