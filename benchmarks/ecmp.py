#!/usr/bin/env python3
"""Measures `check`, `solve` and `tune` under shortest-path routing.

usage: benchmarks/ecmp.py [--yardsticks DIR] [--seed N] [loads] [check] [solve] [tune] [failures]

  loads     every link's load on the ten REPETITA networks, against the yardsticks' router
  check     a design of the 150-node backbone under all link failures, with lengths as metrics
  solve     four operator networks with tuned metrics, 60 s on two threads, against a plain annealer
  tune      the ten REPETITA networks, 10 s on one thread, against two other optimisers and the flow bound
  failures  tunes the operator network of 120 nodes under all link failures, for 10 s

The yardsticks' router checks each tuned answer again. The exit status is 1 if a run misses its target.
"""

import argparse
import csv
import importlib.util
import math
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import runs

PLANNING = ["--growth", 2, "--survive", "links", "--max-utilization", 0.7, "--failure-utilization", 0.9]

# Nodes, seed, the plain annealer's cost, and how far below it we should be.
OPERATORS = [(30, 1, 1_092_826, 0.03), (30, 2, 1_240_920, 0.03), (60, 1, 2_747_459, 0.08), (120, 1, 7_346_720, 0.08)]


@dataclass(frozen=True)
class Bench:
    yardsticks: Path
    folder: Path
    seed: int

    def router(self):
        """The yardsticks' own ECMP, which has this file's name."""
        spec = importlib.util.spec_from_file_location("yardstick_ecmp", self.yardsticks / "tools/ecmp.py")
        module = sys.modules.setdefault(spec.name, importlib.util.module_from_spec(spec))
        spec.loader.exec_module(module)
        return module

    def operator(self, nodes: int, seed: int) -> Path:
        network = self.folder / f"operator-{nodes}-{seed}"
        subprocess.run([sys.executable, "-B", self.yardsticks / "tools/operator_network.py", str(nodes), str(seed), network], check=True)
        return network

    def repetita(self) -> list[tuple[dict, Path]]:
        data = self.yardsticks / "data/repetita"
        lines = [line for line in (data / "tuning.tsv").read_text().splitlines() if not line.startswith("#")]
        return [(row, data / f"{row['network']}.graph") for row in csv.DictReader(lines, delimiter="\t")]

    def headroom(self, network: Path, answer: dict, *rules) -> float:
        router = self.router()
        return router.evaluate(router.read(network), answer, *rules)["headroom"]


def report(name: str, run: runs.Run, met: bool, note: str) -> bool:
    print(f"{name:20} {run.seconds:5.1f} s {run.megabytes:5.0f} MB  {note}  {'met' if met else 'MISSED'}", flush=True)
    return met


def loads(bench: Bench) -> list[bool]:
    met = []
    router = bench.router()
    for row, graph in bench.repetita():
        run = runs.run("check", graph, "--traffic", graph.with_suffix(".demands"), "--routing", "ecmp")
        plan = router.read(graph)
        expected = router.loads(plan, plan.links)
        pairs = [(link["worstLoad"], expected[theirs.name]) for link, theirs in zip(run.answer["links"], plan.links, strict=True)]
        pairs.append((run.answer["headroom"], bench.headroom(graph, run.answer, 1, False, 1, 1)))
        error = max(abs(ours - theirs) / max(theirs, 1e-300) for ours, theirs in pairs)
        met.append(report(row["network"], run, error < 1e-12, f"largest relative difference {error:.1e}"))
    return met


def check(bench: Bench) -> list[bool]:
    network, design = bench.folder / "backbone.txt", bench.folder / "backbone.json"
    with network.open("w") as out:
        subprocess.run([sys.executable, "-B", bench.yardsticks / "tools/backbone.py", "150", "1"], stdout=out, check=True)
    model = ["--model", "U-U-M-N-C-A-N-U"]
    runs.solve(network, *model, "--gap", 0.05, "--time-limit", 60, "--solution", design)
    five = [runs.run("check", network, *model, "--design", design, "--routing", "ecmp", "--metrics", "length") for _ in range(5)]
    run = sorted(five, key=lambda one: one.seconds)[2]
    note = f"{len(run.answer['scenarios'])} scenarios, a solution of {design.stat().st_size / 1e6:.0f} MB, median of 5"
    return [report("backbone 150", run, run.seconds <= 3, note)]


def solve(bench: Bench) -> list[bool]:
    met = []
    for nodes, seed, annealer, margin in OPERATORS:
        network = bench.operator(nodes, seed)
        run = runs.solve(network, *PLANNING, "--routing", "ecmp", "--tune-metrics", "--time-limit", 60, "--threads", 2, "--seed", bench.seed)
        answer = run.answer
        fits = bench.headroom(network, answer, 2, True, 0.7, 0.9) >= 1 - 1e-6
        costs = ", ".join(f"{name} {answer[key] or math.nan:,.0f}" for name, key in [("today's metrics", "costWithGivenMetrics"), ("free", "costWithFreeRouting"), ("bound", "lowerBound")])
        note = f"cost {answer['cost']:,.0f}, {1 - answer['cost'] / annealer:.1%} below the annealer, {len(answer['metricChanges'])} changes; {costs}"
        met.append(report(f"operator {nodes}, {seed}", run, fits and answer["cost"] <= (1 - margin) * annealer, note))
    return met


def tune(bench: Bench) -> list[bool]:
    met, gaps = [], []
    for row, graph in bench.repetita():
        run = runs.run("tune", graph, "--traffic", graph.with_suffix(".demands"), "--time-limit", 10, "--threads", 1, "--seed", bench.seed)
        use = 1 / bench.headroom(graph, run.answer, 1, False, 1, 1)
        rival = min(float(row[name]) for name in ("tabu", "annealer") if row[name] != "none")
        gaps.append(use / float(row["bound"]) - 1)
        right = math.isclose(use * run.answer["headroom"], 1, rel_tol=1e-9)
        note = f"utilisation {use:.4f}, rival {rival:.4f}, bound {1 / run.answer['headroomUpperBound']:.4f}, {len(run.answer['metricChanges'])} changes"
        met.append(report(row["network"], run, right and use <= 1.001 * rival, note))
    met.append(statistics.mean(gaps) <= 0.04)
    print(f"On average {statistics.mean(gaps):.2%} above the flow bound  {'met' if met[-1] else 'MISSED'}")
    return met


def failures(bench: Bench) -> list[bool]:
    network = bench.operator(120, 1)
    run = runs.run("tune", network, "--survive", "links", "--time-limit", 10, "--seed", bench.seed)
    before, after = run.answer["headroomBefore"], bench.headroom(network, run.answer, 1, True, 1, 1)
    note = f"headroom from {before:.5f} to {after:.5f}, bound {run.answer['headroomUpperBound']:.5f}, {len(run.answer['metricChanges'])} changes"
    return [report("operator 120, 1", run, after > before * (1 + 1e-6) and run.megabytes <= 1024, note)]


def main() -> int:
    parts = {part.__name__: part for part in (loads, check, solve, tune, failures)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--yardsticks", type=Path, default=runs.ROOT.parent / "shared")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("parts", nargs="*", metavar="part")
    args = parser.parse_args()
    if unknown := set(args.parts) - set(parts):
        parser.error(f"unknown part: {', '.join(sorted(unknown))}")
    sys.dont_write_bytecode = True
    runs.build()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(args.yardsticks.resolve(), Path(folder), args.seed)
        met = [one for name in args.parts or parts for one in parts[name](bench)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
