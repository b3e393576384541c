#!/usr/bin/env python3
"""Measures `metricut solve` on known optima, on many scenarios and on large networks.

usage: benchmarks/design.py [--yardsticks DIR] [optima] [matrices] [backbones] [threads] [components]

  optima     proves five published optima on one thread
  matrices   geant with 24 measured matrices and all link failures, to a gap of 1%
  backbones  survivable backbones of 15, 50 and 150 nodes on two threads, to a gap of 5%
  threads    the largest backbone to gaps of 5% and 0.5%; two threads should be 1.5 times faster than one
  components five provable and five hard problems, with each component switched off in turn

The exit status is 1 if a run misses its target.
"""

import argparse
import math
import statistics
import subprocess
import sys
from pathlib import Path

import runs

OPTIMA = [
    ("ta1", "U-U-M-N-C-A-N-N", 7518328.2, "tuned"),
    ("ta2", "U-U-E-N-C-A-N-N", 37871728.59, "tuned"),
    ("zib54", "U-U-E-N-C-A-N-N", 10334015.82, "tuned"),
    ("france", "U-U-M-N-C-A-N-U", 33400, "tuned"),
    ("polska", "U-U-M-N-C-A-N-N", 23619, "fptas"),
]

COMPONENTS = ["", "fptas", "rounded-metric", "cutset", "partition", "relaxation", "linking", "rounding", "annealing", "local-search", "sub-mip"]
PROVABLE = [
    ("germany50", "D-B-L-N-C-A-N-N"),
    ("newyork", "U-U-M-N-C-A-N-U"),
    ("polska", "U-U-M-Y-C-A-N-N"),
    ("ta1", "U-U-M-N-C-A-N-N"),
    ("zib54", "U-U-E-N-C-A-N-N"),
]
HARD = [
    ("cost266", "U-U-E-N-C-A-N-N"),
    ("dfn-gwin", "U-U-M-N-C-A-N-N"),
    ("germany50", "U-U-M-N-C-A-N-N"),
    ("pioro40", "U-U-M-N-C-A-N-N"),
    ("pioro40", "D-B-M-N-C-A-N-U"),
]


def report(name: str, run: runs.Run, met: bool, note: str = "") -> bool:
    print(f"{name:34} {run}  {note}  {'met' if met else 'MISSED'}", flush=True)
    return met


def closed(run: runs.Run, seconds: float, megabytes: float) -> bool:
    return run.answer.get("status") == "OPTIMAL" and run.seconds <= seconds and run.megabytes <= megabytes


def optima(yardsticks: Path) -> list[bool]:
    met = []
    for network, code, optimum, oracle in OPTIMA:
        file = yardsticks / f"data/sndlib/native/{network}.txt"
        run = runs.solve(file, "--model", code, "--oracle", oracle, "--threads", 1, "--time-limit", 60)
        right = closed(run, 60, 2048) and math.isclose(run.answer["cost"], optimum, rel_tol=1e-8)
        cuts = run.answer["statistics"]["cuts"]["fptas"]
        met.append(report(f"{network} {code} {oracle}", run, right and (oracle != "fptas" or cuts > 0), f"{cuts} FPTAS cuts"))
    return met


def matrices(yardsticks: Path) -> list[bool]:
    data = yardsticks / "data/sndlib"
    traffic = sorted((data / "matrices/geant").iterdir())
    run = runs.solve(data / "native/geant.txt", "--growth", 100, "--survive", "links", "--gap", 0.01, "--time-limit", 60, "--traffic", *traffic)
    return [report("geant, 888 scenarios", run, closed(run, 60, 2048))]


def backbone_problem(yardsticks: Path, nodes: int, gap: float = 0.05) -> tuple:
    file = runs.ROOT / f"target/design-benchmark/backbone-{nodes}.txt"
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_bytes(subprocess.run([sys.executable, yardsticks / "tools/backbone.py", str(nodes), "1"], check=True, stdout=subprocess.PIPE).stdout)
    return file, "--model", "U-U-M-N-C-A-N-U", "--gap", gap, "--time-limit", 300


def backbone(yardsticks: Path, nodes: int) -> bool:
    problem = (*backbone_problem(yardsticks, nodes), "--threads", 2)
    first = runs.solve(*problem, "--node-limit", 0)
    run = runs.solve(*problem)
    met = first.exit_code == 0 and first.seconds <= 10 and closed(run, 300, 4096)
    return report(f"backbone of {nodes}", run, met, f"first verified design {first.seconds:.1f} s")


def threads(yardsticks: Path) -> list[bool]:
    met = []
    for gap in (0.05, 0.005):
        problem = backbone_problem(yardsticks, 150, gap)
        one, two = (runs.solve(*problem, "--threads", count) for count in (1, 2))
        speedup = one.seconds / two.seconds
        fast = closed(two, 300, 4096) and speedup >= 1.5
        met.append(report(f"backbone of 150 to {gap:.1%}, two threads", two, fast, f"one thread {one.seconds:.1f} s, {speedup:.2f} times"))
    return met


def components(yardsticks: Path) -> list[bool]:
    answered = []
    print("without | proved | geometric mean time | gap of", ", ".join(" ".join(problem) for problem in HARD))
    for name in COMPONENTS:
        options = ("--threads", 1, "--time-limit", 10, *(("--disable", name) if name else ()))
        provable, hard = (
            [runs.solve(yardsticks / f"data/sndlib/native/{network}.txt", "--model", code, *options) for network, code in problems]
            for problems in (PROVABLE, HARD)
        )
        answered += [run.exit_code == 0 for run in provable + hard]
        proved = sum(run.answer["status"] == "OPTIMAL" for run in provable)
        seconds = statistics.geometric_mean(run.seconds for run in provable)
        print(name or "nothing", proved, f"{seconds:.1f} s", *(f"{run.answer['gap']:.2%}" for run in hard), sep=" | ", flush=True)
    return answered


PARTS = {
    "optima": optima,
    "matrices": matrices,
    "backbones": lambda yardsticks: [backbone(yardsticks, nodes) for nodes in (15, 50, 150)],
    "threads": threads,
    "components": components,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=list(PARTS))
    parser.add_argument("--yardsticks", type=Path, default=runs.ROOT.parent / "shared")
    options = parser.parse_args()
    runs.build()
    sys.exit(not all([met for part in options.parts for met in PARTS[part](options.yardsticks)]))
