"""A printed answer sheet is written on, spoiled in one way at a time, and read."""

import io
from dataclasses import replace
from functools import cache

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageChops, ImageDraw, ImageFilter

from grader.documents.answer_sheet import answer_sheet
from grader.submissions.scans.lighting import flattened, ink_of
from grader.submissions.scans.page import read_page
from grader.typeset.answer_sheet.blocks import Comb, FreeBox, Letters, Options, SheetAnswer
from grader.typeset.typst.fixed_pages import fixed_pdf
from tests.typeset.test_answer_sheet import CODE, worded

PER_MM = 7
REPLIES = {
    **{f"1{letter}": Comb() for letter in "abcdefghij"},
    "2a": Options({"yes": "yes", "no": "no"}),
    **{f"3{letter}": Letters({value: value for value in "ABCD"}) for letter in "abcdef"},
    "4a": Letters({value: value for value in "AB"}, rows=2),
    "5a": FreeBox(),
    **{f"6{letter}": Comb() for letter in "abcdefghijkl"},
}
# Strokes in a square of side 1.
SHAPES = {
    "1": [[(0.52, 0.2), (0.48, 0.8)]],
    "4": [[(0.35, 0.2), (0.25, 0.58), (0.78, 0.58)], [(0.62, 0.3), (0.6, 0.82)]],
    "7": [[(0.25, 0.22), (0.72, 0.2), (0.45, 0.82)], [(0.4, 0.52), (0.76, 0.5)]],
    "-": [[(0.25, 0.5), (0.75, 0.5)]],
    "cross": [[(0.1, 0.1), (0.9, 0.9)], [(0.9, 0.1), (0.1, 0.9)]],
    "check": [[(0.15, 0.5), (0.4, 0.85), (1.1, -0.1)]],
    "circle": [[(0.5 + 0.3 * np.cos(t), 0.5 + 0.3 * np.sin(t)) for t in np.linspace(0, 6.3, 20)]],
    "ring": [[(0.5 + 0.72 * np.cos(t), 0.5 + 0.72 * np.sin(t)) for t in np.linspace(0, 6.3, 30)]],
    "fill": [[(0.32 + 0.36 * (n % 2), 0.32 + 0.03 * n) for n in range(13)]],
    "blacked": [[(n % 2, n / 30) for n in range(31)]],
    "scribble": [[(n % 2, n / 6) for n in range(7)]],
    "dot": [[(0.5, 0.5), (0.52, 0.52)]],
}
WRITTEN = {"1a": "147", "1b": "-74", "1j": "41", "6b": "7", "6l": "714", "2a": "no", "3a": "A, C", "4a": "1B, 2A"}


@cache
def printed():
    answers = [SheetAnswer(label, label, reply) for label, reply in REPLIES.items()]
    sheet = replace(answer_sheet(worded(("keys/theory-purpose",))), problems=[answers])
    with pypdfium2.PdfDocument(fixed_pdf(sheet.printed(CODE))) as document:
        image = document[0].render(scale=PER_MM * 25.4 / 72, grayscale=True).to_pil().convert("L")
    return image, sheet.geometry.pages[0]


def place(label, among="answers"):
    return next(each for each in getattr(printed()[1], among) if each.label == label)


def draw(image, shape, cell, grey=40):
    x, y, width, height = cell
    for stroke in SHAPES[shape]:
        points = [((x + u * width) * PER_MM, (y + v * height) * PER_MM) for u, v in stroke]
        ImageDraw.Draw(image).line(points, grey, 3, "curve")


def filled(answers=WRITTEN, grey=40):
    image = printed()[0].copy()
    for label, text in answers.items():
        for character, cell in zip(text, place(label).cells, strict=False):
            draw(image, character, cell, grey)
        for value in text.split(", ") if place(label).ticks else ():
            draw(image, "cross", place(label).ticks[value], grey)
    return image


def scanned(image, assigned=None):
    return read_page(image, lambda code: printed()[1] if code == CODE else None, assigned)


def texts(page):
    return {label: text for label, box in page.answers.items() if (text := box.handwriting.readings[0].text)}


def flaws(page):
    return {label: box.handwriting.flaw for label, box in page.answers.items() if box.handwriting.flaw}


def covered(image, *areas, grey=255):
    for x, y, width, height in areas:
        ImageDraw.Draw(image).rectangle([PER_MM * at for at in (x - 1, y - 1, x + width + 1, y + height + 1)], grey)
    return image


def without_codes(image, *corners, grey=255):
    return covered(image, *(printed()[1].codes[corner] for corner in corners), grey=grey)


def changed(image, change):
    return Image.fromarray(np.clip(change(np.asarray(image, float)), 0, 255).astype(np.uint8))


def noisy(image, sigma):
    return changed(image, lambda grey: grey + np.random.default_rng(1).normal(0, sigma, grey.shape))


def dusty(image):
    return changed(image, lambda grey: grey * (np.random.default_rng(1).random(grey.shape) > 0.0005))


