"""What a student is told about each mark."""

import re
import unicodedata
from collections.abc import Iterator

from grader.content.blocks import Picture, Rich
from grader.content.labels import Lettering, printed_label
from grader.content.numbers import number_text
from grader.documents.feedback import CROP_WIDTH, AnswerFeedback, Feedback, HandFeedback, ProblemFeedback, WrittenAnswer
from grader.documents.key_texts import accepted_text, key_text
from grader.documents.paper_text import PaperText
from grader.engine.units import printed
from grader.errors import InputError
from grader.exams.paper import Posed
from grader.exams.record import Record
from grader.exams.settings import Layout
from grader.files.images import inspect_image
from grader.marking.echo import amount_text
from grader.marking.mark import Diagnosis, Mark
from grader.marking.reading import Amount
from grader.messages import Language, say
from grader.problems.text import Filler
from grader.problems.wording import ask
from grader.results.attempts import lateness
from grader.results.hand_marks import HandPoints, most_by_hand
from grader.results.model import Result
from grader.submissions.pictures import Pictures
from grader.typeset.parts import prompt, with_verb

_CROP_HEIGHT = 22.0
"""The most, in mm."""
_DECIMAL = re.compile(r"[-+]?\d*\.\d+")


def feedback(result: Result, record: Record, pictures: Pictures) -> Feedback:
    language, scale = record.layout.language, record.exam.scale
    problems = []
    for posed, marks in zip(result.paper.problems, result.marks, strict=True):
        filler = Filler(posed.problem, posed.variant().values, language)
        answers = tuple(_answer(posed, mark, filler, record.layout.labels) for mark in marks)
        answers = () if result.is_replaced(posed) else answers
        problems.append(ProblemFeedback(posed.problem.title[language], answers, _by_hand(result, posed, record)))
    comments = [result.comment, *(note.text(language) for note in (result.work.notes if result.work else ()))]
    if late := lateness(result):
        comments.append(late.text(language))
    if result.adjustment:
        comments.append(say("grade.adjusted", language, points=number_text(result.adjustment, language, signed=True)))
    grade = f"{number_text(result.grade, language)} / {number_text(scale.top, language)}"
    if result.unmarked:
        comments.insert(0, say("hand.no_grade_yet", language))
    return Feedback(
        result.student.id,
        result.student.name,
        tuple(problems),
        None if result.unmarked else result.points,
        result.max_points,
        "" if result.unmarked else grade,
        tuple(filter(None, comments)),
        record.code,
        PaperText(record, result.paper).worked(with_marking=False) if record.exam.feedback_solutions else (),
        tuple(_handwriting(result, pictures, record.layout)),
    )


def _by_hand(result: Result, posed: Posed, record: Record) -> HandFeedback | None:
    hand, language = result.by_hand(posed), record.layout.language
    if not posed.by_hand and hand.points is None:
        return None
    about = say("hand.working" if posed.by_hand else "hand.whole", language)
    return HandFeedback(
        about if posed.keys else posed.problem.title[language],
        hand.points,
        most_by_hand(posed),
        hand.mark.comment,
        tuple((item.text, item.points) for item in hand.items),
        _missed(hand) if record.exam.feedback_solutions else (),
    )


def _missed(hand: HandPoints) -> tuple[tuple[str, float], ...]:
    """They tell the solution, so they are left out wherever that is."""
    if not hand.rubric or hand.points == hand.rubric.out_of:
        return ()
    return tuple((item.text, item.points) for item in hand.rubric.items if item.points > 0 and item not in hand.items)


def _handwriting(result: Result, pictures: Pictures, layout: Layout) -> Iterator[WrittenAnswer]:
    crops, language = pictures.crops(result.work), layout.language
    for posed, mark in result.by_answer():
        if not mark.scan or not (crop := crops.get(mark.key.label)):
            continue
        try:
            kind, aspect = inspect_image(crop.data)
        except InputError:
            # A damaged picture must not hold up the class's feedback.
            continue
        label, width = printed_label(mark.key.label, layout.labels), min(CROP_WIDTH, _CROP_HEIGHT / aspect)
        picture = Picture(crop.data, kind, width, width * aspect, say("confirm.crop", language, label=label))
        is_key_value = mark.text == mark.read_as
        reading = reading_text(posed, mark, language, layout.labels) if is_key_value else _written(mark, language)
        certainty = "" if mark.scan == "sure" else say(f"confirm.scan_{mark.scan}", language)
        yield WrittenAnswer(label, picture, reading, certainty)


def _answer(posed: Posed, mark: Mark, filler: Filler, lettering: Lettering) -> AnswerFeedback:
    key, language = mark.key, filler.language
    step = posed.problem.steps.get(key.name)
    reading = reading_text(posed, mark, language, lettering)
    # A tick arrives as the key's own value, `yes` or `B`, which is not what the student saw beside its box.
    is_key_value = mark.text == mark.read_as
    typed = reading if is_key_value else _written(mark, language)
    return AnswerFeedback(
        label=printed_label(key.label, lettering),
        prompt=with_verb(prompt(ask(step, filler)), language) if step else (posed.problem.title[language],),
        status=say("marking.withheld" if mark.withheld else f"marking.{mark.status}", language),
        points=mark.points,
        max_points=key.points,
        typed=typed,
        read_as="" if is_key_value or _is_as_typed(reading, typed, key.unit) else reading,
        reason=_reason(posed, mark, language),
        key=key_text(key, posed.problem, language, lettering),
        accepted=accepted_text(key.low, key.high, key.unit, language),
        comment=mark.comment,
        is_right=mark.status == "correct",
    )


def _reason(posed: Posed, mark: Mark, language: Language) -> Rich:
    text: Rich = ()
    if mark.reason:
        text = mark.reason.rich[language] if isinstance(mark.reason, Diagnosis) else (mark.reason.text(language),)
    notes = [say("grade.by_instructor", language)] if mark.overridden else []
    notes += [say("grade.dropped", language)] if mark.key.name in posed.item.rules.dropped else []
    for note in notes:
        text += (f" {note}" if text else note,)
    return text


def _written(mark: Mark, language: Language) -> str:
    """A scan reads every decimal mark as a point, so it is shown as the sheet's language writes it."""
    if mark.scan and language == "el" and _DECIMAL.fullmatch(mark.text):
        return mark.text.replace(".", ",")
    return mark.text


def _is_as_typed(reading: str, typed: str, unit: str) -> bool:
    """Whether the reading only repeats the text, perhaps with the sheet's unit after it."""
    return _bare(reading) in (_bare(typed), _bare(typed + printed(unit)))


def _bare(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).split()).replace("−", "-").removeprefix("+")


def reading_text(posed: Posed, mark: Mark, language: Language, lettering: Lettering = "latin") -> str:
    """How an answer was read; a converted one also in the sheet's unit."""
    read, unit = mark.read_as, mark.key.unit
    if isinstance(read, str) and posed.problem.question and posed.problem.question.type == "typed-gaps":
        return read
    if not isinstance(read, Amount):
        return key_text(mark.key._replace(value=read), posed.problem, language, lettering) if read else ""
    return amount_text(read, unit, language)
