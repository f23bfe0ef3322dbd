import pytest

from tests.term.course import Course


@pytest.fixture
def course(tmp_path):
    return Course(tmp_path / "course")
