"""Marking one question for all students, without scripts."""

import io
import re

import pytest
from PIL import Image

from grader.files.atomic import locked
from grader.jobs.grades import decisions, marking
from grader.jobs.grades.by_question import piles
from grader.results.feedback import feedback
from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.fixed_problems import keys, write
from tests.term.test_open_questions import WHY, course_of
from tests.web.test_review import Fields
from tests.web.visitor import Visitor

PAGE, ENTRIES = "/marking/exam", "[{id: own/splice, by_hand: 2}, own/why]"


class Marker:
    """The splice's answers earn 8 points and its working 2. The open question has items of 3, 1 and -1."""

    def __init__(self, home):
        self.course = course_of(home, ENTRIES)
        for student in ("001", "002"):
            self.course.hand_in(f"{student}.txt", f"{self.course.answers(student)}\n2a: <script>by friction</script>")
        site = instructor_site(Workspace(home), "token", "")
        self.visitor = Visitor(site, "/?token=token")

    def page(self, student="001", problem="own/why"):
        return self.visitor.get(PAGE, query_string={"problem": problem, "id": student})

    def items(self, problem="own/why"):
        return re.findall(r'name="item" value="([^"]+)"', self.page(problem=problem))

    def send(self, student="001", problem="own/why", status=200, ticks=None, **fields):
        form = Fields(self.page(student, problem))
        if ticks is not None:
            form.sent.setlist("item", [self.items(problem)[at] for at in ticks])
        for name, text in fields.items():
            form.sent[name] = text
        return form.send(self.visitor, PAGE, status)

    def points(self, problem="own/why"):
        students = self.course.grade().students
        marks = {name: students[name]["by_hand"] for name in ("001", "002")}
        return [own["points"] for listed in marks.values() for own in listed if own["problem"] == problem]


@pytest.fixture
def marker(tmp_path):
    return Marker(tmp_path)


def test_students_are_marked_in_turn(marker, monkeypatch):
    assert "Marked: 0 of 2" in marker.visitor.get("/folder/exam")
    with monkeypatch.context() as patch:
        patch.setattr(marking, "_marks", None)
        assert "&lt;script&gt;by friction" in marker.page() and "<script>by" not in marker.page()
        second = marker.send(ticks=[0, 2], comment="No glue here.", go="next")
    assert 'name="id" value="002"' in second and "Marked: 1 of 2" in second
    assert decisions.is_behind(marker.course.exam)
    assert marker.points() == [2, None]
    assert "Everyone else is marked" in marker.send("002", ticks=[2], go="unmarked")
    assert marker.points() == [2, 0]
    marker.send(ticks=[])
    marker.send("002", points="3,5")
    assert marker.points() == [None, 3.5]


def test_a_changed_item_changes_everyone_who_has_it(marker):
    marker.send(ticks=[0, 1])
    marker.send("002", ticks=[1])
    friction, formula, *_ = marker.items()
    marker.send(**{f"worth-{formula}": "2", f"text-{formula}": "States the limit"})
    assert marker.points() == [4, 2]
    marker.send(**{f"delete-{friction}": "on", "text-new": "Untidy", "worth-new": "−0,5"})
    marker.send("002", ticks=[0, 2])
    assert marker.points() == [2, 1.5]
    assert "grade-fell" not in marker.course.grade().kinds


def test_marks_survive_a_regrade_and_a_rewritten_rubric(marker):
    marker.send(ticks=[0])
    marker.send(problem="own/splice", **{"text-new": "Free body", "worth-new": "1.5"})
    marker.send(problem="own/splice", ticks=[0])
    write(marker.course.home / "own/why.yaml", WHY.replace("rubric:", "rubric:\n  - {points: 4, text: First}"))
    said = marker.course.regrade("[{id: own/splice, by_hand: 4}, {id: own/why, points: 8}]").said
    assert (marker.points(), marker.points("own/splice")) == ([6, None], [3, None])
    assert "own/why was changed in its file" in " ".join(said.split())


@pytest.mark.parametrize(
    ("fields", "place"),
    [
        ({"points": "4.5"}, "points"),
        ({"points": "nan"}, "points"),
        ({"points": "-1"}, "points"),
        ({"text-new": "Tidy"}, "new"),
        ({"text-new": "Tidy", "worth-new": "40"}, "new"),
        ({"worth-new": "1"}, "new"),
    ],
)
def test_an_error_stands_beside_its_field_and_loses_nothing(marker, fields, place):
    page = marker.send(status=400, comment="A long thought", go="next", **fields)
    assert re.search(rf'id="fault-{place}" role="alert">[^<]', page) and "A long thought</textarea>" in page
    assert all(Fields(page).sent[name] == text for name, text in fields.items())
    assert marker.points() == [None, None]


def test_the_guards_hold(marker, monkeypatch):
    marker.send(status=403, csrf="other", points="1")
    monkeypatch.setattr(decisions, "_PATIENCE", 0)
    with locked(marker.course.exam):
        assert Fields(marker.send(status=400, points="1")).sent["points"] == "1"
    assert marker.points() == [None, None]


def test_a_photo_is_drawn_anew_and_other_files_are_only_downloaded(marker, tmp_path):
    Image.new("RGB", (60, 40), "white").save(tmp_path / "001.png")
    marker.course.grade(tmp_path / "001.png", write(tmp_path / "001.svg", "<svg><script>alert(1)</script></svg>"))
    page = marker.page()
    (source,) = re.findall(r'<img src="(/marking-picture[^"]+)"', page)
    assert "001.svg" in page and "001.png" not in marker.page("002")
    source = source.replace("&amp;", "&")
    marker.visitor.get(source + "&turn=1")
    assert marker.visitor.reply.mimetype == "image/jpeg"
    assert Image.open(io.BytesIO(marker.visitor.reply.data)).size == (40, 60)
    assert "alert(1)" not in marker.visitor.get(source.replace("001.png", "001.svg"), status=400)


def test_items_and_comments_reach_the_feedback_and_the_report(marker):
    marker.send(ticks=[0, 2], comment="No glue here.")
    marker.points()
    grading = decisions.opened(marker.course.exam)
    hand = (
        feedback(marking.mark_one(grading, grading.examinee("001")), grading.record, grading.pictures).problems[1].hand
    )
    assert (hand.items, hand.missed) == ((("Names friction", 3), ("Speaks of glue", -1)), (("Gives the formula", 1),))
    report = (marker.course.exam / "results/report.html").read_text(encoding="utf-8")
    assert "No glue here." in report and 'Names friction</td><td class="figure">1<' in report


def test_a_pool_is_marked_by_the_problem_that_was_set(tmp_path):
    write(tmp_path / "own/how.yaml", WHY)
    course = course_of(tmp_path, "[{pick: 1, from: [own/why, own/how]}]", ids=[f"10{n}" for n in range(8)])
    grading = decisions.opened(course.exam)
    found = {turn.id: key for key, pile in piles(grading).items() for turn in pile.turns}
    assert found == {student: paper["problems"][0]["id"] for student, paper in keys(tmp_path).items()}
    assert len(set(found.values())) == 2
