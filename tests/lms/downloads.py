"""A small class, and its files as each LMS writes them."""

import csv
import io
import json
import zipfile

from grader.files.spreadsheets import read_tables
from tests.fixed_problems import SPLICE, keys, right_answers, run, write
from tests.submissions.samples import zipped

PHOTO = b"\xff\xd8\xff\xe0\0\0"
CLASS = {
    "001": ("Δείγμα Ένα", "s1@example.invalid"),
    "002": ("Sample O'Two", "s2@example.invalid"),
    "003": ("Sample Three", "s3@example.invalid"),
    "004": ("=1+1 <b>", "s4@example.invalid"),
}
WORKSHEETS = {
    "en": (
        'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)",'
        '"Feedback comments"',
        '"Participant {number}","{name}",{email},Submitted,,{top}.00,-,',
    ),
    "el": (
        'Αναγνωριστικό,"Πλήρες όνομα","Διεύθυνση ηλε.ταχυδρομείου",Κατάσταση,Βαθμός,"Μέγιστος Βαθμός",'
        '"Τελευταία τροποποίηση (βαθμολόγηση)","Σχόλια ανατροφοδότησης"',
        'Συμμετέχων{number},"{name}",{email},Υποβλήθηκε,,"{top},00",-,',
    ),
}


def make_exam(folder, people=CLASS, engine="none", more=""):
    write(folder / "own/splice.yaml", SPLICE)
    exam = write(folder / "exam.yaml", f"title: Test\nseed: s\nfolders: [own]\nproblems: [own/splice]\n{more}")
    rows = "".join(f"{id},{name},{email}\n" for id, (name, email) in people.items())
    roster = write(folder / "class.csv", "id,name,email\n" + rows)
    run("generate", exam, "--roster", roster, "--out", folder / "exam", "--engine", engine)
    return folder


def answers(folder, student, **changed):
    """Right answers that do not say whose they are."""
    return right_answers(keys(folder)[student], **changed).partition("\n")[2]


def download(folder, entries, name="download.zip"):
    (folder / name).write_bytes(zipped(entries))
    return folder / name


def worksheet(folder, language="en", top=10, people=CLASS, first=31):
    header, row = WORKSHEETS[language]
    rows = [
        row.format(number=n, name=name, email=mail, top=top) for n, (name, mail) in enumerate(people.values(), first)
    ]
    return write(folder / "Grades.csv", "\ufeff" + "\n".join([header, *rows]) + "\n")


def group_worksheet(folder, groups, language="en", **options):
    """`groups` names each student's group."""
    rows = csv_rows(worksheet(folder, language, **options))
    for row, group in zip(rows, ["Group" if language == "en" else "Ομάδα", *groups], strict=True):
        row.insert(4, group)
    return write_rows(folder / "Grades.csv", rows)


def write_rows(path, rows):
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
    return path


def grade(folder, *arguments):
    """The students by id, the review list, and what the terminal said."""
    result = run("grade", folder / "exam", *arguments, "--json", "--no-feedback")
    data = json.loads(result.stdout)
    return {student["id"]: student for student in data["students"]}, data["review"], result.stderr


def csv_rows(path):
    return list(csv.reader(io.StringIO(path.read_text(encoding="utf-8-sig"))))


def uploaded(folder, name):
    path = folder / "exam/results/upload" / name
    return csv_rows(path) if name.endswith(".csv") else [(row.number, *row.cells) for row in read_tables(path)[0].rows]


def entries(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
