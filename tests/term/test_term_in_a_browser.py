"""A whole term in Greek, through the pages alone: from the first homework to the September resit.

Every exam is the pin, whose three answers (98.7, 1.52, yes) are worth 4 points each. The course counts
the best two of three homeworks for 30 %, a laboratory for 10 %, and the final for 60 %, with at least 4 in it.
"""

import csv
import io
import re
from contextlib import ExitStack, closing

import pytest
from playwright.sync_api import expect

from grader.files.codepages import names_encoding
from grader.files.spreadsheets import read_tables
from grader.practice.shelf import Shelf
from grader.practice.store import Store
from grader.web.server import serving
from grader.web.workspace import Workspace
from tests.fixed_problems import write
from tests.online.homework import at
from tests.practice.room import PIN
from tests.web.test_journeys import DESKTOP, assert_usable, download, follow, press

PHONE = 390
ALPHA, BETA, GAMMA, DELTA, EPSILON = "101", "102", "103", "104", "105"
NAMES = {ALPHA: "Άλφα", BETA: "Βήτα", GAMMA: "Γάμμα", DELTA: "Δέλτα", EPSILON: "Έψιλον"}
ROSTER = "ΑΜ;Ονοματεπώνυμο\n" + "".join(f"{id};Δείγμα {name}\n" for id, name in NAMES.items())
COURSE = "Στοιχεία Μηχανών Ι"
STRESS, SAFETY = "την τάση", "τον συντελεστή ασφαλείας"
RIGHT = ("98,7", "1,52", "ναι")


def table(name, text):
    return {"name": name, "mimeType": "text/csv", "buffer": text.encode()}


def rows_of(content):
    text = content.decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text), dialect=csv.Sniffer().sniff(text.splitlines()[0], ",;")))


def shows(page, text):
    expect(page.locator("main")).to_contain_text(text)
    assert_usable(page)


def fill(place, fields):
    """By the first words of each label, since a hint may follow them."""
    for label, text in fields.items():
        place.get_by_label(re.compile(rf"^\s*{label}")).first.fill(text)


def answer(page, stress, safety="", holds=""):
    page.get_by_label(STRESS).fill(stress)
    if safety:
        page.get_by_label(SAFETY).fill(safety)
    if holds:
        page.get_by_label(holds, exact=True).check()


def hand_in(page, *answers):
    answer(page, *answers)
    press(page, "Παράδοση")
    press(page, "Ναι, παράδοση")
    shows(page, "Η εργασία παραδόθηκε")


def tab_to(page, control):
    for _ in range(20):
        if control.evaluate("control => control === document.activeElement"):
            return
        page.keyboard.press("Tab")
    pytest.fail(f"Tab does not reach {control}")


class Term:
    """The instructor's window, the students' phones, and the server's clock."""

    def __init__(self, addresses, desk, phone, phone_without_scripts):
        self.addresses, self.page = addresses, desk
        self.phone, self.phone_without_scripts = phone, phone_without_scripts
        self.now, self.links = at("2027-02-22 09:00+02:00"), {}

    def go(self, *links):
        """From the instructor's first page."""
        self.page.goto(self.addresses.instructor)
        for link in links:
            follow(self.page, link)
        return self.page

    def set_exam(self, title):
        page = self.go()
        page.get_by_label("Τίτλος").fill(title)
        press(page, "Δημιουργία")
        press(page, "Προσθήκη θεμάτων από την τράπεζα")
        page.locator('[value="own/pin"]').check()
        press(page, "Προσθήκη στην εξέταση")
        fill(page, {"Μονάδες": "12"})
        page.get_by_label("Κατάλογος της τάξης").set_input_files(table("τάξη.csv", ROSTER))
        press(page, "Δημιουργία φύλλων")
        # All five have the same numbers, which is warned of.
        follow(page, "Συνέχεια")

    def open_homework(self, title, terms):
        self.set_exam(title)
        follow(self.page, "Να απαντήσουν οι εξεταζόμενοι διαδικτυακά")
        fill(self.page, {"Ζώνη ώρας": "Europe/Athens", "Διεύθυνση του διακομιστή": self.addresses.practice, **terms})
        press(self.page, "Άνοιγμα της εργασίας")
        shows(self.page, "Δεν άρχισαν: 5.")
        self.links = {row["ΑΜ"]: row["Σύνδεσμος"] for row in rows_of(download(self.page, "Σύνδεσμοι σε CSV"))}

    def visit(self, student):
        """The link of the latest homework."""
        page = self.phone_without_scripts if student == BETA else self.phone
        page.goto(self.links[student])
        return page

    def course_grades(self):
        page = self.go(COURSE)
        shows(page, "Φοιτητές: 5.")
        rows = page.get_by_role("region").locator("tbody tr")
        return dict(zip(NAMES, rows.locator("strong").all_inner_texts(), strict=True))


