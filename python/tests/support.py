"""What the tests share."""

from __future__ import annotations

import os
import tempfile
import unittest
import warnings
from pathlib import Path
from typing import Any

import networkx as nx

import metricut

ROOT = Path(__file__).resolve().parents[2]
INSTANCES = ROOT / "instances"
SQUARE = INSTANCES / "square.txt"


class Case(unittest.TestCase):
    """Runs in an empty folder, and fails at any of the package's warnings that a test does not expect."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        catcher = warnings.catch_warnings()
        catcher.__enter__()
        self.addCleanup(catcher.__exit__, None, None, None)
        warnings.simplefilter("ignore", ImportWarning)
        warnings.simplefilter("error", metricut.RunWarning)


def triangle() -> nx.Graph:
    return nx.Graph([("A", "B"), ("B", "C"), ("A", "C")])


def solve_triangle(**options: Any) -> metricut.SolveResult:
    """16 units need two modules on A-B, for 4. To survive its failure, they need two on each link, for 12."""
    return metricut.solve(triangle(), **{"traffic": {("A", "B"): 16}, "modules": [(10, 2)], **options})
