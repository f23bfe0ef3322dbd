"""Form teams, so that no work is lost and none goes to somebody else."""

from collections.abc import Mapping

from grader.content.spelling import loose_id
from grader.errors import InputError
from grader.messages import listing, message
from grader.submissions.online.inbox import AttemptsByPaper
from grader.submissions.online.model import Team


def regrouped(
    old: tuple[Team, ...], team_names: Mapping[str, str], work: AttemptsByPaper, students: Mapping[str, str]
) -> tuple[Team, ...]:
    """`team_names` has every student who is in a team. `students` says what today's students are called.

    AttemptsByPaper stays with its paper, and a paper with the student it was drawn for and with all who wrote on it.
    """
    teams = _named(team_names)
    homes = {member: team for team in teams for member in team.members}
    worked: dict[Team, str] = {}
    for paper, attempts in work.items():
        writers = (writer for attempt in attempts for writer in attempt.writers)
        tied = [each for each in dict.fromkeys((paper, *writers)) if each in students]
        if not tied or not any(attempt.has_work for attempt in attempts):
            continue
        home, *others = dict.fromkeys(homes.get(each, Team("", (each,))) for each in tied)
        if others:
            raise InputError(
                message("online.team_split", students=listing([students[e] for e in tied], separator="; "))
            )
        if home in worked:
            first, second = (students.get(each, each) for each in (worked[home], paper))
            raise InputError(message("online.two_works", team=home.name, first=first, second=second))
        worked[home] = paper
    # A paper that a team has had, or that someone has opened, may be half solved on a desk.
    in_use = [*(team.members[0] for team in old if len(team.members) > 1), *work]
    # One student may be all that is left of a team whose paper is a removed student's.
    heirs = [team for team, paper in worked.items() if not team.name and team.members != (paper,)]
    return tuple(
        _led_by(team, worked.get(team) or next((each for each in team.members if each in in_use), team.members[0]))
        for team in (*teams, *heirs)
    )


def _named(team_names: Mapping[str, str]) -> list[Team]:
    members: dict[str, list[str]] = {}
    for student, name in team_names.items():
        members.setdefault(loose_id(name), []).append(student)
    return [Team(team_names[own[0]], tuple(own)) for own in members.values()]


def _led_by(team: Team, paper: str) -> Team:
    return Team(team.name, tuple(dict.fromkeys((paper, *team.members))))
