import io
from itertools import product

import pikepdf
import pypdfium2
import pytest
from PIL import Image, ImageChops

from grader.content.blocks import Picture
from grader.errors import InputError
from grader.files.images import inspect_image
from grader.files.scaling import for_print
from grader.lms.export.pages import HtmlWriter
from grader.problems.bank import load
from grader.problems.doubts import doubt_warnings
from grader.problems.draw import draw
from grader.problems.wording import statement, unstated
from grader.typeset.html import picture_html
from tests.fixed_problems import run, write

PIN = """\
title: Pin
given:
  force: {symbol: F, unit: N, range: [601, 699], step: 1}
  area: {symbol: A, unit: mm^2, value: 7}
steps:
  stress: {symbol: τ, unit: MPa, formula: force / area, ask: the stress}
text: "On {{ area }}."
figure:
  image: photo.jpg
  description: A pin
  labels: [LABELS]
"""
FORCE = '{x: 75, y: 20, text: "{{ force }}"}'
# How a camera stores an upright picture under each EXIF orientation.
STORED = {
    2: Image.Transpose.FLIP_LEFT_RIGHT, 3: Image.Transpose.ROTATE_180, 4: Image.Transpose.FLIP_TOP_BOTTOM,
    5: Image.Transpose.TRANSPOSE, 6: Image.Transpose.ROTATE_90, 7: Image.Transpose.TRANSVERSE,
    8: Image.Transpose.ROTATE_270,
}  # fmt: skip


def pin(folder, labels=FORCE, orientation=6):
    """Upright, the photograph is blue and twice as wide as high, with a red top left corner."""
    photo, exif = Image.new("RGB", (400, 200), "blue"), Image.Exif()
    photo.paste("red", (0, 0, 48, 48))
    exif[0x0112] = orientation
    photo.transpose(STORED[orientation]).save(folder / "photo.jpg", exif=exif)
    return write(folder / "pin.yaml", PIN.replace("LABELS", labels))


def picture(path, seed="1"):
    return next(block for block in statement(draw(load(path), seed), "en").blocks if isinstance(block, Picture))


def where(image, colour):
    """The box round the pixels of about that colour."""
    gaps = ImageChops.difference(image.convert("RGB"), Image.new("RGB", image.size, colour)).split()
    return ImageChops.lighter(ImageChops.lighter(*gaps[:2]), gaps[2]).point(lambda gap: 255 * (gap < 30)).getbbox()


def label_on(page):
    """The white plate's edges in percent of the photograph, which must be upright."""
    left, top, right, bottom = where(page, "blue")
    photo = page.crop((left + 2, top + 2, right - 2, bottom - 2))
    assert photo.width / photo.height == pytest.approx(2, abs=0.05)
    assert where(photo, "red")[:2] == (0, 0)
    return [100 * edge / size for edge, size in zip(where(photo, "white"), photo.size * 2, strict=True)]


def assert_placed(page):
    left, top, right, bottom = label_on(page)
    assert ((left + right) / 2, (top + bottom) / 2) == pytest.approx((75, 20), abs=1.5)


@pytest.mark.parametrize("orientation", STORED)
def test_a_phones_photograph_stands_upright(tmp_path, orientation):
    shown = picture(pin(tmp_path, orientation=orientation))
    image = Image.open(io.BytesIO(shown.data))
    assert (shown.width, shown.height, image.size, image.getexif().get(0x0112)) == (80, 40, (400, 200), None)
    assert where(image, "red")[:2] == (0, 0)


@pytest.mark.filterwarnings("ignore")
def test_damaged_camera_data_never_stop_a_photograph():
    exif, out = Image.Exif(), io.BytesIO()
    exif.update({0x0112: 6, 0x010F: "Sample phone", 0x011A: 72.0})
    Image.new("RGB", (4, 2)).save(out, "JPEG", exif=exif)
    start = out.getvalue().index(b"MM\0*")
    for at, byte in product(range(start, start + 50), (2, 5, 255)):
        data = out.getvalue()[:at] + bytes([byte]) + out.getvalue()[at + 1 :]
        kind, aspect = inspect_image(data)
        assert Image.open(io.BytesIO(for_print(data, kind, 80, 80 * aspect))).size == ((2, 4) if aspect > 1 else (4, 2))


