#!/usr/bin/env python3
"""Shows the headline of Fleischer's paper: the work for a total flow does not grow with the number of commodities.

usage: benchmarks/commodities.py

One seeded grid has ever more commodities, from the nodes of its left third to those of its right third. Each is solved by
the paper's full schedule. The exit status is 1 if a run grows more trees than the paper allows, or if the most commodities
need over 1.5 times the trees of the fewest.
"""

import math
import random
import sys
import tempfile
from pathlib import Path

import runs

ROWS, COLUMNS = 12, 18
COUNTS = (72, 288, 1152, 4608)
EPSILON = 0.2
MOST_GROWTH = 1.5

Node = tuple[int, int]


def write(path: Path, header: str, rows: list[tuple[Node, Node, int]]) -> None:
    path.write_text("\n".join([header, *(f"n{a[0]}_{a[1]},n{b[0]}_{b[1]},{amount}" for a, b, amount in rows), ""]))


def main() -> int:
    draw = random.Random(1)
    nodes = [(row, column) for row in range(ROWS) for column in range(COLUMNS)]
    links = [((r, c), other, draw.randint(10, 100)) for r, c in nodes for other in ((r + 1, c), (r, c + 1)) if other in nodes]
    sources = [node for node in nodes if node[1] < COLUMNS // 3]
    targets = [node for node in nodes if node[1] >= COLUMNS - COLUMNS // 3]
    orders = {source: draw.sample(targets, len(targets)) for source in sources}
    # The paper's count, for its step of a quarter of the accuracy.
    step = EPSILON / 4
    allowed = (len(links) + len(nodes)) * math.log((1 + step) * len(nodes)) / step / math.log1p(step)
    runs.build()
    print(f"{len(nodes)} nodes, {len(links)} links; the paper allows {allowed:,.0f} trees")
    print("commodities | phases | trees | seconds | value | bound")
    trees = []
    with tempfile.TemporaryDirectory() as folder:
        write(Path(folder, "links.csv"), "source,target,capacity", links)
        for count in COUNTS:
            pairs = [(source, target, 1) for source in sources for target in orders[source][: count // len(sources)]]
            write(Path(folder, "traffic.csv"), "source,target,demand", pairs)
            options = ("--links", "undirected", "--problem", "total", "--method", "paper", "--full-schedule", "--epsilon", EPSILON)
            run = runs.run("flow", folder, *options, "--threads", 1, "--verify")
            if run.exit_code != 0:
                sys.exit(run.errors)
            flow = run.answer
            trees.append(flow["trees"])
            print(len(pairs), flow["phases"], flow["trees"], *(f"{flow[key]:.2f}" for key in ("seconds", "value", "upperBound")), sep=" | ", flush=True)
    return int(max(trees) > allowed or trees[-1] > MOST_GROWTH * trees[0])


if __name__ == "__main__":
    sys.exit(main())
