"""A photo of working, made ready to keep: upright, of a size that reads well, and without the camera's notes."""

import io
import struct
import warnings

from grader.errors import InputError
from grader.files.images import in_colour, orientation, upright
from grader.files.limits import MB, SCAN_PIXELS
from grader.messages import message

MOST_PHOTOS = 10
"""Of one attempt."""
PHOTO_BYTES = 15 * MB
_LONG_SIDE = 2400


def as_kept(data: bytes) -> bytes:
    """Always a JPEG."""
    from PIL import Image

    if len(data) > PHOTO_BYTES:
        raise InputError(message("online.large_photo", megabytes=PHOTO_BYTES // MB))
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(data), formats=("JPEG", "PNG", "WEBP")) as image,
        ):
            if image.width * image.height > SCAN_PIXELS:
                raise Image.DecompressionBombError
            # A large JPEG is decoded at a fraction of its size.
            image.draft(None, (_LONG_SIDE, _LONG_SIDE))
            photo = in_colour(image)
            photo.thumbnail((_LONG_SIDE, _LONG_SIDE))
            photo = upright(photo, orientation(image)).convert("RGBA")
    except Image.DecompressionBombError:
        raise InputError(message("online.many_pixels", millions=SCAN_PIXELS // 1_000_000)) from None
    except (OSError, SyntaxError, ValueError, struct.error):
        raise InputError(message("online.bad_photo")) from None
    # Ink on a transparent ground would otherwise be black on black.
    page = Image.new("RGB", photo.size, "white")
    page.paste(photo, mask=photo)
    out = io.BytesIO()
    page.save(out, "JPEG", quality=80)
    return out.getvalue()
