import unicodedata
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.errors import InputError
from grader.files import limits
from grader.files.text import decode, read_text

GREEK = ["ΑΜ: 12\n1α: 5 μm\n", "Άννα Δείγμα\n", "ΠΑΠΑΔΟΠΟΥΛΟΣ ΝΙΚΟΣ\n", "1a: ναι\n1b: όχι\n", "1α: 5\n1β: Γ\n"]


@pytest.mark.parametrize("text", GREEK)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1253", "iso8859-7"])
def test_greek_is_read_in_any_encoding(text, encoding):
    assert decode(text.replace("\n", "\r\n").encode(encoding)) == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Παπαδόπουλος Νίκος", "cp737"),
        ("1a: 5 µm\n1b: 20°\n1c: 7 N/mm²", "cp1253"),
        ("1a: 5 μm", "cp1253"),
        ("1α: 5 Ν·m", "cp1253"),
        ("Jürgen Müller, René", "cp1252"),
    ],
)
def test_other_code_pages_are_told_apart(text, encoding):
    assert decode(text.encode(encoding)) == text


def test_a_file_may_mix_two_encodings():
    assert decode("Ένα ".encode() + "Δύο\n".encode("cp1253")) == "Ένα Δύο\n"


def test_accents_are_composed_and_old_line_ends_unified():
    assert decode(unicodedata.normalize("NFD", "Δύο\rΈνα\x1a").encode()) == "Δύο\nΈνα"


@given(st.binary(max_size=40))
def test_any_bytes_are_decoded_or_refused(data):
    with suppress(InputError):
        assert "\0" not in decode(data)


@pytest.mark.parametrize(
    ("content", "cause"), [(None, "no such file"), (b"\x89PNG\0\0\0\r", "not a text"), (b"x" * 99, "limit")]
)
def test_a_file_that_cannot_be_read_is_named_with_the_cause(tmp_path, monkeypatch, content, cause):
    monkeypatch.setattr(limits, "TEXT_BYTES", 50)
    if content:
        (tmp_path / "a.txt").write_bytes(content)
    with pytest.raises(InputError, match=f"a.txt: .*{cause}"):
        read_text(tmp_path / "a.txt")


def test_text_that_was_copied_with_its_fences_loses_them_and_keeps_its_line_numbers():
    assert decode(b"```csv\r\nid,name\r\n1,A\r\n```\r\n") == "\nid,name\n1,A\n"
