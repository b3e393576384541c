"""Writes a networkx graph as node-link JSON, without importing networkx."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any

from ._errors import InputError
from ._values import Names, plain, text

# The reader would name a node after these. Here it is known by itself, as in the caller's traffic.
_LABELS = ("id", "label", "name")

# The reader refuses such an edge if it finds a load or a metric that differs between the two directions.
_UNORDERED = {"metricut_unordered": True}


def is_graph(value: object) -> bool:
    return all(hasattr(value, name) for name in ("nodes", "edges", "graph", "is_multigraph"))


def graph_lines(graph: Any, names: Names, one_way: bool) -> list[tuple[str, str]]:
    """The file's lines, each with the words for its place in the graph."""
    nodes = [
        (json.dumps({"id": names.of(node), **_attributes(data, _LABELS)}), f"node {plain(node)!r}")
        for node, data in graph.nodes(data=True)
    ]
    keys = {"keys": True} if graph.is_multigraph() else {}
    edges = [
        (json.dumps(_edge(edge, graph.is_directed(), one_way, names)), f"edge {plain(edge[:-1])!r}")
        for edge in graph.edges(data=True, **keys)
    ]
    head = f'"directed": {json.dumps(graph.is_directed())}, "graph": {json.dumps(_own_attributes(graph, names))}'
    return [
        ("{" + head + ', "nodes": [', "its attributes"),
        *_listed(nodes),
        ('], "links": [', "its edges"),
        *_listed(edges),
        ("]}", "its end"),
    ]


def _listed(lines: list[tuple[str, str]]) -> list[tuple[str, str]]:
    return [(("," if i else "") + line, place) for i, (line, place) in enumerate(lines)]


def _edge(edge: tuple[Any, ...], directed: bool, one_way: bool, names: Names) -> dict[str, Any]:
    source, target, *key, data = edge
    ends = names.of(source), names.of(target)
    attributes = _attributes(data)
    # A multigraph numbers its parallel edges, unless it was given names for them.
    if key and not isinstance(plain(key[0]), int) and "id" not in map(str.lower, attributes):
        attributes["id"] = text(key[0])
    stated = tuple(names.of(data[end]) for end in ("source", "target") if end in data)
    if stated == ends or (stated == ends[::-1] and not directed):
        return {**attributes, "source": stated[0], "target": stated[1]}
    for name in attributes:
        if name.lower() in ("source", "target"):
            raise InputError(
                f"<graph>, edge {plain(edge[:-1])!r}: the attributes 'source' and 'target' may only "
                f"name the edge's two ends; rename {name!r}"
            )
    if one_way and not directed:
        raise InputError(
            f"<graph>, edge {plain(edge[:-1])!r}: directed links need its direction, which an undirected graph does "
            "not keep; give a DiGraph, or graph.to_directed() for a link each way"
        )
    return {**attributes, "source": ends[0], "target": ends[1], **({} if directed else _UNORDERED)}


def _own_attributes(graph: Any, names: Names) -> dict[str, Any]:
    attributes = _attributes(graph.graph, ("name", "demands"))
    for name, value in graph.graph.items():
        if text(name).lower() == "demands":
            if not isinstance(value, Mapping) or not all(isinstance(row, Mapping) for row in value.values()):
                raise InputError(
                    f"<graph>: its attribute {name!r} must be a dict by source and then by target; "
                    "pass any other traffic as traffic="
                )
            attributes["demands"] = {
                names.of(source): {names.of(target): _value(amount) for target, amount in row.items()}
                for source, row in value.items()
            }
    return attributes


def _attributes(data: Mapping[Any, Any], without: tuple[str, ...] = ()) -> dict[str, Any]:
    values = {text(name): _value(value) for name, value in data.items() if text(name).lower() not in without}
    return {name: value for name, value in values.items() if value is not None}


def _value(value: Any) -> Any:
    value = plain(value)
    if isinstance(value, Mapping):
        return _attributes(value)
    if isinstance(value, (list, tuple)):
        # The reader would pass over a nested list. As text, it is refused or listed as unread.
        return [item if isinstance(item, (int, float)) else text(item) for item in value]
    return value if value is None or isinstance(value, (int, float)) else text(value)
