"""Spare a long job the garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

MANY_OBJECTS = 200_000


@contextmanager
def rare_collections(objects: int = MANY_OBJECTS) -> Iterator[None]:
    """A large class is millions of small objects that all stay, and searching them for garbage takes half the time."""
    usual = gc.get_threshold()
    gc.set_threshold(objects, *usual[1:])
    try:
        yield
    finally:
        if gc.get_count()[0] > MANY_OBJECTS:
            # This ages the objects without the search that would otherwise start at once.
            gc.freeze()
            gc.unfreeze()
        gc.set_threshold(*usual)
