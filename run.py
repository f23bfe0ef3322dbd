"""Set grader up in .venv, if it is not yet, and run it: ``python run.py demo``, or ``python run.py test``.

This runs before any library is installed, and perhaps on an old Python. So it keeps its own few sentences.
"""

from __future__ import annotations

import hashlib
import os
import shutil
import sqlite3
import subprocess
import sys
import sysconfig
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
PIP = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")
NEEDED_MEGABYTES = 600
# Windows allows a path 260 characters, and the libraries' own names take up to about 140.
LONGEST_ROOT = 120 if os.name == "nt" else 4000

SENTENCES = {
    "old_python": (
        "grader needs Python 3.11 or later. Get it from https://www.python.org/downloads/",
        "Το grader χρειάζεται Python 3.11 ή νεότερη. Κατεβάστε την από το https://www.python.org/downloads/",
    ),
    "setting_up": (
        "Setting grader up. This takes a few minutes and needs the internet, the first time only.",
        "Γίνεται εγκατάσταση του grader. Χρειάζονται λίγα λεπτά και σύνδεση στο διαδίκτυο, μόνο την πρώτη φορά.",
    ),
    "read_only": (
        "Nothing can be written in {root}. Move this folder to one of your own, and try again.",
        "Δεν επιτρέπεται η εγγραφή στο {root}. Μετακινήστε τον φάκελο σε έναν δικό σας και δοκιμάστε ξανά.",
    ),
    "no_environment": (
        "Python could not make {root}/.venv. Close grader if it is running. On Debian or Ubuntu, install python3-venv.",
        "Η Python δεν μπόρεσε να φτιάξει το {root}/.venv. Κλείστε το grader, αν εκτελείται. "
        "Σε Debian ή Ubuntu εγκαταστήστε το python3-venv.",
    ),
    "disk_full": (
        "The disk is nearly full. Free {megabytes} MB, and try again.",
        "Ο δίσκος είναι σχεδόν γεμάτος. Ελευθερώστε {megabytes} MB και δοκιμάστε ξανά.",
    ),
    "no_network": (
        "The libraries could not be downloaded. Check the internet connection and any proxy, and try again.",
        "Η λήψη των βιβλιοθηκών απέτυχε. Ελέγξτε τη σύνδεση στο διαδίκτυο και τυχόν proxy και δοκιμάστε ξανά.",
    ),
    "no_wheel": (
        "Python {version} on {system} has no ready-made package of: {names}. Install the 64-bit Python 3.13 from "
        "https://www.python.org/downloads/ (on Windows, not the one for ARM64), remove the other, and try again. "
        "An older Mac may need an update of macOS.",
        "Για την Python {version} σε {system} δεν υπάρχουν έτοιμα τα πακέτα: {names}. Εγκαταστήστε την Python 3.13 "
        "των 64 bit από το https://www.python.org/downloads/ (στα Windows, όχι εκείνη για ARM64), αφαιρέστε την άλλη "
        "και δοκιμάστε ξανά. Ένα παλαιότερο Mac ίσως χρειάζεται ενημέρωση του macOS.",
    ),
    "long_path": (
        "The path {root} may be too long for Windows. Move this folder nearer to the top of the disk, and try again.",
        "Η διαδρομή {root} ίσως είναι πολύ μεγάλη για τα Windows. Μετακινήστε τον φάκελο πιο κοντά στη ρίζα του "
        "δίσκου και δοκιμάστε ξανά.",
    ),
    "failed": (
        "The set-up failed, for the reason given above. Close grader if it is running, and try again.",
        "Η εγκατάσταση απέτυχε, για τον λόγο που γράφεται παραπάνω. Κλείστε το grader, αν εκτελείται, "
        "και δοκιμάστε ξανά.",
    ),
}


def words(key: str, **fields: object) -> str:
    """In English and then in Greek."""
    return "\n".join(SENTENCES[key]).format(root=ROOT, **fields)


