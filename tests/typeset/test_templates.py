from dataclasses import replace

import pytest

from grader.errors import InputError
from grader.typeset.html import page_html
from grader.typeset.latex.source import latex
from grader.typeset.typst.engine import typst_pdf
from tests.typeset.samples import LOOK, pages, sheet


def with_template(folder, name, text):
    (folder / name).parent.mkdir()
    (folder / name).write_text(text, encoding="utf-8")
    return sheet(replace(LOOK, templates=folder))


@pytest.mark.parametrize(
    ("name", "text", "write", "expected"),
    [
        ("typst/header.typ", "Our #<< look.course >>", lambda d: pages(typst_pdf(d))[0], "Our ME_201 #2 Θέμα 1"),
        ("latex/header.tex", "Our << look.course >>", lambda d: latex(d).source, r"Our ME\_201 \#2"),
        ("html/content.css", "p { color: teal }", page_html, "p { color: teal }</style>"),
    ],
)
def test_an_instructors_template_replaces_ours(tmp_path, name, text, write, expected):
    assert expected in write(with_template(tmp_path, name, text))


@pytest.mark.parametrize(
    "mistake",
    ["<< nothing >>", "<% if %>", "<< look.__class__.__mro__ >>", "<< look.templates.name >>", '<% include "../x" %>'],
)
def test_a_faulty_or_prying_template_is_refused_with_its_line(tmp_path, mistake):
    with pytest.raises(InputError) as raised:
        latex(with_template(tmp_path, "latex/header.tex", f"fine\n{mistake}"))
    assert (raised.value.place.file, raised.value.place.line) == (str(tmp_path / "latex" / "header.tex"), 2)


def test_a_typst_template_reads_no_file_of_the_users(tmp_path):
    (tmp_path / "notes.txt").write_text("private", encoding="utf-8")
    with pytest.raises(InputError, match="Typst reports"):
        typst_pdf(with_template(tmp_path, "typst/header.typ", f'#read("{(tmp_path / "notes.txt").as_posix()}")'))
