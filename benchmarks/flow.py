#!/usr/bin/env python3
"""Measures `metricut flow` against its speed targets, at epsilon = 0.01 with the tuned method.

usage: benchmarks/flow.py [--yardsticks DIR] [--results FILE] [--runs N] [PART...]

PART is gtsce, cogentco, rf1239 or tight200 (each against the exact LP), pdlp (those four against PDLP),
kernel (JMH) or scale (the 1,000-node networks); by default all.
Figures are kept in the results file, so the parts can be run
one at a time. The exit status is 1 if a target whose parts have all been run is missed.

The yardsticks folder holds tools/concurrent_lp.py, tools/tight_network.py and data/flow. They need
SciPy, and pdlp needs the package ortools.
Our time is the `seconds` of a fresh JVM, compilation included, as the median of the runs.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
WORK = ROOT / "target" / "flow-benchmark"
EPSILON = 0.01
# Each problem's links, and the LP method that is faster on it.
RACES = {
    "gtsce": ("directed", "highs-ipm"),
    "cogentco": ("directed", "highs-ds"),
    "rf1239": ("directed", "highs-ipm"),
    "tight200": ("undirected", "highs-ipm"),
}
NODES, FEW, MANY = 1000, 20_000, 200_000


def output(*command, one_core=False):
    """Runs a command in a 1 GB Java heap. On one core, a JVM cannot even compile on another."""
    pin = None
    if one_core and hasattr(os, "sched_setaffinity"):
        core = min(os.sched_getaffinity(0))

        def pin():
            os.sched_setaffinity(0, {core})

    environment = {**os.environ, "METRICUT_OPTS": "-Xmx1g"}
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True, env=environment, preexec_fn=pin).stdout


def tight(options, nodes, demands):
    path = WORK / f"tight-{nodes}-{demands}.txt"
    if not path.exists():
        path.write_text(output(sys.executable, options.yardsticks / "tools/tight_network.py", nodes, demands, 1))
    return path


def flow(network, links, threads, optimum, one_core=False):
    command = [ROOT / "metricut", "flow", network, "--links", links, "--epsilon", EPSILON, "--threads", threads]
    result = json.loads(output(*command, "--json", "--quiet", one_core=one_core))
    value, bound = result["value"], result["upperBound"]
    slack = 1e-6 * optimum  # The LP solver's own tolerance.
    if not (1 - EPSILON) * bound <= value <= optimum + slack <= bound + 2 * slack:
        sys.exit(f"{network}: value {value} and bound {bound} do not bracket {optimum} within {EPSILON}")
    return {key: result[key] for key in ("seconds", "value", "upperBound", "trees")}


def median(runs):
    times = sorted(run["seconds"] for run in runs)
    return {**runs[0], "seconds": statistics.median(times), "all": times}


def network_of(options, name):
    return tight(options, 200, FEW) if name == "tight200" else options.yardsticks / f"data/flow/{name}.txt"


def race(options, name):
    links, method = RACES[name]
    network = network_of(options, name)
    rival = options.yardsticks / "tools/concurrent_lp.py"
    exact = json.loads(output(sys.executable, rival, network, links[0].upper(), method, one_core=True))
    ours = median([flow(network, links, 1, exact["lambda"], one_core=True) for _ in range(options.runs)])
    return {"lp": exact, "ours": ours, "speedup": exact["seconds"] / ours["seconds"]}


def pdlp(options):
    results = {}
    for name, (links, _) in RACES.items():
        network = network_of(options, name)
        # A flow with a certificate of 0.01% stands in for the optimum, which the exact LP is slow to give.
        close = json.loads(output(ROOT / "metricut", "flow", network, "--links", links, "--epsilon", 1e-4, "--json", "--quiet"))
        words = (options.yardsticks, network, links, close["value"], EPSILON)
        rival = json.loads(output(sys.executable, ROOT / "benchmarks/pdlp.py", *words, one_core=True))
        command = (ROOT / "metricut", "flow", network, "--links", links, "--epsilon", EPSILON, "--threads", 1, "--json", "--quiet")
        ours = statistics.median(json.loads(output(*command, one_core=True))["seconds"] for _ in range(options.runs))
        results[name] = {"pdlp": rival, "ours": ours, "speedup": rival["seconds"] / ours}
    return results


def kernel(options):
    jar = ROOT / "benchmarks/kernel/target/benchmarks.jar"
    if not jar.exists():
        sys.exit("build the JMH module first: mvn -Pbenchmarks -pl benchmarks/kernel -am -DskipTests package")
    report = WORK / "jmh.json"
    network = f"network={tight(options, NODES, MANY)}"
    output("java", "-jar", jar, "-p", network, "-prof", "gc", "-foe", "true", "-rf", "json", "-rff", report)
    return [
        {
            "code": row["benchmark"].rpartition(".")[2],
            "lengths": row["params"]["lengths"],
            "microseconds": row["primaryMetric"]["score"],
            "bytes": row["secondaryMetrics"]["gc.alloc.rate.norm"]["score"],
        }
        for row in json.loads(report.read_text())
    ]


def scale(options):
    cases = {"few": (FEW, 1), "many": (MANY, 1), "manyOnTwoThreads": (MANY, 2)}
    runs = {name: [] for name in cases}
    # In turns, so that a slow spell of the machine falls on all alike.
    for _ in range(options.runs):
        for name, (demands, threads) in cases.items():
            runs[name].append(flow(tight(options, NODES, demands), "undirected", threads, 1))
    if len({(run["value"], run["upperBound"]) for run in runs["many"] + runs["manyOnTwoThreads"]}) > 1:
        sys.exit("the number of threads changed the answer")
    return {name: median(done) for name, done in runs.items()}


def targets(results):
    """Yields each target that can be judged: its name, the figure, and its least and greatest value."""
    if RACES.keys() <= results.keys():
        speedup = statistics.geometric_mean(results[name]["speedup"] for name in RACES)
        yield "times faster than the LP, geometric mean", speedup, 20, None
    trees = [row for row in results.get("kernel", []) if row["code"] == "metricut"]
    if trees:
        # JMH's own bookkeeping adds a fraction of a byte; the smallest object has 16.
        yield "bytes allocated for a tree", max(row["bytes"] for row in trees), None, 1
    if "scale" in results:
        seconds = {name: run["seconds"] for name, run in results["scale"].items()}
        if trees:
            sweep = NODES * min(row["microseconds"] for row in trees) / 1e6
            yield "time for 200,000 demands, in Dijkstra sweeps", seconds["many"] / sweep, None, 300
        yield "time for ten times the demands", seconds["many"] / seconds["few"], None, 2
        yield "times faster on two threads", seconds["many"] / seconds["manyOnTwoThreads"], 1.5, None


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--yardsticks", type=Path, default=ROOT.parent / "shared")
    parser.add_argument("--results", type=Path, default=WORK / "results.json")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("parts", nargs="*", metavar="PART")
    options = parser.parse_args()
    known = [*RACES, "pdlp", "kernel", "scale"]
    if not set(options.parts) <= set(known) or options.runs < 1:
        parser.error(f"name parts among {', '.join(known)}, and at least one run")
    if not (options.yardsticks / "tools/tight_network.py").exists():
        parser.error(f"{options.yardsticks} has no tools/tight_network.py; name the folder with --yardsticks")
    WORK.mkdir(parents=True, exist_ok=True)
    results = json.loads(options.results.read_text()) if options.parts and options.results.exists() else {}
    for part in options.parts or known:
        results[part] = race(options, part) if part in RACES else {"pdlp": pdlp, "kernel": kernel, "scale": scale}[part](options)
        print(part, json.dumps(results[part]), flush=True)
        options.results.write_text(json.dumps(results, indent=2) + "\n")
    missed = False
    for name, figure, least, most in targets(results):
        holds = figure >= least if most is None else figure <= most
        missed |= not holds
        limit = f"at least {least}" if most is None else f"at most {most}"
        print(f"{'ok  ' if holds else 'MISS'} {name}: {figure:.2f} ({limit})")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