def test_a_label_states_its_given_and_is_in_the_alternative_text(tmp_path):
    variant = draw(load(path := pin(tmp_path)), "1")
    assert unstated(variant, "en") == []
    assert picture(path).description.split() == ["A", "pin:", "F", "=", f"{variant.given['force']:.0f}", "N"]
    assert unstated(draw(load(pin(tmp_path, "")), "1"), "en") == ["force"]


@pytest.mark.parametrize("engine", ["builtin", "latex"])
def test_sheets_place_the_label_and_the_print_run_holds_the_photograph_once(tmp_path, program, engine):
    if engine == "latex":
        program("pdflatex")
    pin(tmp_path)
    exam = write(tmp_path / "exam.yaml", "seed: s\nproblems: [pin.yaml]")
    run("generate", exam, "--variants", "3", "--engine", engine, "--out", tmp_path / "exam")
    for name in ("print.pdf", "solutions/1.pdf"):
        with pypdfium2.PdfDocument((tmp_path / "exam" / name).read_bytes()) as pdf:
            assert_placed(pdf[0].render(scale=2).to_pil())
    with pikepdf.open(tmp_path / "exam/print.pdf") as pdf:
        assert sum(isinstance(item, pikepdf.Stream) and item.get("/Subtype") == "/Image" for item in pdf.objects) == 1


def exported(*pictures):
    page = HtmlWriter("images")
    page.blocks(pictures)
    return [Image.open(io.BytesIO(data)) for data in page.files.values()]


def test_an_export_has_a_picture_for_each_variant(tmp_path):
    path = pin(tmp_path)
    first, _ = exported(picture(path, "1"), picture(path, "2"))
    assert_placed(first)


def test_a_label_in_a_corner_is_whole(tmp_path):
    usual, corner = (label_on(*exported(picture(pin(tmp_path, text)))) for text in (FORCE, FORCE.replace("75", "100%")))
    assert corner[2] - corner[0] == pytest.approx(usual[2] - usual[0], abs=1)


def test_a_browser_places_the_label(tmp_path, browser):
    page = browser.new_page(viewport={"width": 320, "height": 300})
    page.set_content(picture_html(picture(pin(tmp_path))))
    assert_placed(Image.open(io.BytesIO(page.screenshot())))
    page.close()


@pytest.mark.parametrize(
    ("label", "said"),
    [
        ("{x: 101, y: 5, text: A}", "'x' is 101, which is no position"),
        ("{x: 5, y: -1, text: A}", "'y' is -1, which is no position"),
        ("{x: 5 mm, y: 1, text: A}", "no position"),
        ("{x: 5, text: A}", "'y'"),
        ('{x: 5, y: 5, text: "{{ stress.value }}"}', "would show the step"),
        ('{x: 5, y: 5, text: "{% if stress > 90 %}thick{% endif %}"}', "would show the step"),
        ("""{x: 5, y: 5, text: "{{ 'a' if stress else 'b' }}"}""", "would show the step"),
        ('{x: 5, y: 5, text: "{{ forse }}"}', "Did you mean 'force'"),
    ],
)
def test_a_faulty_label_is_refused_at_its_line(tmp_path, label, said):
    with pytest.raises(InputError, match=said) as caught:
        load(pin(tmp_path, label))
    assert caught.value.place.line == 11


@pytest.mark.parametrize(("x", "y", "warnings"), [(70, 22, 1), (70, 35, 0), (40, 20, 0)])
def test_labels_that_cover_each_other_are_warned_of(tmp_path, x, y, warnings):
    path = pin(tmp_path, f'{FORCE}, {{x: {x}, y: {y}, text: "{{{{ area }}}}"}}')
    assert len(doubt_warnings(load(path))) == warnings


def test_the_grid_is_numbered_and_needs_an_image(tmp_path):
    run("show", pin(tmp_path), "--grid", "--pdf", tmp_path / "grid.pdf")
    with pypdfium2.PdfDocument((tmp_path / "grid.pdf").read_bytes()) as pdf:
        assert "90" in pdf[0].get_textpage().get_text_range()
    assert "no image of your own" in run("show", "keys/check", "--grid", status=2).stderr
