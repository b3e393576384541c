#!/usr/bin/env python3
"""Races `metricut solve` on the yardsticks' suites, with 60 s on one thread, and checks each design.

usage: benchmarks/races.py [--yardsticks DIR] [--recorded] [PART...]

  fixed-charge  each problem that a rival proves, within twice its time or 5 s; each other with a smaller gap
  suite         22 of the 24 SNDlib problems proved, in a sixth of the better rival's time
  gins          each design at or below the best published, and a mean gap of 3.5%
  threads       two threads 1.4 times faster than one in our own tree, on the suite's slow problems with one scenario

HiGHS and SCIP run side by side, on one core each, before each of our runs. --recorded quotes their recorded
runs instead. The exit status is 1 if an answer is wrong, a run needs 2 GB, or a part misses its target.
"""

import argparse
import csv
import importlib
import math
import multiprocessing
import os
import resource
import statistics
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import runs

SECONDS = 60
MOST_MEGABYTES = 2048
SLOW_SECONDS = 10


def checked_run(row: dict, best_cost: float) -> tuple:
    race = importlib.import_module("race")
    os.chdir(runs.ROOT)
    run, faults = race.run_product(race.network_of(row), row["code"], SECONDS, best_cost, float(row["best_bound"]))
    return run, faults, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024


def seconds_to(run: runs.Run, gap: float) -> float:
    """How long the process would have taken, had it stopped at a gap that it reached."""
    history = run.answer["history"]
    reached = next(entry for entry in history if entry.get("cost") and 1 - entry["lowerBound"] / entry["cost"] <= gap)
    return run.seconds - (history[-1]["seconds"] - reached["seconds"])


class Races:
    def __init__(self, yardsticks: Path, recorded: bool):
        sys.path.insert(0, str(yardsticks / "tools"))
        self.race = importlib.import_module("race")
        self.yardsticks = yardsticks
        self.recorded = recorded
        self.wrong = 0
        self.megabytes = 0.0

    def rows(self, suite: str) -> list[dict]:
        return list(csv.DictReader((self.yardsticks / suite).read_text().splitlines(), delimiter="\t"))

    def proved(self, run) -> bool:
        return run.gap <= self.race.PROVED

    def rivals(self, row: dict) -> list:
        race = self.race
        if self.recorded:
            return [race.Run(float(row[f"{name}_gap"]), float(row[f"{name}_seconds"])) for name in race.RIVALS]
        with ThreadPoolExecutor(len(race.RIVALS)) as pool:
            answers = pool.map(lambda name: race.run_rival(race.network_of(row), row["code"], SECONDS, name, row.get("model", "compact")), race.RIVALS)
        return [race.Run(race.gap_of(answer), answer["seconds"], answer["cost"] or math.inf) for answer in answers]

    def ours(self, row: dict, rivals: list):
        cost = min([float(row["best_cost"] or math.inf), *(rival.cost for rival in rivals)])
        # In a process of its own, whose children's peak memory is then not a rival's.
        with multiprocessing.get_context("fork").Pool(1) as pool:
            run, faults, megabytes = pool.apply(checked_run, (row, cost))
        self.megabytes = max(self.megabytes, megabytes)
        self.wrong += bool(faults)
        print(f"{row['network']:34} {row['code']}", run, *rivals, f"{run.cost:.2f}", *(f"WRONG: {fault}" for fault in faults), sep=" | ", flush=True)
        return run

    def against_rivals(self, suite: str) -> list[tuple]:
        """Our run of each problem, and that of the better rival."""
        pairs = []
        for row in self.rows(suite):
            rivals = self.rivals(row)
            pairs.append((self.ours(row, rivals), min(rivals, key=lambda run: (max(run.gap, self.race.PROVED), run.seconds))))
        for name, side in zip(("metricut", "better rival"), zip(*pairs, strict=True), strict=True):
            print(f"{name}: {self.race.summary(side, SECONDS)}")
        return pairs

    def fixed_charge(self) -> bool:
        return all(
            self.proved(run) and run.seconds <= max(5, 2 * rival.seconds) if self.proved(rival) else run.gap < rival.gap
            for run, rival in self.against_rivals("suites/fixed-charge.tsv")
        )

    def suite(self) -> bool:
        ours, theirs = zip(*self.against_rivals("suite.tsv"), strict=True)
        time, their_time = (statistics.geometric_mean(1 + (run.seconds if self.proved(run) else SECONDS) for run in side) - 1 for side in (ours, theirs))
        print(f"{their_time / time:.1f} times faster")
        return sum(map(self.proved, ours)) >= 22 and 6 * time <= their_time

    def gins(self) -> bool:
        rows = self.rows("suites/gins.tsv")
        ours = [self.ours(row, []) for row in rows]
        as_cheap = sum(run.cost <= float(row["best_cost"]) for run, row in zip(ours, rows, strict=True))
        gap = statistics.mean(run.gap for run in ours)
        print(f"{as_cheap} of {len(rows)} at or below the best published; mean gap {gap:.2%}")
        return as_cheap == len(rows) and gap <= 0.035

    def threads(self) -> bool:
        """Where one thread proves nothing, both are timed to the gap that it leaves."""
        speedups, reached, repeated = [], True, True
        for row in self.rows("suite.tsv"):
            if row["code"].endswith("U"):
                continue
            problem = (self.race.network_of(row), "--model", row["code"], "--engine", "own")
            one = runs.solve(*problem, "--threads", 1, "--time-limit", SECONDS)
            gap = max(1e-4, one.answer["gap"] * (1 + 1e-9))
            alone = seconds_to(one, gap)
            if alone > SLOW_SECONDS:
                two = runs.solve(*problem, "--threads", 2, "--gap", gap, "--time-limit", 2 * SECONDS)
                self.megabytes = max(self.megabytes, one.megabytes, two.megabytes)
                reached &= two.answer["status"] == "OPTIMAL"
                speedups.append(alone / two.seconds)
                if two.answer["status"] == "OPTIMAL":
                    again = runs.solve(*problem, "--threads", 2, "--gap", gap, "--time-limit", 3 * SECONDS)
                    repeated &= all(two.answer[key] == again.answer[key] for key in ("cost", "lowerBound"))
                print(f"{row['network']:12} {one}, first after {alone:.1f} s | {two} | {speedups[-1]:.2f} times", flush=True)
        speedup = statistics.geometric_mean(speedups)
        print(f"{'' if reached else 'at most '}{speedup:.2f} times faster; {'repeatable' if repeated else 'NOT repeatable'}")
        return reached and repeated and speedup >= 1.4


def main() -> int:
    parts = {"fixed-charge": Races.fixed_charge, "suite": Races.suite, "gins": Races.gins, "threads": Races.threads}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--yardsticks", type=Path, default=runs.ROOT.parent / "shared")
    parser.add_argument("--recorded", action="store_true")
    options = parser.parse_args()
    runs.build()
    races = Races(options.yardsticks, options.recorded)
    met = True
    for part in options.parts:
        reached = parts[part](races)
        print(f"{part}: {'met' if reached else 'MISSED'}", flush=True)
        met &= reached
    print(f"{races.wrong} wrong; most memory {races.megabytes:.0f} MB")
    return int(not met or races.wrong > 0 or races.megabytes >= MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