@pytest.fixture
def term(browser, tmp_path, monkeypatch):
    faults = []
    write(tmp_path / "course/own/pin.yaml", PIN)
    with ExitStack() as stack:

        def window(width, **settings):
            size = {"width": width, "height": 800}
            context = stack.enter_context(browser.new_context(viewport=size, locale="el-GR", **settings))
            context.on("weberror", lambda error: faults.append(error.error))
            return context.new_page()

        store = stack.enter_context(closing(Store(tmp_path / "home")))
        addresses = stack.enter_context(serving(Shelf(), store, Workspace(tmp_path / "course")))
        term = Term(addresses, window(DESKTOP), window(PHONE), window(PHONE, java_script_enabled=False))
        monkeypatch.setattr("grader.submissions.online.times.now", lambda: term.now)
        yield term
    assert faults == []


def create_the_course(term):
    page = term.go("Νέο μάθημα")
    shows(page, "Μέρος 2")
    fill(page, {"Τίτλος": COURSE})
    page.get_by_label("Κατάλογος της τάξης").set_input_files(table("τάξη.csv", ROSTER))
    homework, final = (page.get_by_role("region", name=f"Μέρος {number}") for number in (1, 2))
    for part in (homework, final):
        part.get_by_text("Μόνο οι καλύτεροι βαθμοί").click()
    fill(homework, {"Όνομα": "Εργασίες", "Συντελεστής ή μέγιστο μπόνους": "30"})
    fill(
        homework, {"Ο τίτλος της": "Εργασία 1, Εργασία 2, Εργασία 3", "Πόσοι από τους καλύτερους βαθμούς μετρούν": "2"}
    )
    fill(final, {"Όνομα": "Τελική", "Συντελεστής ή μέγιστο μπόνους": "60"})
    fill(final, {"Ο τίτλος της": "Ιούνιος", "Ελάχιστο όριο για επιτυχία": "4"})
    fill(page, {"Βήμα των βαθμών": "0,5"})
    press(page, "Αποθήκευση")
    shows(page, "Οι βαθμοί δεν είναι τελικοί")


def first_homework(term):
    """Alpha 10, Beta 6.67, Gamma 10 less 20 %, Delta 10, Epsilon 3.33."""
    terms = {"Έναρξη": "1/3/2027", "Προθεσμία": "12/3/2027 20:00", "Ποινή καθυστέρησης σε % ανά ημέρα": "10"}
    term.open_homework("Εργασία 1", terms | {"Ημέρες εκπρόθεσμης παράδοσης": "3"})
    follow(term.page, NAMES[DELTA])
    fill(term.page, {"Παράταση έως": "15/3/2027 20:00"})
    press(term.page, "Αποθήκευση")
    shows(term.page, "παράταση έως Δευτέρα 15 Μαρτίου 2027, 20:00")
    shows(term.visit(ALPHA), "Η εργασία δεν έχει ανοίξει ακόμη")

    term.now = at("2027-03-10 18:00+02:00")
    page = term.visit(ALPHA)
    shows(page, "Παρασκευή 12 Μαρτίου 2027, 20:00 (Europe/Athens, UTC+2)")
    tab_to(page, page.get_by_label(STRESS))
    for typed in ("98,7 MPa", "1,52", " "):
        page.keyboard.type(typed)
        page.keyboard.press("Tab")
    for button in ("Παράδοση", "Ναι, παράδοση"):
        tab_to(page, page.get_by_role("button", name=button, exact=True))
        page.keyboard.press("Enter")
    shows(page, "Αποδεικτικό παράδοσης")
    expect(page.locator(".receipt td").last).to_have_text(re.compile("^ναι"))
    receipt = page.locator(".receipt-code").inner_text()

    page = term.visit(BETA)
    answer(page, "98,7", "1,52", "όχι")
    press(page, "Αποθήκευση")
    shows(page, "Τελευταία αποθήκευση")
    page.locator("summary", has_text="Παράδοση").click()
    press(page, "Ναι, παράδοση")
    shows(page, "Η εργασία παραδόθηκε")

    page = term.visit(EPSILON)
    answer(page, "0,0987 GPa")
    page.keyboard.press("Enter")
    shows(page, "Αποθηκεύτηκε.")

    term.now = at("2027-03-14 09:00+02:00")
    shows(term.visit(GAMMA), "Ημέρες καθυστέρησης: 2. Ποινή: 20%")
    hand_in(term.phone, *RIGHT)
    shows(term.visit(DELTA), "Προθεσμία με την παράτασή σας")
    hand_in(term.phone, *RIGHT)

    term.now = at("2027-03-20 09:00+02:00")
    shows(term.visit(EPSILON), "Οι αποθηκευμένες απαντήσεις σας μετρούν ως παράδοση")
    expect(term.phone.locator("#marks")).to_have_count(0)
    page = term.go("Εργασία 1", "Όροι, σύνδεσμοι")
    fill(page, {"Αποδεικτικό εξεταζομένου": receipt})
    press(page, "Έλεγχος")
    shows(page, "Το αποδεικτικό είναι γνήσιο: 101")
    press(page, "Ανακοίνωση των λύσεων τώρα")
    shows(page, "Απόκρυψη των λύσεων")
    shows(term.visit(GAMMA), "9,6 από 12")
    expect(term.phone.locator("#solutions")).to_contain_text("98,68")


