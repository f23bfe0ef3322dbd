"""`tables: separate` puts the tables in one file for the class."""

import json
import zipfile

import pytest

from grader.problems.appendix import is_personal
from grader.problems.bank import entries, load
from tests.fixed_problems import run, write
from tests.lms import downloads
from tests.typeset.samples import pages

PROBLEM = """
title: Bars
text: A bar of {{ size }}.
data: {bars: bars.csv}
given: {size: {symbol: d, unit: mm, range: [10, 90], step: 10}}
steps:
  double: {symbol: y, unit: mm, formula: 2 * size, ask: the double}
tables:
  - table: bars
    title: Standard bars
"""
BY_ROW = "    where: row.size == size\n"
WORKSHEET = "Identifier,Full name,ID number,Status,Grade,Maximum grade\nParticipant 7,Sample 1,001,,,10\n"


def generate(folder, students, *options, table=BY_ROW, tables="separate"):
    write(folder / "own/bars.csv", "size [mm],code\n" + "".join(f"{size},B{size}x\n" for size in range(10, 100, 10)))
    write(folder / "own/bars.yaml", PROBLEM + table)
    exam = write(folder / "exam.yaml", f"seed: t\ntables: {tables}\nfolders: [own]\nproblems: [own/bars]\n")
    roster = write(folder / "class.csv", "id,name\n" + "".join(f"{n:03},Sample {n}\n" for n in range(1, students + 1)))
    return run("generate", exam, "--roster", roster, "--out", folder / "exam", *options)


def text_of(path):
    return " ".join(pages(path.read_bytes()))


def codes(folder):
    """Those of the rows that the students need, and those that the class's file has."""
    record = json.loads((folder / "exam/key.json").read_text(encoding="utf-8"))
    sizes = sorted({student["problems"][0]["given"]["size"]["value"] for student in record["students"]})
    return [f"B{size:g}x" for size in sizes], [
        w for w in text_of(folder / "exam/tables.pdf").split() if w.endswith("0x")
    ]


@pytest.mark.parametrize("engine", ["builtin", "latex"])
def test_one_file_has_every_students_rows(tmp_path, program, engine):
    if engine == "latex":
        program("pdflatex")
    assert "tables.pdf" in generate(tmp_path, 5, "--engine", engine).stdout
    needed, printed = codes(tmp_path)
    assert printed == needed and len(needed) > 1
    sheet = text_of(tmp_path / "exam/sheets/001.pdf")
    assert "tables.pdf" in sheet and "Standard bars" not in sheet


def test_late_students_add_their_rows(tmp_path):
    generate(tmp_path, 1)
    assert "tables.pdf has changed" in generate(tmp_path, 6).stderr
    needed, printed = codes(tmp_path)
    assert printed == needed and len(needed) > 1


@pytest.mark.parametrize("options", [(), ("--force",)])
def test_the_file_goes_when_the_tables_return_to_the_sheets(tmp_path, options):
    generate(tmp_path, 1)
    generate(tmp_path, 1, *options, tables="yes")
    assert not (tmp_path / "exam/tables.pdf").exists()
    assert "Standard bars" in text_of(tmp_path / "exam/sheets/001.pdf")


@pytest.mark.parametrize(
    "table",
    [
        "    columns: {code: Code, longer: {heading: Longer, formula: row.size + size, unit: mm}}\n",
        "    columns: {code: Code}\n" + BY_ROW,
    ],
    ids=["cells from a given", "rows by a column that is not printed"],
)
def test_a_table_that_could_not_be_told_from_anothers_stays_on_the_sheet(tmp_path, table):
    generate(tmp_path, 2, table=table)
    sheet = text_of(tmp_path / "exam/sheets/001.pdf")
    assert "Standard bars" in sheet and "tables.pdf" not in sheet
    assert not (tmp_path / "exam/tables.pdf").exists()


def test_every_table_of_the_bank_can_go_in_the_file():
    assert [entry.id for entry in entries() if any(map(is_personal, load(entry.id).tables))] == []


def test_the_file_is_handed_out_and_never_taken_for_answers(tmp_path):
    generate(tmp_path, 2)
    exam, tables = tmp_path / "exam", (tmp_path / "exam/tables.pdf").read_bytes()
    for _ in range(2):
        done = run("handout", exam, "--out", tmp_path / "web", "--base-url", "https://example.org/p")
    assert "https://example.org/p/tables.pdf" in done.stdout
    assert (tmp_path / "web/tables.pdf").read_bytes() == tables
    assert "tables.pdf" not in run("grade", exam, tmp_path, "--json").stdout
    run("handout", exam, "--gradebook", write(tmp_path / "Grades.csv", WORKSHEET), "--out", tmp_path / "papers.zip")
    with zipfile.ZipFile(tmp_path / "papers.zip") as archive:
        assert [archive.read(name) for name in archive.namelist() if name.endswith("tables.pdf")] == [tables]


def test_a_student_who_hands_in_the_tables_goes_to_review(tmp_path):
    generate(tmp_path, 1)
    (tmp_path / "in").mkdir()
    entry = "Sample 1_7_assignsubmission_file_tables.pdf"
    downloads.download(tmp_path / "in", {entry: (tmp_path / "exam/tables.pdf").read_bytes()})
    _, review, _ = downloads.grade(tmp_path, tmp_path / "in")
    assert [(item["file"], item["kind"]) for item in review] == [(f"in/download.zip/{entry}", "unread")]


def test_every_group_gets_the_file_in_the_folder_or_in_the_zip(tmp_path):
    generate(tmp_path, 2)
    exam, tables = tmp_path / "exam", (tmp_path / "exam/tables.pdf").read_bytes()
    people = {f"00{n}": (f"Sample {n}", f"s{n}@example.invalid") for n in (1, 2)}
    # The second group's paper must not take the file's name.
    worksheet = downloads.group_worksheet(tmp_path, ["Team A", "tables"], people=people)

    def hand_out(ids):
        write(tmp_path / "papers-groups.csv", f"group,id,paper\n{ids}")
        run("handout", exam, "--gradebook", worksheet, "--out", tmp_path / "papers.zip")
        return {path.name: path.read_bytes() for path in tmp_path.glob("papers-groups/*")}

    loose = hand_out("Team A,17,\n")
    assert loose.pop("tables.pdf") == tables and list(loose.values()) == [(exam / "sheets/002.pdf").read_bytes()]
    assert "tables.pdf" not in run("grade", exam, tmp_path, "--no-feedback", "--json").stdout
    assert hand_out("Team A,17,\ntables,18,\n") == {}
    packed = downloads.entries(tmp_path / "papers.zip")
    assert {name for name, data in packed.items() if data == tables} == {
        "Team A_17_assignsubmission_file_tables.pdf",
        "tables_18_assignsubmission_file_tables.pdf",
    }
