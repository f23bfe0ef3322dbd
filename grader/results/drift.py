"""Notice a recorded key that today's engine no longer reproduces."""

from grader.errors import InputError
from grader.exams.paper import Posed
from grader.exams.record import Record
from grader.messages import Message, message
from grader.problems.solve import evaluate
from grader.problems.tolerance import as_key, within

_PROBED = 25
"""Papers on which each problem's recorded key is worked out again."""


def drifted(record: Record) -> list[Message]:
    """The problems whose recorded key the engine no longer reproduces."""
    probes: dict[str, list[Posed]] = {}
    for paper in record.papers[: 20 * _PROBED]:
        for posed in paper.problems:
            probes.setdefault(posed.item.key, []).append(posed)
    return [
        message("grade.drift", problem=key)
        for key, all_posed in probes.items()
        if not all(map(_reproduces, all_posed[:_PROBED]))
    ]


def _reproduces(posed: Posed) -> bool:
    if posed.problem.question:
        return True
    try:
        values = evaluate(posed.problem, posed.given)
    except InputError:
        return False
    pairs = ((as_key(values[key.name]), key.value) for key in posed.keys)
    return all(a == b if isinstance(a, str) or isinstance(b, str) else within(a, b, b) for a, b in pairs)
