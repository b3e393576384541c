#!/usr/bin/env python3
"""Tells whether a change to the solver changed its behaviour.

A run that ends by itself or by its node limit repeats exactly. So record the runs of one checkout,
and hold another against the record:

    benchmarks/same_runs.py before.json --launcher ../old/metricut
    benchmarks/same_runs.py before.json

The runs cover splittable flows, shortest paths, tunnels, plans, `check` and `tune` on the networks
in instances/. --suite adds a table of SNDlib problems, such as the yardsticks' suite.tsv.
"""

import argparse
import csv
import hashlib
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PLAN = "instances/operator.xlsx --periods 3 --survive links --uniform-bundles"
NORDIC = "instances/nordic --survive links"
EXAMPLES = {
    "splittable": "solve instances/iberia.txt --growth 3 --survive links",
    "splittable own tree": "solve instances/iberia.txt --growth 3 --engine own",
    "splittable portable": "solve instances/iberia.txt --growth 2 --engine portable",
    "splittable flows": "solve instances/detour.dow",
    "splittable infeasible": "solve instances/square.txt --growth 4 --capacity explicit",
    "plan": f"solve {PLAN} --discount 8%",
    "plan without discount": f"solve {PLAN}",
    "plan ecmp": f"solve {PLAN} --routing ecmp",
    "plan tunnels": f"solve {PLAN} --routing single-path",
    "ecmp given": f"solve {NORDIC} --routing ecmp --growth 1.6",
    "ecmp tuned": "solve instances/nordic --routing ecmp --growth 2.5 --tune-metrics --max-metric-changes 2",
    "ecmp infeasible": "solve instances/nordic --routing ecmp --growth 40 --capacity explicit",
    "tunnels single path": "solve instances/iberia.txt --growth 3 --routing single-path",
    "tunnels dedicated": "solve instances/iberia.txt --protection dedicated",
    "tunnels shared": "solve instances/iberia.txt --growth 2 --protection shared --survive links",
    "tunnels path mip": "solve instances/square.txt --routing single-path --survive links",
    "check splittable": f"check {NORDIC}",
    "check splittable too small": f"check {NORDIC} --growth 2",
    "check ecmp": f"check {NORDIC} --routing ecmp",
    "check single path": "check instances/iberia.txt --routing single-path",
    "check dedicated": "check instances/iberia.txt --protection dedicated --growth 2",
    "check plan": f"check {PLAN}",
    "tune": f"tune {NORDIC} --max-metric-changes 1 --time-limit 600",
}
# These hold times.
UNSTEADY = {"seconds", "history"}


def steady(value):
    return {key: steady(part) for key, part in value.items() if key not in UNSTEADY} if isinstance(value, dict) else value


def run(launcher: Path, words: list[str]) -> dict:
    """What must repeat, with the checksum of a solve's solution, and the seconds that the process took."""
    with tempfile.TemporaryDirectory() as folder:
        solution = Path(folder) / "solution.json"
        files = ["--solution", solution] if words[0] == "solve" else []
        start = time.monotonic()
        done = subprocess.run([launcher, *words, "--json", "--quiet", *files], cwd=ROOT, check=False, stdout=subprocess.PIPE)
        seconds = time.monotonic() - start
        answer = steady(json.loads(done.stdout))
        if "error" in answer:
            raise RuntimeError(f"{words}: {answer['error']}")
        outcome = answer.pop("statistics", {}) | answer | {"exit": done.returncode}
        outcome["solution"] = hashlib.sha256(solution.read_bytes()).hexdigest() if solution.exists() else None
    return {"outcome": outcome, "seconds": seconds}


def runs(args: argparse.Namespace) -> dict[str, list[str]]:
    named = {name: line.split() for name, line in EXAMPLES.items()}
    if args.suite:
        table, networks = (path.resolve() for path in args.suite)
        for row in csv.DictReader(table.read_text().splitlines(), delimiter="\t"):
            named[f"{row['network']} {row['code']}"] = ["solve", str(networks / f"{row['network']}.txt"), "--model", row["code"]]
    return {
        name: [*words, "--threads", args.threads, *(["--node-limit", args.node_limit] if words[0] == "solve" else [])]
        for name, words in named.items()
        if args.only in name
    }


def change(key: str, before: dict, now: dict) -> str:
    plain = not isinstance(before[key], dict | list) and key != "solution"
    return f"{key} {before[key]} -> {now.get(key)}" if plain else key


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("record", type=Path, help="runs that it lacks are added; the others are compared")
    parser.add_argument("--suite", type=Path, nargs=2, metavar=("TABLE", "NETWORKS"), help="a table with the columns network and code, and the folder of those files")
    parser.add_argument("--launcher", type=Path, default=ROOT / "metricut")
    parser.add_argument("--node-limit", default="30")
    parser.add_argument("--threads", default="2")
    parser.add_argument("--only", default="", help="only the runs whose name holds this")
    args = parser.parse_args()

    launcher = args.launcher.resolve()
    subprocess.run([launcher, "--version"], check=True, stdout=subprocess.DEVNULL)
    record = json.loads(args.record.read_text()) if args.record.exists() else {}
    changed = 0
    for name, words in runs(args).items():
        now = run(launcher, words)
        before = record.get(key := " ".join(words))
        if before is None:
            record[key] = now
            args.record.write_text(json.dumps(record, indent=1))
            print(f"{name:32} {now['seconds']:6.1f} s  recorded", flush=True)
        else:
            old, new = before["outcome"], now["outcome"]
            different = [change(key, old, new) for key in old if new.get(key) != old[key]]
            changed += bool(different)
            verdict = "differs in " + ", ".join(different) if different else "same"
            print(f"{name:32} {before['seconds']:6.1f} s {now['seconds']:6.1f} s  {verdict}", flush=True)
    return 1 if changed else 0


if __name__ == "__main__":
    sys.exit(main())
