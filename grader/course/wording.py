"""How a course grade arose, in the words that the workbook, the report, the uploads and the pages share."""

from dataclasses import dataclass
from fractions import Fraction

from grader.content.numbers import number_text
from grader.course.exact import cut
from grader.course.model import AssessmentGrade, CourseGrades, CoursePart, PartGrade, StudentGrade
from grader.messages import Language, say
from grader.results.attempts import lateness

TOTAL_DECIMALS = 3


@dataclass(frozen=True)
class CourseWording:
    grades: CourseGrades
    language: Language

    def say(self, key: str, /, **fields: object) -> str:
        return say(key if "." in key else f"course_report.{key}", self.language, **fields)

    @property
    def title(self) -> str:
        return self.grades.course.title or self.say("title")

    def stated(self, value: Fraction | float) -> str:
        """A course grade or a number of the course file, whole."""
        return number_text(float(value), self.language)

    def unrounded(self, value: Fraction | None, decimals: int = 2) -> str:
        return "–" if value is None else number_text(cut(value, decimals), self.language)

    def total(self, value: Fraction | None) -> str:
        """With dots where digits were cut off, since they may decide the rounding."""
        is_cut = value is not None and (value * 10**TOTAL_DECIMALS).denominator > 1
        return self.unrounded(value, TOTAL_DECIMALS) + ("…" if is_cut else "")

    def percent(self, share: Fraction) -> str:
        return f"{number_text(round(float(100 * share), 2), self.language)}\u00a0%"

    def state(self, score: AssessmentGrade, part: PartGrade) -> str:
        """What became of one assessment."""
        if score is part.resit and score.state in ("counted", "dropped"):
            return self.say(f"resit_{score.state}")
        text = self.say(f"state_{score.state}")
        if score.state in ("not-sat", "not-held") and score is not part.resit:
            return self.say("counts_zero" if score.counts else "does_not_count", state=text)
        late = lateness(score.earned.result) if score.earned and score.earned.result else None
        return f"{text}. {late.text(self.language)}" if late else text

    def result(self, student: StudentGrade) -> str:
        if student.passed is None:
            return self.say(f"verdict_{student.verdict}")
        if student.passed:
            return self.say("report.passed")
        return self.say("not_yet" if open_to(student) else "report.failed")

    def why(self, student: StudentGrade) -> str:
        """Why they have not passed, have no grade, or have no final one."""
        course = self.grades.course
        if student.verdict == "waiting":
            return self.say("why_waiting", names=", ".join(waits_in(student)))
        to_come = open_to(student)
        provisional = self.say("why_provisional", names=", ".join(to_come))
        if student.passed is not False:
            return provisional if student.passed and to_come else ""
        if not student.has_sat:
            return self.say("why_absent")
        reasons = [self.below_minimum(part) for part in missed_minimums(student)]
        if student.is_capped and student.grade is not None:
            reasons.append(self.say("why_capped", grade=self.stated(student.grade)))
        if to_come:
            reasons.append(provisional)
        elif student.verdict == "below-pass":
            reasons.append(self.say("why_below_pass", mark=self.stated(course.scale.pass_mark)))
        if student.withheld_bonus:
            reasons.append(self.say("why_no_bonus", bonus=self.unrounded(student.withheld_bonus)))
        return " ".join(reasons)

    def below_minimum(self, part: PartGrade) -> str:
        minimum = self.stated(part.part.at_least or 0)
        return self.say("why_minimum", part=part.part.name, grade=self.unrounded(part.grade), minimum=minimum)

    def sum(self, student: StudentGrade) -> str:
        """As in "20 % × 7.5 + 80 % × 4.3 = 4.94 → 4.9"."""
        if student.total is None or student.grade is None:
            return ""
        weighted = [(part.weight, part.grade or Fraction(0)) for part in student.parts if part.weight]
        terms = [f"{self.percent(weight)} × {self.total(grade)}" for weight, grade in weighted]
        terms += [self.total(student.bonus)] if student.bonus else []
        whole = sum(weight * grade for weight, grade in weighted) + student.bonus
        return f"{' + '.join(terms)} = {self.total(whole)} → {self.stated(student.grade)}"

    def rule(self, part: CoursePart) -> str:
        """How a part is graded."""
        count, whole = len(part.assessments), sum(each.weight for each in self.grades.course.parts)
        if part.weight:
            rules = [self.say("rule_weight", weight=self.percent(part.weight / whole))]
        else:
            rules = [self.say("rule_bonus", bonus=self.stated(part.bonus))]
        names = ", ".join(each.label for each in part.assessments)
        if part.best and part.best < count:
            rules.append(self.say("rule_best", best=part.best, count=count, names=names))
        else:
            rules.append(self.say("rule_mean" if count > 1 else "rule_one", names=names))
        if part.at_least is not None:
            rules.append(self.say("rule_minimum", minimum=self.stated(part.at_least)))
        if part.resit:
            rules.append(self.say("rule_better" if part.keeps_better else "rule_resit", name=part.resit.label))
        return " ".join(rules)

    @property
    def scale_rule(self) -> str:
        course, scale = self.grades.course, self.grades.course.scale
        rules = [
            self.say("rule_scale", top=self.stated(scale.top), mark=self.stated(scale.pass_mark)),
            self.say(f"rule_{scale.rounding}", step=self.stated(scale.step)),
        ]
        if course.cap is not None:
            rules.append(self.say("rule_cap", cap=self.stated(course.cap)))
        if not course.bonus_can_pass:
            rules.append(self.say("rule_bonus_after_pass"))
        return " ".join(rules)


def waits_in(student: StudentGrade) -> list[str]:
    scores = (score for part in student.parts for score in part.with_resit)
    return list(dict.fromkeys(score.assessment.label for score in scores if score.state == "waiting"))


def still_to_come(grades: CourseGrades) -> list[str]:
    """The assessments that count 0 for now."""
    weighted = (each for part in grades.course.parts if part.weight for each in part.assessments)
    return list(dict.fromkeys(each.label for each in weighted if each in grades.not_held))


def open_to(student: StudentGrade) -> list[str]:
    """The assessments that are still to come for one student, who may have longer than the class."""
    return list(dict.fromkeys(name for part in student.parts if part.weight for name in _open_in(part)))


def missed_minimums(student: StudentGrade) -> list[PartGrade]:
    """Nobody has missed the minimum of a part that is not over."""
    return [part for part in student.parts if part.misses_minimum and not _open_in(part)]


def _open_in(part: PartGrade) -> list[str]:
    is_replaced = part.resit and part.resit.counts and not part.part.keeps_better
    return [] if is_replaced else [score.assessment.label for score in part.scores if score.state == "not-held"]
