"""The pictures of scanned pages. Those of one page are packed into one original of the ledger."""

import io
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from grader.files.stored import stored_in
from grader.submissions.identity.merging import StudentWork
from grader.submissions.scan import Scan

_WHOLE = "page"


class ScanPicture(NamedTuple):
    data: bytes

    @property
    def suffix(self) -> str:
        return "png" if self.data.startswith(b"\x89PNG") else "jpeg"

    @property
    def media_type(self) -> str:
        return f"image/{self.suffix}"


def packed(whole: bytes, crops: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in {_WHOLE: whole, **crops}.items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return stream.getvalue()


@dataclass(frozen=True)
class Pictures:
    """Those of a saved ledger. It can be sent to a worker. A picture that is not there is None."""

    zips: Mapping[str, Path] = field(default_factory=dict)

    def page(self, scan: Scan) -> ScanPicture | None:
        return self._of(scan.kept).get(_WHOLE)

    def kept(self, kept: str, label: str | None) -> ScanPicture | None:
        """By the name in `Scan.kept`: a box, or else the whole page."""
        return self._of(kept).get(label or _WHOLE)

    def crops(self, work: StudentWork | None) -> dict[str, ScanPicture]:
        """By label."""
        if not work:
            return {}
        found = (self._of(page.scan.kept).items() for page in work.pages)
        return {label: crop for own in found for label, crop in own if label in work.boxes}

    def _of(self, kept: str) -> dict[str, ScanPicture]:
        if not (path := self.zips.get(kept)) or not path.exists():
            return {}
        with stored_in(path), zipfile.ZipFile(path) as outer:
            inner = zipfile.ZipFile(io.BytesIO(outer.read(kept)))
            return {name: ScanPicture(inner.read(name)) for name in inner.namelist()}
