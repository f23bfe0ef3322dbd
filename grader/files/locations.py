"""Where the problem bank and the templates are: inside the installed package, or beside it in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_HOME = _PACKAGE if (_PACKAGE / "problem_bank").is_dir() else _PACKAGE.parent
BANK = _HOME / "problem_bank"
TEMPLATES = _HOME / "templates"
