"""Turns Python's and numpy's values into those that files hold, and gives nodes their names."""

from __future__ import annotations

import numbers
import re
import unicodedata
from collections.abc import Hashable, Iterable
from decimal import Decimal
from typing import Any

# Above this, a float no longer holds every whole number, and is shorter with an exponent.
_EXACT = 2**53

# A table takes these for an empty cell, a remark, a failed formula or a spreadsheet's quoting.
_NOT_A_NAME = re.compile(r"""[-–—−]?|#( .*|[A-Z/0#]+[!?]?)|'+[-=+@].*|=".*""")


def plain(value: Any) -> Any:
    """The value in Python's own types, with None for one that is missing."""
    if type(value).__name__ in ("NAType", "NaTType"):
        return None
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, bool):
        return value
    if isinstance(value, numbers.Integral):
        return int(value)
    if isinstance(value, (numbers.Real, Decimal)):
        number = float(value)
        if number != number:
            return None
        return int(number) if number.is_integer() and abs(number) < _EXACT else number
    if isinstance(value, tuple):
        return tuple(plain(item) for item in value)
    if isinstance(value, (set, frozenset)):
        return sorted((plain(item) for item in value), key=str)
    return [plain(item) for item in value] if isinstance(value, list) else value


def text(value: Any) -> str:
    """The value as a cell or an option holds it."""
    value = plain(value)
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    # Unlike str(), this gives the value of a member of a string enum.
    return str.__str__(value) if isinstance(value, str) else str(value)


class Names:
    """A name for each node of a graph, which every reader keeps as it is and tells from the others."""

    def __init__(self, nodes: Iterable[Hashable] = ()) -> None:
        self.nodes: dict[str, Hashable] = {}
        self._names: dict[Hashable, str] = {}
        # Where 1 and "1" meet, the string keeps its text. No name with a number added takes another node's own.
        wishes = {node: _readable(text(node)) for node in nodes}
        for node in sorted(wishes, key=lambda node: not (isinstance(node, str) and node == wishes[node])):
            self.nodes.setdefault(wishes[node], node)
        for node, wish in wishes.items():
            name, number = wish, 1
            while self.nodes.setdefault(name, node) is not node:
                number += 1
                name = f"{wish}_{number}"
            self._names[node] = name

    def of(self, value: Any) -> str:
        """A node's name. Anything else, such as a group of exits, goes by its text."""
        try:
            return self._names[value]
        except (KeyError, TypeError):
            return text(value)

    def is_renamed(self, value: Any) -> bool:
        # A dict takes True for the node 1.
        return not isinstance(plain(value), bool) and self.of(value) != text(value)


def _readable(name: str) -> str:
    visible = "".join(
        " " if unicodedata.category(letter) in ("Cc", "Cs") else letter
        for letter in name
        if letter not in "\ufeff\u200b\u200e\u200f\u2060"
    )
    name = unicodedata.normalize("NFC", " ".join(visible.split()))
    return f"[{name}]" if _NOT_A_NAME.fullmatch(name) else name
