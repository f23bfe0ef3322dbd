"""The elements of QTI 1.2 that Canvas and Open eClass share."""

from collections.abc import Iterable

from grader.lms.export.packing import Xml, element


def material(text: str, is_html: bool = False) -> Xml:
    return element("material", element("mattext", text, texttype="text/html" if is_html else "text/plain"))


def choices(ident: str, labels: Iterable[tuple[str, Xml]], *heading: Xml, several: bool = False) -> Xml:
    """`labels` holds each option's identifier and material."""
    options = element("render_choice", *(element("response_label", text, ident=name) for name, text in labels))
    return element("response_lid", *heading, options, ident=ident, rcardinality="Multiple" if several else "Single")


def equals(ident: str, value: str) -> Xml:
    return element("varequal", value, respident=ident)


def condition(tests: Iterable[Xml], *effects: Xml, goes_on: bool = False) -> Xml:
    return element("respcondition", element("conditionvar", *tests), *effects, continue_="Yes" if goes_on else "No")


def score(points: str, action: str = "Set") -> Xml:
    return element("setvar", points, varname="SCORE", action=action)


def show(feedback: str) -> Xml:
    return element("displayfeedback", feedbacktype="Response", linkrefid=feedback)
