"""An exam of the splice for three students, and what an instructor does with it. Each answer is worth 2.5 of 10."""

import json
from types import SimpleNamespace

from tests.fixed_problems import generated, keys, right_answers, run, write

NOT_AN_ANSWER = "0.0123"


class Course:
    def __init__(self, home, **settings):
        self.home, self.entries = home, settings.get("entries", "[own/splice]")
        generated(home, **settings)

    @property
    def exam(self):
        return self.home / "exam"

    def key(self, student, label):
        answers = (answer for posed in keys(self.home)[student]["problems"] for answer in posed["answers"])
        return next(answer["value"] for answer in answers if answer["label"] == label)

    def answers(self, student, signed=True, **changed):
        text = right_answers(keys(self.home)[student], **changed)
        return text if signed else text.partition("\n")[2]

    def row(self, student, stated=None, **changed):
        cells = [changed.get(f"a{label}", self.key(student, label)) for label in ("1a", "1b", "1c", "1d")]
        return ",".join(map(str, [stated or student, *cells]))

    def table(self, *rows, name="t.csv"):
        return self.hand_in(name, "\n".join(["student,1a,1b,1c,1d", *rows]) + "\n")

    def hand_in(self, name, text, *options):
        return self.grade(write(self.home / "in" / name, text), *options)

    def decide(self, text, status=0):
        write(self.exam / "overrides.yaml", text)
        return self.grade(status=status)

    def regrade(self, entries=None, status=0):
        exam = write(
            self.home / "new.yaml", f"title: Test\nseed: s\nfolders: [own]\nproblems: {entries or self.entries}"
        )
        said = run("regrade", self.exam, exam, "--no-feedback", status=status).output
        return said if status else self.grade()

    def grade(self, *arguments, status=0):
        result = run("grade", self.exam, *arguments, "--json", "--no-feedback", status=status)
        if status:
            return result.stderr
        data = json.loads(result.stdout)
        students = {student["id"]: student for student in data["students"]}
        return SimpleNamespace(
            students=students,
            points={name: s["points"] for name, s in students.items() if s["submitted"]},
            review=data["review"],
            kinds=[item["kind"] for item in data["review"]],
            files=[item["file"] for item in data["review"]],
            said=result.stderr,
        )
