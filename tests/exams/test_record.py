import json

import pytest

from grader.exams.record import read_record, write_record
from tests.fixed_problems import generated


@pytest.mark.parametrize(
    "respell",
    [
        lambda text: text,
        lambda text: json.dumps(json.loads(text), indent=2),
        lambda text: json.dumps(json.loads(text)),
        lambda text: "\ufeff" + text.replace("\n", "\r\n"),
        lambda text: text.replace(', "problems": [', ',\n"problems": ['),
    ],
)
def test_a_record_reads_the_same_however_its_lines_are_broken(tmp_path, respell):
    generated(tmp_path, ids=["001", "002", "003"])
    path = tmp_path / "exam" / "key.json"
    written = path.read_bytes()
    path.write_bytes(respell(written.decode()).encode())
    write_record(read_record(path.parent), tmp_path)
    assert (tmp_path / "key.json").read_bytes() == written
