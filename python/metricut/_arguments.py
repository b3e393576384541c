"""Turns a call's arguments into the command's, by the command's own list of its options."""

from __future__ import annotations

import difflib
import functools
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from . import _pipe
from ._errors import Error
from ._graphs import is_graph
from ._inputs import Inputs
from ._results import Result
from ._tables import TABLES, is_whole_table
from ._values import plain, text

_DESIGNS = ("start", "keep", "design")


@functools.cache
def commands() -> dict[str, dict[str, Any]]:
    """Each command's options, by their keywords."""
    answer, _ = _pipe.ask({"describe": True})
    if "error" in answer:
        raise Error(answer["error"])
    return {
        command["name"]: {
            option["name"].lstrip("-").replace("-", "_"): option
            for option in command["options"]
            if option["name"] != "--json"
        }
        for command in answer["result"]["commands"]
    }


def words(command: str, arguments: Mapping[str, Any], keywords: Mapping[str, Any], inputs: Inputs) -> list[str]:
    """Each value is joined to its option, and no path starts with a dash, so none can be taken for an option."""
    options = commands()[command]
    line = command.split()
    for name, value in arguments.items():
        if name == "network":
            line.append(_network(value, text(keywords.get("links")).lower() == "directed", inputs))
        else:
            line += _plans(value, inputs) if name == "results" else [_path(name, value)]
    for keyword, value in keywords.items():
        if keyword not in options:
            nearest = difflib.get_close_matches(keyword.lower(), options, n=1)
            hint = f"did you mean {nearest[0]!r}?" if nearest else f"it takes {', '.join(sorted(options))}"
            raise TypeError(f"{command} has no option {keyword!r}; {hint}")
        if value is not None:
            option = options[keyword]
            line += [f"{option['name']}={word}" for word in _values(command, keyword, option, value, inputs)]
    return line


def _path(name: str, value: Any) -> str:
    if not isinstance(value, (str, os.PathLike)):
        raise TypeError(f"{name} must be a path, not {type(value).__name__}")
    word = os.fsdecode(value)
    return os.path.join(os.curdir, word) if word.startswith("-") else word


def _network(value: Any, one_way: bool, inputs: Inputs) -> str:
    if is_graph(value):
        return inputs.graph(value, one_way)
    if not isinstance(value, (str, os.PathLike)):
        raise TypeError(f"a network must be a path or a networkx graph, not {type(value).__name__}")
    return _path("network", value)


def _plans(results: Sequence[Any], inputs: Inputs) -> list[str]:
    paths: list[str] = []
    for given in results:
        if isinstance(given, Result):
            paths.append(inputs.plan(f"plan {len(paths) + 1}", given))
        elif isinstance(given, Mapping) and all(isinstance(plan, Result) for plan in given.values()):
            paths += [inputs.plan(str(name), plan) for name, plan in given.items()]
        elif isinstance(given, (str, os.PathLike)):
            paths.append(_path("plan", given))
        else:
            raise TypeError(f"compare takes results, paths or a dict of results, not {type(given).__name__}")
    return paths


def _values(command: str, keyword: str, option: Mapping[str, Any], value: Any, inputs: Inputs) -> list[str]:
    if option["flag"]:
        if not isinstance(plain(value), bool):
            raise TypeError(f"{keyword} must be True or False, not {value!r}")
        return ["true" if value else "false"]
    if option["path"]:
        if isinstance(value, Result) and keyword in _DESIGNS and command != "flow":
            return [inputs.design(keyword, value)]
        if keyword in TABLES:
            return _tables(keyword, value, inputs)
        return [_path(keyword, value)]
    if not option["repeatable"] or isinstance(value, str):
        return [_word(keyword, value)]
    if isinstance(value, Mapping) and keyword in ("column", "sheet"):
        return [f"{text(name)}={_word(keyword, meaning)}" for name, meaning in value.items()]
    several = isinstance(value, Iterable) and not isinstance(value, (Mapping, bytes))
    return [_word(keyword, item) for item in (value if several else [value])]


def _tables(keyword: str, value: Any, inputs: Inputs) -> list[str]:
    several = isinstance(value, (list, tuple)) and len(value) > 0 and all(map(is_whole_table, value))
    return [
        _path(keyword, table)
        if isinstance(table, (str, os.PathLike))
        else inputs.table(keyword, table, f"{keyword} {i}" if several else keyword)
        for i, table in enumerate(value if several else [value], 1)
    ]


def _word(keyword: str, value: Any) -> str:
    if isinstance(value, os.PathLike):
        return _path(keyword, value)
    if isinstance(plain(value), bool) or not isinstance(plain(value), (str, int, float)):
        raise TypeError(f"{keyword} takes a number or a text, not {value!r}")
    return text(value)
