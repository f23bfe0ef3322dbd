"""A class practising at once on `grader serve`, over loopback.

Each student opens what is offered, gives an answer every two seconds, takes a hint with every fifth, asks for the
solution with the last, and goes on to the next problem. The answers are random, and so mostly wrong, which is the slow
way through marking. At the end the server is killed, and every answer is looked up in its database.
"""

import argparse
import html
import http.client
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.cookies import SimpleCookie
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from grader.practice.shelf import Shelf
from grader.practice.store import Store

PAUSE = 2
TARGET = 0.2


class Student:
    def __init__(self, port: int, number: int) -> None:
        self.connection = http.client.HTTPConnection("127.0.0.1", port, timeout=30)
        self.random = random.Random(number)
        self.name = ""
        self.times: list[float] = []
        self.errors: list[str] = []
        self.sent: dict[str, dict[str, str]] = {}

    def request(self, path: str, form: dict[str, str] | None = None, due: float | None = None) -> tuple[str, str]:
        """The page and its address. A reply is timed from when it was due, so that a slow one cannot hide the next."""
        start = due or time.perf_counter()
        headers = {"Cookie": f"student={self.name}", "Content-Type": "application/x-www-form-urlencoded"}
        self.connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
        reply = self.connection.getresponse()
        page = reply.read().decode()
        if cookie := SimpleCookie(reply.headers.get("Set-Cookie", "")).get("student"):
            self.name = cookie.value
        if reply.status == 302:
            return self.request(reply.headers["Location"], due=start)
        self.times.append(time.perf_counter() - start)
        if reply.status != 200:
            raise http.client.HTTPException(f"{reply.status} at {path}")
        return page, path

    def practise(self, start: float, end: float) -> None:
        due = start + self.random.uniform(0, PAUSE)
        time.sleep(max(0, due - time.perf_counter()))
        try:
            while due < end:
                page, path = self.request("/next")
                form = {"csrf": re.findall(r'name="csrf" value="(\w+)"', page)[0]}
                labels = list(dict.fromkeys(re.findall(r'name="(1[a-z]+)"', page)))
                steps = re.findall(r'name="hint" value="(\w+):', page)
                for label in labels:
                    if (due := due + PAUSE) >= end:
                        return
                    time.sleep(max(0, due - time.perf_counter()))
                    form[label] = self.answer(page, label)
                    extra = {"solution": "1"} if label == labels[-1] else {}
                    if steps and self.random.random() < 0.2:
                        extra["hint"] = f"{steps[labels.index(label)]}:3"
                    self.request(path, form | extra, due)
                    self.sent.setdefault(path, {})[label] = form[label]
        except (OSError, http.client.HTTPException) as error:
            self.errors.append(repr(error))

    def answer(self, page: str, label: str) -> str:
        options = re.findall(rf'name="{label}" value="([^"]+)"', page) or re.findall(r'<option value="(1\w)"', page)
        is_typed = f'id="field-{label}"' in page
        return f"{self.random.uniform(1, 500):.1f}" if is_typed else html.unescape(self.random.choice(options))


def lost_answers(students: list[Student], home: Path) -> int:
    shelf, lost = Shelf(), 0
    with closing(Store(home)) as store:
        for student in students:
            for path, answers in student.sent.items():
                exercise = shelf.linked(*path.removeprefix("/problem/").rsplit("/", 1))
                kept = {
                    exercise.labels[name]: text for name, text in store.attempt(student.name, exercise).answers.items()
                }
                lost += sum(kept.get(label) != text for label, text in answers.items())
    return lost


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument("--seconds", type=int, default=60)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        command = [sys.executable, "-m", "grader", "serve", "--port", "0", "--folder", home]
        environment = os.environ | {"GRADER_HOME": home, "GRADER_LANGUAGE": "en"}
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, encoding="utf-8") as server:
            try:
                port = urlsplit(server.stdout.readline().split()[-1]).port
                students = [Student(port, number) for number in range(options.students)]
                start = time.perf_counter()
                with ThreadPoolExecutor(len(students)) as pool:
                    list(pool.map(lambda student: student.practise(start, start + options.seconds), students))
            finally:
                server.kill()
        lost = lost_answers(students, Path(home))
    times = sorted(seconds for student in students for seconds in student.times)
    errors = [error for student in students for error in student.errors]
    answers = sum(len(sent) for student in students for sent in student.sent.values())
    median, p95, p99 = (times[int(share * len(times))] for share in (0.5, 0.95, 0.99))
    print(f"{len(students)} students, {options.seconds} s, {len(times)} replies, {answers} answers")
    print(
        f"median {median * 1e3:.0f} ms, 95 % {p95 * 1e3:.0f} ms, 99 % {p99 * 1e3:.0f} ms, most {times[-1] * 1e3:.0f} ms"
    )
    print(f"errors {len(errors)}, lost answers {lost}", *errors[:5], sep="\n")
    return int(p95 > TARGET or bool(errors) or bool(lost))


if __name__ == "__main__":
    sys.exit(main())
