import re

import pytest

from tests.documents.test_marking_key import TIE
from tests.fixed_problems import run, write
from tests.typeset.samples import pages


def feedback(folder, stress, holds="no", settings=""):
    """The pages of the PDF, and the text of the web page. The keys are 400 MPa and no."""
    write(folder / "tie.yaml", TIE)
    exam = write(folder / "exam.yaml", f"title: Test\nseed: s\ntolerance: 2%\nproblems: [tie.yaml]\n{settings}")
    roster = write(folder / "class.csv", "id,name\n001,Sample\n")
    run("generate", exam, "--roster", roster, "--out", folder / "exam", "--engine", "none")
    run("grade", folder / "exam", write(folder / "001.txt", f"student: 001\n1a: {stress}\n1b: {holds}\n"))
    html = (folder / "exam/results/feedback/001.html").read_text(encoding="utf-8")
    text = " ".join(re.sub("<.*?>", " ", html.partition("<main>")[2]).split())
    return pages((folder / "exam/results/feedback/001.pdf").read_bytes()), text


def test_the_first_page_says_what_went_wrong_and_the_solution_follows(tmp_path):
    (first, second), html = feedback(tmp_path, "731")
    for text in (first, html):
        lost, _, earned = text.partition("with full points")
        assert "A tie 5 / 10" in lost
        assert "1a Find the stress" in lost and "731" in lost and "400 MPa" in lost and "392 to 408 MPa" in lost
        assert "1b" not in lost and "1b no [5]" in earned
        assert "Read as" not in text and text.count("731") == 1
    assert "Worked solution" in second and "Worked solution" not in first


def test_a_perfect_paper_says_so(tmp_path):
    (page,), html = feedback(tmp_path, "399.5", settings="feedback_solutions: no")
    for text in (page, html):
        assert "Every answer earned full points." in text and "1a 399.5 [5]" in text
        assert "lost points" not in text and "400" not in text


@pytest.mark.parametrize(
    ("typed", "reading"), [("0.731 GPa", "0.731 GPa = 731 MPa"), ("7.31e2", "731 MPa"), ("-731MPa", "")]
)
def test_a_reading_is_shown_where_it_tells_something(tmp_path, typed, reading):
    _, html = feedback(tmp_path, typed)
    assert f"Read as {reading}" in html if reading else "Read as" not in html


def test_full_points_for_following_a_slip_are_explained(tmp_path):
    earned = feedback(tmp_path, "73", "yes")[1].partition("with full points")[2]
    assert "follows correctly from your 1a" in earned


def test_a_greek_prompt_has_its_verb_here_and_in_the_report(tmp_path):
    (first, _), _ = feedback(tmp_path, "731", settings="language: el\nlabels: greek")
    assert "1α Να βρείτε the stress" in first
    assert "<td>Να βρείτε the stress" in (tmp_path / "exam/results/report.html").read_text(encoding="utf-8")


def test_the_mathematics_in_a_mistakes_explanation_is_typeset(tmp_path):
    slip = "ask: the stress, mistakes: {twice: {formula: 2 * force / area, say: Only $F_1$ acts.}}}"
    write(tmp_path / "tie.yaml", TIE.replace("ask: the stress}", slip))
    exam = write(tmp_path / "exam.yaml", "title: Test\nseed: s\nproblems: [tie.yaml]\nfeedback_solutions: no")
    roster = write(tmp_path / "class.csv", "id,name\n001,Sample\n")
    run("generate", exam, "--roster", roster, "--out", tmp_path / "exam", "--engine", "none")
    run("grade", tmp_path / "exam", write(tmp_path / "001.txt", "student: 001\n1a: 800\n"))
    (page,) = pages((tmp_path / "exam/results/feedback/001.pdf").read_bytes())
    html = (tmp_path / "exam/results/feedback/001.html").read_text(encoding="utf-8")
    assert "Only" in page and "_" not in page
    assert re.search("Only <math.*<msub>.*</math> acts", html)
