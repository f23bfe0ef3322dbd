"""Answers in YAML and JSON. Every value stays the text that was typed."""

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from grader.errors import InputError
from grader.exams.columns import role_of
from grader.messages import message
from grader.submissions.model import Submission
from grader.submissions.readers import corrections, prose
from grader.submissions.readers.draft import Draft, Origin
from grader.submissions.readers.labels import BARE, LETTERED, Label, leading_label, whole_label
from grader.submissions.readers.remarks import Remarks
from grader.submissions.readers.units import unit_alone

if TYPE_CHECKING:
    from grader.files.yamlfile import Node

_ESCAPE = re.compile(r"\\ud[89ab]\w\w\\ud[c-f]\w\w|(\\ud[89a-f]\w\w)|\\.", re.IGNORECASE)
_COMMENT = re.compile(r"^(?:[ \t]*+([^#:\n]{1,20}):[^#\n]*[ \t]|[ \t]*+)#(.*)", re.MULTILINE)
_LABEL_KEYS = ("label", "problem", "question", "part", "θέμα", "ερώτηση", "ερώτημα")
_TEXT_KEYS = ("value", "answer", "text", "τιμή", "απάντηση")
_UNIT_KEYS = ("unit", "units", "μονάδα")


class _Pairs(list[tuple[str, Any]]):
    """A mapping that keeps a repeated key, which a dict would silently drop."""


