#!/usr/bin/env python3
"""Times this checkout beside another, such as the last release, problem by problem and in turns.

usage: benchmarks/beside.py OTHER [--yardsticks DIR] [race] [flow]

  race  the 24 problems of DIR/tools/race.py, which also rechecks each design
  flow  the problems of flow.py, as the median of five runs

The exit status is 1 if an answer is wrong, or if this checkout's mean time is over 10% longer.
"""

import argparse
import csv
import json
import re
import statistics
import subprocess
import sys
from pathlib import Path

import flow
import runs

SLOWEST = 1.1
LIMIT = 60


def raced(checkout: Path, yardsticks: Path, name: str) -> tuple[float, str, bool]:
    """The seconds, which are the limit unless it was proved; the time or gap in words; and whether it was right."""
    done = subprocess.run([sys.executable, yardsticks / "tools/race.py", name], cwd=checkout, stdout=subprocess.PIPE, text=True, check=False)
    outcome = re.search(rf"^{name}\s+(([\d.]+) s|\S+)", done.stdout, re.MULTILINE)
    return float(outcome[2] or LIMIT), outcome[1], done.returncode == 0


def race(checkouts: list[Path], yardsticks: Path) -> bool:
    results = []
    for row in csv.DictReader((yardsticks / "suite.tsv").read_text().splitlines(), delimiter="\t"):
        name = f"{row['network']}--{row['code']}"
        results.append([raced(checkout, yardsticks, name) for checkout in checkouts])
        print(name, *(words + ("" if right else " WRONG") for _, words, right in results[-1]), sep=" | ", flush=True)
    other, ours = (statistics.geometric_mean(1 + run[0] for run in side) - 1 for side in zip(*results, strict=True))
    print(f"race, geometric mean shifted by 1 s | {other:.2f} s | {ours:.2f} s | {ours / other:.3f} times", flush=True)
    return ours <= SLOWEST * other and all(pair[1][2] for pair in results)


def flows(checkouts: list[Path], yardsticks: Path) -> bool:
    flow.WORK.mkdir(parents=True, exist_ok=True)
    options = argparse.Namespace(yardsticks=yardsticks)
    problems = [(flow.network_of(options, name), links) for name, (links, _) in flow.RACES.items()]
    ratios = []
    for network, links in [*problems, (flow.tight(options, flow.NODES, flow.MANY), "undirected")]:
        words = ("flow", network, "--links", links, "--epsilon", flow.EPSILON, "--threads", 1, "--json", "--quiet")
        turns = [[json.loads(flow.output(checkout / "metricut", *words))["seconds"] for checkout in checkouts] for _ in range(5)]
        other, ours = (statistics.median(side) for side in zip(*turns, strict=True))
        ratios.append(ours / other)
        print(f"{network.stem} | {other:.2f} s | {ours:.2f} s", flush=True)
    print(f"flow, geometric mean | {statistics.geometric_mean(ratios):.3f} times")
    return statistics.geometric_mean(ratios) <= SLOWEST


PARTS = {"race": race, "flow": flows}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("other", type=Path)
    parser.add_argument("parts", nargs="*", default=list(PARTS))
    parser.add_argument("--yardsticks", type=Path, default=runs.ROOT.parent / "shared")
    given = parser.parse_args()
    runs.build()
    print("problem | the other | this checkout")
    sys.exit(not all([PARTS[part]([given.other.resolve(), runs.ROOT], given.yardsticks.resolve()) for part in given.parts]))
