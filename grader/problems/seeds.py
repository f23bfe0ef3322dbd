"""Draws that depend on their name alone, so that no Python version, roster order or other problem changes them."""

import hashlib
import json
from collections.abc import Sequence
from typing import TypeVar

_Item = TypeVar("_Item")


def digest(*path: str | int) -> bytes:
    """SHA-256 of the path, such as the exam's seed, a student, a problem, an attempt and a given."""
    return hashlib.sha256(json.dumps(path).encode()).digest()


def below(count: int, *path: str | int) -> int:
    """A whole number from 0 up to, but without, `count`."""
    return int.from_bytes(digest(*path)) % count


def shuffled(items: Sequence[_Item], *path: str | int) -> list[_Item]:
    return [items[index] for index in sorted(range(len(items)), key=lambda index: digest(*path, index))]
