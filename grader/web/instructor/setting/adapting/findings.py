"""Try an edited entry out, and put each finding beside the control that can mend it."""

from grader.errors import InputError
from grader.messages import Message, message
from grader.problems.draw import Hopeless, OutOfTime, draw, time_limit
from grader.problems.model import Problem
from grader.problems.other_units import changed_results
from grader.problems.wording import UnstatedGivens
from grader.web.instructor.file_fields import Route, route_of, section
from grader.web.instructor.live_preview import DRAWING_SECONDS, Preview, Remark, preview_of, remark_on
from grader.web.instructor.setting.adapting.form import EntryForm
from grader.web.instructor.setting.adapting.place import EntryFields
from grader.web.instructor.setting.adapting.typed import TypedForm


def tried(controls: EntryForm, entry: EntryFields, form: TypedForm, seed: str) -> Preview:
    """The faults that belong to a control are also noted in the form."""
    try:
        item = controls.exam.item(entry)
        preview = preview_of(item.problem, seed, controls.exam.draft.language, item)
        if preview.sample and (remark := _other_key(controls.original, item.problem, seed)):
            preview = Preview(seed, remarks=(remark,))
    except (Hopeless, OutOfTime) as error:
        preview = Preview(seed, remarks=(remark_on(error, controls.original),))
    except UnstatedGivens as error:
        form.faults["text"] = words = message(
            "adapt.unstated", markers=", ".join(map(controls.markers.of, error.names))
        )
        return Preview(seed, remarks=(Remark(words),))
    except InputError as error:
        route = route_of(error)
        words = _plainly(error, route)
        if control := _control_of(route, controls, form):
            form.faults[control] = words
        return Preview(seed, remarks=(Remark(words),))
    for remark in preview.faults:
        if control := control_for(remark, controls, entry, form):
            form.faults.setdefault(control, remark.words)
    return preview


def control_for(remark: Remark, controls: EntryForm, entry: EntryFields, form: TypedForm) -> str:
    """A given that was changed is the likeliest cause. Empty if no control is about the remark."""
    rows = {row.given.name: row for row in controls.givens}
    givens = [name for name in remark.about if name in rows]
    if changed := [name for name in givens if name in section(entry, "given")]:
        return rows[changed[0]].first_control(form)
    if remark.about and form.text(f"answer-{remark.about[0]}-listed"):
        return f"answer-{remark.about[0]}-asked"
    return rows[givens[0]].first_control(form) if givens else ""


def _other_key(original: Problem, problem: Problem, seed: str) -> Remark | None:
    """A formula may rely on a unit in a way that cannot be seen beforehand, so the results are compared."""
    was = original.forward.quantities
    names = tuple(
        name for name, item in problem.forward.quantities.items() if name in was and item.unit != was[name].unit
    )
    if not names or problem.forward.quantities.keys() != was.keys():
        return None
    with time_limit(DRAWING_SECONDS):
        variant = draw(problem.forward, seed)
    return Remark(message("adapt.other_key"), names) if any(changed_results(original, variant)) else None


def _plainly(error: InputError, route: Route) -> Message:
    if route[-1:] == ("tolerance",):
        return message("adapt.tolerance_form" if len(route) > 1 else "adapt.percentage_form")
    return error.cause


def _control_of(route: Route, controls: EntryForm, form: TypedForm) -> str:
    match route:
        case ("title" | "text" | "points" | "tolerance" as key, *_):
            return str(key)
        case ("find" | "knowing",):
            return "way"
        case ("given", name, *_):
            return next((row.first_control(form) for row in controls.givens if row.given.name == name), "")
        case ("answers", name, "points" | "tolerance" | "unit" | "ask" as key, *_):
            return f"answer-{name}-{key}"
        case ("answers",):
            typed = (row.control("points") for row in controls.answers(form.text("way")))
            return next((control for control in typed if form.text(control)), "")
    return ""
