"""Use an installed grader as an instructor does, in the current folder. Run it with that installation's Python.

`.ci/install-check` calls this. It also runs on Windows.
"""

import json
import os
import re
import subprocess
import sys
import urllib.request
from importlib.util import find_spec
from pathlib import Path

GRADER = Path(sys.executable).with_name("grader")
DEMO = Path("Εξετάσεις/επίδειξη")
STATIC = Path(__file__).resolve().parent.parent / "templates/web/static"
MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
BROWSER = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())


def grader(*arguments, status=0):
    done = subprocess.run([GRADER, *arguments], capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stdout + done.stderr
    return done


def page(address):
    with BROWSER.open(address, timeout=120) as reply:
        text = reply.read().decode()
    assert "<html" in text, address
    return text


def check_demo_and_scan():
    grader("demo", "--language", "el", "--out", DEMO)
    assert (DEMO / "results/feedback/0000002.pdf").read_bytes().startswith(b"%PDF")
    scanned = json.loads((DEMO / "demo-on-paper/results/results.json").read_bytes())
    assert scanned["students"][0]["points"] > 0, "nothing was read from the scan"


def check_pages(homework):
    with subprocess.Popen(
        [GRADER, "serve", "--port", "0", "--folder", DEMO.parent], stdout=subprocess.PIPE, encoding="utf-8"
    ) as server:
        try:
            practice, instructor = (server.stdout.readline().split()[-1] for _ in range(2))
            page(practice)
            assert "<form" in page(practice + homework.lstrip("/"))
            exam = re.search(r'href="/(folder/[^"]+)"', page(instructor))[1]
            page(instructor.partition("?")[0] + exam)
            for file in (path for path in STATIC.rglob("*") if path.is_file()):
                with BROWSER.open(f"{practice}static/{file.relative_to(STATIC).as_posix()}", timeout=120) as reply:
                    media_type = reply.headers.get_content_type()
                    assert reply.read() and media_type == MEDIA_TYPES.get(file.suffix, media_type), file.name
        finally:
            server.kill()


def check_course():
    (DEMO.parent / "class.csv").write_text("id\n0000001\n0000002\n", encoding="utf-8")
    course = "format: 1\nroster: class.csv\nparts:\n  - {name: final, exams: [επίδειξη], weight: 100}\n"
    (DEMO.parent / "course.yaml").write_text(course, encoding="utf-8")
    assert "0000002" in grader("course", DEMO.parent / "course.yaml").stdout


def check_lti():
    if find_spec("pylti1p3"):
        assert "https://grader.example.org/" in grader("lti", "address", "https://grader.example.org").stdout
    else:
        assert "[lti]" in grader("lti", "address", "https://grader.example.org", status=2).stderr


if __name__ == "__main__":
    os.environ.update(GRADER_HOME=str(Path("home").resolve()), PYTHONIOENCODING="utf-8")
    check_demo_and_scan()
    grader("grade", DEMO, DEMO / "sheets/0000002.pdf", DEMO / "answers.xlsx", "--out", "blank", "--no-feedback")
    grader("export", "scorm", DEMO / "demo-exam.yaml", "--variants", "2", "--out", "practice.zip")
    opened = grader("open", DEMO, "--zone", "Europe/Athens", "--json")
    check_pages(json.loads(opened.stdout)["students"][0]["path"])
    check_course()
    check_lti()
