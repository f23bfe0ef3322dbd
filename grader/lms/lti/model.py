"""What the tool knows of an LMS: the platform, its courses, their links and their people."""

from dataclasses import dataclass
from typing import Final
from urllib.parse import urlsplit

from grader.exams.paper import Paper
from grader.exams.record import Record


def origin(url: str) -> str:
    """The scheme, host and port of a web address; empty if it is none, or could be read in two ways.

    >>> origin("HTTPS://Lms.example.org:443/moodle?a=1"), origin("https://lms.example.org@other.example/")
    ('https://lms.example.org', '')
    """
    try:
        parts = urlsplit(url)
        port = parts.port
    except ValueError:
        return ""
    usual = {"http": 80, "https": 443}.get(parts.scheme)
    is_plain = all(letter.isascii() and (letter.isalnum() or letter in ".-_:[]") for letter in parts.netloc)
    if not usual or not parts.hostname or not is_plain or any(letter <= " " for letter in url):
        return ""
    host = f"[{parts.hostname}]" if ":" in parts.hostname else parts.hostname
    return f"{parts.scheme}://{host}" + ("" if port in (None, usual) else f":{port}")


@dataclass(frozen=True)
class Platform:
    """An LMS that registered the tool. Every hosted Canvas has the same issuer, so the client id is needed too."""

    site: str
    """The address that its users see."""
    issuer: str
    client_id: str
    deployments: tuple[str, ...]
    login_url: str
    token_url: str
    keys_url: str
    id: int = 0

    @property
    def origins(self) -> frozenset[str]:
        """The only places that the tool calls, or sends a browser to."""
        return frozenset(map(origin, (self.site, self.login_url, self.token_url, self.keys_url))) - {""}

    def owns(self, url: str) -> bool:
        return origin(url) in self.origins


@dataclass(frozen=True)
class LmsCourse:
    """LTI calls it a context. Its id means something only within one deployment."""

    platform: int
    deployment: str
    context: str


@dataclass(frozen=True)
class Grant:
    """A homework that its owner let one course link to. The course's links carry the `token`, which is no secret."""

    token: str
    course: LmsCourse
    course_title: str
    folder: str
    """From the workspace, with forward slashes."""
    handle: str
    """Of the folder's inbox. Next year's exam may be generated in the same folder, and is another homework."""
    instructor: str
    """The platform's user who entered the owner's code."""
    copy_of: str = ""
    """The token of the first homework in the line of copies that led to this one."""

    @property
    def original(self) -> str:
        return self.copy_of or self.token


@dataclass(frozen=True)
class Placement:
    """One link to a homework in one course. An address is empty if the platform does not offer that service."""

    platform: int
    deployment: str
    context: str
    resource_link: str
    folder: str
    handle: str = ""
    line_item: str = ""
    line_items: str = ""
    roster_url: str = ""
    scopes: tuple[str, ...] = ()
    """What the platform allows with line items and scores."""
    course_title: str = ""
    title: str = ""
    token: str = ""
    """As the link carries it. In a copied course, it is that of the old course's grant."""
    id: int = 0
    """Never used again: a link that is pointed at another homework becomes another placement."""

    @property
    def course(self) -> LmsCourse:
        return LmsCourse(self.platform, self.deployment, self.context)


@dataclass(frozen=True)
class LmsUser:
    """A person, as a launch or the roster tells of them. All but `id` depends on the platform's privacy settings."""

    id: str
    name: str = ""
    email: str = ""
    number: str = ""
    canvas_id: str = ""
    is_test: bool = False
    """Canvas's test student."""


@dataclass(frozen=True)
class Member:
    """A platform's user with a paper in one homework. A test student is never one."""

    user: str
    paper: str

    def paper_in(self, record: Record) -> Paper | None:
        """Their paper today: the one it was merged into, if it was. None for a student who was removed."""
        return record.papers_today.get(self.paper)


SCORE_SCOPE: Final = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
_ROLES = "http://purl.imsglobal.org/vocab/lis/v2/membership"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"


def has_course_role(roles: tuple[str, ...], role: str) -> bool:
    """A role in this course. `institution/person#Instructor` is none: it says only that they teach somewhere."""
    return any(each in (role, f"{_ROLES}#{role}") or each.startswith(f"{_ROLES}/{role}#") for each in roles)


def filled(value: object) -> str:
    """A claim as text. A variable that the platform could not fill arrives as its own name, as in `$User.id`."""
    text = " ".join(str(value).split()) if isinstance(value, str | int) else ""
    return "" if text.startswith("$") else text
