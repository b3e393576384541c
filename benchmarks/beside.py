#!/usr/bin/env python3
"""Times this checkout beside another, such as the last release, problem by problem and in turns.

usage: benchmarks/beside.py OTHER [--yardsticks DIR] [PART...]

  race          the 24 problems of DIR/tools/race.py, which also rechecks each design: as many proved, in 1.2 times the
                time; and with `--engine scip --oracle fptas`, in 1.5 times the time of this checkout's default
  suite         the same problems with both checkouts at once: as many proved, at most 10% slower, and gaps at most 10% wider
  tunnels       the same for the suite of restricted routing and protection
  fixed-charge  that suite, with both checkouts at once: as many proved, and a mean gap at most 0.3 points wider
  gins          the same for that suite
  ecmp          the operator networks of ecmp.py, each design routed again: at most 10% dearer, and bounds at most 10% lower
  plans         those of design.py, to their gaps: as many reached, at most 10% slower
  backbones     those of 150 and 300 nodes in design.py, each size at most 10% slower
  check         `check` of rf1239, as the median of five runs, at most 10% slower
  flow          the problems of flow.py, as the median of five runs, at most 10% slower

The exit status is 1 if an answer is wrong, or if a part misses what is asked above.
"""

import argparse
import csv
import json
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import design
import ecmp
import flow
import runs

SLOWEST = 1.1
SLOWEST_RACE = 1.2
SLOWEST_FPTAS = 1.5
WIDEST = 0.003
LIMIT = 60


@dataclass(frozen=True)
class Raced:
    words: str  # the time if it was proved, and otherwise the gap
    right: bool

    def proved(self) -> bool:
        return self.words.endswith(" s")

    def seconds(self) -> float:
        return float(self.words[:-2]) if self.proved() else LIMIT

    def gap(self) -> float:
        return 0 if self.proved() else float(self.words[:-1]) / 100 if self.words.endswith("%") else 1


@dataclass(frozen=True)
class Side:
    proved: int
    gap: float
    seconds: float  # their geometric mean, shifted by 1 s
    wrong: int

    def __str__(self) -> str:
        return f"{self.proved} proved, mean gap {self.gap:.2%}, {self.seconds:.2f} s, {self.wrong} wrong"


def raced(yardsticks: Path, suite: str, name: str, checkout: Path) -> Raced:
    command = [sys.executable, yardsticks / "tools/race.py", "--suite", yardsticks / suite, name]
    done = subprocess.run(command, cwd=checkout, stdout=subprocess.PIPE, text=True, check=False)
    outcome = re.search(rf"^{re.escape(name)}\s+([\d.]+ s|\S+)", done.stdout, re.MULTILINE)
    return Raced(outcome[1], done.returncode == 0)


def sides(checkouts: list[Path], yardsticks: Path, suite: str, at_once: int) -> list[Side]:
    results = []
    for row in csv.DictReader((yardsticks / suite).read_text().splitlines(), delimiter="\t"):
        name = f"{row['network']}--{row['code']}"
        with ThreadPoolExecutor(at_once) as pool:
            results.append(list(pool.map(partial(raced, yardsticks, suite, name), checkouts)))
        print(name, *(run.words + ("" if run.right else " WRONG") for run in results[-1]), sep=" | ", flush=True)
    summaries = [
        Side(
            sum(run.proved() for run in side),
            statistics.mean(run.gap() for run in side),
            statistics.geometric_mean(1 + run.seconds() for run in side) - 1,
            sum(not run.right for run in side),
        )
        for side in zip(*results, strict=True)
    ]
    print(suite, *summaries, sep=" | ", flush=True)
    return summaries


def race(checkouts: list[Path], yardsticks: Path) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        # The race takes no options for the product, so a launcher of that name adds them.
        launcher = Path(folder, "metricut")
        ours = shlex.quote(str(runs.ROOT / "metricut"))
        launcher.write_text(f'#!/bin/sh\n[ "$1" != solve ] || set -- "$@" --engine scip --oracle fptas\nexec {ours} "$@"\n')
        launcher.chmod(0o755)
        other, default, fptas = sides([*checkouts, Path(folder)], yardsticks, "suite.tsv", 1)
    print(f"default {default.seconds / other.seconds:.3f} times the other; fptas {fptas.seconds / default.seconds:.3f} times the default")
    fast = default.seconds <= SLOWEST_RACE * other.seconds and fptas.seconds <= SLOWEST_FPTAS * default.seconds
    return fast and default.proved >= other.proved and default.wrong + fptas.wrong == 0


def gaps(suite: str, checkouts: list[Path], yardsticks: Path) -> bool:
    other, ours = sides(checkouts, yardsticks, suite, 2)
    return ours.proved >= other.proved and ours.gap <= other.gap + WIDEST and ours.wrong == 0


