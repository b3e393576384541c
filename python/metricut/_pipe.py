"""One running `metricut pipe`, and the turn-taking of the calls that share it."""

from __future__ import annotations

import atexit
import collections
import contextlib
import json
import logging
import os
import queue
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from typing import IO, Any

from . import _java
from ._errors import JavaError

Answer = dict[str, Any]

LOG = logging.getLogger("metricut")

# On Windows a wait hears Ctrl-C only when it ends. Waits this short also notice a JVM whose children hold its streams.
_WAKE_SECONDS = 0.2
# An idle JVM ends well within this once its input does, and its last words arrive as soon.
_END_SECONDS = 2
# Enough of standard error to hold the head of the JVM's crash report.
_LAST_LINES = 20


class Pipe:
    """A JVM that answers one request at a time."""

    def __init__(self) -> None:
        command = _java.command()
        # Ctrl-C at a terminal must reach Python alone, which then decides what to stop.
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        try:
            # Unbuffered streams have no locks that a fork could copy while they are held.
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                bufsize=0,
                cwd=tempfile.gettempdir(),
                env=_java.environment(),
                start_new_session=True,
                creationflags=flags,
            )
        except OSError as fault:
            _java.require_recent()
            raise JavaError(f"{command[0]} does not start: {fault}") from None
        assert self._process.stdin and self._process.stdout and self._process.stderr
        self._input = self._process.stdin
        self._streams = (self._input, self._process.stdout, self._process.stderr)
        self._id = 0
        self._answer: Answer | None = None
        self._news: queue.SimpleQueue[None] = queue.SimpleQueue()
        self._said: collections.deque[str] = collections.deque(maxlen=_LAST_LINES)
        self._has_answered = False
        self._echo = False
        self._readers = [
            threading.Thread(target=self._read, args=(stream,), name="metricut", daemon=True)
            for stream in self._streams[1:]
        ]
        for reader in self._readers:
            reader.start()

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: dict[str, Any], echo: bool) -> tuple[Answer, bool]:
        """The answer, and whether Ctrl-C was pressed meanwhile. A second Ctrl-C, like any exception, kills the JVM."""
        try:
            self._id += 1
            self._answer, self._echo = None, echo
            if self._has_answered:
                self._said.clear()
            self._send({"id": self._id, **request})
            try:
                return self._wait(), False
            except KeyboardInterrupt:
                if "args" not in request:
                    raise
                self._send({"cancel": self._id})
                return self._wait(), True
        except BaseException:
            self.kill()
            raise

    def _send(self, request: dict[str, Any]) -> None:
        line = (json.dumps(request) + "\n").encode()
        # If the JVM is gone, the wait for its answer says why.
        with contextlib.suppress(OSError, ValueError):
            while line:
                line = line[self._input.write(line) :]

    def _wait(self) -> Answer:
        # The queue only wakes us: an answer taken from it could be lost to a Ctrl-C.
        while self._answer is None and self.is_alive():
            with contextlib.suppress(queue.Empty):
                self._news.get(timeout=_WAKE_SECONDS)
        if self._answer is None:
            for reader in self._readers:
                reader.join(_END_SECONDS)
        if self._answer is not None:
            self._has_answered = True
            return self._answer
        if not self._has_answered:
            _java.require_recent()
        code = self._process.returncode
        ending = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
        raise JavaError("\n".join([f"the JVM {ending} before it answered", *self._said]))

    def _read(self, stream: IO[bytes]) -> None:
        with stream:
            for line in _lines(stream):
                if stream is self._process.stdout and line.startswith('{"id":'):
                    self._take(json.loads(line))
                else:
                    self._say(line)
        self._news.put(None)

    def _take(self, answer: Answer) -> None:
        # A request that could not be read is answered without its id.
        if answer["id"] in (self._id, None):
            self._answer = answer
            self._news.put(None)

    def _say(self, line: str) -> None:
        self._said.append(line)
        LOG.info("%s", line)
        if self._echo:
            # This thread must read on whatever happens, or the JVM would block on a full pipe.
            with contextlib.suppress(OSError, ValueError):
                print(line, file=sys.stderr)

    def end(self) -> None:
        """Lets an idle JVM tidy up, and kills a busy one."""
        try:
            self._input.close()
            if self._answer is not None:
                with contextlib.suppress(subprocess.TimeoutExpired):
                    self._process.wait(_END_SECONDS)
        finally:
            self.kill()

    def kill(self) -> None:
        self._process.kill()
        self._process.wait()
        self._input.close()

    def disown(self) -> None:
        """In a forked child: lets go of the parent's JVM, which must see its input end when the parent's does."""
        for stream in self._streams:
            stream.close()
        self._process.returncode = 0


def _lines(stream: IO[bytes]) -> Iterator[str]:
    """The whole lines. One that a crash cuts off is no answer."""
    rest = bytearray()
    while chunk := stream.read(1 << 16):
        rest += chunk
        if b"\n" in chunk:
            *lines, rest = rest.split(b"\n")
            yield from (line.decode(errors="replace").rstrip() for line in lines)


_turn = threading.Lock()
_pipe: Pipe | None = None


def ask(request: dict[str, Any], echo: bool = False) -> tuple[Answer, bool]:
    """As Pipe.ask, of this process's JVM, which is started if need be."""
    global _pipe
    with _turn:
        if _pipe is None or not _pipe.is_alive():
            close()
            _pipe = Pipe()
        answer, interrupted = _pipe.ask(request, echo)
        if was_stopped(answer) and not interrupted:
            # A signal did that, and the JVM is on its way out. It would leave the next call unanswered.
            close()
        return answer, interrupted


def was_stopped(answer: Answer) -> bool:
    """Whether a cancel or a signal cut the command short."""
    printed = answer.get("result") or {}
    return "CANCELLED" in (printed.get("stopReason"), printed.get("status"))


def close() -> None:
    """Ends the JVM now, and frees its memory. A running call raises JavaError, and the next starts a new one."""
    pipe = _pipe
    if pipe is not None:
        pipe.end()


def _forget() -> None:
    global _turn, _pipe
    if _pipe is not None:
        _pipe.disown()
    _turn, _pipe = threading.Lock(), None


atexit.register(close)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
