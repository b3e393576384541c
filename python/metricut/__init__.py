"""Designs telecom networks at least cost.

The functions are the commands of metricut, and their keywords its options: `time_limit=10` is `--time-limit 10`.
A network is a path or a networkx graph. All calls share one JVM, which starts on first use.

    result = metricut.solve(graph, traffic={("A", "B"): 16}, modules=[(10, 2)], survive="links")
    result.status, result.cost, pandas.DataFrame(result.links)
"""

from ._commands import batch, check, compare, convert, estimate, export, flow, generate, info, risk, solve, tune, verify
from ._errors import Error, InputError, JavaError, RunWarning, UnreadWarning
from ._pipe import close
from ._results import CheckResult, Record, Result, SolveResult

__all__ = [
    "CheckResult",
    "Error",
    "InputError",
    "JavaError",
    "Record",
    "Result",
    "RunWarning",
    "SolveResult",
    "UnreadWarning",
    "batch",
    "check",
    "close",
    "compare",
    "convert",
    "estimate",
    "export",
    "flow",
    "generate",
    "info",
    "risk",
    "solve",
    "tune",
    "verify",
]

# Tracebacks and pickles then use the public names.
for _name in __all__:
    globals()[_name].__module__ = __name__