def second_homework(term):
    """Alpha 6.67, and Delta is excused. After the review Gamma has 3.33 and Epsilon 10."""
    term.open_homework("Εργασία 2", {"Προθεσμία": "9/4/2027"})
    hand_in(term.visit(ALPHA), "98,7", "1,52")
    answer(term.visit(GAMMA), "98,7 ή 99")
    shows(term.phone, "Δεν διαβάζεται")
    hand_in(term.phone, "98,7 ή 99")
    hand_in(term.visit(EPSILON), "98,7 ή 99", "1,52", "ναι")

    term.now = at("2027-04-12 09:00+03:00")
    press(term.page, "Ανακοίνωση των βαθμών τώρα")
    shows(term.page, "Απόκρυψη των βαθμών")
    shows(term.visit(GAMMA), "δεν υπάρχει ακόμη βαθμός")
    shows(term.visit(EPSILON), "ο βαθμός μπορεί να αλλάξει")
    assert term.course_grades()[GAMMA] == "–"
    assert "output/" not in term.page.inner_text("main")
    term.page.locator("#waiting").get_by_role("link").click()
    shows(term.page, "98,7 ή 99")
    for field in term.page.get_by_label("Βαθμολόγηση σαν να έγραφε").all():
        field.fill("98,7")
    press(term.page, "Αποθήκευση των αποφάσεων")
    shows(term.page, "Δεν εκκρεμεί τίποτα")
    shows(term.visit(EPSILON), "12 από 12")

    page = term.go(COURSE, NAMES[DELTA])
    page.get_by_label(re.compile("εργασία.2", re.IGNORECASE)).check()
    press(page, "Αποθήκευση")
    shows(page, "Αποθηκεύτηκε.")


def third_homework(term):
    """Beta begins and Gamma finishes: 10 for both. Delta 3.33."""
    term.open_homework("Εργασία 3", {"Προθεσμία": "14/5/2027"})
    term.page.get_by_label("Πίνακας ομάδων").set_input_files(table("ομάδες.csv", "ΑΜ;Ομάδα\n102;Α\n103;Α\n"))
    press(term.page, "Καταχώριση ομάδων")
    shows(term.page, "Ομάδες: 1.")
    answer(term.visit(BETA), "98,7")
    press(term.phone_without_scripts, "Αποθήκευση")
    shows(term.phone_without_scripts, "Τελευταία αποθήκευση")
    expect(term.visit(GAMMA).get_by_label(STRESS)).to_have_value("98,7")
    hand_in(term.phone, *RIGHT)
    shows(term.visit(BETA), "Η εργασία παραδόθηκε")
    hand_in(term.visit(DELTA), "98,7")


def laboratory(term):
    page = term.go(COURSE, "Αλλαγή κανόνων")
    press(page, "Προσθήκη μέρους")
    part = page.get_by_role("region", name="Μέρος 3")
    fill(part, {"Όνομα": "Εργαστήριο", "Συντελεστής ή μέγιστο μπόνους": "10"})
    part.get_by_text("Προσθήκη βαθμών από αλλού").click()
    marks = "ΑΜ;Βαθμός\n101;18\n102;12\n103;15,5\n104;απών\n105;20\n"
    part.get_by_label("Πίνακας με αριθμούς").set_input_files(table("εργαστήριο.csv", marks))
    press(part, "Προσθήκη του πίνακα")
    part.get_by_label("Στήλη των βαθμών").select_option("Βαθμός")
    fill(part, {"Το άριστα του πίνακα": "20"})
    shows(page, "Βαθμοί από το εργαστήριο.csv")
    press(page, "Αποθήκευση")
    shows(page, "Φοιτητές: 5.")


