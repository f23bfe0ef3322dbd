"""Turn and scale down an image that `images.inspect_image` has accepted. One that is small already stays as it is."""

import base64
import io
import re
import warnings
from functools import lru_cache
from urllib.parse import unquote

from grader.files.images import in_colour, orientation, upright

_SMALL_BYTES = 50_000
_DOTS_PER_MM = 300 / 25.4
_SVG_IMAGE = re.compile(rb"<(?:\w+:)?image\s[^>]*>")
_EMBEDDED = re.compile(rb"(?<=;base64,)[^\"']+")


@lru_cache(maxsize=32)
def for_print(data: bytes, kind: str, width: float, height: float) -> bytes:
    """Upright, and no finer than a printer needs for this size in mm."""
    most = (max(1, round(width * _DOTS_PER_MM)), max(1, round(height * _DOTS_PER_MM)))
    return _scaled_svg(data, max(most)) if kind == "svg" else _scaled_bitmap(data, most)


def _scaled_bitmap(data: bytes, most: tuple[int, int], *, may_turn: bool = True) -> bytes:
    """At most so many pixels wide and high, in the same format. pdfLaTeX ignores EXIF, so the pixels are turned."""
    from PIL import Image

    with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as opened:
        is_png, turn = opened.format == "PNG", orientation(opened)
        if len(data) <= _SMALL_BYTES and max(opened.size) <= 2 * max(most) and turn == 1:
            return data
        image = in_colour(upright(opened, turn) if may_turn else opened)
    image.thumbnail(most, Image.Resampling.LANCZOS)
    image.info.clear()
    out = io.BytesIO()
    image.save(out, "PNG" if is_png else "JPEG", quality=90, subsampling=0)
    return out.getvalue()


def _scaled_svg(data: bytes, most: int) -> bytes:
    """With each embedded bitmap at most so many pixels wide and high."""

    def bitmap(found: re.Match[bytes]) -> bytes:
        text = re.sub(r"&#\w+;", "", unquote(found[0].decode("latin-1")))
        return base64.b64encode(_scaled_bitmap(base64.b64decode(text), (most, most), may_turn=False))

    def element(found: re.Match[bytes]) -> bytes:
        # Without a size of its own, an image is drawn as large as its pixels.
        has_size = re.search(rb"\swidth\s*=", found[0]) and re.search(rb"\sheight\s*=", found[0])
        try:
            return _EMBEDDED.sub(bitmap, found[0]) if has_size else found[0]
        except (OSError, ValueError):
            return found[0]

    return _SVG_IMAGE.sub(element, data)
