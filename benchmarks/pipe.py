#!/usr/bin/env python3
"""Measures what `metricut pipe` saves on small solves, and whether its memory stays flat.

usage: benchmarks/pipe.py [--network FILE] [--rounds N] [--solves N]

Each round times 10 fresh processes, and then 100 solves through a new pipe, with its start and end. The solves differ in growth.
Then one pipe runs all the solves, and its resident memory, which includes the solver's native memory, is read as it goes.
The exit status is 1 if the pipe's median time is the longer, if its costs are not those of the processes, or if its memory grows by more
than 5% over the second half of the solves. In the first half the JVM is still compiling.
"""

import argparse
import json
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import runs

FRESH = 10
PIPED = 100
READINGS = 10
MOST_GROWTH = 0.05


def arguments(network: Path, number: int) -> list[str]:
    return ["solve", str(network), "--growth", str(1 + number % FRESH / FRESH)]


def piped(network: Path, count: int) -> Iterator[tuple[float, int]]:
    """Asks for one solve after another, as a script would. It gives each cost with the pipe's process id."""
    with subprocess.Popen([runs.ROOT / "metricut", "pipe"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as pipe:
        assert pipe.stdin and pipe.stdout
        for number in range(count):
            print(json.dumps({"id": number, "args": arguments(network, number)}), file=pipe.stdin, flush=True)
            answer = json.loads(pipe.stdout.readline())
            if answer["exitCode"] != 0:
                sys.exit(f"solve {number} ended with {answer['exitCode']}: {answer.get('error')}")
            yield answer["result"]["cost"], pipe.pid


def is_faster(network: Path, rounds: int) -> bool:
    ratios: list[float] = []
    for _ in range(rounds):
        fresh = [runs.run(*arguments(network, number)) for number in range(FRESH)]
        start = time.monotonic()
        costs = [cost for cost, _ in piped(network, PIPED)]
        seconds = time.monotonic() - start
        if costs != [run.answer["cost"] for run in fresh] * (PIPED // FRESH):
            sys.exit("the pipe's costs are not those of the processes")
        fresh_seconds = sum(run.seconds for run in fresh)
        ratios.append(seconds / fresh_seconds)
        print(f"{FRESH} processes {fresh_seconds:5.1f} s   {PIPED} solves in a pipe {seconds:5.1f} s   ratio {ratios[-1]:.2f}", flush=True)
    return statistics.median(ratios) <= 1


def stays_flat(network: Path, solves: int) -> bool:
    megabytes: list[float] = []
    start = time.monotonic()
    for done, (_, pid) in enumerate(piped(network, solves), 1):
        if done % (solves // READINGS) == 0:
            megabytes.append(int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024)
            print(f"{done:6,} solves {time.monotonic() - start:6.1f} s {megabytes[-1]:5.0f} MB", flush=True)
    growth = megabytes[-1] / megabytes[READINGS // 2 - 1] - 1
    print(f"memory over the second half: {growth:+.1%}")
    return growth <= MOST_GROWTH


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--network", type=Path, default=runs.ROOT / "instances/square.txt")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--solves", type=int, default=2000)
    args = parser.parse_args()
    if args.rounds < 1 or args.solves < READINGS:
        parser.error(f"it takes at least 1 round and {READINGS} solves")
    runs.build()
    faster = is_faster(args.network, args.rounds)
    return 0 if stays_flat(args.network, args.solves) and faster else 1


if __name__ == "__main__":
    sys.exit(main())
