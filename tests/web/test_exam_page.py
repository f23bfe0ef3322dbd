"""The exam's page and the bank's list, used as a browser without scripts uses them."""

import io
import threading

import pytest
from PIL import Image

from grader.exams import entries, examfile
from grader.exams.examfile import read_exam
from grader.exams.record import read_record
from grader.exams.settings import Credit, Scale, Tolerance
from grader.messages import catalogue
from grader.web.instructor import instructor_site
from grader.web.instructor.setting.exam_controls import ENTRY, SETTINGS
from grader.web.instructor.setting.exam_editor import ExamDraft
from grader.web.workspace import Workspace
from tests.fixed_problems import write
from tests.web.test_course import Controls, send, upload
from tests.web.visitor import Visitor

PAGE = "/exam/exam.yaml"
EXAM = """\
title: Test   # by hand
seed: s
scale: 20
problems:
  - keys/check
  - {pick: 1, from: [fits/analyse, gears/forces]}
  - {pick: 2, topic: keys, kind: theory}
"""
SMALL = "title: Test\nseed: s\nproblems: [fits/analyse]\n"
CLASS = "id,name\n1001,Anna Alpha\n1002,Ben Beta\n"


@pytest.fixture
def file(tmp_path):
    return write(tmp_path / "exam.yaml", EXAM)


@pytest.fixture
def instructor(file, monkeypatch):
    monkeypatch.setattr(
        "grader.web.instructor.desk.Thread", type("AtOnce", (threading.Thread,), {"start": threading.Thread.run})
    )
    return Visitor(instructor_site(Workspace(file.parent), "secret", ""), "/?token=secret")


def record(file):
    return read_record(file.parent / "output/exam")


def test_every_setting_has_a_control(instructor, file):
    """`format` is no setting, `folders` follows from the problems that are added, and starting over sets `seed`."""
    (file.parent / "ours/typst").mkdir(parents=True)
    write(file, EXAM + "  - {id: keys/check, stages: 1, same_as: earlier}\n")
    page = instructor.get(PAGE)
    own_names = {
        "problems": "pool-pick",
        "rubric": "rubric_text",
        "from": 'action" value="browse:1',
    }
    adapted = {"id", "answers", "text", "figure", *entries._ADJUSTMENTS}
    of_entries = {*entries._ENTRY, *entries._INSTALMENT, *entries._POOL} - adapted
    parts = [f"credit-{part}" for part in vars(Credit())] + [f"points-{kind}" for kind in entries.DEFAULT_POINTS]
    wanted = {*examfile._FIELDS, *parts} - {"format", "folders", "seed"} | {f"{key}-" for key in of_entries}
    assert [key for key in wanted if f'name="{own_names.get(key.rstrip("-"), key)}' not in page] == []
    assert all(control.name in catalogue("exam_page") for control in (*SETTINGS, *ENTRY))


def test_an_adapted_problem_says_so(instructor, file):
    assert "with your" not in instructor.get(PAGE)
    write(file, EXAM + "  - {id: bearings/life, given: {speed: {range: [500, 1500]}}, ask: [hours]}\n")
    assert "with your own givens · with your choice of answers" in instructor.get(PAGE)


def test_saving_an_untouched_page_changes_nothing(instructor, file):
    text = EXAM + "paper: A4\ntables: false\nshuffle: true\ncredit: {mistake: 0.25}\ntolerance: 2%\nworking_room: yes\n"
    write(file, text)
    send(instructor, PAGE, {})
    assert file.read_text(encoding="utf-8") == text


def test_the_settings_reach_the_exam(instructor, file):
    logo = io.BytesIO()
    Image.new("RGB", (40, 20)).save(logo, "PNG")
    typed = {"paper": "letter", "tables": "separate", "labels": "greek", "accessible": "yes", "feedback_solutions": ""}
    typed |= {"credit-mistake": "12,5", "scale-pass": "9,5", "scale-round": "up", "tolerance": "1,5"}
    typed |= {"significant_figures": "4", "points-theory": "2", "logo": (io.BytesIO(logo.getvalue()), "Σήμα.png")}
    assert "data:image/png" in send(instructor, PAGE, typed)
    exam = read_exam(file)
    layout, rules = exam.layout, exam.items["keys/check"].rules
    assert (layout.paper, layout.tables, layout.labels, layout.accessible) == ("letter", "separate", "greek", True)
    assert (exam.credit, exam.scale) == (Credit(mistake=0.125), Scale(20, 0.1, "up", 9.5))
    assert not exam.feedback_solutions and rules.figures == 4 and rules.tolerances["pressure"] == Tolerance(0.015)
    assert sum(item.rules.total for item in exam.items_for("1")) == 24
    send(instructor, PAGE, {"no_logo": "yes", "accessible": "", "feedback_solutions": "yes", "credit-mistake": ""})
    assert not {"logo", "accessible", "feedback_solutions", "credit"} & set(ExamDraft.read(file).fields)
    assert "# by hand" in file.read_text(encoding="utf-8")