def succeeds(*arguments: str) -> bool:
    """Ask the environment's Python something, in silence."""
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def install(extra: str) -> None:
    """Install once for each state of pyproject.toml, and again if the folder has moved or its Python has gone."""
    stamp = ENVIRONMENT / f"installed-{extra or 'grader'}"
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()

    def is_ready() -> bool:
        return stamp.exists() and stamp.read_text(encoding="ascii") == state and succeeds("-I", "-c", "import grader")

    if is_ready():
        return
    print(words("setting_up"), file=sys.stderr)
    with closing(wait_for_turn()):
        if not is_ready():
            set_up(extra)
            stamp.write_text(state, encoding="ascii")


def wait_for_turn() -> sqlite3.Connection:
    """A second double click waits for the first one's set-up. SQLite's is the one lock that Python has everywhere."""
    path = ROOT / ".venv.lock"
    try:
        path.touch()
    except OSError:
        sys.exit(words("read_only"))
    lock = sqlite3.connect(path, timeout=1)
    while True:
        try:
            lock.execute("BEGIN EXCLUSIVE")
            return lock
        except sqlite3.OperationalError as error:
            # Where nothing can be locked, the set-up goes on and finds its own cause to fail, if there is one.
            if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                return lock


def set_up(extra: str) -> None:
    point_at_checkout()
    # An environment of another Python would keep the fault for which that Python was replaced.
    same_python = f"import pip, sys; sys.exit(sys.version != {sys.version!r})"
    make = [sys.executable, "-m", "venv", "--clear", str(ENVIRONMENT)]
    if not succeeds("-c", same_python) and subprocess.call(make, stdout=sys.stderr):
        sys.exit(lack_of_space() or words("no_environment"))
    # An older wheel is better than a newer source, which needs a compiler.
    command = [str(PYTHON), *PIP, "--prefer-binary", "--editable", f".[{extra}]" if extra else "."]
    failed = subprocess.call(command, cwd=ROOT, stdout=sys.stderr)
    point_at_checkout()
    if failed:
        sys.exit(cause_of_failure())


def point_at_checkout() -> None:
    """pip notes this folder's path in UTF-8, and Python 3.11 reads it in the code page. A relative path is ASCII."""
    for packages in ("Lib/site-packages", "lib/*/site-packages"):
        for note in ENVIRONMENT.glob(f"{packages}/*grader.pth"):
            note.write_text(os.path.relpath(ROOT, note.parent.resolve()) + "\n", encoding="utf-8")


def lack_of_space() -> str:
    is_full = shutil.disk_usage(ROOT).free < NEEDED_MEGABYTES * 2**20
    return words("disk_full", megabytes=NEEDED_MEGABYTES) if is_full else ""


def cause_of_failure() -> str:
    """pip ends in the same way whatever went wrong, so each cause is tried by itself."""
    import tomllib

    def has_wheel(requirement: str) -> bool:
        trial = ("--dry-run", "--ignore-installed", "--no-deps", "--no-cache-dir", "--retries=1", "--only-binary=:all:")
        return succeeds(*PIP, *trial, requirement)

    if lack_of_space():
        return lack_of_space()
    # This one has a wheel for every system.
    if not has_wheel("click"):
        return words("no_network")
    needed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]
    # pylatex has no wheel anywhere, and needs no compiler.
    lacking = [each for each in needed if not each.startswith("pylatex") and not has_wheel(each)]
    if lacking:
        version = f"{sys.version_info.major}.{sys.version_info.minor}"
        return words("no_wheel", version=version, system=sysconfig.get_platform(), names=", ".join(lacking))
    return words("long_path" if len(str(ROOT)) > LONGEST_ROOT else "failed")


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(words("old_python"))
    if arguments[:1] == ["test"]:
        install("test")
        # Each process takes a long run of neighbouring tests, which share what they have loaded.
        shared_out = ("-n", "auto", "--dist", "worksteal")
        return subprocess.call([str(PYTHON), "-m", "pytest", *shared_out, *arguments[1:]], cwd=ROOT)
    install("lti" if arguments[:1] == ["lti"] else "")
    return subprocess.call([str(PYTHON), "-m", "grader", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
