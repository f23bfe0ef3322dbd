"""A stand-in for Moodle: its rules for importing and marking cloze questions, and its Responses report."""

import csv
import html
import io
import re
import xml.etree.ElementTree as ET
from dataclasses import dataclass

KINDS = "NUMERICAL|SHORTANSWER_C|SHORTANSWER|SA|MULTICHOICE_V|MULTICHOICE|MULTIRESPONSE"
HEADERS = {
    "en": (
        "Last name,First name,Email address,State,Started on,Completed,Time taken,Grade/10.00",
        "Question",
        "Response",
    ),
    "el": (
        "Επίθετο;Μικρό/Βαπτιστικό όνομα;Διεύθυνση ηλε.ταχυδρομείου;Κατάσταση;Ξεκίνησε στις;Συμπληρωμένο;"
        "Χρόνος που απαιτήθηκε;Βαθμός/10,00",
        "Ερώτηση",
        "Απόκριση",
    ),
}


def words(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())


@dataclass
class Gap:
    weight: int
    kind: str
    alternatives: list
    """Each one's fraction, answer and feedback."""

    def mark(self, typed):
        """The fraction and feedback of the first alternative that fits."""
        if self.kind == "MULTIRESPONSE":
            right = [words(answer) for fraction, answer, _ in self.alternatives if fraction > 0]
            return max(0, sum(1 if tick in right else -1 for tick in typed)) / len(right), ""
        fitting = ((f, words(feedback)) for f, answer, feedback in self.alternatives if self._fits(answer, typed))
        return next(fitting, (0, ""))

    def _fits(self, answer, typed):
        if self.kind == "NUMERICAL":
            centre, tolerance = map(float, answer.split(":"))
            tolerance += 1e-14 * max(tolerance, abs(centre))
            return centre - tolerance <= float(typed) <= centre + tolerance
        if self.kind == "SHORTANSWER":
            return answer.lower() == typed.lower()
        return (answer if self.kind == "SHORTANSWER_C" else words(answer)) == typed

    @property
    def options(self):
        return [words(answer) for _, answer, _ in self.alternatives]

    def option(self, ending):
        (found,) = [option for option in self.options if option.endswith(ending)]
        return found


def _gap(weight, kind, body):
    alternatives = []
    for alternative in re.split(r"(?<![\\&])~", body):
        percent, answer, feedback = re.fullmatch(r"(=|%[\d.]+%)?(.+?)(?:(?<![\\&])#(.*))?", alternative).groups()
        fraction = 1 if percent == "=" else float(percent.strip("%")) / 100 if percent else 0
        assert kind != "NUMERICAL" or re.fullmatch(r"-?\d+(\.\d+)?:\d+(\.\d+)?", answer)
        alternatives.append((fraction, html.unescape(answer), html.unescape(feedback or "")))
    assert any(fraction == 1 for fraction, *_ in alternatives)
    return Gap(int(weight), kind, alternatives)


class Cloze:
    def __init__(self, node, category):
        self.node, self.category = node, category
        self.gaps = []

        def placeholder(found):
            self.gaps.append(_gap(*found.groups()))
            return "_____"

        self.text = re.sub(rf"\{{(\d*):({KINDS}):(.*?)(?<!\\)\}}", placeholder, node.findtext("questiontext/text"))
        self.solution = node.findtext("generalfeedback/text")
        self.sheet, number = re.search(r"\[\w{8}-(\d+)-(\d+)", self.text).groups()
        self.number = int(number)


def imported(file):
    questions, category = [], None
    for node in ET.parse(file).getroot():
        if node.get("type") == "category":
            path = node.findtext("category/text")
            category = tuple(name.replace("//", "/") for name in re.split("(?<!/)/(?!/)", path))
        else:
            assert node.get("type") == "cloze"
            questions.append(Cloze(node, category))
    return questions


def attempt(name, answered, state="Finished", completed="2 March 2026  1:59 PM", part="part"):
    """A row of the report. `answered` holds each question with what was typed, or None if nothing was."""
    row = ["Sample", name, f"{name}@example.invalid", state, "2 March 2026  9:00 AM", completed, "9 mins", "7.50"]
    for question, typed in answered:
        parts = (f"{part} {number}: {text}" for number, text in enumerate(typed or (), 1))
        row += [question if isinstance(question, str) else words(question.text), "; ".join(parts).strip() or "-"]
    return row


def report(path, rows, language="en"):
    personal, *titles = HEADERS[language]
    header = personal.split("," if language == "en" else ";")
    header += [f"{title} {number}" for number in range(1, (len(rows[0]) - 8) // 2 + 1) for title in titles]
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([header, *rows])
    path.write_text(text.getvalue(), encoding="utf-8-sig")
    return path
