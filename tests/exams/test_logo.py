import base64
import io
import json
import random

import pytest
from PIL import Image

from grader.exams.logo import with_logo
from grader.exams.settings import Layout
from tests.jobs.course import ANNA, BEN, Course


def saved(image, kind="PNG", **options):
    out = io.BytesIO()
    image.save(out, kind, **options)
    return out.getvalue()


def noise(size=(1000, 1000)):
    return Image.frombytes("RGB", size, random.Random(1).randbytes(3 * size[0] * size[1]))


def scaled(data):
    logo = with_logo(Layout(), data).logo
    return logo, Image.open(io.BytesIO(logo.data))


def test_a_large_logo_has_300_dpi_at_its_printed_size():
    logo, image = scaled(saved(noise()))
    assert (logo.width, logo.height, image.size) == (16, 16, (189, 189))


def test_a_small_logo_is_untouched():
    data = saved(Image.new("P", (300, 100)))
    assert scaled(data)[0].data == data


@pytest.mark.parametrize(
    ("mode", "colour", "options", "pixel"),
    [
        ("RGBA", (0, 0, 0, 0), {}, (0, 0, 0, 0)),
        ("P", 0, {"transparency": 0}, (0, 0, 0, 0)),
        ("I;16", 257 * 100, {}, (100, 100, 100)),
        ("1", 1, {}, (255, 255, 255)),
    ],
)
def test_transparency_and_shades_are_kept(mode, colour, options, pixel):
    _, image = scaled(saved(Image.new(mode, (2000, 2000), colour), **options))
    assert image.size == (189, 189) and image.getpixel((9, 9)) == pixel


def test_a_photograph_is_turned_upright():
    photo, exif = Image.new("RGB", (2000, 1000), "white"), Image.Exif()
    photo.paste("black", (0, 0, 1000, 1000))
    exif[0x0112] = 6
    logo, image = scaled(saved(photo, "JPEG", exif=exif))
    assert logo.format == "jpg" and logo.width == pytest.approx(8, abs=0.1) and not image.getexif()
    assert image.getpixel((40, 20)) == (0, 0, 0) and image.getpixel((40, 170)) == (255, 255, 255)


def test_a_bitmap_inside_an_svg_is_scaled():
    link = "data:image/png;base64," + base64.encodebytes(saved(noise())).decode()
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><image width="9" height="9" href="{link}"/></svg>'
    assert len(with_logo(Layout(), svg.encode()).logo.data) < len(svg) / 10


def test_the_large_logo_in_a_record_of_the_first_release_prints_small_and_is_no_change(tmp_path):
    course, original = Course(tmp_path, "builtin"), saved(noise())
    (tmp_path / "logo.png").write_bytes(original)
    course.set_exam("logo: logo.png")
    course.generate(ANNA)
    record, sheet = course.record, course.folder / "sheets/1001.pdf"
    del record["printed"], record["exam"]["layout"]["logo_digest"]
    record["exam"]["layout"]["logo"]["data"] = base64.b64encode(original).decode()
    (course.folder / "key.json").write_text(json.dumps(record))
    written = sheet.stat().st_mtime_ns
    assert course.generate(BEN) == "" and sheet.stat().st_mtime_ns == written
    (course.folder / "key.json").write_text(json.dumps(record))
    sheet.unlink()
    course.students("--reprint")
    assert sheet.stat().st_size < 400_000
