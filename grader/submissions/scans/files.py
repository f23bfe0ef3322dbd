"""The pages of a PDF, TIFF, JPEG or PNG file, as grey pictures."""

import itertools
import math
import tempfile
import warnings
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, NamedTuple

import pypdfium2 as pdfium
from PIL import Image

from grader.errors import InputError
from grader.files import limits
from grader.files.confined import Overrun, confined
from grader.files.images import is_heif, orientation, upright
from grader.messages import Message, message

_PDF_SIDE = 2400
"""The pixels along a PDF page's longer side, whatever size it claims: about 200 dpi for A4."""
_BITMAP_SIDE = 3000
"""A larger picture is shrunk. A photo needs more than a PDF's page, because the sheet does not fill it."""
_TWO_TONED = "two_toned"
"""A note in a picture's `info`, because scaling gives black and white some grey."""


class FilePage(NamedTuple):
    """A page has either a picture or a fault."""

    number: int
    """From 1."""
    image: Image.Image | None
    fault: Message | None = None


def pages_in(data: bytes, only: Container[int] | None = None) -> Iterator[FilePage]:
    """One page at a time, or only those with the given numbers. A file that cannot be opened is an InputError."""
    limits.check_size(len(data), limits.SCAN_BYTES)
    # The confined process opens a file, so that the whole PDF is not sent to it again for every page.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder) / "scan"
        path.write_bytes(data)
        yield from pages_of(path, [n for n in range(1, count_pages(path) + 1) if only is None or n in only])


def count_pages(path: Path) -> int:
    """A file that cannot be opened is an InputError."""
    if not _is_pdf(path):
        with _opened(path) as file:
            # The further frames of a JPEG or a PNG are previews or an animation, and no pages.
            return _count_frames(file) if file.format == "TIFF" else 1
    try:
        count = confined(limits.PDF_SECONDS, _count_pages, path)
    except Overrun:
        raise InputError(message("reading_files.damaged")) from None
    _check_count(count)
    return count


def pages_of(path: Path, numbers: Iterable[int]) -> Iterator[FilePage]:
    """Of a file whose pages were counted. It is not read into memory."""
    if _is_pdf(path):
        yield from (_pdf_page(path, number) for number in numbers)
    else:
        with _opened(path) as file:
            yield from (_frame(file, number) for number in numbers)


def is_two_toned(image: Image.Image) -> bool:
    """Whether a page was scanned in black and white."""
    counts = image.histogram()
    return bool(image.info.get(_TWO_TONED)) or sum(counts[64:192]) < sum(counts[:64]) / 20


def _is_pdf(path: Path) -> bool:
    with path.open("rb") as file:
        start = file.read(1024)
    if is_heif(start):
        raise InputError(message("scan_pages.heic"))
    return b"%PDF-" in start and not start.startswith((b"\xff\xd8", b"\x89PNG", b"II", b"MM"))


def _pdf_page(path: Path, number: int) -> FilePage:
    try:
        return FilePage(number, confined(limits.PDF_SECONDS, _render, path, number))
    except (Overrun, pdfium.PdfiumError):
        return FilePage(number, None, message("scan_pages.damaged_page"))


def _count_pages(path: Path) -> int:
    try:
        with pdfium.PdfDocument(path) as pdf:
            return len(pdf)
    except pdfium.PdfiumError as error:
        is_locked = error.err_code == pdfium.raw.FPDF_ERR_PASSWORD
        raise InputError(message("reading_files.password" if is_locked else "reading_files.damaged")) from None


def _render(path: Path, number: int) -> Image.Image:
    with pdfium.PdfDocument(path) as pdf:
        page = pdf[number - 1]
        image: Image.Image = page.render(scale=_PDF_SIDE / max(page.get_size()), grayscale=True).to_pil()
        grey = image.convert("L")
        pictures = list(page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE]))
        if grey.getextrema() == (255, 255):
            # A damaged picture is left out of the rendering, and would pass for a blank back. Decoding it raises.
            for picture in pictures:
                picture.get_bitmap()
        grey.info[_TWO_TONED] = any(picture.get_metadata().bits_per_pixel == 1 for picture in pictures)
        return grey


def _check_count(count: int) -> None:
    if count > limits.SCAN_PAGES:
        raise InputError(message("scan_pages.too_many_pages", pages=limits.SCAN_PAGES))


@contextmanager
def _opened(path: Path) -> Iterator[Image.Image]:
    # Given a path, Pillow maps a plain TIFF into memory, and then garbles one that is stored sideways.
    with path.open("rb") as stream, _bitmap(stream) as file:
        yield file


def _bitmap(stream: BinaryIO) -> Image.Image:
    try:
        with warnings.catch_warnings(action="ignore"):
            return Image.open(stream, formats=("JPEG", "PNG", "TIFF"))
    except Image.DecompressionBombError:
        raise InputError(_too_many_pixels()) from None
    except Exception:  # Pillow's decoders raise errors of many kinds for a damaged file.
        raise InputError(message("reading_files.damaged")) from None


def _count_frames(file: Image.Image) -> int:
    """A frame that cannot be reached counts as the last one, so that the damage is reported."""
    for count in itertools.count(1):
        _check_count(count)
        try:
            with warnings.catch_warnings(action="ignore"):
                file.seek(count)
        except EOFError:
            break
        except Exception:
            return count + 1
    return count


def _frame(file: Image.Image, number: int) -> FilePage:
    try:
        with warnings.catch_warnings(action="ignore"):
            file.seek(number - 1)
            file.draft("L", (_PDF_SIDE, _PDF_SIDE))
            if file.width * file.height > limits.SCAN_PIXELS:
                return FilePage(number, None, _too_many_pixels())
            file.load()
            return FilePage(number, upright(_scaled(_grey(file)), orientation(file)))
    except Exception:
        return FilePage(number, None, message("scan_pages.damaged_page"))


def _too_many_pixels() -> Message:
    return message("scan_pages.too_many_pixels", megapixels=limits.SCAN_PIXELS // 1_000_000)


def _grey(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I") or image.mode == "F":
        deep = image.convert("F")
        top = deep.getextrema()[1]
        assert isinstance(top, float)
        return deep.point(lambda value: value * (255 / (top or 1))).convert("L")
    if image.has_transparency_data:
        layer = image.convert("RGBA")
        paper = Image.new("L", image.size, 255)
        paper.paste(layer.convert("L"), mask=layer.getchannel("A"))
        return paper
    return image.getchannel("L") if image.mode == "LAB" else image.convert("L")


def _scaled(image: Image.Image) -> Image.Image:
    """Not too large, and with square pixels: those of a fax are twice as high as they are wide."""
    across, down = map(float, image.info.get("dpi", (1, 1)))
    height = image.height * (across / down if 0 < down < across < 3 * down else 1)
    scale = min(1, _BITMAP_SIDE / max(image.width, height))
    scaled = image.resize((math.ceil(image.width * scale), math.ceil(height * scale)), Image.Resampling.HAMMING)
    scaled.info[_TWO_TONED] = is_two_toned(image)
    return scaled
