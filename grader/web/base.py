"""What both sites share: templates, the reader's language, error pages and the guards of every request."""

import hmac
import io
import re
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any
from urllib.parse import urlencode

from flask import Blueprint, Flask, Response, abort, current_app, g, render_template, request, send_file, url_for
from jinja2 import StrictUndefined
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from grader import __version__
from grader.content.blocks import Rich, Strong
from grader.content.numbers import points_text
from grader.errors import InputError
from grader.files.limits import MB
from grader.files.locations import TEMPLATES
from grader.messages import LANGUAGES, Language, Phrase, say, say_on_page, user_language
from grader.problems.topics import topic_name
from grader.typeset.html import blocks_html, maths_html, rich_html, stylesheet
from grader.web.media_types import correct_media_types
from grader.web.workspace import OWN_PROBLEMS

YEAR = 365 * 24 * 3600
REPORT_POLICY = (
    "sandbox allow-scripts allow-modals allow-downloads; default-src 'none'; style-src 'unsafe-inline'; "
    "script-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"
)
_LOOPBACK_HOST = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:\d+)?", re.IGNORECASE)
_PROXY_HEADERS = ("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Forwarded-Proto", "X-Real-IP", "Via")
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; "
    "img-src 'self' data:; connect-src 'self'; form-action {forms}; base-uri 'none'; frame-ancestors {ancestors}"
)
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "private, no-cache",
}
_SECRET_ADDRESS_HEADERS = {"Referrer-Policy": "no-referrer", "Cache-Control": "no-store", "X-Robots-Tag": "noindex"}


class CookielessPages(Blueprint):
    """Pages whose address or signed message is the secret, so that they need no cookie and no `csrf` field.

    `limit` is that of a request, in bytes. `framed_by` gives the origins that may show the pages in a frame.
    """

    def __init__(
        self, name: str, import_name: str, *, limit: int = MB, framed_by: Callable[[], Iterable[str]] = tuple
    ) -> None:
        super().__init__(name, import_name)
        self.limit = limit
        self.framed_by = framed_by


class _Site(Flask):
    def log_exception(self, exc_info: Any) -> None:
        """Flask would log the address, which may be a student's link."""
        self.logger.error("Exception on %s [%s]", request.url_rule, request.method, exc_info=exc_info)


def new_site(name: str, limit: int, admit: Callable[[], Response | None]) -> Flask:
    """`limit` is that of a request, in bytes. `admit` refuses whoever may not enter, and sets `g.csrf`."""
    correct_media_types()
    site = _Site(
        name, template_folder=TEMPLATES / "web", static_folder=TEMPLATES / "web/static", root_path=str(TEMPLATES)
    )
    site.config.update(MAX_CONTENT_LENGTH=limit, SEND_FILE_MAX_AGE_DEFAULT=3600, MAX_FORM_PARTS=20_000)
    site.config["MAX_FORM_MEMORY_SIZE"] = limit
    site.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    site.jinja_env.globals.update(
        site=name,
        version=__version__,
        limit=limit,
        megabytes=limit // MB,
        t=words,
        static=lambda name: url_for("static", filename=name, v=__version__),
        other_language=_other_language,
        pairs=_pairs,
        worded=_worded,
    )
    site.jinja_env.filters.update(
        said=said,
        said_in_text=said_in_text,
        own=lambda both: both[language()],
        topic=lambda topic: words("authoring.no_topic") if topic == OWN_PROBLEMS else topic_name(topic, language()),
        number=lambda value: points_text(value, language()),
        rich=_rich,
        blocks=lambda blocks, labels=None: Markup(blocks_html(blocks, labels)),
    )

    @site.before_request
    def guard() -> Response | None:
        g.language, g.csrf = _chosen_language(), ""
        if request.endpoint in ("static", "content_style"):
            return None
        if early := admit():
            return early
        if pages := cookieless_pages():
            request.max_content_length = pages.limit
        elif request.method == "POST":
            is_foreign = request.headers.get("Sec-Fetch-Site", "same-origin") not in ("same-origin", "none")
            if is_foreign or not is_same(request.form.get("csrf", ""), g.csrf):
                abort(403, "forged")
        return None

    @site.get("/content.css")
    def content_style() -> Response:
        return Response(_content_style(), mimetype="text/css", headers={"Cache-Control": "max-age=3600"})

    site.after_request(_finish)
    site.register_error_handler(InputError, lambda error: error_page(said(error), 400))
    site.register_error_handler(HTTPException, _refusal)
    return site


