"""The JVM's life: kills, Ctrl-C, threads, forks, and a Java that will not do."""

from __future__ import annotations

import contextlib
import logging
import multiprocessing
import os
import re
import signal
import subprocess
import sys
import threading
import time
import unittest
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from unittest import mock

from support import ROOT, SQUARE, Case

import metricut
from metricut import _java, _pipe

# Only a hung test ever waits this long.
PATIENCE = 60
DESIGN = re.compile(r" cost \d")

# It prints its JVM's id, and logs a solve whose first design is quick, and whose optimum no test waits for.
ENDLESS = """
import metricut, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
metricut.generate("network", "endless.txt", nodes=40, links=120)
print(metricut._pipe._pipe._process.pid, flush=True)
result = metricut.solve("endless.txt", gap=0, threads=1, verbose=True)
print(result.status, result.stop_reason, result.cost > 0, metricut.check("endless.txt", design=result).routable)
"""


def jvm() -> int:
    metricut.check(SQUARE)
    return _pipe._pipe._process.pid


def is_running(pid: int) -> bool:
    """A process that has ended may wait long for a new parent to bury it."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


@contextlib.contextmanager
def at_first_design(action: Callable[[], object]) -> Iterator[None]:
    actions = [action]

    def watch(record: logging.LogRecord) -> bool:
        if DESIGN.search(record.getMessage()) and actions:
            actions.pop()()
        return False

    metricut.generate("network", "endless.txt", nodes=40, links=120)
    _pipe.LOG.setLevel(logging.INFO)
    _pipe.LOG.addFilter(watch)
    try:
        with contextlib.redirect_stderr(mock.Mock()):
            yield
    finally:
        _pipe.LOG.removeFilter(watch)
        _pipe.LOG.setLevel(logging.NOTSET)


def solve_endless(**options: str) -> metricut.SolveResult:
    return metricut.solve("endless.txt", gap=0, threads=1, verbose=True, time_limit=PATIENCE, **options)


def check_here(network: Path) -> tuple[metricut.Result, int]:
    return metricut.check(network), jvm()


@unittest.skipUnless(sys.platform == "linux", "processes are watched through /proc")
class Lifetimes(Case):
    def setUp(self) -> None:
        super().setUp()
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))

    def assert_ends(self, pid: int) -> None:
        deadline = time.monotonic() + PATIENCE
        while is_running(pid):
            self.assertLess(time.monotonic(), deadline, f"process {pid} is left behind")
            time.sleep(0.02)

    def start(self, script: str) -> tuple[subprocess.Popen[str], int]:
        python = subprocess.Popen(
            [sys.executable, "-c", script],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )
        self.addCleanup(python.__exit__, None, None, None)
        self.addCleanup(python.kill)
        return python, int(python.stdout.readline())

    def start_solving(self) -> tuple[subprocess.Popen[str], int]:
        python, java = self.start(ENDLESS)
        self.assertTrue(any(DESIGN.search(line) for line in python.stderr))
        return python, java

    def test_a_killed_jvm_fails_the_call_and_is_replaced(self) -> None:
        first = jvm()
        with at_first_design(lambda: os.kill(first, signal.SIGKILL)):
            self.assertRaisesRegex(metricut.JavaError, "killed by signal 9", solve_endless)
        self.assertFalse(Path(f"/proc/{first}").exists())
        self.assertNotEqual(first, jvm())

    def test_a_killed_python_takes_its_solving_jvm_along(self) -> None:
        python, java = self.start_solving()
        python.kill()
        self.assert_ends(java)

    def test_ctrl_c_at_a_terminal_keeps_the_best_design_and_the_jvm_ends_with_python(self) -> None:
        python, java = self.start_solving()
        os.killpg(python.pid, signal.SIGINT)
        out, err = python.communicate(timeout=PATIENCE)
        self.assertEqual("FEASIBLE CANCELLED True True\n", out, err)
        self.assertIn("Ctrl-C stopped solve", err)
        self.assertFalse(Path(f"/proc/{java}").exists())

    def test_a_design_outlives_a_file_that_cannot_be_written(self) -> None:
        os.mkdir("out")
        with at_first_design(lambda: (os.rmdir("out"), os.kill(os.getpid(), signal.SIGINT))):
            with self.assertRaisesRegex(metricut.InputError, "links.csv") as caught:
                solve_endless(csv="out/links.csv")
        self.assertEqual("FEASIBLE", caught.exception.result.status)

    def test_a_second_ctrl_c_ends_a_jvm_that_does_not_answer(self) -> None:
        java = jvm()
        os.kill(java, signal.SIGSTOP)
        with mock.patch.object(_pipe._pipe, "_news", mock.Mock(**{"get.side_effect": KeyboardInterrupt})):
            self.assertRaises(KeyboardInterrupt, metricut.check, SQUARE)
        self.assertFalse(is_running(java))

    def test_ctrl_c_is_raised_where_it_cuts_nothing_short(self) -> None:
        java = jvm()
        wait, presses = _pipe._pipe._wait, [KeyboardInterrupt]

        def wait_and_press() -> object:
            answer = wait()
            if presses:
                raise presses.pop()
            return answer

        with mock.patch.object(_pipe._pipe, "_wait", wait_and_press):
            self.assertRaises(KeyboardInterrupt, metricut.solve, SQUARE)
        self.assertEqual(java, jvm())

    def test_threads_get_their_own_answers(self) -> None:
        with ThreadPoolExecutor(4) as pool:
            results = list(pool.map(lambda growth: metricut.check(SQUARE, growth=growth), range(1, 9)))
        self.assertEqual([*range(1, 9)], [result.settings.growth for result in results])

    def test_a_fork_during_a_solve_has_a_jvm_of_its_own(self) -> None:
        ours, solving = jvm(), threading.Event()
        with at_first_design(solving.set), ThreadPoolExecutor(1) as threads:
            running = threads.submit(solve_endless)
            self.assertTrue(solving.wait(PATIENCE))
            with multiprocessing.get_context("fork").Pool(1) as pool:
                result, theirs = pool.apply_async(check_here, [SQUARE]).get(PATIENCE)
            self.assertEqual(5, len(result.links))
            self.assertNotEqual(ours, theirs)
            self.assert_ends(theirs)
            self.assertTrue(is_running(ours))
            metricut.close()
            self.assertRaises(metricut.JavaError, running.result, PATIENCE)
        self.assertFalse(is_running(ours))


@unittest.skipUnless(os.name == "posix", "a shell script stands in for Java")
class Java(Case):
    def assert_refused(self, message: str, **variables: str) -> None:
        with mock.patch.dict(os.environ, variables), mock.patch.object(_pipe, "_pipe", None):
            self.assertRaisesRegex(metricut.JavaError, message, metricut.check, SQUARE)

    def test_none(self) -> None:
        self.assert_refused("no Java found on the PATH; install JDK 17", JAVA_HOME="", PATH=os.getcwd())
        self.assert_refused("no Java found in JAVA_HOME.*install JDK 17", JAVA_HOME=os.getcwd())

    def test_too_old(self) -> None:
        os.mkdir("bin")
        for version, major in (("1.8.0_402", 8), ("11.0.22", 11)):
            Path("bin/java").write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\n[ \"$1\" = -version ]\n")
            os.chmod("bin/java", 0o755)
            self.assert_refused(f"is Java {major}; install JDK 17", JAVA_HOME=os.getcwd())

    def test_its_own_complaint_is_passed_on(self) -> None:
        self.assert_refused("Unrecognized VM option 'Mistyped'", METRICUT_OPTS="-XX:+Mistyped")

    def test_it_gets_the_launchers_options(self) -> None:
        launcher = re.search(r"(?ms)^options=\((.*?)^\)", (ROOT / "metricut").read_text())[1]
        wanted = set(re.sub(r"#.*|'", "", launcher).split())
        self.assertIn("-XX:-UsePerfData", wanted)
        self.assertLessEqual(wanted, set(_java.command()))