def test_entries_and_pools_are_set(instructor, file):
    typed = {"by_hand-0": "4", "rubric_text-0": ["Sketch", "", "No units"], "rubric_points-0": ["4", "", "−0,5"]}
    typed |= {"points-1": "6", "drop-1.1": "yes", "topic-2": ["", "keys", "fits"], "level-2": ["", "1"]}
    assert "Points for each question" in send(instructor, PAGE, typed | {"action": "remove:1.0"})
    instructor.post("/add", {"exam": "exam.yaml", "problem": "bearings/life", "into": "1"})
    rubric = [{"points": "4", "text": "Sketch"}, {"points": "-0.5", "text": "No units"}]
    assert ExamDraft.read(file).entries == [
        {"id": "keys/check", "by_hand": "4", "rubric": rubric},
        {"pick": "1", "from": [{"id": "gears/forces", "drop": "yes"}, "bearings/life"], "points": "6"},
        {"pick": "2", "topic": ["keys", "fits"], "kind": "theory", "level": ["1"]},
    ]
    read_exam(file)


def test_a_rubric_keeps_its_other_language(instructor, file):
    write(file, "seed: s\nproblems: [{id: keys/check, by_hand: 2, rubric: [{points: 2, en: Sketch, el: Σκίτσο}]}]")
    send(instructor, PAGE, {"rubric_text-0": "Drawing", "rubric_points-0": "2"})
    assert ExamDraft.read(file).entries[0]["rubric"] == [{"points": "2", "en": "Drawing", "el": "Σκίτσο"}]


def test_each_fault_stands_beside_its_field_with_what_was_typed(instructor):
    typed = {"points-0": "ten", "pick-1": "3", "scale-pass": "25", "credit-mistake": "120", "working_room": "999"}
    page = send(instructor, PAGE, typed | {"action": "generate", "variants": "2"}, 400)
    for name, text in typed.items():
        assert f'aria-describedby="{name}-fault"' in page and f'id="{name}-fault"' in page
        assert Controls(page).values[name] == [text]
    assert page.count("autofocus") == 1 and Controls(page).values["variants"] == ["2"]


@pytest.mark.parametrize("typed", ["1.000", "1,000"])
@pytest.mark.parametrize("name", ["points-0", "points-1", "points-theory", "scale-max"])
def test_a_number_that_may_be_thousands_is_refused_and_the_rest_saved(instructor, file, name, typed):
    page = send(instructor, PAGE, {name: typed, "date": "May"}, 400)
    assert f'id="{name}-fault"' in page and "Write 1000 for thousands" in page
    assert read_exam(file).layout.date == "May" and "000" not in file.read_text(encoding="utf-8")


def test_three_decimals_that_the_file_holds_are_not_refused(instructor, file):
    write(file, EXAM.replace("scale: 20", "scale: 20.000"))
    send(instructor, PAGE, {"date": "May"})
    assert read_exam(file).scale.top == 20


def test_a_file_that_is_no_image_is_no_logo(instructor, file):
    assert 'id="logo-fault"' in send(instructor, PAGE, {"logo": upload("words", "logo.png"), "date": "May"}, 400)
    assert (read_exam(file).layout.logo, read_exam(file).layout.date) == (None, "May")


def test_an_old_page_saves_what_was_typed_and_undoes_nothing(instructor, file):
    old = instructor.get(PAGE)
    send(instructor, PAGE, {"action": "generate", "date": "May", "points-1": "7"}, 400)
    send(instructor, PAGE, {"action": "down:0"})
    send(instructor, PAGE, {"course": "ME 201", "points-0": "5", "action": "remove:2"}, page=old)
    send(instructor, PAGE, {"action": "remove:2"}, page=old)
    exam = read_exam(file)
    assert (exam.layout.date, exam.layout.course) == ("May", "ME 201")
    assert [item.rules.total for item in exam.items_for("1")] == [7, 5]


def test_the_text_and_the_controls_are_saved_together(instructor, file):
    send(instructor, PAGE, {"text": EXAM + "paper: letter\n", "date": "May"})
    assert (read_exam(file).layout.paper, read_exam(file).layout.date) == ("letter", "May")
    assert "broken: [" in send(instructor, PAGE, {"text": "broken: [", "date": "June"}, 400)
    assert read_exam(file).layout.date == "June"
    old = instructor.get(PAGE)
    write(file, SMALL)
    assert "# mine" in send(instructor, PAGE, {"text": EXAM + "# mine"}, 400, old)
    assert file.read_text(encoding="utf-8") == SMALL


