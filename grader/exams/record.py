"""The record of a generated exam, key.json: all that grading needs, frozen in one file."""

import base64
import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from grader.content.blocks import Picture
from grader.errors import InputError, Place
from grader.exams.exam import Exam, Item, Slot
from grader.exams.imprint import imprints
from grader.exams.paper import Key, Paper, Posed
from grader.exams.roster import Student
from grader.exams.settings import Credit, Layout, Rules, Scale, Tolerance
from grader.files.atomic import replacing
from grader.files.names import is_file_name
from grader.files.stored import read_listing, stored_in, texts, typed
from grader.messages import message
from grader.problems.build import thaw
from grader.problems.model import label
from grader.problems.solve import json_value, restore

FORMAT = 1
RECORD = "key.json"
_TYPES = {"number": float, "text": str, "truth": bool, "numbers": tuple, "texts": tuple}


@dataclass(frozen=True)
class Record:
    exam: Exam
    code: str
    """Printed on every sheet. It stays the same through a regrade."""
    numbered: bool
    """The papers are numbered sheets that belong to nobody, with the ids 1, 2, ..."""
    papers: tuple[Paper, ...]
    withdrawn: tuple[Paper, ...] = ()
    """Of students who were removed, or merged into another. They are not printed, and nobody is listed for them."""
    former_code: str = ""
    """Another code that this exam's sheets may carry."""
    printed: Mapping[str, str] = field(default_factory=dict)
    """The imprint that each paper had when its sheet was printed, by the paper's id."""

    @property
    def layout(self) -> Layout:
        return self.exam.layout


def write_record(record: Record, folder: Path) -> None:
    """A student a line: quick to write and read, and still easy to search."""
    head = {
        "format": FORMAT,
        "code": record.code,
        "former_code": record.former_code,
        "numbered": record.numbered,
        "exam": _exam_json(record.exam),
        "printed": record.printed,
        "withdrawn": [_paper_json(paper) for paper in record.withdrawn],
    }
    with replacing(folder / RECORD) as path, path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(json.dumps(head, ensure_ascii=False)[:-1] + ', "students": [')
        for index, paper in enumerate(record.papers):
            file.write(("," if index else "") + "\n" + json.dumps(_paper_json(paper), ensure_ascii=False))
        file.write("\n]}\n")


def record_path(folder: Path) -> Path:
    """Refuses a folder that holds no exam."""
    if not (path := folder / RECORD).is_file():
        raise InputError(message("exams.no_record"), Place(folder))
    return path


def read_record(folder: Path) -> Record:
    path = record_path(folder)
    with stored_in(path):
        data, students = read_listing(path, FORMAT, "students")
        exam = _exam(data["exam"], str(path))
        papers = [_paper(student, exam) for student in students]
        withdrawn = [_paper(student, exam) for student in data.get("withdrawn", [])]
        _check_papers([*papers, *withdrawn])
        if len({paper.student.id for paper in papers}) < len(papers):
            raise ValueError("id")
        former_code = data.get("former_code", "")
        # Release 1.0 did not note what it printed, so its sheets count as up to date.
        printed = data["printed"] if "printed" in data else imprints(exam, papers)
        texts(data["code"], former_code, exam.seed, *printed.values())
        if not isinstance(data["numbered"], bool):
            raise TypeError("numbered")
        return Record(exam, data["code"], data["numbered"], tuple(papers), tuple(withdrawn), former_code, printed)


def _check_papers(papers: Sequence[Paper]) -> None:
    """Damage must not become a wrong mark, or a file outside the folder. Problems of one shape are checked once."""
    shapes: dict[tuple[Any, ...], Posed] = {}
    for paper in papers:
        texts(paper.id, paper.student.id, paper.student.name, paper.student.duration, *paper.student.aliases)
        if not is_file_name(paper.file_name) or not paper.problems:
            raise ValueError(paper.file_name)
        for number, posed in enumerate(paper.problems, 1):
            labels, names, values, units, lows, highs, points = zip(*posed.keys, strict=True)
            types = map(type, (*posed.given.values(), *values, *lows, *highs))
            shapes[number, posed.item.key, labels, names, units, points, *posed.given, *types] = posed
    for (number, *_), posed in shapes.items():
        if not _is_sound(posed, number):
            raise ValueError(posed.item.key)
    if len({paper.id for paper in papers}) < len(papers):
        raise ValueError("paper")


