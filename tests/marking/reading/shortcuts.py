from grader.marking import reading


def read_number(text, unit, conventions=frozenset(), **more):
    """For a step of which little more than the unit is known."""
    return reading.read_number(text, reading.Asked(unit, conventions, **more))