def read_json_answers(text: str, origin: Origin) -> list[Submission]:
    # Half of a character, which JSON can spell, could not be written to any file of results.
    text = _ESCAPE.sub(lambda found: "\ufffd" if found[1] else found[0], text)
    try:
        data = json.loads(text, object_pairs_hook=_Pairs, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise InputError(message("submissions.bad_json", line=error.lineno)) from None
    return _submissions(data, origin)


def read_yaml_answers(text: str, origin: Origin) -> list[Submission]:
    from grader.files.yamlfile import parse_yaml

    data = _paired(parse_yaml(text, origin.file, refuse_traps=False))
    # YAML drops its comments, and one may hold a unit or a correction.
    return _submissions(data, origin, _COMMENT.findall(text))


def _paired(node: "Node") -> Any:
    if isinstance(node.value, list):
        return [_paired(item) for item in node.value]
    if isinstance(node.value, str):
        return node.value
    pairs, line = _Pairs(), None
    for key, item in node.value.items():
        # Between braces, YAML cuts `1a: 132,6` at the comma and takes 6 for a key.
        if (
            item.place.line == line
            and item.value == ""
            and isinstance(pairs[-1][1], str)
            and not LETTERED.fullmatch(key)
        ):
            pairs[-1] = (pairs[-1][0], f"{pairs[-1][1]},{key}")
        else:
            pairs.append((key, _paired(item)))
        line = item.place.line
    return pairs


def _submissions(data: Any, origin: Origin, comments: Sequence[tuple[str, str]] = ()) -> list[Submission]:
    if type(data) is list and len(data) > 1:
        drafts = [_draft(item, origin) for item in data]
        if all(draft.facts and draft.labels for draft in drafts):
            return [draft.finish(_item_origin(origin, at, data[at - 1])) for at, draft in enumerate(drafts, 1)]
    return [_draft(data, origin, comments).finish(origin)]


def _item_origin(origin: Origin, number: int, item: Any) -> Origin:
    digest = hashlib.sha256(json.dumps(item).encode()).hexdigest()
    return origin._replace(file=f"{origin.file}, {number}", path="", digest=digest, table=origin.file)


def _draft(data: Any, origin: Origin, comments: Sequence[tuple[str, str]] = ()) -> Draft:
    draft = Draft(origin.open_labels)
    remarks = Remarks(draft)
    others = []
    for key, value in _entries(data):
        label, role = whole_label(key.strip()), role_of(key)
        if label and draft.is_open(label):
            draft.passage(label, _text(value))
        elif label and BARE.fullmatch(key.strip()) and (parts := _parts(label, value)):
            for part, text in parts:
                _answer(part, text, remarks)
        elif label:
            _answer(label, value, remarks)
        elif role:
            draft.state(role, _text(value))
        else:
            others.append((key, _text(value)))
    for key, text in others:
        _read_other(key, text, remarks)
    for key, comment in comments:
        if label := whole_label(key.strip("\"' ")):
            remarks.aside(label, comment)
        elif key or corrections.SECOND_THOUGHTS.search(comment):
            remarks.mentions(comment)
            if key and unit_alone(comment):
                draft.not_used(f"{key}: #{comment}")
    remarks.settle()
    return draft


def _answer(label: Label, value: Any, remarks: Remarks) -> None:
    remarks.draft.answer(label, _text(value))
    if isinstance(value, _Pairs) and (keys := [key for key in _TEXT_KEYS if key in dict(value)]):
        for key, item in value:
            if key not in (keys[0], *_LABEL_KEYS, *_UNIT_KEYS) and (key in keys or not prose.is_value(_text(item))):
                remarks.aside(label, _text(item))


def _read_other(key: str, text: str, remarks: Remarks) -> None:
    """A key that is no label: `1c_unit`, `comment`, `d`."""
    draft, line = remarks.draft, f"{key}: {text}"
    if not text or prose.is_furniture(text) or remarks.corrects(line.replace("_", " ")):
        return
    if label := leading_label(key.replace("_", " ")):
        if unit_alone(text) or label.key in draft.answers:
            remarks.aside(label, text)
        else:
            draft.answer(label, text, message("submissions.remark", text=line[:120]))
    elif key.lower() in _UNIT_KEYS:
        draft.not_used(line)
    elif key[:1].isdigit() or prose.is_plain_answer(text):
        draft.unplaced.append(line)
    else:
        remarks.aside(None, text)


def _entries(data: Any) -> Iterator[tuple[str, Any]]:
    """The keys and values, also from under a key such as `answers` and from a list of `{label, value}`."""
    if isinstance(data, _Pairs):
        if label := _own_label(data):
            yield label, data
            return
        for key, value in data:
            is_group = isinstance(value, _Pairs) and not whole_label(key.strip())
            yield from _entries(value) if is_group or key.lower() in ("answers", "απαντήσεις") else [(key, value)]
    elif isinstance(data, list):
        for item in data:
            yield from _entries(item)


def _own_label(record: _Pairs) -> str:
    """That of `{label: 1a, value: 5}` or `{problem: 1, part: a, answer: 5}`."""
    fields = {key: value for key, value in record if key in _LABEL_KEYS and isinstance(value, str)}
    joined = "".join(fields[key] for key in _LABEL_KEYS if key in fields)
    is_record = any(key in _TEXT_KEYS for key, _ in record) and whole_label(joined)
    return fields.get("label") or (joined if is_record else "")


def _parts(problem: Label, value: Any) -> list[tuple[Label, Any]]:
    """`1: {a: 132, b: 4}`"""
    if not isinstance(value, _Pairs):
        return []
    parts = [(part, text) for key, text in value if key[:1].isalpha() and (part := whole_label(problem.typed + key))]
    return parts if len(parts) == len(value) else []


def _text(value: Any) -> str:
    if isinstance(value, _Pairs):
        fields = dict(value)
        if texts := [_text(fields[key]) for key in _TEXT_KEYS if key in fields]:
            return texts[0] and " ".join([texts[0], *(_text(fields[key]) for key in _UNIT_KEYS if key in fields)])
        # Matching: {1: B, 2: A}
        return ",".join(key + _text(item) for key, item in value)
    if isinstance(value, list):
        texts = [_text(item) for item in value]
        # A comma between two numbers would make one number of them.
        return (" ; " if any(text[-1:].isdigit() for text in texts) else ",").join(texts)
    return {True: "yes", False: "no", None: ""}.get(value, value) or ""
