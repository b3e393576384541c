"""The commands as functions."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any, Literal, Protocol, Union

from ._calls import run
from ._results import CheckResult, Result, SolveResult


class Graph(Protocol):
    """Any of networkx's four kinds of graph."""

    def is_multigraph(self) -> bool: ...


Path = Union[str, "os.PathLike[str]"]
Network = Union[Path, Graph]


def solve(network: Network, **options: Any) -> SolveResult:
    """Finds the cheapest design that carries the traffic, with a lower bound."""
    return run(SolveResult, "solve", options, network=network)


def check(network: Network, **options: Any) -> CheckResult:
    """Tells whether the installed capacities, or those of `design`, carry the traffic, and how far it can grow."""
    return run(CheckResult, "check", options, network=network)


def risk(network: Network, **options: Any) -> Result:
    """Tells for how many hours a year failures leave too little capacity."""
    return run(Result, "risk", options, network=network)


def tune(network: Network, **options: Any) -> CheckResult:
    """Finds the IGP metrics that leave the most headroom on given capacities."""
    return run(CheckResult, "tune", options, network=network)


def estimate(network: Network, **options: Any) -> Result:
    """Makes a traffic matrix from measured loads, and writes it to `out`."""
    return run(Result, "estimate", options, network=network)


def verify(network: Network, solution: Path, **options: Any) -> Result:
    """Adds up the routing and cost of a solution file again, such as one that `solve` wrote to `solution`."""
    return run(Result, "verify", options, network=network, solution=solution)


def flow(network: Network, **options: Any) -> Result:
    """Finds a multicommodity flow or a cut on the installed capacities."""
    return run(Result, "flow", options, network=network)


def info(network: Network, **options: Any) -> Result:
    """Tells what was read, and what looks like a mistake."""
    return run(Result, "info", options, network=network)


def convert(network: Network, target: Path, **options: Any) -> Result:
    """Writes a network as tables or in one of SNDlib's formats."""
    return run(Result, "convert", options, network=network, target=target)


def export(network: Network, file: Path, **options: Any) -> Result:
    """Writes the problem as one arc-flow MIP, to a name that ends in .mps or .lp."""
    return run(Result, "export", options, network=network, file=file)


def generate(kind: Literal["network", "traffic"], *files: Network, **options: Any) -> Result:
    """Makes test input: `generate("network", out)`, or `generate("traffic", network, out)`."""
    if (kind, len(files)) not in (("network", 1), ("traffic", 2)):
        raise TypeError("generate takes ('network', out) or ('traffic', network, out)")
    network = {"network": files[0]} if kind == "traffic" else {}
    return run(Result, f"generate {kind}", options, **network, out=files[-1])


def batch(manifest: Path, **options: Any) -> Result:
    """Runs each row of a manifest in a process of its own, and writes to the folder `out`."""
    return run(Result, "batch", options, manifest=manifest)


def compare(*results: Result | Path | Mapping[str, Result], **options: Any) -> Result:
    """Sets plans side by side. Each is a result of `solve` or `check`, a file or folder of such, or a dict by name."""
    return run(Result, "compare", options, results=results)
