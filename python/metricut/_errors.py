"""The package's exceptions and warnings."""

from __future__ import annotations

from ._results import Result


class Error(Exception):
    """A command failed. The text is the command's own message."""

    # What it found before that, as when a file could not be written after a long solve.
    result: Result | None = None


class InputError(Error, ValueError):
    """The input or an option is wrong, or an output cannot be written."""


class JavaError(Error):
    """Java is missing or too old, or the JVM ended during a call. The next call starts a new one."""


class RunWarning(UserWarning):
    """A doubt that could change the answer, or something that a conversion lost."""


class UnreadWarning(RunWarning):
    """A column, attribute or sheet was not read."""
