#!/usr/bin/env python3
"""Measures `metricut solve` on known optima, on many scenarios and on large networks.

usage: benchmarks/design.py [--yardsticks DIR] [PART...]

  optima     proves five published optima on one thread
  method     with no options, on four problems: SCIP's tree, each branched node judged, and the scheme's calls and cuts
  oracles    the default oracle beside `--oracle tuned`, on seven problems and five seeds, two at once
  matrices   geant with 24 measured matrices and all link failures, to a gap of 1%
  backbones  survivable backbones of 150, 300 and 500 nodes on two threads, to gaps of 1%, 2% and 5%
  threads    a backbone of 300 nodes to 2%; two threads should be 1.5 times faster than one
  checks     `check` of rf1239 beside `flow`, and of the designs for 150 nodes
  overrun    how long after its time limit a process ends, on the largest backbones
  anytime    backbones of 300 nodes to 15% in 10 s, and of 500 nodes to 10% in 60 s, on two threads and three seeds
  thousand   a backbone of 1,000 nodes to 5% in 600 s and 8 GB
  plans      three-year plans for operators' networks of 30 and 60 nodes on two threads, to gaps of 2% and 5%
  works      operators' networks of 60 nodes under link failures and maintenance, without and with classes and cards:
             `check` on shortest paths in 10 s, and `solve` with free routing to 5% in 120 s and 2 GB
  components six provable and six hard problems, two at once, a backbone and a check, without each component in turn;
             components=NAME,NAME runs only those rows, where the first is called nothing

The exit status is 1 if a run misses its target.
"""

import argparse
import itertools
import math
import statistics
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import runs

OPTIMA = [
    ("ta1", "U-U-M-N-C-A-N-N", 7518328.2, "auto"),
    ("ta2", "U-U-E-N-C-A-N-N", 37871728.59, "auto"),
    ("zib54", "U-U-E-N-C-A-N-N", 10334015.82, "auto"),
    ("france", "U-U-M-N-C-A-N-U", 33400, "auto"),
    ("polska", "U-U-M-N-C-A-N-N", 23619, "fptas"),
]

BRANCHING = [("sun", "D-D-M-N-C-A-N-N"), ("nobel-eu", "U-U-E-N-C-A-N-N"), ("india35", "U-U-M-N-C-A-N-N"), ("pdh", "D-B-M-N-C-A-N-U")]
JUDGED = [
    ("polska", "U-U-M-Y-C-A-N-N"),
    ("zib54", "U-U-E-N-C-A-N-N"),
    ("di-yuan", "D-B-E-N-C-A-N-N"),
    ("sun", "D-D-M-N-C-A-N-N"),
    ("nobel-germany", "U-U-E-N-C-A-N-U"),
    ("germany50", "U-U-M-N-C-A-N-U"),
    ("pdh", "D-B-M-N-C-A-N-U"),
]

WORK = runs.ROOT / "target/design-benchmark"
# Nodes, seeds, and the gap to reach within so many seconds and megabytes.
BACKBONES = [(150, (1, 2, 3), 0.01, 20, math.inf), (300, (1, 2, 3), 0.02, 120, 3072), (500, (1,), 0.05, 300, 6144)]

PLANS = [(30, (1, 2, 3), 0.02, 60), (60, (1, 2, 3), 0.05, 120)]
RULES = ("--periods", 3, "--discount", "8%", "--uniform-bundles", "--survive", "links", "--max-utilization", "70%", "--failure-utilization", "90%")
WORKS = ("--growth", 2, "--survive", "links,maintenance", "--max-utilization", "70%", "--failure-utilization", "90%")

