"""What the commands return: their JSON, under Python's names and with the caller's own nodes."""

from __future__ import annotations

import json
import re
from collections.abc import Hashable, Mapping
from typing import Any

# The keys inside these are names of scenarios, periods, parts of the search or columns, and stay as they are.
_BY_NAME = frozenset({"skippedDemands", "spend", "cuts", "designs", "oracleCalls", "seconds", "rows"})
_OF_NODES = frozenset({"source", "target", "node", "nodes", "side", "nodesWithoutTransit"})
_SHOWN = ("status", "routable", "feasible", "cost", "lower_bound", "headroom", "value", "hours_per_year")


class Record(dict[str, Any]):
    """A row of a table, or a group of figures: a dict whose keys are attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(f"no {name!r} among {', '.join(self)}") from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self]


class Result:
    """A command's answer. Each key of its JSON is an attribute in snake case, and each table a list of Records."""

    command: str
    exit_code: int
    warnings: list[str]
    notes: list[str]
    unread: list[Record]

    def __init__(self, printed: Mapping[str, Any], nodes: Mapping[str, Hashable], **further: Any) -> None:
        self._printed = printed
        for key, value in printed.items():
            # The target of convert and the nodes among the settings are files.
            setattr(self, _snake(key), _converted(key, value, {} if key in ("target", "settings") else nodes))
        vars(self).update(further)

    def __getattr__(self, name: str) -> Any:
        known = ", ".join(key for key in vars(self) if not key.startswith("_"))
        raise AttributeError(f"this result has no {name!r}; it has {known}")

    def __repr__(self) -> str:
        figures = "".join(f" {name}={vars(self)[name]}" for name in _SHOWN if name in vars(self))
        return f"<metricut {self.command}{figures}>"

    def to_json(self) -> str:
        """What the command prints under --json, which `compare` reads from a file."""
        return json.dumps(self._printed)


class SolveResult(Result):
    """The answer of `solve`. Without a design, `cost` is None."""

    status: str
    stop_reason: str
    cost: float | None
    lower_bound: float | None
    gap: float | None
    seconds: float
    links: list[Record]
    cards: list[Record]
    periods: list[Record]
    history: list[Record]
    reason: Record | None


class CheckResult(Result):
    """The answer of `check` and `tune`. `routable` is None if that is undecided."""

    routable: bool | None
    stop_reason: str | None
    headroom: float | None
    headroom_upper_bound: float | None
    seconds: float
    links: list[Record]
    scenarios: list[Record]
    reason: Record | None


def solution_of(result: Result) -> str | None:
    """A solution file with the result's purchases and metrics, if it has a design."""
    printed = result._printed
    if not isinstance(result, (SolveResult, CheckResult)) or not printed.get("links"):
        return None
    periods = [{"name": period["name"], **_purchases(period, ())} for period in printed["periods"]]
    whole = _purchases(printed, ("metric", "reverseMetric"))
    return json.dumps({"format": "metricut-solution", "formatVersion": 2, **whole, "periods": periods})


def _purchases(design: Mapping[str, Any], further: tuple[str, ...]) -> dict[str, Any]:
    links = [
        {
            "retired": link["retiredCapacity"] > 0,
            **{key: link[key] for key in ("id", "modules", *further) if link.get(key) is not None},
        }
        for link in design["links"]
    ]
    return {"links": links, "cards": design["cards"]}


def _converted(key: str, value: Any, nodes: Mapping[str, Hashable]) -> Any:
    if isinstance(value, list):
        return [_converted(key, item, nodes) for item in value]
    if isinstance(value, dict):
        if key in _BY_NAME:
            return Record(value)
        return Record((_snake(name), _converted(name, item, nodes)) for name, item in value.items())
    return nodes.get(value, value) if key in _OF_NODES and isinstance(value, str) else value


def _snake(key: str) -> str:
    return re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key)
