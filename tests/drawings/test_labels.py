import pytest

from grader.drawings.labels import label, lettered
from grader.drawings.sketch import Sketch
from grader.messages import message
from tests.drawings.cases import changed, measure
from tests.drawings.reading import words


def written(text):
    sketch = Sketch()
    sketch.note((0, 0), text)
    return sketch.finish(message("drawings.beam"))


@pytest.mark.parametrize(
    ("value", "expected"),
    [
        (measure("d_1", 12.5, "mm"), "d1 = 12,5 mm"),
        (measure("", 12.5, "mm", "en"), "12.5 mm"),
        (changed(measure("M_{b,max}", 3, "N*m"), text=None), "Mb,max"),
        (changed(measure("", 3), text=None), "?"),
    ],
)
def test_a_label_holds_the_symbol_and_only_a_visible_value(value, expected):
    assert words(written(label(value)).svg) == [expected]


@pytest.mark.parametrize(
    "text",
    [lettered("M_{b,max}", " = 2950 N·m"), lettered("τ_επ", " = −88,8 N/mm²"), lettered("W", " σε κάθε πλευρά ωψφ")],
)
def test_typeset_lettering_stays_within_the_room_allowed_for_it(text, tmp_path):
    import pypdfium2
    import typst

    drawn = written(text)
    (tmp_path / "label.svg").write_text(drawn.svg, encoding="utf-8")
    source = tmp_path / "page.typ"
    source.write_text('#set page(width: auto, height: auto, margin: 0mm)\n#image("label.svg")', encoding="utf-8")
    page = pypdfium2.PdfDocument(typst.compile(str(source), ignore_system_fonts=True))[0].get_textpage()
    boxes = [page.get_charbox(index) for index in range(page.count_chars())]
    inked = (max(box[2] for box in boxes) - min(box[0] for box in boxes)) * 25.4 / 72
    assert 0.8 * text.width < inked <= text.width
