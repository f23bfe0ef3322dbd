import pytest

from tests.lti.school import school_in


@pytest.fixture
def school(tmp_path):
    with school_in(tmp_path) as school:
        yield school


@pytest.fixture
def link(school):
    """The custom parameters of a link to the homework hw1, in the course course-1."""
    school.homework()
    return school.link()
