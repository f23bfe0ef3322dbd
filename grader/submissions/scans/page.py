"""Read one scanned page: its codes, its place, and then its boxes."""

from collections.abc import Callable

import numpy as np
from PIL import Image, ImageOps

from grader.messages import message
from grader.submissions.handwriting import Handwriting
from grader.submissions.scans.backs import is_blank_page
from grader.submissions.scans.boxes import NO_READING, Tones, read_answers, read_id, surroundings
from grader.submissions.scans.codeless import has_boxes
from grader.submissions.scans.codes import Corner, find_codes
from grader.submissions.scans.files import is_two_toned
from grader.submissions.scans.frames import Locked, cells_of, lock
from grader.submissions.scans.ink import inked_page
from grader.submissions.scans.lighting import PAPER, flattened, ink_of
from grader.submissions.scans.model import ScannedBox, ScannedPage
from grader.submissions.scans.outline import guesses
from grader.submissions.scans.pixels import around, as_jpeg, corners, window
from grader.submissions.scans.placing import Warp
from grader.typeset.sheet_geometry import AnswerPlace, Cell, PageCode, SheetPage

_CODE_ERROR = 0.3
_NO_GHOST = 0.45
"""Print that shows through the paper is never this dark."""
_LEAST_SEEN = {0: 0.9, 1: 0.85, 2: 0.5, 3: 0.3, 4: 0.3}
"""By the number of codes, the share of the frames that must be found before their places are believed."""
_WORKING_SIDE, _ANSWERS_SIDE = 1750, 1200
_WHITENED = [min(255, round(grey * 255 / (PAPER - 8))) for grey in range(256)]


def read_page(
    image: Image.Image, geometry_of: Callable[[PageCode], SheetPage | None], assigned: PageCode | None = None
) -> ScannedPage:
    """`image` is grey. `assigned` is the page that the instructor says this is, whatever its codes say."""
    flat = flattened(image)
    codes = find_codes(flat)
    found = codes.read
    if assigned:
        found = [corner for corner in found if corner.code == assigned] or found
    named = {corner.code for corner in found}
    if len(named) > 1 or len({corner.position for corner in found}) < len(found):
        if not assigned:
            return ScannedPage("unplaced", _picture(flat), fault=message("scan_pages.two_pages"))
        found = []
    code = assigned or next(iter(named), None)
    if code is None:
        if codes.mirrored > _NO_GHOST:
            return ScannedPage("unplaced", _picture(flat), fault=message("scan_pages.mirrored"))
        if codes.unread <= 2 and is_blank_page(image, flat, codes.mirrored):
            return ScannedPage("blank")
        if codes.unread > 2 or has_boxes(flat, codes.mirrored):
            return ScannedPage("unplaced", _picture(flat), fault=message("scan_pages.no_code"))
        return ScannedPage("working", _picture(flat))
    page = geometry_of(code)
    if page is None:
        return ScannedPage("foreign", _picture(flat), code)
    if not page.answers:
        return _working_page(flat, code, page, found)
    if placed := _placed(image, flat, code, page, found):
        return placed
    if assigned:
        return _for_a_person(flat, code, page)
    return ScannedPage("unplaced", _picture(flat), code, fault=message("scan_pages.no_frames"))


def _by_codes(page: SheetPage, found: list[Corner]) -> Warp:
    printed = np.vstack([corners(page.codes[corner.position]) for corner in found])
    return Warp(printed, np.vstack([corner.outline for corner in found]), np.full(len(printed), _CODE_ERROR))


def _in_picture(flat: Image.Image, locked: Locked) -> frozenset[Cell]:
    places = {cell: locked.warp.in_picture(corners(cell)) for cell in locked.unseen}
    return locked.seen | {cell for cell, place in places.items() if (place >= 0).all() and (place < flat.size).all()}


def _placed(
    image: Image.Image, flat: Image.Image, code: PageCode, page: SheetPage, found: list[Corner]
) -> ScannedPage | None:
    for warp in [_by_codes(page, found)] if found else guesses(image, flat, page):
        locked = lock(flat, warp, page)
        if len(found) > 2 and locked.is_washed_out(page) and locked.warp.is_flat():
            # A light black-and-white copy. It is flat, so the codes and what is left of the frames place it well.
            return _read(flat, code, page, locked.warp, _in_picture(flat, locked), "pale")
        if locked.share >= _LEAST_SEEN[len(found)]:
            return _read(flat, code, page, locked.warp, locked.seen, "black" if is_two_toned(image) else "grey")
    return None


def _read(
    flat: Image.Image, code: PageCode, page: SheetPage, warp: Warp, seen: frozenset[Cell], tones: Tones
) -> ScannedPage:
    straight = warp.straightened(flat, Cell(0, 0, page.width, page.height))
    inked = inked_page(ink_of(straight), page)
    read = read_answers(inked, page, seen, tones)
    answers = {
        place.label: ScannedBox(read[place.label], _crop(straight, _shown(page, place, read[place.label])))
        for place in page.answers
    }
    student_id = None
    if page.student_id:
        student_id = ScannedBox(read_id(inked, page, seen), _crop(straight, around(page.student_id, 2)))
    return ScannedPage("placed", _picture(straight, _ANSWERS_SIDE), code, answers, student_id)


def _working_page(flat: Image.Image, code: PageCode, page: SheetPage, found: list[Corner]) -> ScannedPage:
    """It has no frames, so fewer than three codes would straighten it badly."""
    if len(found) > 2:
        flat = _by_codes(page, found).straightened(flat, Cell(0, 0, page.width, page.height))
    return ScannedPage("placed", _picture(flat), code)


def _for_a_person(flat: Image.Image, code: PageCode, page: SheetPage) -> ScannedPage:
    """Nobody knows where the boxes are, so each is shown as the whole page."""
    box = ScannedBox(Handwriting(NO_READING, "cut-off"), _picture(flat, _ANSWERS_SIDE))
    answers = {place.label: box for place in page.answers}
    return ScannedPage("placed", _picture(flat), code, answers, box if page.student_id else None)


def _shown(page: SheetPage, place: AnswerPlace, read: Handwriting) -> Cell:
    """A plain comb or box is shown alone. Ticks need their captions, and a flaw may lie beside the box."""
    if place.ticks or read.flaw in ("corrected", "stray-ink", "cut-off", "crossed-out"):
        return surroundings(page, place)
    return around(cells_of(place), 2)


def _crop(straight: Image.Image, area: Cell) -> bytes:
    rows, columns = window(area)
    return as_jpeg(straight.crop((columns.start, rows.start, columns.stop, rows.stop)).point(_WHITENED), 60)


def _picture(flat: Image.Image, side: int = _WORKING_SIDE) -> bytes:
    if max(flat.size) > 1.05 * side:
        flat = ImageOps.contain(flat, (side, side), Image.Resampling.HAMMING)
    return as_jpeg(flat.point(_WHITENED), 45)
