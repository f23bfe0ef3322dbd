"""Plant small faults in the code that decides marks, and count how many the tests notice.

    python benchmarks/mutants.py --seed 1 --sample 100 [AREA ...]

mutmut makes the mutants. Its own runner leaves out decorated functions, cannot draw a sample, and takes a slow machine
for a kill. So this file is a pytest plugin that runs each mutant in a forked process. It does not work on Windows.
"""

import argparse
import ast
import difflib
import gc
import hashlib
import importlib
import inspect
import os
import pickle
import pkgutil
import random
import re
import signal
import sys
import tempfile
import textwrap
import time
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

import coverage
import libcst
import pytest
from mutmut.mutation.file_mutation import create_mutations

ROOT = Path(__file__).resolve().parent.parent
AREAS = {
    "marking": "marking/**/*.py",
    "identity": "submissions/identity/*.py exams/matching.py",
    "decisions": "results/decisions.py results/overrides.py results/totals.py results/attempts.py "
    "results/hand_marks.py jobs/grades/decisions.py",
    "ledger": "submissions/ledger.py jobs/grades/own_ledger.py jobs/grades/hand_ins.py",
    "tolerances": "problems/tolerance.py problems/formulas/spans.py problems/formulas/sensitivity.py "
    "problems/formulas/rounding.py exams/settings.py",
    "course": "course/grading.py course/exact.py course/matching.py submissions/online/terms.py",
}
TESTS = """
    tests/marking tests/term tests/course tests/online tests/results tests/submissions/test_*.py
    tests/exams/test_matching*.py tests/exams/test_settings.py tests/exams/test_examfile.py
    tests/problems/test_tolerance.py tests/problems/test_spans.py tests/problems/test_draw.py
    tests/problems/test_equations.py tests/jobs/test_grade.py tests/jobs/test_review.py tests/jobs/test_points.py
    tests/jobs/test_students.py tests/compatibility/test_editions.py tests/compatibility/test_format1.py
"""
PATIENCE = 300  # seconds on the clock, after which a mutant counts as a survivor


def files_of(area):
    return sorted(path for pattern in AREAS[area].split() for path in (ROOT / "grader").glob(pattern))


def module_of(path):
    return importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"))


def places(path):
    """Each line's file, function and statement. Unlike a line's number, these outlast an edit elsewhere."""
    text = path.read_text(encoding="utf-8")
    lines, found = text.splitlines(), {}
    for top in ast.parse(text).body:
        for function in top.body if isinstance(top, ast.ClassDef) else [top]:
            if isinstance(function, ast.FunctionDef):
                name = function.name if function is top else f"{top.name}.{function.name}"
                for node in ast.walk(function):
                    if isinstance(node, ast.stmt):
                        place = (path.relative_to(ROOT).as_posix(), name, lines[node.lineno - 1].strip())
                        found |= dict.fromkeys(range(node.lineno, node.end_lineno + 1), place)
    return found


@dataclass
class Mutant:
    path: Path
    line: int
    place: tuple
    before: str
    after: str

    def plant(self):
        """Change the function itself, so that everything which imported, wrapped or stored it runs the mutant."""
        module, (*owners, name) = module_of(self.path), self.place[1].split(".")
        function = vars(vars(module)[owners[0]] if owners else module)[name]
        for wrapper in ("fget", "func", "__func__"):
            function = getattr(function, wrapper, function)
        function = inspect.unwrap(function)
        names = vars(module) | (dict(vars(vars(module)[owners[0]])) if owners else {})
        exec("from __future__ import annotations\nclass Holder:\n" + textwrap.indent(self.after, " "), names)
        for part in ("__code__", "__defaults__", "__kwdefaults__"):
            setattr(function, part, getattr(vars(names["Holder"])[name], part))

    def __str__(self):
        changes = difflib.unified_diff(self.before.splitlines(), self.after.splitlines(), n=0)
        shown = [f"    {line[0]} {line[1:].strip()}" for line in list(changes)[2:] if line[0] in "+-"]
        return "\n".join([f"{self.place[0]}:{self.line} {self.place[1]}", *shown])


def mutations(path, kept):
    # Without their decorators, properties and cached functions get mutants too.
    text = re.sub(r"(?m)^ *@\w.*$", "", path.read_text(encoding="utf-8"))
    file = kept / hashlib.sha256(text.encode()).hexdigest()
    if not file.exists():
        found = create_mutations(str(path), text)[1]
        inside = [one for one in found if isinstance(one.contained_by_top_level_function, libcst.FunctionDef)]
        file.write_bytes(pickle.dumps(inside))
    return pickle.loads(file.read_bytes())


def drawn(area, options):
    """The number of the area's mutants, and a sample of them."""
    every = [(path, one) for path in files_of(area) for one in mutations(path, options.keep)]
    random.Random(f"{options.seed} {area}").shuffle(every)
    where, code, sample = {path: places(path) for path in files_of(area)}, libcst.Module([]).code_for_node, []
    for path, one in every[: options.sample]:
        function, line = one.contained_by_top_level_function, one.source_span.start_line
        changed = function.deep_replace(one.original_node, one.mutated_node)
        sample.append(Mutant(path, line, where[path][line], code(function), code(changed)))
    return len(every), sorted(sample, key=lambda mutant: (mutant.path, mutant.line))


