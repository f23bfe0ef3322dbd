"""A class answering one homework on `grader serve`, over loopback.

The students open their papers within half a minute, and each then saves every five seconds. In the last minute they all
hand in. Every reply up to here is timed. They then begin a second attempt, and the server is killed while they save.
Every answer that was called saved, and every hand-in, is then looked up in the folder. It needs Linux or macOS.
"""

import argparse
import html
import http.client
import json
import os
import random
import re
import signal
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from sample_class import write_exam

from grader.submissions.online import times
from grader.submissions.online.inbox import Inbox
from grader.submissions.online.model import Link
from grader.submissions.online.terms import Terms

PAUSE = 5
TARGET_SECONDS, TARGET_MB = 0.2, 1000
GRADER = [sys.executable, "-m", "grader"]
FAULTS = (OSError, http.client.HTTPException)


class Student:
    """It sends what the page's script sends."""

    def __init__(self, port: int, id: str, path: str) -> None:
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
        self.id, self.path = id, path
        self.random = random.Random(id)
        self.times: list[tuple[str, float]] = []
        self.errors: list[str] = []
        self.handed_in: dict[str, str] = {}
        self.saved: dict[str, str] = {}
        self.typed: dict[str, str] = {}

    def request(self, path: str, form: dict[str, str] | None = None) -> str:
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        self.connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
        reply = self.connection.getresponse()
        text = reply.read().decode()
        if reply.status not in (200, 303):
            raise http.client.HTTPException(f"status {reply.status}")
        return text

    def open(self) -> None:
        page = self.request(self.path)
        self.hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="(\w*)"', page))
        self.hidden |= {"quietly": "1", "tab": os.urandom(8).hex(), "counter": "0"}
        self.labels = re.findall(r'id="field-(\w+)"', page)
        self.assets = [html.unescape(url) for url in re.findall(r'(?:href|src)="(/(?:static/|content)[^"]*)"', page)]
        self.typed, self.saved = {}, {}

    def arrive(self) -> None:
        self.open()
        for url in set(self.assets):
            self.request(url)

    def save(self, **more: str) -> None:
        self.typed[self.random.choice(self.labels)] = f"{self.random.uniform(1, 500):.2f}".replace(".", ",")
        self.hidden["counter"] = str(int(self.hidden["counter"]) + 1)
        told = json.loads(self.request(self.path, self.hidden | self.typed | more))
        self.hidden["revision"] = str(told["revision"])
        self.saved = dict(self.typed)

    def hand_in(self) -> None:
        self.save(hand_in="1")
        self.handed_in = self.saved

    def timed(self, kind: str, due: float, action) -> None:
        """From when it was due, so that a slow reply cannot hide the next."""
        time.sleep(max(0, due - time.perf_counter()))
        action()
        self.times.append((kind, time.perf_counter() - due))

    def work(self, start: float, seconds: float) -> None:
        due = start + self.random.uniform(0, seconds / 2)
        end = start + seconds + self.random.uniform(0, seconds)
        try:
            self.timed("paper", due, self.arrive)
            while (due := due + PAUSE) < end:
                self.timed("save", due, self.save)
            self.timed("hand-in", end, self.hand_in)
            self.timed("receipt", time.perf_counter(), lambda: self.request(self.path))
        except FAULTS as error:
            self.errors.append(repr(error))

    def begin_again(self) -> None:
        # The server has closed a connection that was idle for long, and a browser would open another.
        self.connection.close()
        self.request(self.path, {"again": "1"})
        self.open()
        self.save()

    def save_until_cut_off(self) -> None:
        self.connection.close()
        with suppress(*FAULTS):
            while True:
                self.save()


def lost_work(students: list[Student], folder: Path) -> int:
    """The save that was under way may have been kept or not."""
    states, lost = Inbox(folder).progress(times.now()), 0
    for student in students:
        state = states[student.id]
        lost += [dict(each.answers) for each in state.hand_ins] != [student.handed_in]
        lost += not state.attempt or dict(state.attempt.answers) not in (student.saved, student.typed)
    return lost


def opened_homework(root: Path, students: int) -> list[Link]:
    exam, roster = write_exam(root, students)
    generate = ["generate", exam, "--roster", roster, "--out", root / "hw", "--engine", "none"]
    subprocess.run([*GRADER, *generate], check=True, capture_output=True)
    inbox = Inbox(root / "hw")
    inbox.create(Terms(attempts=2))
    inbox.add_links()
    return list(inbox.links().values())


def summary(name: str, seconds: list[float]) -> float:
    """Prints a line, and gives the 95th percentile."""
    median, p95, most = (sorted(seconds)[int(share * (len(seconds) - 1))] for share in (0.5, 0.95, 1))
    print(f"{name:8} {len(seconds):6} {median * 1e3:7.0f} {p95 * 1e3:7.0f} {most * 1e3:7.0f}")
    return p95


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seconds", type=int, default=60, help="how long they work, and then how long they hand in")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as root:
        links = opened_homework(Path(root), options.students)
        environment = os.environ | {"GRADER_HOME": root, "GRADER_LANGUAGE": "en"}
        command = [*GRADER, "serve", "--port", "0", "--folder", root]
        server = subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, encoding="utf-8")
        with ThreadPoolExecutor(len(links)) as pool:
            try:
                port = urlsplit(server.stdout.readline().split()[-1]).port
                students = [Student(port, link.student, link.path) for link in links]
                start = time.perf_counter()
                list(pool.map(lambda student: student.work(start, options.seconds), students))
                sound = [student for student in students if not student.errors]
                for student in sound:
                    student.begin_again()
                for student in sound:
                    pool.submit(student.save_until_cut_off)
                time.sleep(2)
            finally:
                os.kill(server.pid, signal.SIGKILL)
                usage = os.wait4(server.pid, 0)[2]
        lost = lost_work(sound, Path(root) / "hw")
    timed = [each for student in students for each in student.times]
    errors = [error for student in students for error in student.errors]
    megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    print(f"{len(students)} students. A paper's time includes its styles and scripts.")
    print("          count  median    95 %    most (ms)")
    for name in dict(timed):
        summary(name, [seconds for kind, seconds in timed if kind == name])
    p95 = summary("all", [seconds for _, seconds in timed])
    print(f"server: peak memory {megabytes:.0f} MB, processor {usage.ru_utime + usage.ru_stime:.0f} s")
    print(f"errors {len(errors)}, drafts or hand-ins lost {lost}", *errors[:5], sep="\n")
    return int(p95 > TARGET_SECONDS or megabytes > TARGET_MB or bool(errors) or bool(lost))


if __name__ == "__main__":
    sys.exit(main())
