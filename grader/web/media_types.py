"""Python takes media types from the Windows registry, where any program may have made `.js` plain text."""

import mimetypes

_TYPES = {
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".jpg": "image/jpeg",
    ".js": "text/javascript",
    ".json": "application/json",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".zip": "application/zip",
}


def correct_media_types() -> None:
    for suffix, media_type in _TYPES.items():
        mimetypes.add_type(media_type, suffix)
