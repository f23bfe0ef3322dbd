"""Where each point of the printed page lies in the picture."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PIL import Image

from grader.submissions.scans.lighting import PAPER
from grader.submissions.scans.pixels import PER_MM, Points, pixels
from grader.typeset.sheet_geometry import Cell

_MIDDLE, _HALF_PAGE = (105, 150), 150
# How far, in mm, a page may be expected to depart from its plane: by a shift or a stretch, and by a slant.
_STRETCH, _SLANT, _UNKNOWN_SLANT = 15.0, 3.0, 10.0
_BENDS = ((2.0, 80.0), (0.35, 25.0))
"""The same for a curl and for a ripple, each with the length over which it changes."""
_LEAST_SPREAD = 25
_FLAT = 0.35
_TILE = 60
"""In pixels: within a square of 10 mm the page is flat."""


@dataclass(frozen=True)
class Warp:
    """A plane seen in perspective, bent smoothly to pass through the anchors.

    The bend is a Gaussian process, so it also says how well each place is known. That sets how far to look for a frame.
    """

    printed: Points
    """The anchors on the page."""
    seen: Points
    """The anchors in the picture."""
    errors: Points
    """How far off each anchor may be, in mm."""

    def anchored(self, printed: Points, seen: Points, error: float) -> "Warp":
        errors = np.append(self.errors, [error] * len(printed))
        return Warp(np.vstack([self.printed, printed]), np.vstack([self.seen, seen]), errors)

    def in_picture(self, points: Points) -> Points:
        return projected(self._plane, points + self._kinship(points, self.printed) @ self._weights)

    def doubt(self, points: Points) -> Points:
        """The standard deviation of each point's place, in mm."""
        kinship = self._kinship(points, self.printed)
        known = ((kinship @ self._inverse) * kinship).sum(axis=1)
        doubt: Points = np.sqrt(np.maximum(np.diag(self._kinship(points, points)) - known, 0))
        return doubt

    def is_flat(self) -> bool:
        """Whether the anchors show no perspective and no curl, as in a copier's scan."""
        lifted = np.column_stack([self.seen, np.ones(len(self.seen))])
        misfit = lifted @ np.linalg.lstsq(lifted, self.printed, rcond=None)[0] - self.printed
        return bool(np.sqrt((misfit**2).mean()) < _FLAT)

    def straightened(self, image: Image.Image, area: Cell, outside: int = PAPER) -> Image.Image:
        """A part of the page as it was printed, at PER_MM."""
        width, height = pixels(area.width), pixels(area.height)
        xs, ys = [*range(0, width, _TILE), width], [*range(0, height, _TILE), height]
        grid = np.stack(np.meshgrid(xs, ys), axis=-1) / PER_MM + (area.x, area.y)
        seen = self.in_picture(grid.reshape(-1, 2)).reshape(grid.shape).tolist()
        mesh = [
            (
                (xs[x], ys[y], xs[x + 1], ys[y + 1]),
                (*seen[y][x], *seen[y + 1][x], *seen[y + 1][x + 1], *seen[y][x + 1]),
            )
            for y in range(len(ys) - 1)
            for x in range(len(xs) - 1)
        ]
        return image.transform(
            (width, height), Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=outside
        )

    @cached_property
    def _spans_area(self) -> bool:
        """Anchors along one line give the turn and the scale, but not the perspective."""
        return bool(np.linalg.eigvalsh(np.cov(self.printed.T))[0] > _LEAST_SPREAD**2)

    @cached_property
    def _plane(self) -> Points:
        return (homography if self._spans_area else _similarity)(self.printed, self.seen)

    def _kinship(self, these: Points, those: Points) -> Points:
        """The covariance of the bend between two sets of points."""
        product = ((these - _MIDDLE) @ (those - _MIDDLE).T) / _HALF_PAGE**2
        squares = (these[:, :1] - those[:, 0]) ** 2 + (these[:, 1:] - those[:, 1]) ** 2
        bends = sum(size**2 * np.exp(squares / (-2 * length**2)) for size, length in _BENDS)
        slant = _SLANT if self._spans_area else _UNKNOWN_SLANT
        kinship: Points = _STRETCH**2 * (1 + product) + slant**2 * product**2 + bends
        return kinship

    @cached_property
    def _inverse(self) -> Points:
        return np.asarray(np.linalg.inv(self._kinship(self.printed, self.printed) + np.diag(self.errors**2)), float)

    @cached_property
    def _weights(self) -> Points:
        return self._inverse @ (projected(np.asarray(np.linalg.inv(self._plane), float), self.seen) - self.printed)


def projected(plane: Points, points: Points) -> Points:
    lifted = points @ plane[:, :2].T + plane[:, 2]
    result: Points = lifted[:, :2] / lifted[:, 2:]
    return result


def homography(printed: Points, seen: Points) -> Points:
    lifted = np.column_stack([printed, np.ones(len(printed))])
    nothing = np.zeros_like(lifted)
    rows = np.block([[lifted, nothing, -seen[:, :1] * printed], [nothing, lifted, -seen[:, 1:] * printed]])
    return np.append(np.linalg.lstsq(rows, seen.T.ravel(), rcond=None)[0], 1).reshape(3, 3)


def _similarity(printed: Points, seen: Points) -> Points:
    factor, shift = np.polyfit(printed @ (1, 1j), seen @ (1, 1j), 1)
    return np.array([(factor.real, -factor.imag, shift.real), (factor.imag, factor.real, shift.imag), (0, 0, 1)])