def level(suite: str, checkouts: list[Path], yardsticks: Path) -> bool:
    other, ours = sides(checkouts, yardsticks, suite, 2)
    return ours.proved >= other.proved and ours.seconds <= SLOWEST * other.seconds and ours.gap <= SLOWEST * other.gap and ours.wrong == 0


def shortest_paths(checkouts: list[Path], yardsticks: Path) -> bool:
    met = True
    with tempfile.TemporaryDirectory() as folder:
        bench = ecmp.Bench(yardsticks, Path(folder), 0)
        for nodes, seed, *_ in ecmp.OPERATORS:
            network = bench.operator(nodes, seed)
            words = (network, *ecmp.PLANNING, "--routing", "ecmp", "--tune-metrics", "--time-limit", LIMIT, "--threads", 2)
            other, ours = (runs.run("solve", *words, checkout=checkout) for checkout in checkouts)
            fits = bench.headroom(network, ours.answer, 2, True, 0.7, 0.9) >= 1 - 1e-6
            cost, bound = (ours.answer[key] / other.answer[key] for key in ("cost", "lowerBound"))
            met &= fits and cost <= SLOWEST and bound >= 1 / SLOWEST
            print(f"operator {nodes}, seed {seed} | {other} | {ours}{'' if fits else ' WRONG'} | cost {cost:.3f} and bound {bound:.3f} times", flush=True)
    return met


def plans(checkouts: list[Path], yardsticks: Path) -> bool:
    pairs = []
    for nodes, seeds, gap, seconds in design.PLANS:
        for seed in seeds:
            words = (design.operator(yardsticks, nodes, seed), *design.RULES, "--threads", 2, "--gap", gap, "--time-limit", seconds)
            pairs.append([runs.run("solve", *words, checkout=checkout) for checkout in checkouts])
            print(f"plan for {nodes} nodes, seed {seed}", *pairs[-1], sep=" | ", flush=True)
    ratio = statistics.geometric_mean(ours.seconds / other.seconds for other, ours in pairs)
    print(f"plans, geometric mean | {ratio:.3f} times")
    reached = [sum(run.answer["status"] == "OPTIMAL" for run in side) for side in zip(*pairs, strict=True)]
    return ratio <= SLOWEST and reached[1] >= reached[0]


def backbones(checkouts: list[Path], yardsticks: Path) -> bool:
    met = True
    for nodes, seeds, gap, seconds, _ in design.BACKBONES[:2]:
        ratios = []
        for seed in seeds:
            words = (*design.backbone(yardsticks, nodes, seed), "--threads", 2, "--gap", gap, "--time-limit", 2 * seconds)
            other, ours = (runs.run("solve", *words, checkout=checkout) for checkout in checkouts)
            met &= ours.answer.get("status") == "OPTIMAL"
            ratios.append(ours.seconds / other.seconds)
            print(f"backbone of {nodes}, seed {seed} | {other} | {ours}", flush=True)
        print(f"backbones of {nodes}, geometric mean | {statistics.geometric_mean(ratios):.3f} times")
        met &= statistics.geometric_mean(ratios) <= SLOWEST
    return met


def check(checkouts: list[Path], yardsticks: Path) -> bool:
    words = ("check", yardsticks / "data/flow/rf1239.txt", "--links", "directed", "--threads", 2)
    turns = [[runs.run(*words, checkout=checkout) for checkout in checkouts] for _ in range(5)]
    other, ours = (statistics.median(run.seconds for run in side) for side in zip(*turns, strict=True))
    print(f"check of rf1239 | {other:.2f} s | {ours:.2f} s | {ours / other:.3f} times")
    return ours <= SLOWEST * other and all(run.exit_code == 0 for _, run in turns)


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


PARTS = {
    "race": race,
    "suite": partial(level, "suite.tsv"),
    "tunnels": partial(level, "suites/restricted.tsv"),
    "fixed-charge": partial(gaps, "suites/fixed-charge.tsv"),
    "gins": partial(gaps, "suites/gins.tsv"),
    "ecmp": shortest_paths,
    "plans": plans,
    "backbones": backbones,
    "check": check,
    "flow": flows,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("other", type=Path)
    parser.add_argument("parts", nargs="*", default=list(PARTS))
    parser.add_argument("--yardsticks", type=Path, default=runs.ROOT.parent / "shared")
    given = parser.parse_args()
    sys.dont_write_bytecode = True
    runs.build()
    runs.build(given.other.resolve())
    print("problem | the other | this checkout")
    missed = False
    for part in given.parts:
        reached = PARTS[part]([given.other.resolve(), runs.ROOT], given.yardsticks.resolve())
        print(f"{part}: {'met' if reached else 'MISSED'}", flush=True)
        missed |= not reached
    sys.exit(missed)