def test_papers_follow_their_exam_and_the_roster_is_given_once(instructor, file):
    write(file, SMALL)
    send(instructor, PAGE, {"roster": upload(CLASS, "class.csv"), "id_column": "nowhere"})
    assert 'id="roster-fault"' in send(instructor, PAGE, {"action": "generate"}, 400)
    send(instructor, PAGE, {"action": "generate", "id_column": ""})
    first = record(file)
    assert "out of date" not in instructor.get(PAGE)

    assert "out of date" in send(instructor, PAGE, {"date": "May"})
    assert "The exam has changed" in instructor.get("/folder/output/exam")
    send(instructor, PAGE, {"action": "reprint"})
    assert record(file).layout.date == "May" and record(file).printed != first.printed
    assert [paper.problems[0].given for paper in record(file).papers] == [p.problems[0].given for p in first.papers]
    assert "out of date" not in instructor.get(PAGE)

    late = CLASS.replace("1001", "1010") + "1003,Cleo Gamma\n"
    page = send(instructor, PAGE, {"action": "generate", "roster": upload(late, "class.csv")})
    assert "The same person as 1001 Anna Alpha" in page and "--same" not in page
    send(instructor, PAGE, {"action": "generate", "reply-0": "1001"}, page=page)
    assert [paper.student.id for paper in record(file).papers] == ["1010", "1002", "1003"]
    assert "Only late or reprinted sheets" in instructor.get("/folder/output/exam")

    assert 'value="regrade"' in send(instructor, PAGE, {"points-0": "5"})
    send(instructor, PAGE, {"action": "regrade"})
    assert record(file).exam.items["fits/analyse"].rules.total == 5


def test_a_course_offers_its_roster_and_new_numbers_change_the_seed(instructor, file):
    write(file, SMALL)
    write(file.parent / "class.csv", "id,name\n1001,Anna Alpha\n")
    write(
        file.parent / "course.yaml", "title: ME\nroster: class.csv\nparts: [{name: a, exams: [output/exam], weight: 1}]"
    )
    assert "The roster of the course ME" in instructor.get(PAGE)
    send(instructor, PAGE, {"action": "generate"})
    send(instructor, PAGE, {"action": "generate", "new_numbers": "yes"})
    assert record(file).exam.seed == read_exam(file).seed != "s"
    assert [paper.student.id for paper in record(file).papers] == ["1001"]


def test_starting_over_is_offered_only_once_there_are_papers(instructor, file):
    write(file, SMALL)
    assert "Start over" not in instructor.get(PAGE)
    send(instructor, PAGE, {"action": "generate", "variants": "1"})
    assert all(f'name="{name}"' in instructor.get(PAGE) for name in ("force", "new_numbers"))


def test_an_export_is_found_on_its_exam_s_page(instructor, file):
    write(file, SMALL)
    send(instructor, PAGE, {"action": "export", "export_variants": "2"})
    assert 'href="/quiz/moodle/exam.yaml"' in instructor.get(PAGE)
    assert "<quiz>" in instructor.get("/quiz/moodle/exam.yaml")


def test_titles_that_begin_alike_do_not_collide(instructor, file):
    titles = [f"one two three four five six seven eight {last}" for last in ("A", "B")]
    for title in titles:
        instructor.post("/new", {"title": title})
    assert sorted(listed.title for listed in Workspace(file.parent).exam_files()) == ["Test", *titles]


def test_ticks_are_kept_across_searches(instructor, file):
    page = instructor.post("/bank", {"problem": "keys/check", "topic": "bearings", "exam": "exam.yaml"})
    assert Controls(page).values["problem"] == ["keys/check"] and 'value="bearings/life"' in page
    page = instructor.post("/add", {"exam": "exam.yaml", "topic": "bearings"}, 400)
    assert 'id="exam-fault"' in page and Controls(page).values["topic"] == ["bearings"]


def test_a_fraction_in_a_field_for_percentages_is_not_taken_for_one(instructor, file):
    page = send(instructor, PAGE, {"credit-mistake": "0,25", "credit-unit_slip": "1", "credit-figures": "0,5 %"})
    assert read_exam(file).credit == Credit(mistake=0.25, unit_slip=1, figures=0.005)
    assert Controls(page).values["credit-mistake"] == ["25"]
    assert 'id="tolerance-fault"' in send(instructor, PAGE, {"tolerance": "0,02"})
    assert 'id="tolerance-fault"' not in send(instructor, PAGE, {"tolerance": "0,02 %"})
