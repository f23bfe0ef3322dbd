"""Place a page that has no readable code, by sliding its printed frames over the picture."""

from collections.abc import Iterator
from itertools import product

import numpy as np
from PIL import Image, ImageDraw

from grader.submissions.scans.frames import line_maps, rows_of
from grader.submissions.scans.lighting import ink_of, sheet_mask
from grader.submissions.scans.pixels import PER_MM, Ink, Points, corners
from grader.submissions.scans.placing import Warp, homography, projected
from grader.typeset.sheet_geometry import Cell, SheetPage

_SCALES = np.arange(0.87, 1.06, 0.015)
_ANGLES = np.radians(np.arange(-4, 4.1, 0.25))
_COARSE = 6
"""The search runs on pixels of 1 mm."""
_SPECTRUM = (384, 288)
_SHORTEST_SIDE = 300
_MOST_GUESSES = 3
_ERROR = 1.2


def guesses(image: Image.Image, flat: Image.Image, page: SheetPage) -> list[Warp]:
    """The likeliest first. Only locking onto the frames can tell whether one is right."""
    whole = Cell(0, 0, page.width, page.height)
    scored = []
    for outline, turn in product(filter(_is_page_like, _outlines(image)), (0, 1)):
        is_wide = np.hypot(*(outline[1] - outline[0])) > np.hypot(*(outline[3] - outline[0]))
        seen = np.roll(outline, 2 * turn + is_wide, axis=0)
        plane = homography(corners(whole), seen)
        plane = plane @ _turn(_skew(_lines(flat, plane, whole)), whole)
        lines = _lines(flat, plane, whole)
        score, moved = max(_fits(lines, page), key=lambda fit: fit[0])
        scored.append((score, _warp(corners(whole), projected(plane, moved))))
    return [warp for _, warp in sorted(scored, key=lambda each: -each[0])[:_MOST_GUESSES]]


def _is_page_like(outline: Points) -> bool:
    """Whether each corner is a real one, between two sides that are long enough to hold anything legible."""
    sides = np.roll(outline, -1, axis=0) - outline
    return bool(np.linalg.det(np.stack([sides, np.roll(sides, -1, axis=0)], axis=1)).min() > _SHORTEST_SIDE**2)


def _warp(printed: Points, seen: Points) -> Warp:
    """Anchored on a grid, since four corners would leave the middle of the page free to bend."""
    grid = np.array(list(product(*np.linspace(printed[0], printed[2], 4).T)))
    return Warp(grid, projected(homography(printed, seen), grid), np.full(len(grid), _ERROR))


def _outlines(image: Image.Image) -> Iterator[Points]:
    """Where the paper's corners may be: those of the picture, or those of its bright part."""
    edges = corners(Cell(0, 0, *image.size))
    yield edges
    for share in (0.4, 0.6, 0.8):
        mask = sheet_mask(image, share)
        bright = np.argwhere(mask)[:, ::-1] * image.width / mask.shape[1]
        if len(bright) > mask.size / 5:
            paper = np.array([bright[(bright @ way).argmax()] for way in ((-1, -1), (1, -1), (1, 1), (-1, 1))])
            if np.abs(paper - edges).max() > 0.02 * image.width:
                yield (edges := paper)


def _lines(flat: Image.Image, plane: Points, whole: Cell) -> tuple[Ink, Ink]:
    straight = _warp(corners(whole), projected(plane, corners(whole))).straightened(flat, whole)
    level, upright = line_maps(ink_of(straight))
    return _coarse(level, (_COARSE, 1)), _coarse(upright, (1, _COARSE))


def _coarse(lines: Ink, along: tuple[int, int]) -> Ink:
    """Averaging along a line first keeps noise from counting as one."""
    strong = Image.fromarray((np.asarray(Image.fromarray(lines).reduce(along)) > 0.6).astype(np.float32))
    return np.array(strong.reduce(along[::-1]))


def _skew(lines: tuple[Ink, Ink]) -> float:
    """The angle at which the level lines pile up most sharply."""
    rows, columns = np.nonzero(lines[0])
    piles = [
        np.bincount((rows - columns * angle + 50).round().astype(int), lines[0][rows, columns]) for angle in _ANGLES
    ]
    return float(_ANGLES[np.argmax([(pile**2).sum() for pile in piles])])


def _turn(angle: float, whole: Cell) -> Points:
    cos, sin, x, y = np.cos(angle), np.sin(angle), whole.width / 2, whole.height / 2
    return np.array([(cos, -sin, x - cos * x + sin * y), (sin, cos, y - sin * x - cos * y), (0, 0, 1)])


def _fits(lines: tuple[Ink, Ink], page: SheetPage) -> Iterator[tuple[float, Points]]:
    """For each scale, how well the frames fit at the best shift, and where the page's corners then are."""
    spectra = [np.fft.rfft2(each - each.mean(), _SPECTRUM) for each in lines]
    cells = [cell for row in rows_of(page) for cell in row]
    per_mm = PER_MM / _COARSE
    for scale in _SCALES:
        level, upright = (Image.new("F", _SPECTRUM[::-1]) for _ in range(2))
        for cell in cells:
            a, b, c, d = map(tuple, (corners(cell) * scale * per_mm).astype(int).tolist())
            for template, ends in ((level, (a, b)), (level, (d, c)), (upright, (a, d)), (upright, (b, c))):
                ImageDraw.Draw(template).line(ends, 1)
        both = zip(spectra, (level, upright), strict=True)
        match = np.fft.irfft2(sum(seen * np.fft.rfft2(np.asarray(drawn)).conj() for seen, drawn in both), _SPECTRUM)
        half = np.array(_SPECTRUM) // 2
        shift = (np.array(np.unravel_index(match.argmax(), match.shape)) + half) % _SPECTRUM - half
        yield float(match.max() / scale), corners(Cell(0, 0, page.width, page.height)) * scale + shift[::-1] / per_mm
