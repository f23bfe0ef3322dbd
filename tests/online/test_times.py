import pytest

from grader.errors import InputError
from grader.submissions.online.durations import extra_minutes, read_minutes
from grader.submissions.online.terms import Extension, Terms, attempt_end, closing_for, late_days, penalty
from grader.submissions.online.times import parse_time, show_time, typed_time, zone_named
from tests.online.homework import at

ATHENS = "Europe/Athens"
# Its clocks go forward on 28 March 2027 at 03:00, and back on 31 October at 04:00.


@pytest.mark.parametrize(
    "text",
    [
        "2027-01-15 20:00", "2027-01-15T20:00:00", "2027-01-15T18:00:00.000Z", "2027-01-15T20:00+02:00",
        "2027-01-15 13:00 -0500", "2027-01-15 18:00 UTC", "2027-01-15 20:00 UTC+2", "15/1/2027 20:00", "15.01.27 20.00",
        " 15-01-2027,  20:00 ", "15/1/2027 8:00 μ.μ.", "15/1/2027 8 pm", "15/1/2027 στις 20:00", "2027/1/15 20:00",
        "Friday, 15 January 2027, 20:00", "Παρασκευή 15 Ιανουαρίου 2027, 20:00", "Jan 15, 2027 8:00 PM",
        "15-Ιαν-27 20:00", "2027-01-15 18:00 Europe/London", "2027-01-15T19:00+01:00[Europe/Paris]",
        "Friday 15 January 2027, 13:00 (America/New_York, UTC-5)",
    ],
)  # fmt: skip
def test_a_time_is_read_however_it_is_typed(text):
    assert parse_time(text, ATHENS) == at("2027-01-15 18:00Z")


@pytest.mark.parametrize("year", [1999, 2999])
def test_a_far_year_may_stand_for_long_ago_or_never(year):
    assert parse_time(f"{year}-01-01T00:00Z", ATHENS) == at(f"{year}-01-01 00:00Z")


def test_a_date_alone_is_a_whole_day():
    assert parse_time("2/7/2027", ATHENS) == at("2027-07-02 23:59:59+03:00")
    assert parse_time("2/7/2027", ATHENS, is_start=True) == at("2027-07-02 00:00+03:00")
    assert parse_time("2/7/2027 24:00", ATHENS) == at("2027-07-03 00:00+03:00")


@pytest.mark.parametrize(
    ("text", "zone", "cause"),
    [
        *((text, ATHENS, "not a date") for text in ("", "soon", "30/2/2027", "1/15/2027", "20:00", "9999-01-01")),
        *((text, ATHENS, "not a date") for text in ("2027-01-15 25:00", "2027-01-15 20", "2027-01-15 20:00+99")),
        ("2027-03-28 03:30", ATHENS, "go forward"),
        ("2027-10-31 03:30", ATHENS, r"2027-10-31 03:30\+03:00 for the first or 2027-10-31 03:30\+02:00"),
        ("2/3/2027", "America/New_York", "could be the month"),
        ("2/3/2027 8:00 PM", ATHENS, "could be the month"),
    ],
)
def test_a_doubtful_time_is_refused_with_its_cause(text, zone, cause):
    with pytest.raises(InputError, match=cause):
        parse_time(text, zone)


@pytest.mark.parametrize("moment", ["2027-10-31 00:30Z", "2027-10-31 01:30Z", "2027-01-15 21:59:59Z"])
def test_a_field_reads_back_as_the_same_moment(moment):
    assert parse_time(typed_time(at(moment), ATHENS), ATHENS) == at(moment)


def test_a_time_shows_in_its_own_zone_on_any_server(any_server):
    assert show_time(at("2027-03-27 18:00Z"), ATHENS, "en") == "Saturday 27 March 2027, 20:00 (Europe/Athens, UTC+2)"
    assert show_time(at("2027-03-28 17:00Z"), ATHENS, "el") == "Κυριακή 28 Μαρτίου 2027, 20:00 (Europe/Athens, UTC+3)"


