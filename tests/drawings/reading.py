"""Reading a drawing back from its SVG."""

from xml.etree import ElementTree


def elements(svg, tag):
    return ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}" + tag)


def words(svg):
    return ["".join(text.itertext()) for text in elements(svg, "text")]