def black_and_white(image, level=128):
    return image.point(lambda grey: 255 * (grey > level))


def showing_through(image):
    back = filled().transpose(Image.Transpose.FLIP_LEFT_RIGHT).filter(ImageFilter.GaussianBlur(1.5))
    return ImageChops.multiply(image, back.point(lambda grey: 220 + grey * 35 / 255))


def streaked(image):
    ImageDraw.Draw(image).line([(52 * PER_MM, 0), (55 * PER_MM, image.height)], 60, 2)
    return image


def photographed(image):
    """Curled by 2 mm, in perspective, on a dark desk, half in shadow, and small."""
    width, height = image.size

    def source(x, y):
        u, v = (x - 600) / (1 + (y - 800) / 9000) * 1.6, (y - 800) / (1 + (y - 800) / 9000) * 1.6
        return width / 2 + u + 0.04 * v + 2 * PER_MM * np.sin(y / 500), height / 2 + v - 0.04 * u

    tiles = [(x, y, x + 50, y + 50) for x in range(0, 1200, 50) for y in range(0, 1600, 50)]
    mesh = [((a, b, c, d), (*source(a, b), *source(a, d), *source(c, d), *source(c, b))) for a, b, c, d in tiles]
    soft = image.filter(ImageFilter.GaussianBlur(1))
    photo = soft.transform((1200, 1600), Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=70)
    return noisy(changed(photo, lambda grey: grey * (0.7 + 0.2 * np.tanh((np.arange(1200) - 700) / 60))), 3)


SPOILED = {
    "turned": lambda image: image.rotate(143, Image.Resampling.BILINEAR, expand=True, fillcolor=255),
    "light": lambda image: changed(image, lambda grey: 165 + 0.35 * grey),
    "dark and noisy": lambda image: noisy(changed(image, lambda grey: 0.45 * grey), 5),
    "dithered": lambda image: changed(image, lambda grey: 0.9 * grey).convert("1").convert("L"),
    "dusty and streaked": lambda image: streaked(dusty(image)),
    "showing through": showing_through,
    "one code": lambda image: without_codes(image, 0, 1, 2, grey=0),
    "photo with two codes": lambda image: photographed(without_codes(image, 2, 3)),
}


@pytest.mark.parametrize("way", SPOILED)
def test_a_spoiled_page_reads_as_it_was_written_and_its_blanks_stay_blank(way):
    page = scanned(SPOILED[way](filled()))
    assert (page.kind, page.code) == ("placed", CODE)
    assert (texts(page), flaws(page)) == (WRITTEN, {})
    assert Image.open(io.BytesIO(page.answers["1a"].crop)).size == (360, 78)


def test_a_box_that_is_hidden_or_off_the_picture_is_cut_off_and_not_blank():
    image = covered(filled(), place("1c").cells[0], place("1c").cells[1])
    last = place("6l").cells[0]
    page = scanned(image.crop((0, 0, round((last.x + 53) * PER_MM), image.height)))
    at_the_right = {label for label in REPLIES if place(label).cells and place(label).cells[0].x == last.x}
    assert flaws(page).items() >= dict.fromkeys({"1c", *at_the_right}, "cut-off").items()
    assert "1a" not in flaws(page)


def test_spoiled_ink_is_a_flaw():
    image = filled({"1a": "147", "1b": "-74", "1c": "41", "1e": "77"})
    draw(image, "-", (place("1a").cells[0].x - 10, place("1a").cells[0].y, 42, 9))
    box = place("1b", "corrections").box
    draw(image, "4", (box.x + 1, box.y, 7, 9))
    draw(image, "7", (box.x + 8, box.y, 7, 9))
    draw(image, "-", place("1c").cells[0]._replace(x=place("1c").cells[0].x - 4.5))
    draw(image, "7", place("1d").cells[0]._replace(x=place("1d").cells[0].x - 14))
    draw(image, "4", place("1f").cells[0], grey=215)
    draw(image, "7", place("5a").box._replace(width=7))
    page = scanned(image)
    assert flaws(page) == {
        "1a": "crossed-out", "1b": "corrected", "1c": "stray-ink", "1d": "stray-ink", "1f": "faint", "5a": "words",
    }  # fmt: skip
    assert texts(page)["1b"] == "47"


def test_a_digit_written_over_another_is_a_flaw():
    image = filled({**WRITTEN, "1c": "4747", "1d": "47"})
    first = place("1d").cells[0]
    for shape, shift in (("7", 0), ("7", 0.5), ("4", 0.6)):
        draw(image, shape, first._replace(x=first.x + shift, y=first.y + shift))
    assert flaws(scanned(image)).keys() == {"1d"}


