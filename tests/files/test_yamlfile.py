import pytest

from grader.errors import InputError
from grader.files.yamlfile import parse_yaml


def test_scalars_stay_as_typed():
    assert parse_yaml("a: [no, 0012345, 1e3, 1:30, 2026-01-05]", "f").plain() == {
        "a": ["no", "0012345", "1e3", "1:30", "2026-01-05"]
    }


def test_anchors_and_merges_work():
    assert parse_yaml("a: &x {b: 1, c: 2}\nd: {<<: *x, c: 3}", "f").plain()["d"] == {"b": "1", "c": "3"}


def test_a_python_tag_is_not_run():
    assert parse_yaml("a: !!python/object/apply:os.getcwd []", "f").plain() == {"a": []}


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]\n" for n in range(12))
DEEP_ALIASES = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(100))


@pytest.mark.parametrize("text", [LAUGHS, DEEP_ALIASES, "a: " + "[" * 50], ids=["laughs", "aliases", "brackets"])
def test_a_file_past_the_limits_is_refused(text):
    with pytest.raises(InputError, match="passes the limit"):
        parse_yaml(text, "f")


@pytest.mark.parametrize(
    ("text", "line"), [("a: 1\n\tb: 2", 2), ("a: 1\nb: c: d", 2), ("a: 1\n---\nb: 2", 3), ("a: &x [*x]", 1)]
)
def test_bad_yaml_names_its_line(text, line):
    with pytest.raises(InputError, match=f"f, line {line}"):
        parse_yaml(text, "f")
