"""Users' errors, kept apart from bugs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from os import PathLike
from pathlib import PurePath

from grader.engine.errors import NoValue
from grader.messages import Language, Message, Phrase, joined, listing, message, say, verbatim

# Files that grader keeps for itself, which a user of the pages knows only by their exam's name.
_KEPT_FILES = ("key.json", "overrides.yaml", "results.json", "submissions.json", "answers.sqlite")
_KEPT_FOLDERS = ("ledger", "results", "online")
_FAULTS_SHOWN = 8


@dataclass(frozen=True)
class Place(Phrase):
    """A file, and the line in it when that is known."""

    file: str | PathLike[str]
    line: int | None = None

    def text(self, language: Language) -> str:
        if self.line is None:
            return str(self.file)
        return say("common.at_line", language, file=self.file, line=self.line)

    def page_text(self, language: Language) -> str:
        """The name that the user knows the file by, and the row if it is a table."""
        path = PurePath(self.file)
        if path.name in _KEPT_FILES or path.parent.name == "ledger":
            return next((folder.name for folder in path.parents if folder.name not in _KEPT_FOLDERS), "")
        if path.suffix in (".yaml", ".yml"):
            return path.stem
        return say("common.at_row", language, file=path.name, row=self.line) if self.line else path.name


class InputError(Exception, Phrase):
    """Bad input. Its message names the cause and the remedy; commands print it and exit with 2."""

    def __init__(self, cause: Message, place: Place | None = None) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self.place = place

    def at(self, place: Place | None) -> "InputError":
        """This error, placed, unless it already knows its place."""
        return self if self.place else InputError(self.cause, place)

    def text(self, language: Language) -> str:
        cause = _shortened(self.cause.text(language))
        return f"{_shortened(self.place.text(language))}: {cause}" if self.place else cause

    def page_text(self, language: Language) -> str:
        cause = _shortened(self.cause.page_text(language))
        name = self.place.page_text(language) if self.place else ""
        return f"{_shortened(name)}: {cause}" if name else cause

    def __str__(self) -> str:
        return self.text("en")


class FaultyFields(InputError):
    """The fault of each field, by its name, so that a page can put it beside the field.

    The message `field_NAME` of the `catalogue` says what a field is called.
    """

    def __init__(self, catalogue: str, faults: Mapping[str, Message]) -> None:
        lines = [joined([message(f"{catalogue}.field_{name}"), fault], ": ") for name, fault in faults.items()]
        super().__init__(joined(lines))
        self.faults = faults


def first_faults(faults: Sequence[Message]) -> Message:
    """Of a table's many faults, the first few and the number of the others."""
    others = len(faults) - _FAULTS_SHOWN
    return joined([*faults[:_FAULTS_SHOWN], message("hand.more_faults", count=others)] if others > 0 else faults)


def _shortened(text: str) -> str:
    """A message may quote input of any length; its cause and its remedy stand at its ends."""
    return text if len(text) <= 2500 else f"{text[:400]} … {text[-400:]}"


@contextmanager
def placed(place: Place | None) -> Iterator[None]:
    """Give a place to any user's error that has none. What the engine refuses is a user's error too."""
    try:
        yield
    except InputError as error:
        raise error.at(place) from None
    except NoValue as error:
        raise InputError(verbatim(error.english, error.greek), place) from None


def suggest(name: str, valid: Iterable[str]) -> Message:
    """The remedy for a misspelt name: the nearest valid one, or else a list of them."""
    from difflib import get_close_matches

    names = list(valid)
    by_case = {valid_name.casefold(): valid_name for valid_name in names}
    if close := get_close_matches(name.casefold(), by_case, n=1, cutoff=0.55):
        return message("common.nearest", name=by_case[close[0]])
    if not names:
        return message("common.check_name")
    return message("common.one_of", names=listing(names, 25))
