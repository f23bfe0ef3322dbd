import io
import logging
import shutil

import pytest
from flask import request

from grader.errors import InputError
from grader.files.limits import MB
from grader.messages import verbatim
from grader.submissions.online import times
from grader.web.base import CookielessPages
from grader.web.student import practice_site
from grader.web.student.homework import links, rationing
from grader.web.student.homework.rationing import Renewed, WrongLinks
from grader.web.workspace import Workspace
from tests.fixed_problems import run, write
from tests.online.homework import opened


class Server:
    """The students' site, with a page that names the folder which a link leads to."""

    def __init__(self, room, root):
        self.root = root
        root.mkdir(exist_ok=True)
        pages = CookielessPages("probe", __name__, limit=3 * MB, framed_by=lambda: ["https://lms.example"])

        @pages.route("/probe/<handle>/<secret>", methods=["GET", "POST"])
        def probe(handle, secret):
            found = links.find(handle, secret)
            if "fault" in request.args:
                raise InputError(verbatim("The key is 98.7."))
            if "bug" in request.args:
                raise KeyError("The key is 98.7.")
            return found.folder.relative_to(root.resolve()).as_posix() + "".join(request.files)

        site = practice_site(*room, True, Workspace(root))
        site.register_blueprint(pages)
        self.client = site.test_client()

    def get(self, link, address="192.0.2.1"):
        return self.client.get(f"/probe/{link}", environ_base={"REMOTE_ADDR": address})

    def folder(self, link):
        reply = self.get(link)
        return reply.text if reply.status_code == 200 else reply.status_code


def link_of(inbox, student="001"):
    link = inbox.links()[student]
    return f"{link.handle}/{link.secret}"


@pytest.fixture
def root(tmp_path):
    return tmp_path / "course"


@pytest.fixture
def server(room, root):
    return Server(room, root)


@pytest.fixture
def clock(monkeypatch):
    class Clock:
        seconds = 0.0

        def monotonic(self):
            return self.seconds

    monkeypatch.setattr(rationing, "time", Clock())
    return rationing.time


@pytest.mark.parametrize("place", [".", "2027/χειμερινό εξάμηνο/a/b/c/d"])
def test_a_homework_is_found_at_any_depth_when_opened_after_the_start(server, root, place):
    assert server.folder("0/0") == 404
    assert server.folder(link_of(opened(root / place))) == f"{place}/exam".removeprefix("./")


def test_the_server_may_start_in_the_exam_folder(room, root):
    inbox = opened(root)
    assert Server(room, inbox.folder).folder(link_of(inbox)) == "."


@pytest.mark.parametrize("place", [".trash", "hw/replaced/1", "tools/lib"])
def test_hidden_folders_replaced_exams_and_environments_are_skipped(server, root, place):
    write(root / "tools/pyvenv.cfg", "")
    assert server.folder(link_of(opened(root / place))) == 404


def test_symbolic_links_make_no_copy_and_no_endless_search(server, root):
    inbox = opened(root)
    try:
        (root / "alias").symlink_to(inbox.folder)
        (inbox.folder / "up").symlink_to(root)
    except OSError:
        pytest.skip("This account may not make symbolic links")
    assert server.folder(link_of(inbox)) == "exam"


@pytest.mark.parametrize("name", ["a backup", "exam - Copy", "z/old"])
def test_a_copy_never_takes_the_answers_even_when_the_folder_moves(room, root, name, caplog):
    inbox = opened(root)
    link = link_of(inbox)
    shutil.copytree(inbox.folder, root / name)
    server = Server(room, root)
    assert server.folder(link) == "exam"
    assert f"{root / name} is a copy" in caplog.text
    inbox.folder.rename(root / "first")
    assert server.folder(link) == Server(room, root).folder(link) == "first"


def test_a_folder_that_is_put_in_the_old_ones_place_takes_over(server, root):
    inbox = opened(root)
    link = link_of(inbox)
    assert server.folder(link) == "exam"
    shutil.copytree(inbox.folder.rename(root / "damaged"), root / "exam")
    assert server.folder("0/0") == 404
    assert server.folder(link) == "exam"


def test_a_copy_does_not_step_in_when_the_folder_is_taken_away(server, root, tmp_path):
    inbox = opened(root)
    link = link_of(inbox)
    shutil.copytree(inbox.folder, root / "copy")
    server.get("0/0")
    inbox.folder.rename(tmp_path / "away")
    assert server.folder(link) == 503
    (tmp_path / "away").rename(inbox.folder)
    assert server.folder(link) == "exam"


