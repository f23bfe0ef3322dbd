"""XML and zip files, written the same to the byte each time."""

import io
import re
import zipfile
from collections.abc import Mapping
from html import escape

from grader.files.archives import write_entries

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Xml(str):
    """Finished markup. Any other text is escaped when it enters an element."""


def element(tag: str, /, *children: str, **attributes: str) -> Xml:
    """An attribute that is a Python keyword ends in an underscore."""
    start = tag + "".join(f' {name.rstrip("_")}="{escape(value)}"' for name, value in attributes.items())
    gap = "\n" if len(children) > 1 else ""
    inner = gap.join(child if isinstance(child, Xml) else escape(child, quote=False) for child in children)
    return Xml(f"<{start}>{gap}{inner}{gap}</{tag}>" if children else f"<{start}/>")


def cdata(text: str) -> Xml:
    return Xml(f"<![CDATA[{text.replace(']]>', ']]]]><![CDATA[>')}]]>")


def xml_file(root: Xml) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{_NOT_IN_XML.sub(" ", root)}\n'.encode()


def zip_file(files: Mapping[str, bytes]) -> bytes:
    packed = io.BytesIO()
    write_entries(packed, files.items(), zipfile.ZIP_DEFLATED)
    return packed.getvalue()
