from grader.marking import reading


def read_number(text, unit, conventions=frozenset(), **more):
    """For a step of which little more than the unit is known."""
    return reading.read_number(text, reading.Asked(unit, conventions, **more))


def rows(table):
    """A case for each text in a table from outcomes to their texts."""
    return [(text, outcome) for outcome, texts in table.items() for text in texts]


def outcome(read):
    """What was read, or else the name of the reason why nothing was."""
    return read.reason.key.removeprefix("reading.") if isinstance(read, reading.Unreadable) else read
