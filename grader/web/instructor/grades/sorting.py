"""The page on which the instructor says whose a scanned page is, and the pictures of scans."""

from collections.abc import Mapping

from flask import Blueprint, Response, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.errors import InputError
from grader.jobs.grades.decisions import opened
from grader.jobs.grades.marking import mark_class
from grader.jobs.grades.own_ledger import kept_roster
from grader.submissions.scan import Scan
from grader.web.base import whole_number
from grader.web.instructor.desk import desk
from grader.web.instructor.grades.deciding import keep
from grader.web.instructor.grades.posted import posted_cases
from grader.web.instructor.grades.scanned_pages import PILES, missing_of, most_pages, piles_of

pages = Blueprint("sorting", __name__)
_PAGE_SIZE = 24


@pages.get("/pages/<path:name>")
def scanned(name: str) -> str:
    return _page(name, {})


@pages.post("/pages/<path:name>")
def save(name: str) -> ResponseReturnValue:
    posted = dict(posted_cases())
    if faults := keep(desk().workspace.exam_folder(name), posted.items()):
        return _page(name, faults), 400
    start = whole_number("start", 0, 10**8)
    return redirect(url_for(".scanned", name=name, show=request.args.get("show"), start=start, saved=len(posted)), 303)


def _page(name: str, faults: Mapping[str, InputError]) -> str:
    grading = opened(desk().workspace.exam_folder(name))
    results = mark_class(grading)
    piles, missing = piles_of(results, grading), missing_of(results)
    counts = {"missing": len(missing)} | {pile: len(piles[pile]) for pile in PILES}
    view = request.args.get("show") or next((view for view, count in counts.items() if count), "unplaced")
    if view not in counts:
        abort(400)
    groups = next((piles[pile] for pile in PILES if pile == view), [])
    start = min(whole_number("start", 0, 10**8) or 0, max(len(groups) - 1, 0) // _PAGE_SIZE * _PAGE_SIZE)
    return render_template(
        "instructor/pages.html",
        name=name,
        results=results,
        roster=kept_roster(grading.ledger) if grading.record.numbered else (),
        view=view,
        counts=counts,
        groups=groups[start : start + _PAGE_SIZE],
        missing=missing if view == "missing" else {},
        most_pages=most_pages(grading),
        faults=faults,
        start=start,
        previous=max(start - _PAGE_SIZE, 0) if start else None,
        next=start + _PAGE_SIZE if start + _PAGE_SIZE < len(groups) else None,
    )


@pages.app_template_global()
def picture_url(name: str, scan: Scan, label: str | None = None) -> str:
    """Of a box, or else of the whole page."""
    return url_for("sorting.picture", name=name, kept=scan.kept, box=label)


@pages.get("/scan-picture/<path:name>")
def picture(name: str) -> Response:
    """A screen asks for dozens at once, so the ledger is opened only for a picture that is new."""
    folder, kept = desk().workspace.exam_folder(name), request.args["kept"]
    with desk().finding_pictures:
        known = desk().pictures.get(folder)
        if not known or kept not in known.zips or not known.zips[kept].exists():
            known = desk().pictures[folder] = opened(folder).pictures
    found = known.kept(kept, request.args.get("box")) or abort(404)
    return Response(found.data, mimetype=found.media_type)
