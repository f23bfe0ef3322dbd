"""Turn the form of an exam's page into changes to its file.

The form brings the file as the page showed it. Only what differs from that is changed, so a page that stood open,
or that Back returned to, undoes nothing that was saved meanwhile.
"""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from werkzeug.datastructures import MultiDict

from grader.messages import Language, Message
from grader.web.instructor.file_fields import as_list, put
from grader.web.instructor.setting.exam_controls import ENTRY, SETTINGS, Control
from grader.web.instructor.setting.exam_editor import ExamDraft, ProblemEntry, entry_fields
from grader.web.instructor.typed_numbers import thousands_doubt, with_point

Form = MultiDict[str, str]
_POOL_SOURCES = {"from", "topic", "level", "kind"}


def changed(draft: ExamDraft, seen: ExamDraft, form: Form) -> ExamDraft:
    before = draft.fields
    after = _typed_over(before, seen.fields, SETTINGS, form, "")
    draft = draft.with_fields({key: after.get(key, "") for key in before | after if before.get(key) != after.get(key)})
    entries = _entries(draft.entries, seen.entries, form, "", seen.language)
    if form.get("action") == "pool":
        entries.append({"pick": "1"} | {k: v for k in ("pick", "topic", "kind") if (v := form.get(f"pool-{k}"))})
    return draft if entries == draft.entries else draft.with_entries(entries)


def unclear_numbers(seen: ExamDraft, form: Form, language: Language) -> dict[str, Message]:
    """Each newly typed number such as 1.000, by its control. Once in the file, it would be read as 1."""
    numbers = {control.name for control in (*SETTINGS, *ENTRY) if control.kind == "number"}
    return {
        name: doubt
        for name, text in form.items()
        if (name in numbers or name.rpartition("-")[0] in numbers)
        and (doubt := thousands_doubt(text.strip(), language))
        and changed(seen, seen, MultiDict({name: text})) != seen
    }


def rubric_rows(fields: dict[str, Any], language: str) -> list[tuple[str, str]]:
    """Each item's words and points."""
    items = map(entry_fields, as_list(fields.get("rubric")))
    return [(" ".join(_words(item, language).split()), str(item.get("points", "")).strip()) for item in items]


def _words(item: dict[str, Any], language: str) -> str:
    words = item.get("text", item)
    return str(words.get(language) or words.get("en") or words.get("el", "") if isinstance(words, dict) else words)


def _typed_over(
    fields: dict[str, Any], seen: dict[str, Any], controls: Sequence[Control], form: Form, suffix: str
) -> dict[str, Any]:
    for control in controls:
        typed, shown = control.typed(form, control.name + suffix), control.shown(seen)
        if typed is not None and (set(typed) != set(shown) if isinstance(typed, list) else typed != shown):
            fields = control.put(fields, typed)
    return fields


def _entries(
    entries: Sequence[ProblemEntry], seen: Sequence[ProblemEntry], form: Form, prefix: str, language: str
) -> list[ProblemEntry]:
    """The exam's entries; or, with a `prefix` such as "2.", the members of a pool."""
    edited, places = list(entries), _places(seen, entries)
    for at, old in enumerate(seen):
        if at in places:
            edited[places[at]] = _entry(entries[places[at]], old, form, f"{prefix}{at}", language)
        elif (typed := _entry(old, old, form, f"{prefix}{at}", language)) != old:
            # It was removed elsewhere and changed here, so it comes back.
            edited.append(typed)
    action, _, number = form.get("action", "").partition(":")
    place = next((place for at, place in places.items() if number == f"{prefix}{at}"), None)
    if place is not None and action in ("up", "down", "remove"):
        moved = edited.pop(place)
        if action != "remove":
            edited.insert(max(0, place + (1 if action == "down" else -1)), moved)
    return edited


def _places(seen: Sequence[ProblemEntry], entries: Sequence[ProblemEntry]) -> dict[int, int]:
    """Where each entry that the page showed stands now: as it was, or else changed but with the same problems."""
    places: dict[int, int] = {}
    for likeness in (entry_fields, _problems, _is_pool_or_id):
        for at, old in enumerate(seen):
            free = (place for place in range(len(entries)) if place not in places.values())
            place = next((place for place in free if likeness(entries[place]) == likeness(old)), None)
            if at not in places and place is not None:
                places[at] = place
    return places


def _problems(entry: ProblemEntry) -> object:
    return [entry_fields(entry).get(key) for key in ("id", *sorted(_POOL_SOURCES))]


def _is_pool_or_id(entry: ProblemEntry) -> object:
    return entry_fields(entry).get("id"), "from" in entry_fields(entry)


def _entry(entry: ProblemEntry, seen: ProblemEntry, form: Form, number: str, language: str) -> ProblemEntry:
    before, old = entry_fields(entry), entry_fields(seen)
    fields = dict(_typed_over(before, old, ENTRY, form, f"-{number}"))
    if f"rubric_text-{number}" in form and (rubric := _rubric(old, form, number, language)) is not None:
        put(fields, "rubric", rubric)
    if members := as_list(fields.get("from")):
        edited = _entries(members, as_list(old.get("from")), form, f"{number}.", language)
        fields["from"] = fields["from"] if edited == members else edited
    if fields == before:
        return entry
    if "id" not in fields and not _POOL_SOURCES & set(fields):
        fields["kind"] = "calculation"
    return str(fields["id"]) if list(fields) == ["id"] else fields


def _rubric(seen: dict[str, Any], form: Form, number: str, language: str) -> list[Any] | None:
    """None if nothing was typed over. An item in two languages keeps its other one."""
    texts, points = ([text.strip() for text in form.getlist(f"rubric_{key}-{number}")] for key in ("text", "points"))
    items, shown = as_list(seen.get("rubric")), rubric_rows(seen, language)
    rubric = []
    for at, row in enumerate(zip_longest(texts, points, fillvalue="")):
        old = entry_fields(items[at]) if at < len(items) else {}
        words = old["text"] if isinstance(old.get("text"), dict) else old
        if at < len(shown) and row == shown[at]:
            rubric.append(items[at])
        elif any(row):
            both = {key: words[key] for key in ("en", "el") if key in words}
            typed = both | {language: row[0]} if len(both) == 2 else {"text": row[0]}
            rubric.append({"points": with_point(row[1]), **typed})
    return None if rubric == items else rubric
