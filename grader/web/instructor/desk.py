"""What the instructor's pages share: the workspace, and the long jobs that run beside the requests."""

import logging
import secrets
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock, Thread
from typing import IO

from flask import Response, current_app, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import FileStorage

from grader.content.labels import Lettering
from grader.errors import InputError
from grader.jobs.progress import Progress
from grader.messages import Message, message
from grader.results.tables import Change
from grader.submissions.pictures import Pictures
from grader.web.instructor.overview.checks import Checks
from grader.web.workspace import Workspace, keep_upload, pack

_TURN = Lock()
"""Jobs take turns: each already uses every core."""


@dataclass(frozen=True)
class JobResult:
    notes: Sequence[Message] = ()
    warnings: Sequence[Message] = ()
    downloads: Sequence[Path] = ()
    """The files and folders that were made."""
    changes: Sequence[Change] = ()
    lettering: Lettering = "latin"
    """Of the labels in `changes`."""


@dataclass(frozen=True)
class RefusedForm:
    """Why a job failed, with what was typed in the form that started it."""

    fault: InputError
    typed: Mapping[str, str]


@dataclass
class Task:
    title: Message
    back: str
    onward: str
    refused: Callable[[InputError], None] | None = None
    """Hands a fault to the page at `back`, which then shows it in place of the task's own page."""
    stage: str = ""
    done: int = 0
    total: int = 0
    outcome: JobResult | None = None
    fault: InputError | None = None

    def advance(self, stage: str, done: int, total: int) -> None:
        self.stage, self.done, self.total = stage, done, total

    def run(self, work: Callable[[Progress], JobResult]) -> None:
        try:
            with _TURN:
                self.outcome = work(self.advance)
        except InputError as fault:
            if self.refused:
                self.refused(fault)
            self.fault = fault
        except Exception:
            # The page must not wait for ever, and the terminal gets the cause.
            logging.getLogger(__name__).exception("A job failed")
            self.refused = None
            self.fault = InputError(message("web.went_wrong"))


@dataclass(frozen=True)
class Desk:
    workspace: Workspace
    token: str
    practice_url: str
    csrf: str = field(default_factory=lambda: secrets.token_hex(16))
    tasks: dict[str, Task] = field(default_factory=dict)
    refused_forms: dict[str, RefusedForm] = field(default_factory=dict)
    """The last of each exam folder's page."""
    checks: Checks = field(default_factory=Checks)
    pictures: dict[Path, Pictures] = field(default_factory=dict)
    """Where each exam folder's scans were last found."""
    finding_pictures: Lock = field(default_factory=Lock)


def desk() -> Desk:
    own: Desk = current_app.extensions["desk"]
    return own


def start(
    title: Message,
    work: Callable[[Progress], JobResult],
    back: str,
    onward: str = "",
    refused: Callable[[InputError], None] | None = None,
) -> ResponseReturnValue:
    """Begin a job, and go to its progress bar."""
    name = secrets.token_hex(6)
    task = desk().tasks[name] = Task(title, back, onward or back, refused)
    Thread(target=task.run, args=(work,), daemon=True).start()
    return redirect(url_for("instructor.task", name=name), 303)


def sent(path: Path, as_attachment: bool = True) -> Response:
    """A folder comes as a zip."""
    source: Path | IO[bytes] = path
    if path.is_dir():
        source = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
        pack(path, source)
        source.seek(0)
    name = f"{path.name}.zip" if path.is_dir() else path.name
    response = send_file(source, as_attachment=as_attachment, download_name=name, conditional=False)
    response.headers["Cache-Control"] = "no-store"
    return response


def uploads(name: str) -> list[FileStorage]:
    """A file field that was left empty still sends one nameless file."""
    return [upload for upload in request.files.getlist(name) if upload.filename]


def kept_uploads(name: str, folder: Path) -> list[Path]:
    """The files of a field, once they lie below `folder`."""
    return [keep_upload(folder, upload.filename or "", upload.stream) for upload in uploads(name)]


def kept_upload(name: str, folder: Path) -> Path | None:
    return next(iter(kept_uploads(name, folder)), None)