COMPONENTS = ["nothing", "fptas", "rounded-metric", "cutset", "partition", "relaxation", "linking", "rounding", "annealing", "local-search", "sub-mip", "own-tree", "flow-variables", "residual"]
# These do nothing on a large network.
NOT_ON_BACKBONES = {"linking", "annealing", "own-tree", "flow-variables", "residual"}
PROVABLE = [
    ("sndlib/native/germany50", "D-B-L-N-C-A-N-N"),
    ("sndlib/native/newyork", "U-U-M-N-C-A-N-U"),
    ("sndlib/native/polska", "U-U-M-Y-C-A-N-N"),
    ("sndlib/native/ta1", "U-U-M-N-C-A-N-N"),
    ("sndlib/native/zib54", "U-U-E-N-C-A-N-N"),
    ("canad/c43", "D-D-E-N-C-A-N-N"),
]
HARD = [
    ("sndlib/native/cost266", "U-U-E-N-C-A-N-N"),
    ("sndlib/native/pdh", "D-B-M-N-C-A-N-U"),
    ("sndlib/native/germany50", "U-U-M-N-C-A-N-N"),
    ("sndlib/native/pioro40", "U-U-M-N-C-A-N-N"),
    ("sndlib/native/pioro40", "D-B-M-N-C-A-N-U"),
    ("gins/directed-ndp_50_3_2_2_0", "D-D-M-N-C-A-N-N"),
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


def method(yardsticks: Path) -> list[bool]:
    met = []
    for network, code in BRANCHING:
        run = runs.solve(yardsticks / f"data/sndlib/native/{network}.txt", "--model", code, "--time-limit", 15)
        engine, counts = run.answer["engine"], run.answer["statistics"]
        branched, calls, cuts = counts["nodesBranched"], counts["oracleCalls"]["fptas"], counts["cuts"]["fptas"]
        note = f"{engine}, {counts['nodesChecked']} of {branched} judged, {calls} calls and {cuts} cuts of the scheme"
        met.append(report(f"{network} {code}", run, engine == "scip" and 0 < branched == counts["nodesChecked"] <= 10 * calls and cuts > 0, note))
    return met


def oracles(yardsticks: Path) -> list[bool]:
    modes = ("auto", "tuned")
    with ThreadPoolExecutor(2) as pool:
        futures = {mode: [] for mode in modes}
        for network, code in JUDGED:
            for seed in range(1, 6):
                for mode in modes:
                    options = ("--oracle", mode, "--seed", seed, "--threads", 1, "--time-limit", 12)
                    futures[mode].append(pool.submit(runs.solve, yardsticks / f"data/sndlib/native/{network}.txt", "--model", code, *options))
    print("oracle | proved | mean gap | geometric mean time, shifted by 1 s")
    for mode in modes:
        done = [future.result() for future in futures[mode]]
        proved = sum(run.answer["status"] == "OPTIMAL" for run in done)
        seconds = statistics.geometric_mean(1 + run.seconds for run in done) - 1
        print(mode, f"{proved} of {len(done)}", f"{statistics.mean(run.answer['gap'] for run in done):.2%}", f"{seconds:.1f} s", sep=" | ")
    return [future.result().exit_code == 0 for mode in modes for future in futures[mode]]


def matrices(yardsticks: Path) -> list[bool]:
    data = yardsticks / "data/sndlib"
    traffic = sorted((data / "matrices/geant").iterdir())
    run = runs.solve(data / "native/geant.txt", "--growth", 100, "--survive", "links", "--gap", 0.01, "--time-limit", 60, "--traffic", *traffic)
    return [report("geant, 888 scenarios", run, closed(run, 60, 2048))]


def backbone(yardsticks: Path, nodes: int, seed: int) -> tuple:
    file = WORK / f"backbone-{nodes}-{seed}.txt"
    if not file.exists():
        WORK.mkdir(parents=True, exist_ok=True)
        generator = [sys.executable, yardsticks / "tools/backbone.py", str(nodes), str(seed)]
        file.write_bytes(subprocess.run(generator, check=True, stdout=subprocess.PIPE).stdout)
    return file, "--model", "U-U-M-N-C-A-N-U"


def backbones(yardsticks: Path) -> list[bool]:
    met = []
    for nodes, seeds, gap, seconds, megabytes in BACKBONES:
        for seed in seeds:
            run = runs.solve(*backbone(yardsticks, nodes, seed), "--threads", 2, "--gap", gap, "--time-limit", 2 * seconds)
            verifying = run.answer["statistics"]["seconds"]["verification"]
            met.append(report(f"backbone of {nodes}, seed {seed}", run, closed(run, seconds, megabytes), f"verifying {verifying:.1f} s"))
    return met


def threads(yardsticks: Path) -> list[bool]:
    one, two = (runs.solve(*backbone(yardsticks, 300, 1), "--gap", 0.02, "--time-limit", 300, "--threads", count) for count in (1, 2))
    speedup = one.seconds / two.seconds
    fast = closed(one, 300, 3072) and closed(two, 300, 3072) and speedup >= 1.5
    return [report("backbone of 300, two threads", two, fast, f"one thread {one.seconds:.1f} s, {speedup:.2f} times")]


def design_to_check(yardsticks: Path, seed: int) -> tuple:
    """The arguments of `check` for a new design of a backbone of 150 nodes."""
    problem = (*backbone(yardsticks, 150, seed), "--threads", 2)
    file = WORK / f"design-150-{seed}.json"
    runs.solve(*problem, "--gap", 0.01, "--time-limit", 60, "--solution", file, "--purchases-only")
    return *problem, "--design", file


def checks(yardsticks: Path) -> list[bool]:
    rf1239 = (yardsticks / "data/flow/rf1239.txt", "--links", "directed", "--threads", 2)
    turns = [[runs.run(command, *rf1239) for command in ("flow", "check")] for _ in range(5)]
    flow, check = (sorted(side, key=lambda run: run.seconds)[2] for side in zip(*turns, strict=True))
    met = [report("check of rf1239", check, check.exit_code == 0 and check.seconds <= 2 * flow.seconds, f"flow {flow.seconds:.2f} s, check {check.seconds:.2f} s")]
    for seed in (1, 2, 3):
        run = runs.run("check", *design_to_check(yardsticks, seed))
        met.append(report(f"check of 150 nodes, seed {seed}", run, run.exit_code == 0 and run.seconds <= 10))
    return met


def overrun(yardsticks: Path) -> list[bool]:
    met = []
    for nodes, limit in ((300, 10), (300, 30), (500, 60)):
        run = runs.solve(*backbone(yardsticks, nodes, 1), "--threads", 2, "--time-limit", limit)
        met.append(report(f"backbone of {nodes} in {limit} s", run, run.exit_code == 0 and run.seconds <= limit + max(5, limit / 10)))
    return met


def limited(yardsticks: Path, cases: tuple[tuple[int, int, int, float], ...]) -> list[bool]:
    met = []
    for nodes, seed, limit, gap in cases:
        run = runs.solve(*backbone(yardsticks, nodes, seed), "--threads", 2, "--time-limit", limit)
        in_time = run.exit_code == 0 and run.seconds <= limit + max(5, limit / 10)
        met.append(report(f"backbone of {nodes}, seed {seed}, in {limit} s", run, in_time and run.answer["gap"] <= gap and run.megabytes <= 8192))
    return met


def anytime(yardsticks: Path) -> list[bool]:
    return limited(yardsticks, tuple((nodes, seed, limit, gap) for nodes, limit, gap in ((300, 10, 0.15), (500, 60, 0.1)) for seed in (1, 2, 3)))


def thousand(yardsticks: Path) -> list[bool]:
    return limited(yardsticks, ((1000, 1, 600, 0.05),))


def operator(yardsticks: Path, nodes: int, seed: int, rules: bool = True) -> Path:
    folder = WORK / f"operator-{nodes}-{seed}{'' if rules else '-plain'}"
    generator = [sys.executable, "-B", yardsticks / "tools/operator_network.py", str(nodes), str(seed), folder]
    subprocess.run([*generator, *(["--rules"] if rules else [])], check=True)
    return folder


def plans(yardsticks: Path) -> list[bool]:
    met = []
    for nodes, seeds, gap, seconds in PLANS:
        for seed in seeds:
            run = runs.solve(operator(yardsticks, nodes, seed), *RULES, "--threads", 2, "--gap", gap, "--time-limit", seconds)
            scenarios = run.answer["statistics"]["scenarios"]
            met.append(report(f"plan for {nodes} nodes, seed {seed}", run, closed(run, seconds, 2048), f"{scenarios} scenarios"))
    return met


def works(yardsticks: Path) -> list[bool]:
    met = []
    for rules, seed in itertools.product((False, True), (1, 2, 3)):
        problem = (operator(yardsticks, 60, seed, rules), *WORKS, "--threads", 2)
        name = f"seed {seed}{', with rules' if rules else ''}"
        run = runs.run("check", *problem, "--routing", "ecmp")
        met.append(report(f"check, {name}", run, run.exit_code in (0, 3) and run.seconds <= 10))
        run = runs.solve(*problem, "--gap", 0.05, "--time-limit", 120)
        met.append(report(f"solve, {name}", run, closed(run, 120, 2048), f"{run.answer['statistics']['scenarios']} scenarios"))
    return met


def components(yardsticks: Path, names: list[str] = COMPONENTS) -> list[bool]:
    answered = []
    to_check = design_to_check(yardsticks, 1)
    print("without | proved | geometric mean time | gap of", ", ".join(" ".join(problem) for problem in HARD), "| backbone | check")
    for name in names:
        without = () if name == "nothing" else ("--disable", name)
        options = ("--threads", 1, "--time-limit", 10, *without)
        with ThreadPoolExecutor(2) as pool:
            hard, provable = (
                [pool.submit(runs.solve, yardsticks / f"data/{network}.txt", "--model", code, *options) for network, code in problems]
                for problems in (HARD, PROVABLE)
            )
        hard, provable = ([future.result() for future in futures] for futures in (hard, provable))
        if name not in NOT_ON_BACKBONES:
            hard.append(runs.solve(*backbone(yardsticks, 150, 1), "--threads", 2, "--time-limit", 10, *without))
        checked = [runs.run("check", *to_check, *without)] if name in ("nothing", "fptas") else []
        answered += [run.exit_code == 0 for run in provable + hard + checked]
        proved = sum(run.answer["status"] == "OPTIMAL" for run in provable)
        seconds = statistics.geometric_mean(run.seconds for run in provable)
        figures = [f"{run.answer['gap']:.2%}" for run in hard] + [f"{run.seconds:.1f} s" for run in checked]
        print(name, proved, f"{seconds:.1f} s", *figures, sep=" | ", flush=True)
    return answered


def run_part(part: str, yardsticks: Path) -> list[bool]:
    name, _, rows = part.partition("=")
    return components(yardsticks, rows.split(",")) if rows else PARTS[name](yardsticks)


PARTS = {
    "optima": optima,
    "method": method,
    "oracles": oracles,
    "matrices": matrices,
    "backbones": backbones,
    "threads": threads,
    "checks": checks,
    "overrun": overrun,
    "anytime": anytime,
    "thousand": thousand,
    "plans": plans,
    "works": works,
    "components": components,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=list(PARTS))
    parser.add_argument("--yardsticks", type=Path, default=runs.ROOT.parent / "shared")
    options = parser.parse_args()
    runs.build()
    sys.exit(not all([met for part in options.parts for met in run_part(part, options.yardsticks)]))
