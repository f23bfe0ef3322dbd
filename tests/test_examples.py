import re
import shutil
from collections import Counter
from pathlib import Path
from urllib.parse import unquote

import pytest

from grader.exams.record import read_record
from grader.files.yamlfile import parse_yaml
from grader.problems.bank import load
from grader.problems.draw import draw
from grader.problems.solve import solve
from tests.fixed_problems import keys, right_answers, run, write

ROOT = Path(__file__).parent.parent
OWN = ROOT / "examples/my-problems"
PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md"), *(ROOT / "training").glob("*.md")])
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())


def full_points_by_hand(root):
    """The options that give every student all the points for working, if the exam has any."""
    rows = {name: [problem.get("by_hand") or "" for problem in paper["problems"]] for name, paper in keys(root).items()}
    first = next(iter(rows.values()))
    if not any(first):
        return []
    table = [["id", *range(1, len(first) + 1)], *([name, *points] for name, points in rows.items())]
    return ["--points", write(root / "points.csv", "\n".join(",".join(map(str, row)) for row in table))]


@pytest.mark.parametrize("exam", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_exam_generates_and_its_key_earns_full_marks(exam, tmp_path):
    run("generate", exam, "--roster", ROOT / "examples/sample-roster.csv", "--out", tmp_path / "exam")
    for name, student in keys(tmp_path).items():
        write(tmp_path / "in" / f"{name}.txt", right_answers(student))
    points = full_points_by_hand(tmp_path)
    output = run("grade", tmp_path / "exam", tmp_path / "in", "--no-feedback", *points).output
    assert re.search(r"Graded 4 of 4\. Mean grade (\d+) of \1;", output)


def test_the_example_of_instalments_keeps_one_gearbox(tmp_path):
    folder = shutil.copytree(ROOT / "examples/instalments", tmp_path / "term")
    for part in (1, 2):
        run(
            "generate", folder / f"part-{part}.yaml", "--variants", 1, "--engine", "none", "--out", folder / f"hw{part}"
        )
    first, second = (read_record(folder / name).papers[0].problems[0] for name in ("hw1", "hw2"))
    assert first.given.items() <= second.given.items()


def test_the_authoring_guide_s_problem_passes_check(tmp_path):
    guide = (ROOT / "docs/authoring.md").read_text(encoding="utf-8")
    problem = write(tmp_path / "pin.yaml", re.findall(r"```yaml\n(.*?)```", guide, re.DOTALL)[0])
    assert " ok " in run("check", problem).output


@pytest.mark.parametrize("page", sorted((ROOT / "docs").rglob("*.md")), ids=lambda page: page.name)
def test_the_yaml_in_the_docs_can_be_read(page):
    for block in re.findall(r"```yaml\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL):
        assert parse_yaml(block, page.name).plain()


def test_the_example_of_one_s_own_problems_passes_check():
    assert "Problems checked: 1. With faults: 0." in run("check", OWN).output


def test_the_fillet_weld_gives_a_value_worked_independently():
    settings = ["thickness=10", "length=110", "force=120", "allowable=115"]
    values = solve(draw(load(str(OWN / "fillet-weld.yaml")), "1"), settings).variant.values
    # a = 5 mm; 110 − 2·5 = 100 mm; 120000 / (2·5·100) = 120 N/mm², which is over 115.
    assert [values[name] for name in ("throat", "effective_length", "stress", "holds")] == [5, 100, 120, False]


@pytest.mark.parametrize(
    ("old", "new", "said", "status"),
    [
        (r"(?s)\ntables:.*", "", "the table 'throats', which the sheet does not print", 1),
        ("t_upto:", "t_up:", "Table throats has no column 't_up'", 2),
        ("  width: 90", "  caption: A joint", "Unknown field 'caption'", 2),
    ],
)
def test_a_slip_in_one_s_own_problem_is_named(tmp_path, old, new, said, status):
    problem = shutil.copytree(OWN, tmp_path / "mine") / "fillet-weld.yaml"
    write(problem, re.sub(old, new, problem.read_text(encoding="utf-8")))
    assert said in run("check", problem, status=status).output


def prose(page):
    """The page without its blocks of code, in which `#` begins a comment."""
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page):
    """The anchors that GitHub gives to the page's headings. It numbers those that are repeated."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    names = Counter(re.sub(r"[^\w -]", "", heading.strip().lower()).replace(" ", "-") for heading in headings)
    return {f"{name}-{repeat}" if repeat else name for name, count in names.items() for repeat in range(count)}


def broken_links(page):
    broken = []
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
        path, _, anchor = unquote(link).partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            broken.append(link)
    return broken


@each_page
def test_links_in_the_docs_lead_somewhere(page):
    assert broken_links(page) == []


def test_a_link_is_broken_if_its_page_or_its_heading_is_missing(tmp_path):
    write(tmp_path / "other.md", "# 1. The `grade` command\n## Βαθμοί\n## Βαθμοί\n```\n# comment\n```\n")
    good = ["other.md", "other.md#1-the-grade-command", "other.md#βαθμοί", "other.md#βαθμοί-1", "#own"]
    bad = ["gone.md", "other.md#βαθμοί-2", "other.md#comment", "other.md#own", "#gone"]
    page = write(tmp_path / "page.md", "# Own\n" + " ".join(f"[text]({link})" for link in good + bad))
    assert broken_links(page) == bad