@pytest.mark.parametrize(
    ("deadline", "work", "days"),
    [
        ("2027-03-27 20:00", "2027-03-27 20:00:00+02:00", 0),
        ("2027-03-27 20:00", "2027-03-27 20:00:01+02:00", 1),
        ("2027-03-27 20:00", "2027-03-28 19:30+03:00", 1),
        ("2027-03-27 20:00", "2027-03-28 20:30+03:00", 2),  # Only 23½ hours later.
        ("2027-10-30 20:00", "2027-10-31 19:30+02:00", 1),  # 24½ hours later.
        ("2027-10-30 20:00", "2027-10-31 20:00+02:00", 1),
        ("2027-10-30 20:00", "2027-10-31 20:01+02:00", 2),
        ("2027-10-30 03:30", "2027-10-31 03:15+02:00", 1),  # The second 03:15 of that night.
        ("2027-10-30 20:00", "2027-10-20 12:00+03:00", 0),
    ],
)
def test_late_days_follow_the_wall_clock_through_a_clock_change(any_server, deadline, work, days):
    terms = Terms(ATHENS, deadline=parse_time(deadline, ATHENS), late_penalty=10)
    assert late_days(terms, Extension(), at(work)) == days
    assert penalty(terms, Extension(), at(work)) == 10 * days


def test_a_time_limit_is_in_real_minutes():
    assert attempt_end(Terms(ATHENS, time_limit=60), Extension(), at("2027-10-31 03:30+03:00")) == at(
        "2027-10-31 01:30Z"
    )


def test_a_class_deadline_that_passes_an_extension_holds_for_that_student_too():
    extension = Extension(at("2027-01-18 20:00+02:00"))
    work = at("2027-01-19 12:00+02:00")
    assert penalty(Terms(ATHENS, deadline=at("2027-01-15 20:00+02:00"), late_penalty=10), extension, work) == 10
    moved = Terms(ATHENS, deadline=at("2027-01-19 20:00+02:00"), late_penalty=10, late_days=2)
    assert penalty(moved, extension, work) == 0
    assert closing_for(moved, extension) == at("2027-01-21 20:00+02:00")


@pytest.mark.parametrize(("per_cent", "last_day"), [(0, 15), (10, 24), (30, 18), (50, 16), (100, 15)])
def test_late_work_is_taken_while_the_penalty_leaves_something(per_cent, last_day):
    terms = Terms(ATHENS, deadline=at("2027-01-15 20:00+02:00"), late_penalty=per_cent)
    assert closing_for(terms, Extension()) == at(f"2027-01-{last_day} 20:00+02:00")
    assert penalty(terms, Extension(), at("2027-06-01 00:00Z")) == (100 if per_cent else 0)


def test_a_zone_is_found_by_its_city():
    assert zone_named("athens") == zone_named(" europe/athens") == ATHENS
    with pytest.raises(InputError, match="Did you mean 'Europe/Athens'"):
        zone_named("Europe/Athen")


@pytest.mark.parametrize("text", ["20270115T180000Z", "20270115T2000", "20270115T190000+0100"])
def test_a_time_without_separators(text):
    assert parse_time(text, ATHENS) == at("2027-01-15 20:00+02:00")


@pytest.mark.parametrize(
    "text", ["90", "9.00E+01", "90 min", "90 Λεπτά", "1,5 ώρες", "1.5h", "1:30", "1 hour and 30 minutes"]
)
def test_ninety_minutes(text):
    assert read_minutes(text) == 90


@pytest.mark.parametrize("text", ["1,200", "1.200 min", "1.30", "1,5"])
def test_minutes_that_may_mean_far_more_are_not_read(text):
    assert read_minutes(text) is None


@pytest.mark.parametrize(
    ("duration", "printed", "more"),
    [
        ("", "", 0), ("+ 30 minutes", "", 30), ("+ 25%", "", 15), ("150 %", "", 30), ("90 λεπτά", "", 30),
        ("3 hours", "2 hours", 60), ("45 minutes", "", 0), ("as agreed", "", None),
    ],
)  # fmt: skip
def test_a_rosters_duration_adds_to_a_limit_of_an_hour(duration, printed, more):
    assert extra_minutes(duration, 60, printed) == more
