from dataclasses import replace
from random import Random

import pytest

from grader.checking.simulate import SimulatedStudent
from grader.exams.record import read_record
from grader.results.copying import possible_copying
from grader.results.decisions import Decisions
from grader.results.examinees import Examinee
from grader.results.overrides import StudentOverride
from grader.results.totals import mark_paper, totalled
from grader.submissions.identity.merging import StudentWork
from tests.fixed_problems import generated, run, write

THREE = "[own/splice, own/splice, own/splice]"


def exam_of(folder, size, entries=THREE):
    generated(folder, entries, [f"{n:04}" for n in range(size)])
    return read_record(folder / "exam")


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    return exam_of(tmp_path_factory.mktemp("large"), 300)


def worked(posed, chance, careless=0.0):
    """With named mistakes, misread givens and slips, all of which carry on into the later answers."""
    variant, luck = posed.variant(), chance.random()
    mistakes = [mistake for own in posed.problem.mistakes.values() for mistake in own]
    if careless / 3 < luck < careless:
        name = chance.choice(["force", "diameter", "allowable"])
        factor = chance.choice([0.5, 2, 10, 1.25, chance.uniform(0.7, 1.4)])
        variant = replace(variant, given={**variant.given, name: variant.given[name] * factor})
    typed = SimulatedStudent(chance).answers(variant, chance.choice(mistakes) if luck < careless / 3 else None)
    return {key.label: (typed.get(key.name, ""),) for key in posed.keys}


def marked(record, own, source, chance, careless=0.0, copied=3):
    paper, answers = record.papers[own], {}
    for number, posed in enumerate(paper.problems):
        answers |= worked(record.papers[source].problems[number] if number < copied else posed, chance, careless)
    work = StudentWork(paper.student, answers, {}, ("f",))
    examinee = Examinee(paper.student, paper.id, paper.file_name, paper, work, StudentOverride())
    return totalled(examinee, Decisions(), mark_paper(paper, work, Decisions(), record.exam.credit), record.exam.scale)


def honest(record, seed):
    chance = Random(seed)
    return [marked(record, at, at, chance, chance.choice([0.1, 0.5, 1])) for at in range(len(record.papers))]


def flagged(results, record):
    return {(int(found.result.student.id), found.source) for found in possible_copying(results, record)}


@pytest.mark.parametrize("seed", [1, 2])
def test_an_honest_class_of_300_raises_no_flag(large, seed):
    results = honest(large, seed)
    assert sum(result.points < result.max_points for result in results) > 150
    assert flagged(results, large) == set()


def test_a_copier_among_300_is_found_with_the_source(large):
    results = honest(large, 1)
    results[17] = marked(large, 17, 205, Random(0))
    assert flagged(results, large) == {(17, 205)}


def test_one_problem_that_fits_throughout_means_nothing_among_300(large):
    results = honest(large, 1)
    results[17] = marked(large, 17, 205, Random(0), copied=1)
    assert flagged(results, large) == set()


def test_a_small_class_is_compared_with_further_variants(tmp_path):
    record = exam_of(tmp_path, 6)
    results = honest(record, 3)
    assert flagged(results, record) == set()
    results[1] = marked(record, 1, 4, Random(0))
    assert flagged(results, record) == {(1, 4)}


def test_the_report_points_a_copier_out(tmp_path):
    record = exam_of(tmp_path, 6)
    write(tmp_path / "0001.txt", "".join(f"{key.label}: {key.value}\n" for key in record.papers[4].keys))
    run("grade", tmp_path / "exam", tmp_path / "0001.txt", "--no-feedback")
    page = (tmp_path / "exam/results/report.html").read_text(encoding="utf-8")
    assert "<td>0001 Sample 0001</td><td>0004 Sample 0004</td>" in page and "No points were taken" in page
