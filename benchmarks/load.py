#!/usr/bin/env python3
"""Measures the time and memory that `metricut info` needs for 100,000 and 1,000,000 demands.

usage: benchmarks/load.py [--runs N] [FORMAT...]      FORMAT: list, matrix, xlsx, native, xml

Each figure covers the whole process, from the launcher's start. Time is the median of the runs and
memory the largest resident size. The exit status is 1 if a million demands take more than 5 s or
1 GB, or more than twelve times as long as a tenth of them. Linux and macOS only.
"""

import argparse
import itertools
import json
import math
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

LAUNCHER = Path(__file__).resolve().parent.parent / "metricut"
SIZES = (100_000, 1_000_000)


class Problem:
    """A ring of just enough nodes, with seeded demands of three decimals between distinct pairs."""

    def __init__(self, size):
        self.size = size
        self.nodes = [f"site{i}" for i in range(math.isqrt(size) + 2)]
        self.links = list(zip(self.nodes, self.nodes[1:] + self.nodes[:1]))

    def demands(self):
        values = random.Random(1)
        for source, target in itertools.islice(itertools.permutations(self.nodes, 2), self.size):
            yield source, target, f"{values.uniform(1, 999):.3f}"


def write_links(problem, folder):
    rows = "".join(f"{source},{target},100\n" for source, target in problem.links)
    (folder / "links.csv").write_text("source,target,capacity\n" + rows)


def write_list(problem, folder):
    write_links(problem, folder)
    with open(folder / "traffic.csv", "w") as out:
        out.write("source,target,demand\n")
        out.writelines(",".join(demand) + "\n" for demand in problem.demands())
    return folder


def write_matrix(problem, folder):
    write_links(problem, folder)
    with open(folder / "traffic.csv", "w") as out:
        out.write("," + ",".join(problem.nodes) + "\n")
        for source, demands in itertools.groupby(problem.demands(), key=lambda demand: demand[0]):
            row = {target: value for _, target, value in demands}
            out.write(source + "," + ",".join(row.get(node, "") for node in problem.nodes) + "\n")
    return folder


def write_xlsx(problem, folder):
    write_links(problem, folder)
    strings = {text: i for i, text in enumerate(["source", "target", "demand"] + problem.nodes)}

    def relations(*pairs):
        each = (f'<Relationship Id="{kind}" Type="{kind}" Target="{part}"/>' for kind, part in pairs)
        return "<Relationships>" + "".join(each) + "</Relationships>"

    def cell(reference, text):
        if text in strings:
            return f'<c r="{reference}" t="s"><v>{strings[text]}</v></c>'
        return f'<c r="{reference}"><v>{text}</v></c>'

    with zipfile.ZipFile(folder / "traffic.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("_rels/.rels", relations(("officeDocument", "book.xml")))
        book.writestr("_rels/book.xml.rels", relations(("worksheet", "1.xml"), ("sharedStrings", "s.xml")))
        book.writestr("book.xml", '<workbook><sheets><sheet name="traffic" id="worksheet"/></sheets></workbook>')
        book.writestr("s.xml", "<sst>" + "".join(f"<si><t>{text}</t></si>" for text in strings) + "</sst>")
        with book.open("1.xml", "w") as out:
            out.write(b"<worksheet><sheetData>")
            for r, row in enumerate(itertools.chain([("source", "target", "demand")], problem.demands()), 1):
                cells = "".join(cell(f"{column}{r}", text) for column, text in zip("ABC", row))
                out.write(f'<row r="{r}">{cells}</row>'.encode())
            out.write(b"</sheetData></worksheet>")
    return folder


def write_native(problem, folder):
    with open(folder / "network.txt", "w") as out:
        out.write("?SNDlib native format; type: network; version: 1.0\nNODES (\n")
        out.writelines(f"  {node}\n" for node in problem.nodes)
        out.write(")\nLINKS (\n")
        out.writelines(f"  {s}_{t} ( {s} {t} ) 100 0 0 0 ( )\n" for s, t in problem.links)
        out.write(")\nDEMANDS (\n")
        out.writelines(f"  {s}_{t} ( {s} {t} ) 1 {value} UNLIMITED\n" for s, t, value in problem.demands())
        out.write(")\n")
    return folder / "network.txt"


def write_xml(problem, folder):
    def element(kind, source, target, rest):
        ends = f"<source>{source}</source><target>{target}</target>"
        return f'<{kind} id="{source}_{target}">{ends}{rest}</{kind}>\n'

    installed = "<preInstalledModule><capacity>100</capacity><cost>0</cost></preInstalledModule>"
    with open(folder / "network.xml", "w") as out:
        out.write('<network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes>\n')
        out.writelines(f'<node id="{node}"/>\n' for node in problem.nodes)
        out.write("</nodes><links>\n")
        out.writelines(element("link", s, t, installed) for s, t in problem.links)
        out.write("</links></networkStructure><demands>\n")
        out.writelines(element("demand", s, t, f"<demandValue>{v}</demandValue>") for s, t, v in problem.demands())
        out.write("</demands></network>\n")
    return folder / "network.xml"


WRITERS = {"list": write_list, "matrix": write_matrix, "xlsx": write_xlsx, "native": write_native, "xml": write_xml}


def load(path, size, total):
    """Runs info once, checks what it read, and returns seconds and megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen([LAUNCHER, "info", path, "--json"], stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    output = process.stdout.read().decode()
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status != 0:
        sys.exit(output)
    read = json.loads(output[output.index("{"):])["matrices"][0]
    if read["demands"] != size or not math.isclose(read["total"], total):
        sys.exit(f"{path}: read {read}, but wrote {size} demands of {total} in all")
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024)


def measure(form, size, runs):
    problem = Problem(size)
    total = math.fsum(float(value) for _, _, value in problem.demands())
    with tempfile.TemporaryDirectory() as folder:
        path = WRITERS[form](problem, Path(folder))
        results = [load(path, size, total) for _ in range(runs)]
    return statistics.median(seconds for seconds, _ in results), max(memory for _, memory in results)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("formats", nargs="*", default=list(WRITERS))
    arguments = parser.parse_args()
    if arguments.runs < 1 or not set(arguments.formats) <= set(WRITERS):
        parser.error("give at least one run, and formats from " + ", ".join(WRITERS))
    subprocess.run([LAUNCHER, "--version"], check=True)
    print("| Format | 100,000 demands | 1,000,000 demands | Ratio | Memory |\n|---|---|---|---|---|")
    missed = False
    for form in arguments.formats:
        (small, _), (large, memory) = (measure(form, size, arguments.runs) for size in SIZES)
        print(f"| {form} | {small:.2f} s | {large:.2f} s | {large / small:.1f} | {memory:.0f} MB |", flush=True)
        missed |= large > 5 or memory > 1000 or large > 12 * small
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
