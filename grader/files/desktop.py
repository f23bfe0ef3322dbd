"""The user's Documents and Desktop, and a file to double-click there."""

import shlex
import sys
from pathlib import Path, PureWindowsPath
from typing import Literal

from grader.files.atomic import write_file

_WINDOWS_NUMBERS = {"Documents": 0x05, "Desktop": 0x10}


def user_folder(name: Literal["Documents", "Desktop"]) -> Path:
    """Windows is asked, because OneDrive or a school's network may have moved the folder."""
    if sys.platform == "win32":
        import ctypes

        found = ctypes.create_unicode_buffer(260)
        if ctypes.windll.shell32.SHGetFolderPathW(None, _WINDOWS_NUMBERS[name], None, 0, found) == 0:
            return Path(found.value)
    return Path.home() / name


def write_shortcut(folder: Path, python: str, system: str) -> Path:
    """A script that runs `grader start` with that Python, and keeps its window open after an error."""
    if system == "win32":
        path = folder / "grader.cmd"
        start = f'"{_in_cmd(PureWindowsPath(python))}" -P -m grader start'
        # Code page 65001 is UTF-8, in which the line after it may hold a Greek path.
        lines = ["@echo off", "title grader", "chcp 65001 >nul", start, 'if not "%errorlevel%"=="0" pause', ""]
        write_file(path, "\r\n".join(lines))
    else:
        path = folder / ("grader.command" if system == "darwin" else "grader.sh")
        write_file(path, f"#!/bin/sh\n{shlex.quote(python)} -P -m grader start || read -r _\n")
        path.chmod(0o755)
    return path


def _in_cmd(path: PureWindowsPath) -> str:
    """pipx installs below the user's folder. Without that folder's name, the path is ASCII in every code page."""
    if path.is_relative_to(Path.home()):
        return "%USERPROFILE%\\" + _in_cmd(path.relative_to(Path.home()))
    return str(path).replace("%", "%%")
