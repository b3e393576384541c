"""Prints what programs may use of the package, one fact a line, for the release's baseline."""

from __future__ import annotations

import inspect
from collections.abc import Iterator

import metricut
from metricut import _arguments


def facts() -> Iterator[str]:
    for name in metricut.__all__:
        member = getattr(metricut, name)
        if inspect.isclass(member):
            yield from (f"{name} is a {base.__name__}" for base in member.__mro__[1:])
            own = [base for base in member.__mro__ if base.__module__ == "metricut"]
            attributes = {key for base in own for key in [*vars(base), *getattr(base, "__annotations__", ())]}
            yield from (f"{name}.{key}" for key in attributes if not key.startswith("_"))
        else:
            parameters = inspect.signature(member).parameters.values()
            yield f"{name}({', '.join(str(each.replace(annotation=each.empty)) for each in parameters)})"
    for command, keywords in _arguments.commands().items():
        yield from (f"{command} takes {keyword}" for keyword in keywords)


if __name__ == "__main__":
    print("# Written by scripts/move-baseline.sh. Do not edit.", *sorted(facts()), sep="\n")