def test_in_black_and_white_a_few_specks_of_pencil_put_every_blank_in_doubt():
    image = black_and_white(filled({"1a": "147"}))
    assert flaws(scanned(image)) == {}
    x, y, _, _ = place("1b").cells[0]
    for across, down in ((2, 2), (4, 5), (10, 4)):
        image.putpixel((round((x + across) * PER_MM), round((y + down) * PER_MM)), 0)
    assert flaws(scanned(image)) == dict.fromkeys(REPLIES.keys() - {"1a"}, "faint")


def test_a_copy_that_lost_its_frames_is_read_and_its_blanks_are_in_doubt():
    frameless = black_and_white(printed()[0].filter(ImageFilter.GaussianBlur(1)), 120)
    writing = ImageChops.invert(ImageChops.difference(filled(), printed()[0]))
    page = scanned(ImageChops.darker(frameless, black_and_white(writing)))
    assert texts(page) == WRITTEN
    assert flaws(page) == dict.fromkeys(REPLIES.keys() - WRITTEN, "faint")


def test_marks_of_many_shapes_are_ticks_and_a_dot_is_none():
    image = filled({})
    shapes = dict(zip(("3a", "3b", "3c", "3d", "3e"), ("check", "circle", "fill", "ring", "dot"), strict=True))
    for label, shape in shapes.items():
        draw(image, shape, place(label).ticks["B"])
    page = scanned(image)
    assert texts(page) == dict.fromkeys(("3a", "3b", "3c", "3d"), "B")
    assert flaws(page).keys() <= {"3e"}


def test_a_tick_that_is_taken_back_or_has_a_rival_is_a_flaw():
    image = filled({"2a": "yes, no", "3a": "A", "3b": "A", "4a": "1A, 1B"})
    draw(image, "blacked", place("3a").ticks["C"])
    draw(image, "scribble", place("3b").ticks["C"])
    draw(image, "cross", place("3c").ticks["C"], grey=210)
    page = scanned(image)
    assert flaws(page) == {
        "2a": "overwritten", "3a": "crossed-out", "3b": "crossed-out", "3c": "faint", "4a": "overwritten",
    }  # fmt: skip
    assert texts(page)["3a"] == "A"


def test_a_page_with_no_readable_code_is_placed_by_its_frames_once_it_is_assigned():
    image = without_codes(filled(), 0, 1, 2, 3, grey=0).rotate(181.5, Image.Resampling.BILINEAR, fillcolor=255)
    assert scanned(image).kind == "unplaced"
    assert texts(scanned(image, CODE)) == WRITTEN


@pytest.mark.parametrize("size", [(600, 850), (1, 1)])
def test_an_assigned_page_without_frames_leaves_every_box_to_a_person(size):
    assert flaws(scanned(Image.new("L", size, 255), CODE)) == dict.fromkeys(REPLIES, "cut-off")


def test_two_pages_in_a_photo_a_mirrored_page_and_another_exams_page_are_not_read():
    both = Image.new("L", (2 * filled().width, filled().height))
    both.paste(filled())
    both.paste(filled(), (filled().width, 0))
    assert "more than one page" in str(scanned(both).fault)
    assert "mirrored" in str(scanned(filled().transpose(Image.Transpose.FLIP_LEFT_RIGHT)).fault)
    assert read_page(filled(), lambda code: None).kind == "foreign"


@pytest.mark.parametrize("spoil", [black_and_white, photographed, lambda image: image.rotate(8, fillcolor=255)])
def test_a_sheet_with_no_trace_of_its_codes_is_not_taken_for_working(spoil):
    assert scanned(spoil(without_codes(filled(), 0, 1, 2, 3))).kind == "unplaced"


def test_squared_paper_and_written_loops_are_no_answer_sheet():
    image = Image.new("L", printed()[0].size, 255)
    for index in range(30):
        draw(image, "ring", (20 + 12 * (index % 10), 20 + 12 * (index // 10), 5, 5))
    for at in range(0, 200 * PER_MM, 5 * PER_MM):
        ImageDraw.Draw(image).line([(at, 100 * PER_MM), (at, image.height)], 150, 2)
        ImageDraw.Draw(image).line([(0, 100 * PER_MM + at), (image.width, 100 * PER_MM + at)], 150, 2)
    assert scanned(image).kind == "working"


@pytest.mark.parametrize("spoil", [showing_through, streaked, dusty, photographed])
def test_a_back_is_blank_until_something_is_written_on_it(spoil):
    image = Image.new("L", printed()[0].size, 255)
    assert scanned(spoil(image.copy())).kind == "blank"
    for index, character in enumerate("1474"):
        draw(image, character, (80 + 6 * index, 120, 6, 8), grey=150)
    assert scanned(spoil(image)).kind == "working"


def test_pale_ink_is_kept_when_most_of_a_photo_is_a_dark_cloth():
    photo = noisy(Image.new("L", (600, 800), 35), 8)
    photo.paste(200, (150, 200, 450, 600))
    photo.paste(160, (300, 300, 303, 500))
    ink = ink_of(flattened(photo))
    assert ink[400, [250, 301]] == pytest.approx([0, 0.2], abs=0.03)
