#!/usr/bin/env python3
"""Measures the accuracy and the speed of `metricut estimate`.

usage: benchmarks/estimate.py accuracy --yardsticks DIR [--matrices DIR]
       benchmarks/estimate.py speed [--nodes N]

accuracy: hides each measured matrix of abilene and geant behind its link loads and site totals, with no noise and with 5%, by
tools/measured.py of the yardsticks. The error is that in each link's worst load over all single link failures. The exit status is 1 if
our mean error is above that of the entropy rival.

speed: estimates all pairs of a seeded network, from gravity and from a rough prior. Each figure covers the whole process. The exit status
is 1 if a run takes more than 10 s or 1 GB.
"""

import argparse
import csv
import importlib
import itertools
import math
import random
import statistics
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import runs

NOISES = (0, 0.05)
MOST_SECONDS = 10
MOST_MEGABYTES = 1024
NEIGHBOURS = 2  # each new site joins this many of the nearest before it

Pair = tuple[int, int]


def estimate(folder: Path, table: Path, *options: object) -> runs.Run:
    run = runs.run("estimate", folder, "--out", table, *options)
    if run.exit_code != 0:
        sys.exit(f"estimate ended with {run.exit_code}: {run.errors}")
    return run


def accuracy(yardsticks: Path, matrices: Path, scratch: Path) -> bool:
    sys.path.insert(0, str(yardsticks / "tools"))
    measured = importlib.import_module("measured")
    good = True
    for network, noise in itertools.product(("abilene", "geant"), NOISES):
        errors = []
        named = 0
        for matrix in sorted((matrices / network).glob("*.xml")):
            case = measured.Case(network, matrix, noise)
            case.write(scratch / network)
            named += len(estimate(scratch / network, scratch / "estimate.csv").answer["contradictions"])
            errors.append(case.errors(ours=case.read(scratch / "estimate.csv"), rival=case.entropy()))
        ours, rival = (statistics.mean(error[who] for error in errors) for who in ("ours", "rival"))
        worse = sum(error["ours"] > error["rival"] for error in errors)
        print(f"{network:8} noise {noise:3.0%}  ours {ours:.2%}  rival {rival:.2%}  worse on {worse} of {len(errors)}  {named} contradictions", flush=True)
        good &= ours <= rival
    return good


def write(file: Path, header: str, rows: Iterable[tuple]) -> None:
    with open(file, "w", newline="") as out:
        csv.writer(out).writerows([header.split(), *rows])


def write_traffic(file: Path, traffic: dict[Pair, float]) -> None:
    write(file, "source target demand", ((f"N{a}", f"N{b}", f"{amount:.6f}") for (a, b), amount in traffic.items()))


def speed(size: int, scratch: Path) -> bool:
    rng = random.Random(1)
    place = [(rng.uniform(0, 100), rng.uniform(0, 100)) for _ in range(size)]
    ends = [(a, b) for b in range(size) for a in sorted(range(b), key=lambda a: math.dist(place[a], place[b]))[:NEIGHBOURS]]
    links = [(f"N{a}", f"N{b}", 100000, math.ceil(math.dist(place[a], place[b]))) for a, b in ends]
    mass = [rng.lognormvariate(0, 1) for _ in range(size)]
    truth = {(a, b): mass[a] * mass[b] * rng.lognormvariate(0, 1) / 10 for a, b in itertools.permutations(range(size), 2)}
    totals = [[sum(truth[(v, w)[::way]] for w in range(size) if w != v) for way in (1, -1)] for v in range(size)]
    write_traffic(scratch / "truth.csv", truth)
    write_traffic(scratch / "prior.csv", {pair: amount * rng.lognormvariate(0, 0.5) for pair, amount in truth.items()})

    # A check simulates the loads of any network that has a measured one.
    folder = scratch / "network"
    folder.mkdir()
    write(folder / "links.csv", "source target capacity metric load", ((*link, 0) for link in links))
    checked = runs.run("check", folder, "--routing", "ecmp", "--traffic", scratch / "truth.csv").answer["links"]
    loads = [(link["load"], link["reverseLoad"]) for link in checked]

    def noisy(amounts: Iterable[float], noise: float) -> list[str]:
        return [f"{amount * rng.lognormvariate(0, noise):.4f}" for amount in amounts]

    good = True
    for noise in NOISES:
        write(folder / "links.csv", "source target capacity metric load reverse_load", ((*link, *noisy(both, noise)) for link, both in zip(links, loads)))
        write(folder / "nodes.csv", "id ingress egress", ((f"N{v}", *noisy(both, noise)) for v, both in enumerate(totals)))
        for prior, options in {"gravity": (), "a prior": ("--traffic", scratch / "prior.csv")}.items():
            run = estimate(folder, scratch / "estimate.csv", *options)
            print(f"{size} nodes, noise {noise:3.0%}, from {prior}  {run.seconds:5.1f} s {run.megabytes:5.0f} MB  load error {run.answer['loadError']:.2%}", flush=True)
            good &= run.seconds <= MOST_SECONDS and run.megabytes <= MOST_MEGABYTES
    return good


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("measure", choices=["accuracy", "speed"])
    parser.add_argument("--yardsticks", type=Path, help="the folder with tools/measured.py and data/sndlib")
    parser.add_argument("--matrices", type=Path, help="other matrices, in the folders abilene and geant")
    parser.add_argument("--nodes", type=int, default=300)
    args = parser.parse_args()
    if args.measure == "accuracy" and not args.yardsticks:
        parser.error("accuracy needs --yardsticks")
    runs.build()
    with tempfile.TemporaryDirectory() as scratch:
        if args.measure == "speed":
            return 0 if speed(args.nodes, Path(scratch)) else 1
        return 0 if accuracy(args.yardsticks, args.matrices or args.yardsticks / "data/sndlib/matrices", Path(scratch)) else 1


if __name__ == "__main__":
    sys.exit(main())
