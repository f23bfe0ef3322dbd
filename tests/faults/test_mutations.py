"""Any change to the structure of a valid file ends in success or in a refusal, in either language."""

import copy
import json
import shutil
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from grader.cli import main
from tests.faults.trying import refusal
from tests.fixed_problems import SPLICE, generated, keys, right_answers, run, write

PROBLEM = r"""
title: {en: Pin, el: Πείρος}
level: 1
data: {sizes: "d [mm],t [mm],name\n10,2,a\n12,3,b\n16,4,c\n"}
tables:
  - {table: sizes, where: row.d > 0, note: n, columns: {d: {heading: d, decimals: 1}, name: name}, words: {a: A}}
given:
  force: {symbol: F, unit: kN, range: [10, 90], step: 0.5, caption: force}
  d: {unit: mm, one_of: sizes.d, between: [10, 16]}
  grade: {options: {soft: {en: soft, also: [mild]}, hard: hard}}
  twice: {unit: mm, formula: 2 * d, digits: 3}
  k: 2
steps:
  area: {like: splice.yaml.area, with: {diameter: d}}
  t: {unit: mm, formula: "lookup(sizes.t, d=d)", ask: thickness, exact: yes}
  stress:
    unit: MPa
    formula: force / (k * area)
    also: [force / area / k]
    ask: the stress
    mistakes: {one: {formula: force / area, say: two, credit: 0.5, when: k > 1}}
  holds: {formula: "stress <= 200 [MPa] or grade == 'hard'", ask: holds}
require: [stress > 0]
stages: [{first: stress, title: Stress, text: Now}]
state: [twice]
figure: {image: i.svg, width: 20, description: d}
text: "A pin {{ d }} of {{ grade.value }} {% if k > 1 %}steel{% endif %} under {{ force }} $a_1$."
"""
QUESTION = "{title: T, text: Q, question: matching, pairs: [{item: a, match: b}, {item: c, match: d}], options: [e]}"
EXAM = """
{seed: s, title: T, language: el, instructions: [a], logo: i.svg, paper: a4, working_room: 20, points: {theory: 2},
 tolerance: 2%, credit: {mistake: 0.5}, scale: {max: 20, step: 1, pass: 10},
 problems: [{id: splice.yaml, points: 5, given: {planes: 2}, require: [count > 0], ask: [count, stress],
             answers: {stress: {points: 2, tolerance: 2 MPa, drop: no}}},
            {pick: 1, from: [splice.yaml], points: 1}]}
"""
OVERRIDES = "{files: {in/001.txt: '001'}, students: {'001': {adjust: 1, answers: {1a: {answer: 2, points: 1}}}}}"
FILES = {
    "problem": (PROBLEM, "file.yaml", "show file.yaml --solution"),
    "question": (QUESTION, "file.yaml", "show file.yaml --solution"),
    "exam": (EXAM, "file.yaml", "generate file.yaml --variants 1 --engine none --out new"),
    "overrides": (OVERRIDES, "exam/overrides.yaml", "grade exam in --no-feedback"),
}
WORDS = ["", "x", "0", "-1", "1e99", "1,5", "true", "[1, 2]", "'a'", "²", "{{ x }}", "$", "\0", "a/\0.yaml", "x" * 300]
VALUES = st.recursive(
    st.sampled_from([None, *WORDS]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["en", "id", "x"]), inner, max_size=2),
    max_leaves=3,
)
ABSENT = object()


def places(data, above=()):
    for key, item in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*above, key), item
        yield from places(item, (*above, key))


def changed(data, place, value):
    holder = data = copy.deepcopy(data)
    for key in place[:-1]:
        holder = holder[key]
    if value is ABSENT:
        del holder[place[-1]]
    else:
        holder[place[-1]] = value
    return data


@pytest.fixture
def graded():
    write(Path("splice.yaml"), SPLICE)
    write(Path("i.svg"), '<svg viewBox="0 0 1 1"/>')
    generated(Path(), ids=["001"])
    write(Path("in/001.txt"), right_answers(keys(Path())["001"]))
    write(Path("in/photo.png"), "")
    run("grade", "exam", "in", "--no-feedback")


@pytest.mark.parametrize("kind", FILES)
def test_a_changed_file_is_read_or_refused(kind, graded):
    text, file, command = FILES[kind]
    write(Path(file), text)
    run(*command.split())
    valid = yaml.load(text, yaml.BaseLoader)
    spots, parts = zip(*places(valid), strict=True)

    @settings(suppress_health_check=list(HealthCheck))
    @given(st.sampled_from(spots), st.just(ABSENT) | VALUES | st.sampled_from(parts), st.sampled_from(["en", "el"]))
    def attempt(place, value, language):
        shutil.rmtree("new", ignore_errors=True)
        write(Path(file), yaml.safe_dump(changed(valid, place, value), sort_keys=False))
        result = CliRunner().invoke(main, command.split(), env={"GRADER_LANGUAGE": language}, catch_exceptions=False)
        if result.exit_code:
            assert result.exit_code == 2 and ".yaml" in result.output and not Path("new").exists()

    attempt()


@pytest.mark.parametrize(
    ("file", "place", "value", "remedy"),
    [
        ("key.json", "numbered", "x", "Restore"),
        ("key.json", "exam layout language", None, "Restore"),
        ("key.json", "exam scale top", float("nan"), "Restore"),
        ("key.json", "exam scale step", 0, "Restore"),
        ("key.json", "students 0 id", 1, "Restore"),
        ("key.json", "students 0 file", "../../outside", "Restore"),
        ("key.json", "students 0 problems 0 given force", ABSENT, "Restore"),
        ("key.json", "students 0 problems 0 answers 0", ABSENT, "Restore"),
        ("key.json", "students 0 problems 0 answers 0 low", "x", "Restore"),
        ("ledger/0001.json", "submissions 0 answers 1a", "12", "--fresh"),
        ("ledger/0001.json", "submissions 0 student", None, "--fresh"),
        ("ledger/0001.json", "originals", "x", "--fresh"),
        ("results/submissions.json", "pages", None, "--fresh"),
        ("results/results.json", "students 0 grade", None, "Delete it"),
    ],
)
def test_a_damaged_stored_file_is_named_with_its_remedy(file, place, value, remedy, graded):
    path, steps = Path("exam", file), [int(key) if key.isdigit() else key for key in place.split()]
    write(path, json.dumps(changed(json.loads(path.read_text(encoding="utf-8")), steps, value)))
    said = refusal("grade", "exam", "--no-feedback")
    assert f"{path.name}: This file is damaged" in said and remedy in said
    if file != "key.json":
        run("grade", "exam", "in", "--fresh", "--no-feedback")
