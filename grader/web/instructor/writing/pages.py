"""The list of an instructor's own problems, and the form that writes one."""

import re
import secrets
from collections import deque
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from threading import Lock

from flask import Blueprint, Response, abort, make_response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.engine.tables import table, table_names
from grader.errors import InputError
from grader.files.atomic import write_file
from grader.files.locations import BANK
from grader.files.text import read_text
from grader.files.yamlfile import read_yaml
from grader.messages import LANGUAGES, Message, message
from grader.problems import bank
from grader.problems.fields import words
from grader.problems.formulas.functions import NAMES
from grader.problems.library import Library, problem_id
from grader.problems.model import Words
from grader.problems.topics import LAYOUTS, topics
from grader.web.base import language
from grader.web.instructor.desk import desk, uploads
from grader.web.instructor.live_preview import Remark, preview_seed
from grader.web.instructor.writing.drafts import Drafts
from grader.web.instructor.writing.manuscript import FIRST_ROWS, Manuscript, list_of
from grader.web.instructor.writing.proof import Proof
from grader.web.instructor.writing.saving import (
    delete_problem,
    generated_with,
    keep_picture,
    new_problem_path,
    replace_problem,
)
from grader.web.instructor.writing.showing import shown
from grader.web.workspace import OWN_PROBLEMS

pages = Blueprint("writing", __name__)
_LIST = r"given|steps|require|options|pairs|items|rubric|steps-\d{1,4}-mistakes"
_NO_CELLS = ("csrf", "row", "source", "action", "preview", "preview_seed", "leaving", "page")
_WRITING = Lock()
_LEFT_PAGES: deque[str] = deque(maxlen=200)
"""Those on which a button was pressed. A preview that arrives late from one must not undo what the button did."""


@dataclass(frozen=True)
class _Subject:
    """What a form is about: a problem of the workspace, or a new one, which has no file yet."""

    name: str
    file: Path | None = None

    @property
    def folder(self) -> Path:
        return self.file.parent if self.file else desk().workspace.root.resolve() / OWN_PROBLEMS

    def untouched(self, kind: str, spelling: str) -> Manuscript:
        own = next((each for each in LANGUAGES if each == spelling), language())
        return shown(read_text(self.file), own) if self.file else Manuscript.blank(kind, own)

    def proof(self, manuscript: Manuscript) -> Proof:
        return Proof(manuscript, self.file or new_problem_path(self.folder, manuscript.title), _library())


def _library() -> Library:
    return Library((desk().workspace.root,))


def _drafts() -> Drafts:
    return Drafts(desk().workspace.root)


def _own_files() -> dict[str, Path]:
    return {name: path for name, path in _library().paths.items() if not path.is_relative_to(BANK)}


@pages.get("/write")
def overview() -> str:
    files = _own_files()
    drafts = [draft for draft in _drafts().all() if draft.name in files or not draft.manuscript.source]
    entries = [entry for entry in bank.entries(_library(), faults=[]) if entry.id in files]
    return render_template("instructor/writing.html", kinds=FIRST_ROWS, drafts=drafts, entries=entries)


@pages.get("/write/new")
def begin() -> ResponseReturnValue:
    return redirect(url_for(".new", code=secrets.token_hex(6), kind=request.args.get("kind")), 303)


@pages.route("/write/new/<code>", methods=["GET", "POST"])
def new(code: str) -> ResponseReturnValue:
    return _respond(_Subject(code))


@pages.route("/write/problem/<path:name>", methods=["GET", "POST"])
def change(name: str) -> ResponseReturnValue:
    file = _own_files().get(name)
    return _respond(_Subject(name, file)) if file and bank.is_problem_file(file) else abort(404)


def _respond(subject: _Subject) -> ResponseReturnValue:
    if request.method == "GET":
        kind = request.args.get("kind", "")
        manuscript = _drafts().get(subject.name) or subject.untouched(kind if kind in FIRST_ROWS else "calculation", "")
        return _form(subject, manuscript)
    manuscript, (action, _, target) = _posted(subject), request.form.get("action", "").partition(":")
    faults = _take_picture(subject, manuscript)
    focus = _edit(manuscript, action, target)
    _keep(subject, manuscript, action)
    if "leaving" in request.form:
        return "", 204
    if action in ("discard", "later") and not faults:
        return redirect(url_for(".overview"), 303)
    if action == "delete" and subject.file:
        return _delete(subject, subject.file, manuscript)
    if action in ("save", "copy") and not faults:
        return _save(subject, manuscript, as_copy=action == "copy")
    if faults or "preview" in request.form:
        return _form(subject, manuscript, faults)
    return _again(manuscript, focus=focus or None)


def _keep(subject: _Subject, manuscript: Manuscript, action: str) -> None:
    untouched = subject.untouched(manuscript["kind"], manuscript.spelling)
    page = request.form.get("page", "")
    with _WRITING:
        if action:
            _LEFT_PAGES.append(page)
        elif page in _LEFT_PAGES:
            return
        if action == "discard" or _typed(manuscript) == _typed(untouched):
            _drafts().discard(subject.name)
        else:
            _drafts().keep(subject.name, manuscript)


def _again(manuscript: Manuscript, **query: str | None) -> ResponseReturnValue:
    address = {**(request.view_args or {}), "kind": manuscript["kind"], **query}
    return redirect(url_for(request.endpoint or "", **address), 303)


