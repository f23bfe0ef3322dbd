"""Labels on an author's image that would cover each other, and so hide a value from the student."""

from collections.abc import Iterator
from itertools import combinations, product

from grader.content.blocks import Picture, PictureLabel
from grader.drawings.geometry import Box
from grader.errors import InputError
from grader.messages import LANGUAGES, Message, message
from grader.problems.draw import draw
from grader.problems.illustration import image_picture
from grader.problems.model import Problem
from grader.problems.text import Filler
from grader.typeset.measures import rich_width

_TRIALS = 5
_EM = 3.2
"""A label's type size in mm, and about its height."""


def covered_labels(problem: Problem) -> Iterator[tuple[str, Message]]:
    """Each pair once, under a name of its own. The sizes are estimated, for the values of a few variants."""
    images = [image for image in problem.images if len(image.labels) > 1]
    if not images:
        return
    found: dict[str, Message] = {}
    try:
        for trial in range(_TRIALS):
            values = draw(problem, f"labels-{trial}").values
            for image, language in product(images, LANGUAGES):
                picture, place = image_picture(image, Filler(problem, values, language)), image.description.place
                for pair in combinations(picture.labels, 2):
                    if _box(pair[0], picture).overlaps_any([_box(pair[1], picture)]):
                        first, second = (f"x: {100 * label.x:g}, y: {100 * label.y:g}" for label in pair)
                        found[f"{place} {first} {second}"] = message(
                            "problems.labels_overlap", place=place, first=first, second=second
                        )
    except InputError:
        # Whoever needs a variant reports why there is none.
        return
    yield from found.items()


def _box(label: PictureLabel, picture: Picture) -> Box:
    width = min(rich_width(label.text) * _EM, picture.width)
    left = max(0, min(label.x * picture.width - width / 2, picture.width - width))
    top = max(0, min(label.y * picture.height - _EM / 2, picture.height - _EM))
    return Box(left, top, left + width, top + _EM)
