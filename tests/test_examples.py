import re
from pathlib import Path

import pytest

from tests.fixed_problems import keys, right_answers, run, write

ROOT = Path(__file__).parent.parent


@pytest.mark.parametrize("exam", sorted((ROOT / "examples").glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_exam_generates_and_its_key_earns_full_marks(exam, tmp_path):
    run("generate", exam, "--roster", ROOT / "examples/sample-roster.csv", "--out", tmp_path / "exam")
    for name, student in keys(tmp_path).items():
        write(tmp_path / "in" / f"{name}.txt", right_answers(student))
    output = run("grade", tmp_path / "exam", tmp_path / "in", "--no-feedback").output
    assert re.search(r"Graded 4 of 4\. Mean grade (\d+) of \1;", output)


def test_the_authoring_guide_s_problem_passes_check(tmp_path):
    guide = (ROOT / "docs/authoring.md").read_text(encoding="utf-8")
    problem = write(tmp_path / "pin.yaml", re.findall(r"```yaml\n(.*?)```", guide, re.DOTALL)[0])
    assert " ok " in run("check", problem).output


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))], ids=lambda p: p.name)
def test_links_in_the_docs_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
