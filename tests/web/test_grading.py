import re

from grader.web.instructor import instructor_site
from grader.web.workspace import Workspace
from tests.jobs.test_class_tables import generate
from tests.web.visitor import Visitor


def test_the_class_tables_and_each_print_file_are_offered(tmp_path):
    for students in (1, 2, 3):
        generate(tmp_path, students)
    for volume in (10, 2):
        (tmp_path / f"exam/print-part-{volume}.pdf").write_text(f"volume {volume}", encoding="utf-8")
    instructor = Visitor(instructor_site(Workspace(tmp_path), "secret", "http://localhost:1/"), "/?token=secret")
    links = re.findall(r'href="(/files/exam/([^"]+))">([^<]+)</a>', instructor.get("/folder/exam"))[:6]
    assert [(file, title) for _, file, title in links[1:]] == [
        ("print-part-2.pdf", "More sheets for the printer: print-part-2.pdf"),
        ("print-part-10.pdf", "More sheets for the printer: print-part-10.pdf"),
        ("print-late-1.pdf", "Only late or reprinted sheets, for the printer (print-late-1.pdf)"),
        ("print-late-2.pdf", "Only late or reprinted sheets, for the printer (print-late-2.pdf)"),
        ("tables.pdf", "The tables, a copy for each student"),
    ]
    for address, file, _ in links:
        instructor.get(address)
        assert instructor.reply.data == (tmp_path / "exam" / file).read_bytes()
