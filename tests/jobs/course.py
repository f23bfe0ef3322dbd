"""An exam folder that a test takes through a term."""

import io
import json

import pikepdf

from tests.fixed_problems import SPLICE, run, write

ANNA, BEN = "1001,Anna Alpha,anna@example.invalid", "1002,Ben Beta,ben@example.invalid"


class Course:
    def __init__(self, root, engine="none"):
        self.root, self.folder, self.engine = root, root / "exam", engine
        write(root / "own/splice.yaml", SPLICE)
        self.set_exam()

    def set_exam(self, more="duration: 2 hours", problems="[own/splice]"):
        self.exam = write(self.root / "exam.yaml", f"seed: s\nfolders: [own]\nproblems: {problems}\n{more}\n")

    def generate(self, *rows, header="id,name,email", options="", status=0):
        """What the command warned of, or its error."""
        roster = write(self.root / "class.csv", "\n".join((header, *rows)))
        arguments = ("--roster", roster, "--out", self.folder, "--engine", self.engine, *options.split())
        return run("generate", self.exam, *arguments, status=status).stderr

    def students(self, *options, status=0):
        return run("students", self.folder, *options, status=status).output

    @property
    def record(self):
        return json.loads((self.folder / "key.json").read_text(encoding="utf-8"))

    @property
    def papers(self):
        return {student["id"]: (student["file"], student["problems"]) for student in self.record["students"]}

    def student(self, identifier):
        return next(student for student in self.record["students"] if student["id"] == identifier)

    def source(self, name):
        return (self.folder / "sheets" / f"{name}.tex").read_text(encoding="utf-8")

    @property
    def pages_to_print(self):
        with pikepdf.open(io.BytesIO((self.folder / "print.pdf").read_bytes())) as pdf:
            return len(pdf.pages)
