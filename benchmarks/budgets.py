#!/usr/bin/env python3
"""Measures `solve --best-within-budget` and `solve --keep` on a three-year plan of 40 sites.

usage: benchmarks/budgets.py --yardsticks DIR [--seeds N ...] [--share F] [--cases NAME ...]

The problem is cases/workbooks/three-years.xlsx of the yardsticks. Each year's budget is a share of what the cheapest plan under the same
routing spends in it. The kept plan is the cheapest, and meets 3% more traffic. Each time covers the whole process. The exit status is 1 if a
case under ECMP is not proved in 30 s, or a headroom under free routing is more than 3% from its bound after 120 s.
"""

import argparse
import sys
import tempfile
from pathlib import Path

import runs

RULES = "--survive links,nodes --max-utilization 70% --failure-utilization 95% --periods 3 --discount 8% --uniform-bundles".split()
PROOF_SECONDS = 30
FREE_SECONDS = 120
WIDEST_GAP = 0.03
CASES = ("ecmp", "free", "keep")


def cheapest(problem: list[object], solution: Path) -> list[float]:
    run = runs.solve(*problem, "--solution", solution, "--purchases-only")
    if run.answer.get("status") != "OPTIMAL":
        sys.exit(f"solve ended with {run.exit_code}: {run.errors}")
    return [period["spend"] for period in run.answer["periods"]]


def best(problem: list[object], budgets: list[float], proves: bool) -> bool:
    limit = PROOF_SECONDS if proves else FREE_SECONDS
    run = runs.solve(*problem, *(f"--budget={budget:.2f}" for budget in budgets), "--best-within-budget", "--time-limit", limit)
    periods = run.answer["periods"]
    gap = max(1 - period["headroom"] / period["headroomUpperBound"] for period in periods)
    headrooms = "  ".join(f"{period['headroom']:.4f} of {period['headroomUpperBound']:.4f}" for period in periods)
    print(f"{run.seconds:6.1f} s  {run.answer['stopReason']:10}  headroom {headrooms}  widest gap {gap:.2%}", flush=True)
    within = all(period["spend"] <= budget * (1 + 1e-6) for period, budget in zip(periods, budgets))
    return within and (run.answer["stopReason"] == "GAP" and run.seconds <= limit if proves else gap <= WIDEST_GAP)


def keep(problem: list[object], solution: Path) -> bool:
    run = runs.solve(*problem, "--growth", 1.03, "--keep", solution, "--time-limit", PROOF_SECONDS)
    print(f"{run.seconds:6.1f} s  {run.answer['status']:10}  {run.answer['changedOrders']} lines changed, at {run.answer['gap']:.2%} of the cost", flush=True)
    return bool(run.answer["status"] == "OPTIMAL" and run.seconds <= PROOF_SECONDS)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--yardsticks", type=Path, required=True, help="the folder with cases/workbooks/three-years.xlsx")
    parser.add_argument("--seeds", type=int, nargs="+", default=[0])
    parser.add_argument("--share", type=float, default=0.8)
    parser.add_argument("--cases", nargs="+", choices=CASES, default=CASES)
    args = parser.parse_args()
    runs.build()
    good = True
    with tempfile.TemporaryDirectory() as scratch:
        solution = Path(scratch) / "cheapest.json"
        for case in args.cases:
            problem = [args.yardsticks / "cases/workbooks/three-years.xlsx", *RULES, "--routing", "splittable" if case == "free" else "ecmp"]
            budgets = [args.share * spend for spend in cheapest(problem, solution)]
            for seed in args.seeds:
                print(f"{case:5} seed {seed}", end=" ")
                seeded = [*problem, "--seed", seed]
                good &= keep(seeded, solution) if case == "keep" else best(seeded, budgets, case == "ecmp")
    return 0 if good else 1


if __name__ == "__main__":
    sys.exit(main())
