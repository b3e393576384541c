"""Runs ./metricut as a user would, for the design benchmarks beside this file."""

import json
import os
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@dataclass(frozen=True)
class Run:
    exit_code: int
    answer: dict  # empty if there was no result
    errors: str
    seconds: float  # of the whole process
    megabytes: float  # its peak resident memory

    def __str__(self) -> str:
        gap = self.answer.get("gap")
        outcome = f"gap {gap:7.3%}  cost {self.answer['cost']:.2f}" if gap is not None else f"exit {self.exit_code}"
        return f"{self.seconds:6.1f} s {self.megabytes:5.0f} MB  {outcome}"


def build(checkout: Path = ROOT) -> None:
    """Has the launcher build the jar, off the clock."""
    subprocess.run([checkout / "metricut", "--version"], check=True, stdout=subprocess.DEVNULL)


def solve(*arguments) -> Run:
    return run("solve", *arguments)


def run(*arguments, checkout: Path = ROOT) -> Run:
    command = [str(word) for word in (checkout / "metricut", *arguments, "--json", "--quiet")]
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.monotonic()
        process = subprocess.Popen(command, stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        printed = json.loads(out.read() or "{}")
        return Run(process.returncode, printed if "command" in printed else {}, err.read(), seconds, usage.ru_maxrss / 1024)
