"""Running the tests on one mutant after another, each in a forked process. No file of the package is changed.

A new pytest for each mutant would take seconds. So the tests are collected and run once, noting which lines each one
reaches. A fork then swaps the code of the one changed function, runs the tests that reach the change, and stops at the
first failure. Only a change that acts on import, as in a constant or a decorator, needs the package imported anew.
"""

import __future__

import builtins
import gc
import importlib
import mmap
import os
import shutil
import signal
import sys
import time
import traceback
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from importlib.machinery import SourceFileLoader
from pathlib import Path
from tempfile import TemporaryDirectory
from types import CodeType, FunctionType

import pytest

from tests.mutation.mutants import ROOT, Mutant

OPTIONS = ["-o", "addopts="]  # without the project's usual options, the tests that are marked slow run too
OPTIONS += ["--confcutdir", str(ROOT / "tests" / "auditing")]  # which leaves out tests/conftest.py
OPTIONS += ["--assert=plain", "--capture=sys", "-qq", "-x"]
OPTIONS += [f"-pno:{plugin}" for plugin in ("cacheprovider", "logging", "faulthandler", "unraisableexception")]
MEMORY = 4 * 2**30  # bytes, for one fork
SECONDS_AFTER_IMPORT = 60  # of processor time, for all the tests on a mutant that is imported anew
SURVIVED, BROKEN = 100, 101  # exit statuses of a fork; any other end means that the mutant is killed


def survives(trial: Callable[[], None]) -> bool:
    """Whether the trial returns, in a fork. A failed test ends the fork, and so does an endless loop."""
    import resource

    sys.stdout.flush()
    child = os.fork()
    if child == 0:
        errors = open(os.dup(2), "w", buffering=1)  # noqa: SIM115
        try:
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
            for stream in 1, 2:
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            builtins.CosmicRayTestingException = type("NeverRaised", (Exception,), {})  # what a mutant catches
            trial()
            os._exit(SURVIVED)
        except BaseException:
            traceback.print_exc(file=errors)
            os._exit(BROKEN)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status == BROKEN:
        raise RuntimeError("a trial broke down outside the tests")
    return status == SURVIVED


def run_pytest(test_files: list[str], *plugins: object) -> int:
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    with TemporaryDirectory() as folder:
        return pytest.main(
            [*OPTIONS, "--basetemp", folder, *test_files], plugins=[QuickTestsOnly(), ForgetTracings(), *plugins]
        )


class QuickTestsOnly:
    """Leaves out the tests that use Hypothesis, another process, or tests/conftest.py, which is slow to import."""

    def pytest_collection_modifyitems(self, items: list[pytest.Function]) -> None:
        def is_quick(test: pytest.Function) -> bool:
            # Another process would not see the mutant.
            starts_a_process = "subprocess" in test.function.__code__.co_names or "processes" in test.fixturenames
            return not (hasattr(test.function, "hypothesis") or "run" in test.fixturenames or starts_a_process)

        items[:] = filter(is_quick, items)


class ForgetTracings:
    """A tracing that is remembered from an earlier test would hide a mutant of `trace`."""

    def pytest_runtest_setup(self) -> None:
        trace = importlib.import_module("bijection.condensation.tracing").trace
        if hasattr(trace, "cache_clear"):  # which a mutant may have removed
            trace.cache_clear()


class StopAtFailure:
    """Ends the fork before pytest spends time on describing the failure."""

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo) -> None:
        if call.excinfo is not None and not call.excinfo.errisinstance(pytest.skip.Exception):
            os._exit(1)


