"""A generated exam keeps its answers and its pools while the problems grow."""

import pytest

from tests.fixed_problems import SPLICE, generated, keys, run, write

FITS = "  fits:\n"
NEW = "  spare: {formula: 2 * count, ask: the spare rivets}\n"
DRAWN = SPLICE.replace("steps:", "  pitch: {unit: mm, range: [40, 60]}\nsteps:").replace(
    "{{ allowable }}.", "{{ allowable }}, {{ pitch }}."
)
GROWN = {
    "last": SPLICE.replace("require:", NEW + "require:"),
    "between": SPLICE.replace("  stress:\n", NEW + "  stress:\n"),
    "an old step": SPLICE.replace("    symbol: A\n", "    symbol: A\n    ask: the area\n"),
    "changes the order": SPLICE.replace("steps:\n", "steps:\n  verdict: {formula: not fits, ask: not}\n"),
    "used by an old one": SPLICE.replace("count <= 6", "spare <= 12").replace(FITS, NEW + FITS),
    "has no value": SPLICE.replace(FITS, "  spare: {formula: sqrt(-count), ask: a}\n" + FITS).replace(
        "require: [", "require: [spare > 1, "
    ),
    "with a new given": DRAWN.replace(FITS, "  row: {unit: mm, formula: count * pitch, ask: a}\n" + FITS).replace(
        "  row:", "  span:"
    ),
    "a route from a later answer": SPLICE.replace("count <= 6", "count <= 6\n    explain: e").replace(
        "    symbol: τ\n", "    symbol: τ\n    also: [force / (count * planes * area) * (1 if fits else 1)]\n"
    ),
}


def regrade(folder, status=0):
    return run("regrade", folder / "exam", folder / "exam.yaml", "--no-feedback", status=status).output


def asked(paper):
    return [(answer["label"], answer["name"], answer["points"]) for answer in paper["problems"][0]["answers"]]


@pytest.mark.parametrize("change", GROWN)
def test_a_regrade_keeps_what_was_asked_and_late_students_get_the_same(tmp_path, change):
    generated(tmp_path, ids=["001"], options=() if change == "with a new given" else ("--engine", "none"))
    before = keys(tmp_path)["001"]
    write(tmp_path / "own/splice.yaml", GROWN[change])
    assert ("now also asks" in regrade(tmp_path)) == (change != "a route from a later answer")
    regrade(tmp_path)
    generated(tmp_path, ids=["001", "002"])
    assert keys(tmp_path)["001"] == before
    assert asked(keys(tmp_path)["002"]) == [
        ("1a", "capacity", 2.5),
        ("1b", "count", 2.5),
        ("1c", "stress", 2.5),
        ("1d", "fits", 2.5),
    ]


def test_a_new_answer_takes_no_points_even_if_the_exam_file_gives_it_some(tmp_path):
    generated(tmp_path)
    write(tmp_path / "own/splice.yaml", GROWN["between"])
    entry = "{id: own/splice, answers: {count: {points: 4}, spare: {points: 3}}}"
    write(tmp_path / "exam.yaml", f"seed: s\nfolders: [own]\nproblems: [{entry}]")
    regrade(tmp_path)
    assert [points for _, _, points in asked(keys(tmp_path)["001"])] == [2, 4, 2, 2]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (GROWN["between"].replace("  stress:\n", "  strain:\n"), "The sheets asked"),
        (DRAWN.replace("count <= 6", "count * pitch <= 300 [mm]").replace(FITS, NEW + FITS), "pitch"),
        (SPLICE.replace("force / (count * planes * area)", "force / area * (1 if fits else 2)"), "in this order"),
    ],
)
def test_an_answer_that_is_gone_or_cannot_be_computed_is_refused(tmp_path, text, cause):
    generated(tmp_path)
    write(tmp_path / "own/splice.yaml", text)
    assert cause in regrade(tmp_path, status=2)


def test_generate_still_refuses_when_the_instructor_asks_for_more(tmp_path):
    generated(tmp_path, "[{id: own/splice, ask: [count]}]")
    assert "has changed" in generated(tmp_path, "[{id: own/splice, ask: [count, stress]}]", status=2).output
    generated(tmp_path, options=("--engine", "none", "--force"))
    write(tmp_path / "own/splice.yaml", GROWN["last"])
    assert "has changed" in generated(tmp_path, status=2).output
    generated(tmp_path, options=("--engine", "none", "--force"))
    assert len(asked(keys(tmp_path)["001"])) == 5


@pytest.mark.parametrize(
    "change", [{"added": "level: 1"}, {"a": "level: 1\nretired: yes"}, {"a": "level: 3"}, {"splice": "level: 1"}]
)
def test_a_pool_by_topic_keeps_the_problems_that_it_had(tmp_path, change):
    entries = "[{pick: 3, topic: own, level: 1, points: 4}, own/splice]"
    for name in "abc":
        write(tmp_path / f"own/{name}.yaml", f"{SPLICE}level: 1")
    generated(tmp_path, entries)
    before = keys(tmp_path)
    for name, fields in change.items():
        write(tmp_path / f"own/{name}.yaml", SPLICE + fields)
    regrade(tmp_path)
    generated(tmp_path, entries, ids=["001", "002", "003", "004"])
    after = keys(tmp_path)
    assert [problem["key"] for problem in after.pop("004")["problems"]] == ["own/a", "own/b", "own/c", "own/splice"]
    assert after == before


def test_a_pool_that_the_instructor_widens_is_another_exam(tmp_path):
    generated(tmp_path, "[{pick: 1, topic: own}]")
    assert "problems differ" in generated(tmp_path, "[{pick: 1, topic: [own, keys]}]", status=2).output