def test_two_folders_with_an_equal_claim_take_nothing_until_one_is_left(server, root, tmp_path, caplog):
    inbox = opened(tmp_path / "laptop")
    link = link_of(inbox)
    for name in ("one", "two"):
        shutil.copytree(inbox.folder, root / name)
    assert server.folder(link) == 503 and "not clear which is the copy" in caplog.text
    assert server.folder(link[:-4] + "none") == 404
    shutil.rmtree(root / "one")
    assert server.folder(link) == "two"
    shutil.copytree(root / "two", root / "one")
    server.get("0/0")
    assert server.folder(link) == "two"


def test_wrong_revoked_and_unknown_links_look_alike(server, root):
    inbox, other = opened(root / "a"), opened(root / "b")
    handle, secret = link_of(inbox).split("/")
    inbox.revoke("002")
    wrong = [f"{handle}/{'0' * 32}", f"00000000/{secret}", f"{other.handle()}/{secret}", f"{handle}/λ%00"]
    replies = [server.get(link) for link in [*wrong, link_of(inbox, "002")]]
    assert len({(reply.status_code, reply.data, str(reply.headers)) for reply in replies}) == 1
    assert replies[0].status_code == 404


def test_wrong_links_are_limited_while_right_ones_always_work(room, root, clock):
    server, link = Server(room, root), link_of(opened(root / "a"))
    assert [server.folder(f"{number}/x") for number in range(40)] == [404] * 30 + [429] * 10
    assert server.folder(link) == "a/exam"
    assert server.folder(link_of(opened(root / "b"))) == "b/exam"
    assert server.get("0/x", address="192.0.2.2").status_code == 404
    clock.seconds += 2
    assert [server.folder("0/x") for _ in range(2)] == [404, 429]


def test_only_the_latest_addresses_are_remembered(clock):
    wrong = WrongLinks()
    for _ in range(30):
        wrong.count("first")
    assert wrong.are_too_many("first")
    for number in range(2000):
        wrong.count(str(number))
    assert not wrong.are_too_many("first")


def test_a_slow_search_is_not_repeated_for_every_visitor(clock):
    def search():
        clock.seconds += 5
        return clock.seconds

    renewed = Renewed(search)
    assert [renewed.get(), renewed.get(), renewed.get(at_any_cost=True)] == [5, 5, 10]
    clock.seconds = 100
    assert renewed.get() == 105


@pytest.mark.parametrize("damaged", ["key.json", "online/answers.sqlite"])
def test_only_the_instructor_reads_what_is_wrong_with_a_file(server, root, damaged, caplog):
    inbox = opened(root)
    link = link_of(inbox)
    assert server.folder(link) == "exam"
    write(inbox.folder / damaged, "{ damaged" * 100)
    assert server.client.get("/").status_code == 200
    reply = server.get(link)
    assert reply.status_code == 503 and "course" not in reply.text and damaged[-6:] not in reply.text
    assert str(inbox.folder / damaged) in caplog.text


@pytest.mark.parametrize(("trouble", "status"), [("fault", 503), ("bug", 500)])
def test_an_error_shows_no_key_and_logs_no_link(server, root, trouble, status, caplog):
    link = link_of(opened(root))
    with caplog.at_level(logging.DEBUG):
        reply = server.get(f"{link}?{trouble}")
    assert reply.status_code == status and "98.7" not in reply.text
    assert "98.7" in caplog.text and link.split("/")[1] not in caplog.text


def test_pages_without_cookies_have_their_own_limit_and_headers(server, root):
    url = f"/probe/{link_of(opened(root))}"
    assert "Set-Cookie" not in server.client.get(url).headers
    reply = server.client.post(url, data={"photo": (io.BytesIO(bytes(2 * MB)), "a.jpg")})
    assert reply.text == "examphoto"
    assert reply.headers["Content-Security-Policy"].endswith("frame-ancestors https://lms.example")
    assert (reply.headers["Referrer-Policy"], reply.headers["Cache-Control"]) == ("no-referrer", "no-store")
    assert server.client.post(url, data={"photo": (io.BytesIO(bytes(4 * MB)), "a.jpg")}).status_code == 413
    assert server.client.post("/forget").status_code == 403
    assert server.client.get("/").headers["Content-Security-Policy"].endswith("frame-ancestors 'none'")


@pytest.mark.parametrize("command", ["open", "grade"])
def test_whoever_works_in_a_copy_is_told_where_the_answers_go(root, command):
    inbox = opened(root)
    inbox.hand_in("001", {"1a": "5"}, times.now())
    copy = shutil.copytree(inbox.folder, root / "copy")
    assert "is a copy" in " ".join(run(command, copy).output.split())
    assert "is a copy" not in " ".join(run(command, inbox.folder).output.split())
    shutil.rmtree(inbox.folder)
    assert "is a copy" not in " ".join(run(command, copy).output.split())