def survives_import(mutant: Mutant, test_files: list[str]) -> bool:
    """For a mutant that acts on import. This process must not have imported the package."""
    read_code = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        if loader.path == mutant.path:
            return compile(mutant.source, mutant.path, "exec", dont_inherit=True)
        return read_code(loader, name)

    def trial() -> None:
        SourceFileLoader.get_code = get_code
        signal.setitimer(signal.ITIMER_PROF, SECONDS_AFTER_IMPORT)
        try:
            importlib.import_module("bijection." + mutant.file.removesuffix(".py").replace("/", "."))
        except (Exception, SystemExit):
            os._exit(1)
        for test_file in test_files:  # one at a time, as most mutants die before the second need be collected
            if run_pytest([test_file], StopAtFailure()) != pytest.ExitCode.OK:
                os._exit(1)

    return survives(trial)


class BodyTrials:
    """A plugin that takes over pytest's loop, to try the mutants that lie in the bodies of functions."""

    def __init__(self, mutants: list[Mutant], tell: Callable[[Mutant, bool], None]) -> None:
        self.mutants = mutants
        self.tell = tell  # is told each mutant, and whether it survived
        self.paths = {mutant.path for mutant in mutants}
        self.tests_at: dict[tuple[str, int], set[pytest.Item]] = defaultdict(set)  # by path and line
        self.seconds: dict[pytest.Item, float] = {}
        self.killers: dict[tuple[str, str], list[pytest.Item]] = defaultdict(list)  # by file and function, latest first

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        for test in session.items:
            self.measure(test)
        if session.testsfailed:
            return True
        functions = {
            (thing.__code__.co_filename, thing.__code__.co_qualname): thing
            for thing in gc.get_objects()
            if type(thing) is FunctionType
        }
        session.config.pluginmanager.register(StopAtFailure())
        gc.freeze()  # for the sake of the forks
        latest = memoryview(mmap.mmap(-1, 4)).cast("i")  # shared with the forks: the place of the test that is running
        for mutant in self.mutants:
            tests = self.tests_for(mutant)
            survived = survives(partial(self.trial, mutant, functions[mutant.path, mutant.function], tests, latest))
            if not survived:
                self.killers[mutant.file, mutant.function].insert(0, tests[latest[0]])
            self.tell(mutant, survived)
            for folder in Path(session.config.option.basetemp).iterdir():  # pytest slows down as they pile up
                shutil.rmtree(folder, ignore_errors=True)
                folder.unlink(missing_ok=True)  # a link to the latest one
        return True

    def measure(self, test: pytest.Item) -> None:
        """Run a test on the unchanged code, and note its time and the lines that it reaches."""
        reached = set()

        def note(frame, event, argument):
            if frame.f_code.co_filename not in self.paths:
                return None
            reached.add((frame.f_code.co_filename, frame.f_lineno))
            return note

        start = time.process_time()
        sys.settrace(note)
        test.ihook.pytest_runtest_protocol(item=test, nextitem=None)
        sys.settrace(None)
        self.seconds[test] = time.process_time() - start
        for place in reached:
            self.tests_at[place].add(test)

    def tests_for(self, mutant: Mutant) -> list[pytest.Item]:
        """Those that reach the change: first the quick ones that killed its neighbours, then all by their times."""
        tests = set().union(*(self.tests_at[mutant.path, line] for line in mutant.lines))
        killers = self.killers[mutant.file, mutant.function]
        likely = [test for test in killers if test in tests and self.seconds[test] < 0.1]
        return list(dict.fromkeys(likely + sorted(tests, key=self.seconds.get)))

    def trial(self, mutant: Mutant, function: FunctionType, tests: list[pytest.Item], latest: memoryview) -> None:
        module = compile(mutant.definition, mutant.path, "exec", flags=__future__.annotations.compiler_flag)
        (function.__code__,) = (code for code in codes_within(module) if code.co_qualname == mutant.function)
        for i, test in enumerate(tests):
            latest[0] = i
            signal.setitimer(signal.ITIMER_PROF, 0.3 + 3 * self.seconds[test])  # processor time, so load does no harm
            test.ihook.pytest_runtest_protocol(item=test, nextitem=None)


def codes_within(code: CodeType) -> Iterator[CodeType]:
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield constant
            yield from codes_within(constant)
