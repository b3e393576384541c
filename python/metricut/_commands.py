"""The commands as functions."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any, Literal, Protocol, Union

from . import _arguments
from ._calls import run
from ._inputs import Inputs
from ._results import CheckResult, Result, SolveResult


class Graph(Protocol):
    """Any of networkx's four kinds of graph."""

    def is_multigraph(self) -> bool: ...


Path = Union[str, "os.PathLike[str]"]
Network = Union[Path, Graph]


def solve(network: Network, **options: Any) -> SolveResult:
    """Finds the cheapest design that carries the traffic, with a lower bound."""
    with Inputs() as inputs:
        return run(SolveResult, "solve", inputs, [_arguments.network(network, inputs)], options)


def check(network: Network, **options: Any) -> CheckResult:
    """Tells whether the installed capacities, or those of `design`, carry the traffic, and how far it can grow."""
    with Inputs() as inputs:
        return run(CheckResult, "check", inputs, [_arguments.network(network, inputs)], options)


def risk(network: Network, **options: Any) -> Result:
    """Tells for how many hours a year failures leave too little capacity."""
    with Inputs() as inputs:
        return run(Result, "risk", inputs, [_arguments.network(network, inputs)], options)


def tune(network: Network, **options: Any) -> CheckResult:
    """Finds the IGP metrics that leave the most headroom on given capacities."""
    with Inputs() as inputs:
        return run(CheckResult, "tune", inputs, [_arguments.network(network, inputs)], options)


def estimate(network: Network, **options: Any) -> Result:
    """Makes a traffic matrix from measured loads, and writes it to `out`."""
    with Inputs() as inputs:
        return run(Result, "estimate", inputs, [_arguments.network(network, inputs)], options)


def verify(network: Network, solution: Path, **options: Any) -> Result:
    """Adds up the routing and cost of a solution file again, such as one that `solve` wrote to `solution`."""
    with Inputs() as inputs:
        paths = [_arguments.network(network, inputs), _arguments.path("solution", solution)]
        return run(Result, "verify", inputs, paths, options)


def flow(network: Network, **options: Any) -> Result:
    """Finds a multicommodity flow or a cut on the installed capacities."""
    with Inputs() as inputs:
        return run(Result, "flow", inputs, [_arguments.network(network, inputs)], options)


def info(network: Network, **options: Any) -> Result:
    """Tells what was read, and what looks like a mistake."""
    with Inputs() as inputs:
        return run(Result, "info", inputs, [_arguments.network(network, inputs)], options)


def convert(network: Network, target: Path, **options: Any) -> Result:
    """Writes a network as tables or in one of SNDlib's formats."""
    with Inputs() as inputs:
        paths = [_arguments.network(network, inputs), _arguments.path("target", target)]
        return run(Result, "convert", inputs, paths, options)


def export(network: Network, file: Path, **options: Any) -> Result:
    """Writes the problem as one arc-flow MIP, to a name that ends in .mps or .lp."""
    with Inputs() as inputs:
        paths = [_arguments.network(network, inputs), _arguments.path("file", file)]
        return run(Result, "export", inputs, paths, options)


def generate(kind: Literal["network", "traffic"], *files: Network, **options: Any) -> Result:
    """Makes test input: `generate("network", out)`, or `generate("traffic", network, out)`."""
    if (kind, len(files)) not in (("network", 1), ("traffic", 2)):
        raise TypeError("generate takes ('network', out) or ('traffic', network, out)")
    with Inputs() as inputs:
        paths = [*(_arguments.network(network, inputs) for network in files[:-1]), _arguments.path("out", files[-1])]
        return run(Result, f"generate {kind}", inputs, paths, options)


def batch(manifest: Path, **options: Any) -> Result:
    """Runs each row of a manifest in a process of its own, and writes to the folder `out`."""
    with Inputs() as inputs:
        return run(Result, "batch", inputs, [_arguments.path("manifest", manifest)], options)


def compare(*results: Result | Path | Mapping[str, Result], **options: Any) -> Result:
    """Sets plans side by side. Each is a result of `solve` or `check`, a file or folder of such, or a dict by name."""
    with Inputs() as inputs:
        paths: list[str] = []
        for given in results:
            if isinstance(given, Result):
                paths.append(inputs.plan(f"plan {len(paths) + 1}", given))
            elif isinstance(given, Mapping) and all(isinstance(plan, Result) for plan in given.values()):
                paths += [inputs.plan(str(name), plan) for name, plan in given.items()]
            elif isinstance(given, (str, os.PathLike)):
                paths.append(_arguments.path("plan", given))
            else:
                raise TypeError(f"compare takes results, paths or a dict of results, not {type(given).__name__}")
        return run(Result, "compare", inputs, paths, options)