def forked(work, *arguments):
    """What `work` returns in a process of its own, or the signal that ended that process."""
    with tempfile.TemporaryFile() as result:
        if not (child := os.fork()):
            try:
                pickle.dump(work(*arguments), result)
                result.flush()
            except BaseException:
                sys.excepthook(*sys.exc_info())
            finally:
                os._exit(0)
        status = os.waitpid(child, 0)[1]
        result.seek(0)
        return signal.Signals(os.WTERMSIG(status)) if os.WIFSIGNALED(status) else pickle.load(result)


class Run:
    def __init__(self, options):
        self.options, self.has_failed = options, False
        self.files = [path for area in AREAS for path in files_of(area)]

    def pytest_runtest_logreport(self, report):
        self.has_failed |= report.failed

    def passes(self, test, following):
        self.has_failed = False
        test.ihook.pytest_runtest_protocol(item=test, nextitem=following)
        return not self.has_failed

    def clear_caches(self):
        for path in self.files:
            for value in vars(module_of(path)).values():
                if hasattr(value, "cache_clear"):
                    value.cache_clear()

    def traced(self, tests):
        """Each test's processor time, and the places that it reaches. One that fails reaches none."""
        tracer = coverage.Coverage(data_file=None, include=[str(path) for path in self.files])
        found, failed = {}, set()
        tracer.start()
        for test, following in zip(tests, [*tests[1:], None], strict=True):
            self.clear_caches()
            tracer.switch_context(test.nodeid)
            start = time.process_time()
            if not self.passes(test, following):
                failed.add(test.nodeid)
                print("Fails without a mutant:", test.nodeid, flush=True)
            found[test.nodeid] = (time.process_time() - start, set())
        tracer.stop()
        for path in self.files:
            where = places(path)
            for line, names in tracer.get_data().contexts_by_lineno(str(path)).items():
                for name in set(names) - failed - {""} if line in where else ():
                    found[name][1].update([where[line], where[line][:2]])
        return found

    def chosen(self, mutant):
        """The first tests that reach the mutant, as many as the budget allows."""
        place = mutant.place[:2] if mutant.place[2].startswith("def ") else mutant.place
        tests, spent = [], 0.0
        for test in self.tests:
            seconds, reached = self.traces[test.nodeid]
            if place in reached and spent < self.options.budget:
                tests.append(test)
                spent += seconds
        return tests, spent

    def first_failure(self, mutant, tests, seconds):
        # An endless loop is told by processor time, which the machine's load does not change.
        signal.setitimer(signal.ITIMER_VIRTUAL, 10 + 3 * seconds)
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(PATIENCE)
        mutant.plant()
        self.clear_caches()
        pairs = zip(tests, [*tests[1:], None], strict=True)
        return next((index for index, pair in enumerate(pairs) if not self.passes(*pair)), None)

    def verdict(self, mutant):
        tests, seconds = self.chosen(mutant)
        if not tests:
            return "not reached"
        failure = forked(self.first_failure, mutant, tests, seconds)
        if isinstance(failure, signal.Signals):
            return "endless" if failure == signal.SIGVTALRM else "undecided"
        if failure is None:
            return "survived"
        # The same tests must pass when the function is planted unchanged.
        control = forked(self.first_failure, replace(mutant, after=mutant.before), tests[: failure + 1], seconds)
        return "killed" if control is None else "undecided"

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            pytest.exit("Some tests cannot be collected. Run pytest to see why.")
        for module in pkgutil.walk_packages([str(ROOT / "grader")], "grader."):
            if not module.name.endswith("__main__"):
                importlib.import_module(module.name)
        file = self.options.keep / "traces"
        self.traces = pickle.loads(file.read_bytes()) if file.exists() else {}
        if new := [test for test in session.items if test.nodeid not in self.traces]:
            self.traces |= forked(self.traced, new)
            file.write_bytes(pickle.dumps(self.traces))
        # A quick test that reaches few places is likely to be about them.
        cost = {name: seconds * len(reached) for name, (seconds, reached) in self.traces.items()}
        self.tests = sorted(session.items, key=lambda test: cost[test.nodeid])
        for area in self.options.areas or AREAS:
            total, sample = forked(drawn, area, self.options)
            gc.freeze()
            counts = Counter()
            for mutant in sample:
                counts[verdict := self.verdict(mutant)] += 1
                if verdict != "killed":
                    print(f"{verdict}: {mutant}", flush=True)
            print(f"== {area}: {len(sample)} of {total} mutants: {dict(counts)}", flush=True)
        return True


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("areas", nargs="*", metavar="AREA", help=", ".join(AREAS))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--sample", type=int, default=100, help="mutants of each area")
    parser.add_argument("--budget", type=float, default=10, help="seconds of tests for each mutant")
    parser.add_argument(
        "--keep", type=Path, help="a folder that saves time in later runs; empty it if the code changes"
    )
    options = parser.parse_args()
    if unknown := set(options.areas) - set(AREAS):
        parser.error(f"no such area: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as scratch:
        options.keep = (options.keep or Path(scratch)).resolve()
        options.keep.mkdir(parents=True, exist_ok=True)
        os.chdir(ROOT)
        os.environ["GRADER_WORKERS"] = "1"  # a spawned worker would import the code without the mutant
        tests = [str(path) for pattern in TESTS.split() for path in sorted(ROOT.glob(pattern))]
        quiet = ["-p", "no:terminal", "-p", "no:cacheprovider", "-o", "addopts=", "--import-mode=importlib"]
        slow = "--ignore=tests/term/test_term_in_a_browser.py"
        return pytest.main([*tests, *quiet, slow, "--assert=plain", "--capture=no"], plugins=[Run(options)])


if __name__ == "__main__":
    sys.exit(main())