def final(term):
    """Alpha 10, Gamma 3.33, Delta 6.67; Epsilon 3.33, saved when the time ran out. Beta stays away."""
    term.now = at("2027-06-15 09:00+03:00")
    terms = {"Έναρξη": "15/6/2027 9:00", "Προθεσμία": "15/6/2027 12:00", "Χρονικό όριο σε λεπτά": "90"}
    term.open_homework("Ιούνιος", terms)
    for student, answers in {ALPHA: RIGHT, GAMMA: RIGHT[:1], DELTA: RIGHT[:2]}.items():
        press(term.visit(student), "Έναρξη")
        hand_in(term.phone, *answers)
    press(term.visit(EPSILON), "Έναρξη")
    answer(term.phone, "98,7")
    term.phone.keyboard.press("Enter")
    shows(term.phone, "Αποθηκεύτηκε.")
    term.now = at("2027-06-16 09:00+03:00")


def resit(term):
    """On paper, with the answers typed into a table: Beta 6.67, Gamma 10."""
    term.now = at("2027-09-10 09:00+03:00")
    term.set_exam("Σεπτέμβριος")
    answers = "ΑΜ;1a;1b;1c\n102;98,7;1,52;όχι\n103;98,7;1,52;ναι\n"
    term.page.locator("[name=submissions]").set_input_files(table("απαντήσεις.csv", answers))
    press(term.page, "Βαθμολόγηση")
    shows(term.page, "8 / 12")
    page = term.go(COURSE, "Αλλαγή κανόνων")
    resits = page.get_by_role("region", name="Μέρος 2").get_by_label("Επαναληπτική εξέταση")
    resits.select_option(resits.get_by_role("option", name="Σεπτέμβριος").get_attribute("value"))
    press(page, "Αποθήκευση")
    shows(page, "Φοιτητές: 5.")


def test_a_term_from_the_first_homework_to_the_resit(term, tmp_path):
    create_the_course(term)
    first_homework(term)
    second_homework(term)
    third_homework(term)
    laboratory(term)
    final(term)
    #          homework                  laboratory   final
    # Alpha    0.3 · (10 + 6.67) / 2  +  0.1 · 9    + 0.6 · 10    = 9.4
    # Beta     0.3 · (10 + 6.67) / 2  +  0.1 · 6    + 0           = 3.1
    # Gamma    0.3 · (10 + 8) / 2     +  0.1 · 7.75 + 0.6 · 3.33  = 5.475, but below 4 in the final
    # Delta    0.3 · 10               +  0          + 0.6 · 6.67  = 7     the excuse leaves the best one of two
    # Epsilon  0.3 · (10 + 3.33) / 2  +  0.1 · 10   + 0.6 · 3.33  = 5,    but below 4 in the final
    in_june = {ALPHA: "9,5", BETA: "3", GAMMA: "5,5", DELTA: "7", EPSILON: "5"}
    assert term.course_grades() == in_june
    shows(term.page, "Επιτυχόντες: 2. Σε εκκρεμότητα: 0.")

    resit(term)
    # Beta     2.5 + 0.6   + 0.6 · 6.67 = 7.1
    # Gamma    2.7 + 0.775 + 0.6 · 10   = 9.475
    assert term.course_grades() == in_june | {BETA: "7", GAMMA: "9,5"}
    page = term.page
    shows(page, "Επιτυχόντες: 4. Σε εκκρεμότητα: 0.")
    registry = rows_of(download(page, "Βαθμοί για τη γραμματεία"))
    assert [(row["grade"], row["passed"]) for row in registry] == [
        ("9.5", "yes"), ("7", "yes"), ("9.5", "yes"), ("7", "yes"), ("5", "no"),
    ]  # fmt: skip
    (tmp_path / "grades.xlsx").write_bytes(download(page, "Βιβλίο εργασίας"))
    summary, *_ = read_tables(tmp_path / "grades.xlsx", names_encoding)
    assert [row.cells[2] for row in summary.rows] == ["Βαθμός", "9.5", "7", "9.5", "7", "5"]
    follow(page, NAMES[GAMMA])
    shows(page, "9,475")
    page = term.go(COURSE, "Αναφορά")
    expect(page.locator("body")).to_contain_text("Ποιοι μένουν πίσω (1)")
    assert "output/" not in page.inner_text("body")
