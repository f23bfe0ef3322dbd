"""Small files, and the refusals that they get."""

import io
import json
import zipfile
from pathlib import Path

from tests.fixed_problems import generated, keys, right_answers, run, write


def problem_file(given="x: {range: [1, 9]}", steps="y: {formula: 2 * x, ask: y}", more="", text="T", title="T"):
    """own/p.yaml, with the givens on line 3, the steps on line 4 and `more` from line 5."""
    return write(Path("own/p.yaml"), f"title: {title}\ntext: {text}\ngiven: {{{given}}}\nsteps: {{{steps}}}\n{more}")


def refusal(*arguments):
    return run(*arguments, status=2).output


def zipped(entries):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in entries.items():
            archive.writestr(name, content)
    return data.getvalue()


def results():
    return json.loads(Path("exam/results/results.json").read_text(encoding="utf-8"))


def review_beside_a_good_file(name, content):
    """The review list of a zip that holds this entry and one student's right answers, which must get full marks."""
    generated(Path())
    Path("all.zip").write_bytes(zipped({"001.txt": right_answers(keys(Path())["001"]), name: content}))
    run("grade", "exam", "all.zip", "--no-feedback")
    assert results()["students"][0]["grade"] == 10
    return {item["file"]: item["reason"] for item in results()["review"]}
