#!/usr/bin/env python3
"""Solves SNDlib's problems on one thread: those with splittable flows, or with --tunnels all the others.

usage: benchmarks/sndlib_sweep.py [--yardsticks DIR] [--tunnels] [--seconds S] [--retry S] [--jobs N] [TEXT...]

TEXT keeps the problems whose network--code contains it. Each must give a design that the yardsticks'
independent checker accepts at the same cost, or a reason why there is none. A problem that gives neither
is solved again with the limit of --retry, if there is one. The solve must end within 2 s of the limit, and
the process, which also starts a JVM and reads and writes files, within 5 s.
The exit status is 1 if any does not.
"""

import argparse
import csv
import json
import math
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import runs

SOLVE_OVERRUN, PROCESS_OVERRUN = 2, 5
UNDECIDED = "FAULT: neither a design nor a proof"


def judge(options, seconds: float, network: str, code: str) -> tuple[str, runs.Run]:
    file = options.yardsticks / f"data/sndlib/native/{network}.txt"
    with tempfile.TemporaryDirectory() as folder:
        solution = f"{folder}/solution.txt"
        run = runs.solve(file, "--model", code, "--time-limit", seconds, "--threads", 1, "--solution", solution)
        if run.answer.get("seconds", 0) > seconds + SOLVE_OVERRUN or run.seconds > seconds + PROCESS_OVERRUN:
            return "FAULT: overran", run
        if run.exit_code == 3 and run.answer.get("reason"):
            return "infeasible, with a reason", run
        if run.exit_code == 4:
            return UNDECIDED, run
        if run.exit_code != 0:
            return f"FAULT: {run.errors[-300:]}", run
        checker = [sys.executable, options.yardsticks / "tools/check_solution.py", file, code, solution]
        verdict = json.loads(subprocess.run(checker, stdout=subprocess.PIPE).stdout)
    if not verdict["feasible"] or not math.isclose(verdict["cost"], run.answer["cost"], rel_tol=1e-6):
        return f"FAULT: the checker says {verdict}", run
    gap = run.answer["gap"]
    kind = "proved" if run.answer["status"] == "OPTIMAL" else "gap up to 1%" if gap <= 0.01 else "gap up to 5%" if gap <= 0.05 else "wider gap"
    return kind, run


def judge_with_retry(options, network: str, code: str) -> tuple[str, runs.Run]:
    kind, run = judge(options, options.seconds, network, code)
    if kind == UNDECIDED and options.retry:
        return f"{judge(options, options.retry, network, code)[0]}, on the retry", run
    return kind, run


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("only", nargs="*")
    parser.add_argument("--yardsticks", type=Path, default=runs.ROOT.parent / "shared")
    parser.add_argument("--seconds", type=float, default=10)
    parser.add_argument("--tunnels", action="store_true")
    parser.add_argument("--retry", type=float)
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    rows = csv.DictReader((options.yardsticks / "data/sndlib/problems.tsv").read_text().splitlines(), delimiter="\t")
    problems = [
        (row["network"], row["code"])
        for row in rows
        if bool(re.fullmatch(r".-.-.-.-C-.-.-[NU]", row["code"])) != options.tunnels
        and any(text in f"{row['network']}--{row['code']}" for text in options.only or [""])
    ]
    runs.build()
    kinds, done = Counter(), []
    with ThreadPoolExecutor(options.jobs) as pool:
        for (network, code), (kind, run) in zip(problems, pool.map(lambda problem: judge_with_retry(options, *problem), problems)):
            print(f"{network + '--' + code:32} {run}  {kind}", flush=True)
            kinds[kind] += 1
            done.append(run)
    print(f"{len(done)} problems: {dict(kinds.most_common())}")
    print(f"longest solve {max(run.answer.get('seconds', 0) for run in done):.1f} s")
    print(f"longest process {max(run.seconds for run in done):.1f} s, most memory {max(run.megabytes for run in done):.0f} MB")
    return int(any(kind.startswith("FAULT") for kind in kinds))


if __name__ == "__main__":
    sys.exit(main())
