"""Images: their format, their proportions and which way is up. An author's own may refer to nothing outside itself."""

import base64
import io
import re
import struct
import warnings
from typing import TYPE_CHECKING, Literal

from grader.errors import InputError
from grader.messages import message

if TYPE_CHECKING:
    from PIL.Image import Image as Bitmap

MAX_PIXELS = 40_000_000
_ORIENTATION = 0x0112
"""The EXIF tag by which a camera says how its pixels must be turned."""
_QUARTER_TURNS = (5, 6, 7, 8)
_UPRIGHTING = {
    2: "FLIP_LEFT_RIGHT", 3: "ROTATE_180", 4: "FLIP_TOP_BOTTOM", 5: "TRANSPOSE", 6: "ROTATE_270", 7: "TRANSVERSE",
    8: "ROTATE_90",
}  # fmt: skip
"""By EXIF orientation. Pillow's own `exif_transpose` also rewrites the other tags, and fails if one is damaged."""
_HEIF_BRANDS = (b"hei", b"hev", b"mif", b"msf", b"avif")
_REACHES_OUT = re.compile(
    rb"<!ENTITY|<!ATTLIST|<\w*:?script|<\w*:?foreignObject|@import|\son[a-z]+\s*=\s*[\"']"
    rb"|href\s*=\s*[\"'](?!#|data:image/(png|jpe?g))|url\((?!\s*+(?:[\"']|&quot;|&apos;)?+(?:#|data:))",
    re.I,
)


def inspect_image(data: bytes) -> tuple[Literal["svg", "png", "jpg"], float]:
    """The format of an image, and its height over its width when it stands upright."""
    if data.startswith((b"\x89PNG", b"\xff\xd8")):
        return "png" if data.startswith(b"\x89") else "jpg", _raster_aspect(data)
    if b"\0" in data or _REACHES_OUT.search(data):
        raise InputError(message("problems.bad_image"))
    from urllib.parse import unquote
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(data)
        sizes = root.get("viewBox", "").replace(",", " ").split()[2:] or [root.attrib["width"], root.attrib["height"]]
        width, height = (float(size.rstrip("pxtmcin")) for size in sizes)
        if root.tag.endswith("svg") and 0.01 < height / width < 100:
            links = (text for part in root.iter() for name, text in part.items() if name.endswith("href"))
            for link in filter(lambda text: text.startswith("data:"), links):
                _raster_aspect(base64.b64decode(unquote(link.partition(",")[2])))
            return "svg", height / width
    except (ElementTree.ParseError, LookupError, ValueError, ZeroDivisionError):
        pass
    raise InputError(message("problems.bad_image"))


def orientation(image: "Bitmap") -> int:
    """As EXIF numbers it, from 1 (upright) to 8. A damaged tag counts as none."""
    try:
        found = image.getexif().get(_ORIENTATION)
    except (SyntaxError, ValueError, struct.error):
        return 1
    return found if isinstance(found, int) and 1 <= found <= 8 else 1


def upright(image: "Bitmap", exif_orientation: int) -> "Bitmap":
    from PIL import Image

    turn = _UPRIGHTING.get(exif_orientation)
    return image.transpose(Image.Transpose[turn]) if turn else image


def in_colour(image: "Bitmap") -> "Bitmap":
    """A copy in RGB, or in RGBA if it has transparent parts."""
    if image.mode.startswith("I"):
        # Sixteen bits of grey, which a plain conversion would clip to white.
        image = image.point(lambda value: value / 257)
    return image.convert("RGBA" if image.has_transparency_data else "RGB")


def is_heif(data: bytes) -> bool:
    """An iPhone's HEIC and its kin, which Pillow may not open."""
    return data[4:8] == b"ftyp" and data[8:12].startswith(_HEIF_BRANDS)


def _raster_aspect(data: bytes) -> float:
    from PIL import Image

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image,
        ):
            if image.width * image.height <= MAX_PIXELS:
                image.load()
                is_sideways = orientation(image) in _QUARTER_TURNS
                return image.width / image.height if is_sideways else image.height / image.width
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        pass
    raise InputError(message("problems.bad_image"))
