import re
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

ROOT = Path(__file__).parent.parent
IMPORT = re.compile(r"^ *(?:from (\w+)[\w.]* import |import (\w+)[\w.]*(?: as \w+)?$)", re.MULTILINE)


def canonical(name):
    return re.match(r"[\w-]+", name)[0].lower().replace("_", "-")


def test_the_dependencies_are_exactly_what_the_package_imports():
    sources = (path.read_text(encoding="utf-8") for path in (ROOT / "grader").rglob("*.py"))
    modules = {"".join(found) for source in sources for found in IMPORT.findall(source)}
    installed = packages_distributions()
    imported = {canonical(installed[module][0]) for module in modules - sys.stdlib_module_names - {"grader"}}
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    # zoneinfo loads tzdata where the system has no zones of its own, as on Windows.
    imported.add("tzdata")
    assert imported == set(map(canonical, project["dependencies"] + project["optional-dependencies"]["lti"]))
