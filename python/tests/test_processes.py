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
import tempfile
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

# A JVM takes seconds to start and warm up. This stands in for one that never answers, and says when it is asked.
MUTE = "#!/bin/sh\nread -r request\necho $$ >asking && mv asking asked\nexec sleep 120\n"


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

    _pipe.LOG.setLevel(logging.INFO)
    _pipe.LOG.addFilter(watch)
    try:
        with contextlib.redirect_stderr(mock.Mock()):
            yield
    finally:
        _pipe.LOG.removeFilter(watch)
        _pipe.LOG.setLevel(logging.NOTSET)


def solve_endless(**options: str) -> metricut.SolveResult:
    """Its first design is quick, and no test waits for its optimum."""
    return metricut.solve("endless.txt", gap=0, threads=1, verbose=True, time_limit=PATIENCE, **options)


def press_ctrl_c() -> None:
    signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)


@unittest.skipUnless(sys.platform == "linux", "processes are watched through /proc")
class ProcessCase(Case):
    def setUp(self) -> None:
        super().setUp()
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))

    def wait_until(self, holds: Callable[[], bool], otherwise: str) -> None:
        deadline = time.monotonic() + PATIENCE
        while not holds():
            self.assertLess(time.monotonic(), deadline, otherwise)
            time.sleep(0.02)


class MuteJvm(ProcessCase):
    def setUp(self) -> None:
        super().setUp()
        os.mkdir("bin")
        Path("bin/java").write_text(MUTE)
        os.chmod("bin/java", 0o755)
        for patch in (
            mock.patch.dict(os.environ, JAVA_HOME=os.getcwd(), METRICUT_CLASSPATH="none", TMPDIR=os.getcwd()),
            mock.patch.object(tempfile, "tempdir", os.getcwd()),
            mock.patch.object(_pipe, "_pipe", None),
        ):
            patch.start()
            self.addCleanup(patch.stop)
        self.addCleanup(metricut.close)

    def asked(self) -> int:
        self.wait_until(Path("asked").exists, "no request came")
        return int(Path("asked").read_text())

    def test_a_second_ctrl_c_ends_it(self) -> None:
        pipe = _pipe._pipe = _pipe.Pipe()
        with mock.patch.object(pipe, "_news", mock.Mock(**{"get.side_effect": KeyboardInterrupt})):
            self.assertRaises(KeyboardInterrupt, _pipe.ask, {"args": []})
        self.assertFalse(pipe.is_alive())

    def test_close_ends_it_and_fails_the_call(self) -> None:
        with ThreadPoolExecutor(1) as threads, mock.patch.object(_java, "require_recent"):
            running = threads.submit(_pipe.ask, {"args": []})
            java = self.asked()
            metricut.close()
            self.assertRaises(metricut.JavaError, running.result, PATIENCE)
        self.assertFalse(is_running(java))

    def test_it_ends_with_the_interpreter(self) -> None:
        script = "import metricut, threading\n"
        script += "metricut._java.require_recent = lambda: None; threading.excepthook = lambda fault: None\n"
        script += "threading.Thread(target=metricut.info, args=['net.txt'], daemon=True).start(); input()"
        with subprocess.Popen([sys.executable, "-c", script], stdin=subprocess.PIPE) as python:
            java = self.asked()
            python.communicate(b"\n", PATIENCE)
        self.assertFalse(is_running(java))


class Lifetimes(ProcessCase):
    def setUp(self) -> None:
        super().setUp()
        metricut.generate("network", "endless.txt", nodes=20, links=120)

    def test_ctrl_c_keeps_the_best_design_and_the_jvm(self) -> None:
        java = jvm()
        self.assertNotEqual(os.getpgid(0), os.getpgid(java), "a terminal's Ctrl-C would reach the JVM too")
        with at_first_design(press_ctrl_c), self.assertWarnsRegex(metricut.RunWarning, "Ctrl-C stopped solve"):
            result = solve_endless()
        self.assertEqual(("FEASIBLE", "CANCELLED"), (result.status, result.stop_reason))
        self.assertTrue(metricut.check("endless.txt", design=result).routable)
        self.assertEqual(java, jvm())

    def test_a_design_outlives_a_file_that_cannot_be_written(self) -> None:
        os.mkdir("out")
        with at_first_design(lambda: (os.rmdir("out"), press_ctrl_c())):
            with self.assertRaisesRegex(metricut.InputError, "links.csv") as caught:
                solve_endless(csv="out/links.csv")
        self.assertEqual("FEASIBLE", caught.exception.result.status)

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

    def test_a_fork_has_a_jvm_of_its_own_which_ends_when_the_fork_is_killed(self) -> None:
        forks = multiprocessing.get_context("fork")
        ours, news = jvm(), forks.SimpleQueue()

        def work() -> None:
            news.put((jvm(), [stream.fileno() for stream in _pipe._pipe._streams]))
            solve_endless()

        fork = forks.Process(target=work)
        with _pipe._turn:  # As during another thread's call.
            fork.start()
        self.addCleanup(fork.kill)
        self.wait_until(lambda: not news.empty(), "the fork got no answer")
        theirs, streams = news.get()
        self.assertNotEqual(ours, theirs)
        # With its streams held open, the JVM can tell only by its parent.
        for number, mode in zip(streams, (os.O_WRONLY, os.O_RDONLY, os.O_RDONLY)):
            self.addCleanup(os.close, os.open(f"/proc/{fork.pid}/fd/{number}", mode))
        fork.kill()
        self.wait_until(lambda: not is_running(theirs), "the JVM is left behind")
        self.assertEqual(ours, jvm())

    # By its name it runs last, so that no test waits for a further JVM.
    def test_with_sigkill_the_call_fails_and_with_sigterm_it_keeps_its_design(self) -> None:
        first = jvm()
        with at_first_design(lambda: os.kill(first, signal.SIGKILL)):
            self.assertRaisesRegex(metricut.JavaError, "killed by signal 9", solve_endless)
        self.assertFalse(Path(f"/proc/{first}").exists())
        with at_first_design(lambda: _pipe._pipe._process.terminate()):
            with self.assertWarnsRegex(metricut.RunWarning, "a signal to the JVM stopped solve"):
                self.assertEqual("FEASIBLE", solve_endless().status)
        self.assertIsNotNone(_pipe._pipe._process.returncode, "the next call would ask a JVM that is ending")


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
