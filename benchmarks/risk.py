#!/usr/bin/env python3
"""Measures how close `metricut risk` brings its bounds within a time limit.

usage: benchmarks/risk.py --yardsticks DIR [--nodes N] [--seeds N ...] [--cases NAME ...] [--seconds S] [--accuracy F]

The networks are those of tools/operator_network.py of the yardsticks, with 3 cuts a year for each 1,000 km and 12 hours for a repair.
Each time covers the whole process. The exit status is 1 if the bounds of a case under ECMP are more than 5% and a minute a year
apart, or took longer than the limit.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

import runs

WIDEST_GAP = 0.05
NEGLIGIBLE_HOURS = 1 / 60  # risk itself stops here, whatever the accuracy
DESIGN_SECONDS = 20
RATES = ("--cuts-per-1000km", 3, "--repair-hours", 12)
CEILINGS = ("--max-utilization", 0.7, "--failure-utilization", 0.9)

# The routing, the growth that the design is for, and the growth that it meets. The fewer its bad hours, the more states they take.
CASES = {
    "cheapest": ("ecmp", 2, 2),
    "roomy": ("ecmp", 2, 1),
    "outgrown": ("ecmp", 2, 2.2),
    "free": ("splittable", 2, 2),
}


def measure(network: Path, case: str, seconds: float, accuracy: float) -> bool:
    routing, planned, met = CASES[case]
    problem = (network, "--routing", routing, *CEILINGS)
    design = network.with_name(f"{network.name}-{routing}-{planned}.json")
    if not design.exists():
        solved = runs.solve(*problem, "--growth", planned, "--survive", "links", "--time-limit", DESIGN_SECONDS, "--solution", design, "--purchases-only")
        if solved.exit_code != 0:
            sys.exit(f"solve ended with {solved.exit_code}: {solved.errors}")
    run = runs.run("risk", *problem, "--growth", met, "--design", design, *RATES, "--accuracy", accuracy, "--time-limit", seconds)
    if run.exit_code != 0:
        sys.exit(f"risk ended with {run.exit_code}: {run.errors}")
    lower, upper = run.answer["hoursPerYear"], run.answer["hoursPerYearUpperBound"]
    gap = upper / lower - 1 if lower else float("inf")
    print(f"{network.name:18} {case:9} {run.seconds:5.1f} s {run.megabytes:5.0f} MB {run.answer['states']:10,} states  {lower:7.3f} to {upper:7.3f} h  {gap:6.1%} apart", flush=True)
    return routing != "ecmp" or (upper - lower <= max(WIDEST_GAP * lower, NEGLIGIBLE_HOURS) and run.seconds <= seconds)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--yardsticks", type=Path, required=True, help="the folder with tools/operator_network.py")
    parser.add_argument("--nodes", type=int, default=60)
    parser.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    parser.add_argument("--cases", nargs="+", choices=list(CASES), default=list(CASES))
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--accuracy", type=float, default=WIDEST_GAP)
    args = parser.parse_args()
    runs.build()
    good = True
    with tempfile.TemporaryDirectory() as scratch:
        for seed in args.seeds:
            network = Path(scratch) / f"{args.nodes}-nodes-seed-{seed}"
            subprocess.run([sys.executable, args.yardsticks / "tools/operator_network.py", str(args.nodes), str(seed), network], check=True)
            for case in args.cases:
                good &= measure(network, case, args.seconds, args.accuracy)
    return 0 if good else 1


if __name__ == "__main__":
    sys.exit(main())
