"""Writes dicts, rows and data frames as the tables that the command reads."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import Any

from ._errors import InputError
from ._values import Names, plain, text

# The options that name tables, each with the columns of a row that is a plain tuple or a dict's entry.
TABLES: dict[str, tuple[str, ...]] = {
    "traffic": ("source", "target", "demand"),
    "modules": ("capacity", "cost"),
    "budgets": ("period", "amount"),
    "risk_groups": ("group", "link"),
    "exits": ("group", "node"),
    "weights": ("demand", "weight"),
    "costs": ("link", "cost"),
    "nodes": (),
    "classes": (),
    "cards": (),
    "ports": (),
    "fibres": (),
    "orders": (),
}

_NODE_COLUMNS = {"traffic": {"source", "target"}, "exits": {"node"}, "ports": {"node"}, "nodes": {"id"}}

Row = Mapping[Any, Any]


def is_whole_table(value: object) -> bool:
    """Whether an item of a list is a table by itself, and not one row."""
    if isinstance(value, Mapping):
        return any(isinstance(key, tuple) for key in value)
    return isinstance(value, (str, os.PathLike)) or hasattr(value, "columns")


def table_lines(keyword: str, table: Any, names: Names) -> list[tuple[str, str]]:
    """The lines of a CSV file, each with the words for its place in the caller's table."""
    rows = _rows(keyword, table)
    columns = list(dict.fromkeys(column for row, _ in rows for column in row)) or list(TABLES[keyword])
    if not columns:
        raise InputError(f"<{keyword}> has no rows")
    of_nodes = _NODE_COLUMNS.get(keyword, set())
    if not of_nodes.issubset(columns) and any(names.is_renamed(cell) for row, _ in rows for cell in row.values()):
        raise InputError(
            f"<{keyword}>: some nodes cannot be told by their text; list them under {' and '.join(sorted(of_nodes))}"
        )
    lines = [(_line(map(text, columns)), "its columns")]
    for row, place in rows:
        cells = (names.of(row.get(column)) if column in of_nodes else _cell(row.get(column)) for column in columns)
        lines.append((_line(cells), place))
    return lines


def _rows(keyword: str, table: Any) -> list[tuple[Row, str]]:
    if hasattr(table, "columns"):
        table = _frame(keyword, table)
    elif keyword == "traffic" and _may_be_matrix(table):
        raise TypeError("traffic: this could be a matrix or rows; give a dict by pair, or a DataFrame")
    if hasattr(table, "items"):
        return [(row, f"entry {plain(key)!r}") for key, value in table.items() for row in _entry(keyword, key, value)]
    if not isinstance(table, Iterable) or isinstance(table, bytes):
        raise TypeError(f"{keyword} must be a path, a dict, rows or a DataFrame, not {type(table).__name__}")
    return [(_row(keyword, row), f"row {i}") for i, row in enumerate(table)]


def _may_be_matrix(table: Any) -> bool:
    """An array, or three lists that would pass for triples but have a matrix's empty diagonal."""
    if isinstance(table, list) and len(table) == 3:
        return all(isinstance(row, list) and len(row) == 3 and not plain(row[i]) for i, row in enumerate(table))
    return getattr(table, "ndim", 1) == 2


def _frame(keyword: str, frame: Any) -> Any:
    if len(set(frame.columns)) < len(frame.columns):
        raise InputError(f"<{keyword}> has two columns of one name; keep one")
    if keyword == "traffic" and set(frame.columns) == set(frame.index):
        if list(frame.columns) == [0, 1, 2] and any(plain(frame.at[i, i]) for i in range(3)):
            raise TypeError(
                "traffic: this could be a matrix or three rows; "
                "name the columns source, target and demand, or clear the diagonal"
            )
        # As in a matrix in a file, an empty cell is no traffic.
        cells = {(source, target): cell for target, column in frame.items() for source, cell in column.items()}
        return {pair: cell for pair, cell in cells.items() if plain(cell) is not None}
    indexed = [name for name in frame.index.names if name is not None and name not in frame.columns]
    return (frame.reset_index(indexed) if indexed else frame).to_dict("records")


def _entry(keyword: str, key: Any, value: Any) -> list[Row]:
    if keyword != "traffic":
        members = keyword in ("exits", "risk_groups") and isinstance(value, (list, set))
        return [_row(keyword, (key, item)) for item in (plain(value) if members else [value])]
    if not isinstance(key, tuple) or len(key) != 2 or isinstance(value, Mapping):
        raise TypeError(f"traffic: a dict has an amount for each pair (source, target), unlike its entry {key!r}")
    return [_row(keyword, (*key, value))]


def _row(keyword: str, row: Any) -> Row:
    if hasattr(row, "_asdict"):
        row = row._asdict()
    if hasattr(row, "items"):
        return dict(row.items())
    columns = TABLES[keyword]
    cells = list(row) if isinstance(row, (tuple, list)) or getattr(row, "ndim", 0) == 1 else []
    if not cells or len(cells) != len(columns):
        short = f"({', '.join(columns)}) or " if columns else ""
        raise TypeError(f"{keyword}: a row is {short}a dict by column, not {row!r}")
    return dict(zip(columns, cells))


def _cell(value: Any) -> str:
    value = plain(value)
    return "; ".join(map(text, value)) if isinstance(value, (list, tuple)) else text(value)


def _line(cells: Iterable[str]) -> str:
    # One row stays on one line, so that a message's line number finds it.
    return ",".join('"' + " ".join(cell.splitlines()).replace('"', '""') + '"' for cell in cells)