def _posted(subject: _Subject) -> Manuscript:
    cells = {name: text.replace("\r\n", "\n") for name, text in request.form.items() if name not in _NO_CELLS}
    rows = [row for row in dict.fromkeys(request.form.getlist("row")) if re.fullmatch(rf"({_LIST})-\d{{1,4}}", row)]
    if cells.get("kind") not in FIRST_ROWS or bool(source := request.form.get("source", "")) != bool(subject.file):
        abort(400)
    return Manuscript(cells, rows, source.replace("\r\n", "\n"))


def _typed(manuscript: Manuscript) -> tuple[dict[str, str], list[str]]:
    """A form sends its empty cells too, and the first choice of a menu that nobody has touched."""
    cells = {cell: manuscript[cell] for cell in manuscript.cells if manuscript[cell] not in ("", "range")}
    return cells, sorted(manuscript.rows, key=list_of)


def _take_picture(subject: _Subject, manuscript: Manuscript) -> dict[str, Message]:
    for upload in uploads("picture"):
        try:
            manuscript.cells["figure-image"] = keep_picture(subject.folder, upload.stream)
        except InputError as error:
            return {"picture": error.cause}
    return {}


def _edit(manuscript: Manuscript, action: str, target: str) -> str:
    """Do what a button of a row or a list says. Gives what the keyboard should be at afterwards."""
    if action == "add" and re.fullmatch(_LIST, target):
        return manuscript.add(target)
    is_row = target in manuscript.rows_of(list_of(target))
    if action in ("up", "down") and is_row:
        manuscript.move(target, 1 if action == "down" else -1)
        return f"{action}:{target}"
    if action == "remove" and is_row:
        manuscript.remove(target)
        return f"bring_back:{target}"
    if action == "bring_back":
        return manuscript.bring_back()
    if action == "insert":
        cell, _, row = target.partition(":")
        symbol = manuscript[f"{row}-name" if manuscript[f"{row}-by_name"] else f"{row}-symbol"]
        manuscript.cells[cell] = f"{manuscript[cell]} {{{{ {symbol} }}}}".lstrip()
        return cell
    if action == "no_picture":
        manuscript.cells["figure-image"] = ""
        return "picture"
    return target


def _save(subject: _Subject, manuscript: Manuscript, *, as_copy: bool) -> ResponseReturnValue:
    proof = subject.proof(manuscript)
    proof.preview(preview_seed(), language(), thorough=True)
    with _WRITING:
        if not proof.is_sound:
            manuscript.cells["tried"] = "yes"
            _drafts().keep(subject.name, manuscript)
            return _again(manuscript, refused="yes")
        path = subject.file if subject.file and not as_copy else new_problem_path(subject.folder, manuscript.title)
        try:
            if path == subject.file:
                replace_problem(desk().workspace, path, proof.text)
            else:
                write_file(path, proof.text)
        except InputError as error:
            return _form(subject, manuscript, {"save": error.cause})
        _drafts().discard(subject.name)
    return redirect(url_for(".change", name=problem_id(path), saved="yes"), 303)


def _delete(subject: _Subject, file: Path, manuscript: Manuscript) -> ResponseReturnValue:
    try:
        with _WRITING:
            delete_problem(desk().workspace, file)
            _drafts().discard(subject.name)
    except InputError as error:
        return _form(subject, manuscript, {"save": error.cause})
    return redirect(url_for(".overview"), 303)


def _form(subject: _Subject, manuscript: Manuscript, faults: dict[str, Message] | None = None) -> Response:
    proof, is_refused = subject.proof(manuscript), request.method == "GET" and "refused" in request.args
    own_language = language() if language() in manuscript.languages else manuscript.languages[0]
    preview = proof.preview(preview_seed(), own_language, thorough=is_refused)
    # An empty cell is no fault until the author tries to save.
    hidden = set() if manuscript["tried"] else proof.filing.unfilled
    marked = (faults or {}) | {cell: fault for cell, fault in proof.faults.items() if cell not in hidden}
    if proof.faults.keys() & proof.filing.unfilled:
        preview = replace(preview, remarks=(Remark(message("authoring.unfinished"), is_fault=False), *preview.remarks))
    workspace = desk().workspace
    page = render_template(
        "instructor/write.html",
        m=manuscript,
        page=secrets.token_hex(6),
        problem=subject.name if subject.file else "",
        preview=preview,
        faults=marked,
        focus=next(iter(marked), "") if is_refused or faults else request.args.get("focus", ""),
        is_refused=is_refused and not proof.is_sound,
        has_draft=_drafts().get(subject.name) is not None,
        generated=generated_with(workspace, subject.name) if subject.file else [],
        topics=list(dict.fromkeys([*topics(), *filter(None, [manuscript["topic"]])])),
        functions=[name for name in NAMES if name != "log"],
        tables={name: table(name).units for name in table_names()},
        layouts=_layouts(),
    )
    response = make_response(page)
    # Back must show the draft as it is now, or typing would replace it with an older one.
    response.headers["Cache-Control"] = "no-store"
    return response


@cache
def _layouts() -> dict[str, Words]:
    """The titles of the standard tables that a sheet can print."""
    files = {path.stem: read_yaml(path).mapping() for path in sorted((BANK / LAYOUTS).glob("*.yaml"))}
    return {name: words(fields["title"]) for name, fields in files.items() if "{{" not in str(fields["title"].plain())}
