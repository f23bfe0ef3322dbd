"""File names made from ids, which are safe and distinct on every file system."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable

MAX_LENGTH = 60
_UNSAFE = re.compile(r"[^\w@+.-]|^[.-]|\.$|(?<=\.)\.")
_DEVICES = re.compile(r"(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(\.|$)", re.IGNORECASE)


class FileNames:
    """Hands out names. An ordinary id is its own name; any other gets a mark made from the whole id."""

    def __init__(self, taken: Iterable[str] = ()) -> None:
        self.taken = {_folded(name) for name in taken}

    def of(self, identity: str) -> str:
        name = _UNSAFE.sub("_", unicodedata.normalize("NFC", identity))[:MAX_LENGTH]
        name = "_" + name if _DEVICES.match(name) else name
        if name != identity or not name or _folded(name) in self.taken:
            name += "~" + hashlib.sha256(identity.encode("utf-8", "replace")).hexdigest()[:8]
        self.taken.add(_folded(name))
        return name


def is_file_name(name: str) -> bool:
    """Whether a stored name is still one that stays inside its folder."""
    return bool(name) and not _UNSAFE.search(name.replace("~", "_"))


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold()
