"""What Windows does differently, imitated so that it is tested on every system."""

import errno
import io
import mimetypes
from pathlib import Path

import click
import pytest

from grader.cli import main, wildcards
from grader.cli.stand_ins import use_stand_ins
from grader.errors import InputError
from grader.files import atomic
from grader.files.staging import staged
from grader.files.stored import read_stored
from grader.files.text import read_bytes
from grader.web.base import new_site
from tests.fixed_problems import contents, run, write

DENIED = PermissionError(errno.EACCES, "Permission denied")


def deny(*arguments):
    raise DENIED


@pytest.mark.parametrize(("name", "media_type"), [("site.js", "text/javascript"), ("site.css", "text/css")])
def test_the_registry_does_not_choose_media_types(name, media_type):
    mimetypes.add_type("text/plain", Path(name).suffix)
    with new_site("any", 1000, lambda: None).test_client().get(f"/static/{name}") as reply:
        assert reply.mimetype == media_type


@pytest.mark.parametrize("keep_in", ["", "earlier"])
@pytest.mark.parametrize("held", ["key.json", "print.pdf", "sheets"])
def test_one_open_file_leaves_all_the_old_files_as_they_were(tmp_path, monkeypatch, held, keep_in):
    names, rename = ("key.json", "print.pdf", "sheets/001.pdf"), Path.replace
    for name in names:
        write(tmp_path / name, "old")
    before = contents(tmp_path)
    monkeypatch.setattr(atomic, "_PAUSES", ())
    monkeypatch.setattr(Path, "replace", lambda *paths: deny() if tmp_path / held in paths else rename(*paths))
    with pytest.raises(InputError) as refusal, staged(tmp_path, keep_in) as stage:
        for name in names:
            write(stage / name, "new")
    assert held in refusal.value.text("en") and "close it" in refusal.value.text("en")
    assert contents(tmp_path) == before and len(list(tmp_path.iterdir())) == 3


def test_a_file_that_is_open_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    replies = [deny, deny, Path.replace]
    monkeypatch.setattr(atomic, "_PAUSES", (0, 0))
    monkeypatch.setattr(Path, "replace", lambda *paths: replies.pop(0)(*paths))
    atomic.write_file(tmp_path / "grades.csv", "new")
    assert contents(tmp_path) == {"grades.csv": b"new"}


@pytest.mark.parametrize(
    "use", [read_bytes, lambda path: atomic.write_file(path, ""), lambda path: read_stored(path, 1, dict)]
)
def test_a_folder_in_place_of_a_file_is_called_a_folder(tmp_path, monkeypatch, use):
    with monkeypatch.context() as patch, pytest.raises(InputError) as refusal:
        for owner, name in ((io, "FileIO"), (Path, "replace"), (Path, "read_bytes")):
            patch.setattr(owner, name, deny)
        use(tmp_path)
    assert "is a folder" in refusal.value.text("en")


def test_a_stored_file_that_is_held_open_is_not_called_damaged(tmp_path, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(InputError) as refusal:
        patch.setattr(Path, "read_bytes", deny)
        read_stored(write(tmp_path / "key.json", "{}"), 1, dict)
    assert "Close any program" in refusal.value.text("en")


def test_wildcards_are_expanded_in_paths_only(tmp_path, monkeypatch):
    for name in ("a [2].pdf", "b.pdf", "class.csv"):
        write(tmp_path / name, "")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(wildcards, "SHELL_EXPANDS", False)
    line = ["~/exam", "*.pdf", "a [2]*", "*.txt", "--roster", "cl*.csv", "--grade-column", "*"]
    given = main.get_command(None, "grade").make_context("grade", line).params
    assert list(map(str, given["submissions"])) == ["a [2].pdf", "b.pdf", "a [2].pdf", "*.txt"]
    assert (given["folder"], given["roster"], given["grade_column"]) == (Path.home() / "exam", Path("class.csv"), "*")

    settings = {}
    monkeypatch.setattr(click.Command, "main", lambda self, **named: settings.update(named))
    main.main(args=[])
    assert settings["windows_expand_args"] is False


@pytest.mark.parametrize(
    ("code_page", "text", "printed"),
    [
        ("cp1253", "Μήκος ℓ, Ø40, σ ≤ 5×10⁶ N/mm², d₁", "Μήκος l, diam.40, σ <= 5x10^6 N/mm², d1"),
        ("cp1252", "τ = Δ·10⁻³, Μαρία Ψάλτη, 中", "tau = Delta·10^-3, Maria Psalti, \\u4e2d"),
    ],
)
def test_a_sign_that_the_code_page_lacks_gets_a_stand_in(code_page, text, printed):
    use_stand_ins()
    assert text.encode(code_page, "stand_ins").decode(code_page) == printed


def test_a_flag_that_is_given_a_value_is_explained():
    assert "--json takes no value. For examples, run: grader solve" in run("solve", "x", "--json=1", status=2).stderr
