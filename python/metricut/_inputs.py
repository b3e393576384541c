"""Puts one call's graph, tables and results into temporary files, and names them again in what comes back."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
from collections.abc import Sequence
from typing import Any

from ._errors import InputError
from ._graphs import graph_lines
from ._results import Result, solution_of
from ._tables import table_lines
from ._values import Names


class Inputs:
    """Each method that takes an object returns the path of its file."""

    def __init__(self) -> None:
        self.names = Names()
        self._folder = ""
        self._files: dict[str, tuple[str, Sequence[str]]] = {}

    def __enter__(self) -> Inputs:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)

    def graph(self, graph: Any, one_way: bool) -> str:
        """Call it before any table, which names the graph's nodes."""
        self.names = Names(graph.nodes)
        return self._write("graph", ".json", graph_lines(graph, self.names, one_way))

    def table(self, keyword: str, table: Any, name: str) -> str:
        return self._write(name, ".csv", table_lines(keyword, table, self.names))

    def design(self, keyword: str, result: Result) -> str:
        solution = solution_of(result)
        if solution is None:
            raise InputError(f"{keyword}: {result!r} holds no design")
        return self._write(keyword, ".json", [(solution, "its design")])

    def plan(self, name: str, result: Result) -> str:
        """`compare` names a plan after its file, so what no file's name can hold is replaced."""
        return self._write(re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", name), ".json", [(result.to_json(), "its JSON")])

    def _write(self, name: str, ending: str, lines: Sequence[tuple[str, str]]) -> str:
        self._folder = self._folder or os.path.realpath(tempfile.mkdtemp(prefix="metricut-"))
        path = os.path.join(self._folder, name + ending)
        if os.path.exists(path):
            raise InputError(f"two inputs would both be named {name!r}; rename one")
        with open(path, "w", encoding="utf-8", newline="\n") as file:
            file.writelines(line + "\n" for line, _ in lines)
        self._files[path] = f"<{name}>", [place for _, place in lines]
        return path

    def renamed(self, value: Any) -> Any:
        """An answer with `<graph>, edge (1, 2)` in place of a temporary file and its line."""
        if not self._folder:
            return value
        if isinstance(value, dict):
            return {key: self.renamed(item) for key, item in value.items()}
        if isinstance(value, list):
            return [self.renamed(item) for item in value]
        if isinstance(value, str) and self._folder in value:
            files = "|".join(map(re.escape, sorted(self._files, key=len, reverse=True)))
            return re.sub(rf"({files})(?:, line (\d+))?", self._place, value)
        return value

    def _place(self, found: re.Match[str]) -> str:
        name, places = self._files[found[1]]
        line = int(found[2] or 0)
        return f"{name}, {places[line - 1]}" if 0 < line <= len(places) else name
