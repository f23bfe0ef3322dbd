"""Tell a blank page, such as a sheet's back, from one with writing on it."""

import numpy as np
from PIL import Image, ImageOps

from grader.submissions.scans.lighting import ink_of, sheet_mask
from grader.submissions.scans.pixels import grown, pieces, pixels, shrunk, smoothed
from grader.submissions.scans.streaks import remove_streaks

_PAGE = 297
_EDGE = 5
_FAINTEST = 0.075
_LEAST_PIECES, _LEAST_LENGTH = 3, 25
"""A page with fewer strokes, which are shorter in all than so many mm, has only a staple's mark or a crease."""


def is_blank_page(image: Image.Image, flat: Image.Image, showing_through: float) -> bool:
    """In doubt a page is not blank, since a blank one is thrown away. Ink as dark as `showing_through` is the
    other side's."""
    page = ImageOps.contain(flat, (pixels(_PAGE), pixels(_PAGE)), Image.Resampling.BOX)
    if min(page.size) < pixels(4 * _EDGE):
        return True
    ink = ink_of(page)
    remove_streaks(ink)
    ink = smoothed(smoothed(ink))
    # What shows through the paper is blurred, and a punched hole is wide. Only thin lines are kept.
    thin = ink - grown(shrunk(ink, 3, 3), 3, 3)
    paper = np.asarray(Image.fromarray(sheet_mask(image, 0.35)).resize(page.size))
    paper = shrunk(np.pad(paper, 1), pixels(_EDGE), pixels(_EDGE))[1:-1, 1:-1]
    thin[~paper] = 0
    rows, columns = (side // 30 * 30 for side in thin.shape)
    noise = np.percentile(thin[:rows, :columns].reshape(rows // 30, 30, -1, 30).max(axis=(1, 3)), 60)
    dark = thin > min(max(_FAINTEST, 1.5 * noise, 1.4 * showing_through), 0.25)
    if dark.mean() > 0.01:
        return False
    lengths = [length for piece in pieces(dark) if (length := max(piece.width, piece.height)) > 2]
    return len(lengths) < _LEAST_PIECES and sum(lengths) < _LEAST_LENGTH
