"""What the pages on the students' port share."""

from dataclasses import dataclass

from flask import current_app

from grader.practice.store import Store
from grader.web.student.homework.guarded_shelf import GuardedShelf
from grader.web.student.homework.served import Homeworks
from grader.web.workspace import Workspace


@dataclass(frozen=True)
class Room:
    shelf: GuardedShelf
    store: Store
    is_shared: bool
    homeworks: Homeworks
    workspace: Workspace | None


def room() -> Room:
    own: Room = current_app.extensions["room"]
    return own