def cookieless_pages() -> CookielessPages | None:
    """Those that this request is for, if any."""
    pages = current_app.blueprints.get(request.blueprint or "")
    return pages if isinstance(pages, CookielessPages) else None


def largest_request(site: Flask) -> int:
    limits: list[int] = [pages.limit for pages in site.blueprints.values() if isinstance(pages, CookielessPages)]
    return max([*limits, int(site.config["MAX_CONTENT_LENGTH"])])


def content_policy(framed_by: Iterable[str], forms_to: Iterable[str] = ("'self'",)) -> str:
    return _POLICY.format(ancestors=" ".join(framed_by) or "'none'", forms=" ".join(forms_to))


def language() -> Language:
    chosen: Language = g.language
    return chosen


def words(key: str, /, **fields: object) -> str:
    """A message of the `web` catalogue, or of another by its full name."""
    return say_on_page(key if "." in key else f"web.{key}", language(), **fields)


def said(phrase: Phrase) -> str:
    return phrase.page_text(language())


def said_in_text(error: InputError) -> str:
    """For the box in which a file is edited as text: only there does a line's number help."""
    if error.place and error.place.line:
        return words("common.in_text", line=error.place.line, cause=error.cause)
    return said(error)


def error_page(text: str, status: int) -> tuple[str, int]:
    return render_template("error.html", text=text), status


def attachment(content: bytes, name: str) -> Response:
    """A download that was made for this request."""
    response = send_file(io.BytesIO(content), as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response


def is_same(given: str, secret: str) -> bool:
    return bool(secret) and hmac.compare_digest(given.encode(errors="replace"), secret.encode())


def is_direct() -> bool:
    """Whether the request names this computer, and shows no sign of a proxy."""
    is_local = _LOOPBACK_HOST.fullmatch(request.headers.get("Host", ""))
    return bool(is_local) and not any(name in request.headers for name in _PROXY_HEADERS)


def whole_number(name: str, least: int, most: int) -> int | None:
    """A field of the request; None if it is empty."""
    if not (text := request.values.get(name, "").strip()):
        return None
    if not (text.isdecimal() and len(text) < 10 and least <= int(text) <= most):
        abort(400)
    return int(text)


def _rich(text: Rich, display: bool = False) -> Markup:
    """`display` sets fractions full size."""
    return Markup("".join(rich_html((p,)) if isinstance(p, str | Strong) else maths_html(p, display) for p in text))


def _pairs(first: Iterable[object], second: Iterable[object]) -> list[tuple[object, object]]:
    return list(zip(first, second, strict=True))


def _worded(options: Iterable[str], prefix: str) -> list[tuple[str, str]]:
    """Each option of a menu with its words, whose key is `prefix` and the option."""
    return [(option, words(prefix + option)) for option in options]


def _chosen_language() -> Language:
    wishes = (
        request.args.get("language"),
        request.cookies.get("language"),
        request.accept_languages.best_match(LANGUAGES),
    )
    return next((known for wish in wishes for known in LANGUAGES if known == wish), user_language())


def _other_language() -> dict[str, str]:
    other: Language = "en" if language() == "el" else "el"
    query = {name: value for name, value in request.args.items() if name != "token"} | {"language": other}
    return {"code": other, "name": say("web.language_name", other), "url": f"?{urlencode(query)}"}


def _finish(response: Response) -> Response:
    pages = cookieless_pages()
    headers = _HEADERS | _SECRET_ADDRESS_HEADERS if pages else _HEADERS
    response.headers.setdefault("Content-Security-Policy", content_policy(pages.framed_by() if pages else ()))
    for name, value in headers.items():
        response.headers.setdefault(name, value)
    if request.args.get("language") in LANGUAGES:
        response.set_cookie("language", language(), max_age=YEAR, httponly=True, samesite="Lax")
    return response


def _refusal(error: Any) -> tuple[str, int]:
    """A 403 carries the key of its reason."""
    keys = {403: error.description, 404: "not_found", 413: "too_large", 500: "went_wrong"}
    keys |= {429: "too_many_wrong_links", 503: "out_of_service"}
    return error_page(
        words(keys.get(error.code, "bad_request"), limit=(request.max_content_length or 0) // MB), error.code
    )


_content_style = cache(stylesheet)