def _is_sound(posed: Posed, number: int) -> bool:
    problem = posed.problem
    expected = [(label(number, at), name, posed.item.rules.points[name]) for at, name in enumerate(problem.asked)]
    if [(key.label, key.name, key.points) for key in posed.keys] != expected:
        return False
    for key in posed.keys:
        is_number = key.name in problem.steps and problem.steps[key.name].type == "number"
        texts(key.unit, "" if is_number else key.value)
        if is_number and not all(isinstance(part, int | float) for part in (key.value, key.low, key.high)):
            return False
    if problem.question:
        return bool(restore(problem, posed.given))
    return all(isinstance(posed.given[name], _TYPES[given.type]) for name, given in problem.givens.items())


def _exam_json(exam: Exam) -> dict[str, Any]:
    layout = asdict(exam.layout)
    if logo := layout["logo"]:
        logo["data"] = base64.b64encode(logo["data"]).decode()
    return {
        "seed": exam.seed,
        "layout": layout,
        "credit": asdict(exam.credit),
        "scale": asdict(exam.scale),
        "shuffle": exam.shuffle,
        "feedback_solutions": exam.feedback_solutions,
        "outline": exam.outline,
        "slots": [asdict(slot) for slot in exam.slots],
        "items": {
            key: {"id": item.problem.id, "rules": asdict(item.rules), "definition": item.problem.definition}
            for key, item in exam.items.items()
        },
    }


def _exam(data: Mapping[str, Any], file: str) -> Exam:
    logo = data["layout"]["logo"]
    picture = Picture(**logo | {"data": base64.b64decode(logo["data"])}) if logo else None
    items = {}
    for key, item in data["items"].items():
        rules = item["rules"]
        tolerances = {name: Tolerance(**tolerance) for name, tolerance in rules["tolerances"].items()}
        problem = thaw(item["id"], json.dumps(item["definition"], ensure_ascii=False), file)
        items[key] = Item(key, problem, typed(Rules(rules["points"], tolerances, tuple(rules["dropped"]))))
    scale = typed(Scale(**data["scale"]))
    if scale.step <= 0 or scale.top <= 0:
        raise ValueError("scale")
    return Exam(
        seed=data["seed"],
        items=items,
        slots=tuple(typed(Slot(tuple(slot["items"]), slot["pick"])) for slot in data["slots"]),
        layout=typed(Layout(**data["layout"] | {"logo": picture})),
        credit=typed(Credit(**data["credit"])),
        scale=scale,
        shuffle=data["shuffle"],
        feedback_solutions=data["feedback_solutions"],
        outline=data["outline"],
    )


def _paper_json(paper: Paper) -> dict[str, Any]:
    def problem(posed: Posed) -> dict[str, Any]:
        units = {name: given.unit for name, given in posed.problem.givens.items()}
        return {
            "id": posed.problem.id,
            "key": posed.item.key,
            "given": {name: {"value": json_value(v), "unit": units.get(name, "")} for name, v in posed.given.items()},
            "answers": [key._replace(value=json_value(key.value))._asdict() for key in posed.keys],
        }

    student = paper.student
    return {
        "id": student.id,
        "name": student.name,
        "aliases": student.aliases,
        "file": paper.file_name,
        **({"paper": paper.id} if paper.id != student.id else {}),
        **({"duration": student.duration} if student.duration else {}),
        "problems": [problem(posed) for posed in paper.problems],
    }


def _paper(data: Mapping[str, Any], exam: Exam) -> Paper:
    problems = []
    for posed in data["problems"]:
        givens = {name: _value(given["value"]) for name, given in posed["given"].items()}
        keys = tuple(_key(answer) for answer in posed["answers"])
        problems.append(Posed(exam.items[posed["key"]], givens, keys))
    student = Student(data["id"], data["name"], tuple(data["aliases"]), data.get("duration", ""))
    return Paper(student, data["file"], tuple(problems), data.get("paper", student.id))


def _key(data: Mapping[str, Any]) -> Key:
    value = _value(data["value"])
    return Key(data["label"], data["name"], value, data["unit"], data["low"], data["high"], data["points"])


def _value(value: Any) -> Any:
    """JSON has no tuples, and writes a whole number without its point."""
    if type(value) is int:
        return float(value)
    return tuple(value) if isinstance(value, list) else value
