"""Runs one command, and makes a result, warnings or an exception of its answer."""

from __future__ import annotations

import os
import warnings
from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from . import _arguments, _pipe
from ._errors import Error, InputError, RunWarning, UnreadWarning
from ._inputs import Inputs
from ._results import Result

R = TypeVar("R", bound=Result)

_BAD_INPUT = 2
_NOTE = "note: "
_WARNING = "warning: "
# A warning points at the line that called the package's function, which called run, which called _warn.
_CALLER = 4


def run(kind: type[R], command: str, options: Mapping[str, Any], **arguments: Any) -> R:
    """The arguments are those that the command takes by position, in their order."""
    with Inputs() as inputs:
        request = {"args": _arguments.words(command, arguments, options, inputs), "cwd": os.getcwd()}
        answer, interrupted = _pipe.ask(request, echo=bool(options.get("verbose")))
    answer = inputs.renamed(answer)
    printed = answer.get("result") or {}
    stopped = _pipe.was_stopped(answer)
    if interrupted and (not stopped or printed.get("status") == "UNKNOWN"):
        # There is nothing to keep, and a loop of short calls could otherwise not be stopped.
        raise KeyboardInterrupt
    notes = [line.removeprefix(_NOTE) for line in answer["notes"] if line.startswith(_NOTE)]
    for note in notes:
        _pipe.LOG.info("%s", note)
    doubts = [line.removeprefix(_WARNING) for line in answer["notes"] if not line.startswith(_NOTE)]
    doubts = _distinct([*printed.get("warnings", ()), *printed.get("losses", ()), *doubts])
    result = kind(
        printed,
        inputs.names.nodes,
        exit_code=answer["exitCode"],
        warnings=doubts,
        notes=_distinct([*printed.get("notes", ()), *notes]),
    )
    if "error" in answer:
        # An error may refer to them, as that of strict=True does.
        message = "\n".join([answer["error"], *(_WARNING + doubt for doubt in doubts)])
        error = InputError(message) if answer["exitCode"] == _BAD_INPUT else Error(message)
        error.result = result if printed else None
        raise error
    _warn(result, "Ctrl-C" if interrupted else "a signal to the JVM" if stopped else None)
    return result


def _distinct(lines: Sequence[str]) -> list[str]:
    """Standard error repeats the JSON's warnings, each on one line."""
    return list({" ".join(line.split()): line for line in lines}.values())


def _warn(result: Result, stopper: str | None) -> None:
    for doubt in result.warnings:
        warnings.warn(doubt, RunWarning, _CALLER)
    if result.unread:
        parts = (f"{part.column!r} of {part.table}" if part.column else part.table for part in result.unread)
        warnings.warn(f"not read: {', '.join(parts)}", UnreadWarning, _CALLER)
    if stopper:
        warnings.warn(f"{stopper} stopped {result.command}; this is its best result so far", RunWarning, _CALLER)
