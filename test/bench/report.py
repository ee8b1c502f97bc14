#!/usr/bin/env python3
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
"""Prints the benchmark's results as Markdown tables, each target as a ratio that is met or missed."""

import argparse
import collections
import json
import os
import pathlib
import platform
import re
import resource
import shlex
import statistics
import subprocess
import sys
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

HERE = pathlib.Path(__file__).resolve().parent

# Our call, its peer, and how many times as fast as the peer it has to be.
PEER_TARGETS = [
    ("is_outerplanar", "libplanarity_test", 1.5),
    ("umbrella_drawing", "libplanarity_drawing", 1.0),
    ("layered_drawing", "libplanarity_drawing", 1 / 0.7),
    ("umbrella_drawing_with_embedding", "libplanarity_drawing", 1.0),
    ("layered_drawing_with_embedding", "libplanarity_drawing", 0.5),
]
SMALL_SPEED_UP = 10
TIME_GROWTH = 15
MEMORY_GROWTH = 11
BYTES_PER_VERTEX = 200
COMPILE_RATIO = 0.75  # at -O2, with the core compiled once
# Ten times the vertices take a quadratic algorithm 100 times as long; caches explain up to this.
SUBQUADRATIC_GROWTH = 50
SLOW_BY_DESIGN = {"is_monotone_drawing": "cubic", "straight_line_drawing": "long numbers"}


class Result(NamedTuple):
    part: str
    call: str
    family: str
    vertices: int
    seconds: float  # of CPU time for one graph; the median of the repetitions
    memory: float


class Growth(NamedTuple):
    small: Result
    large: Result

    @property
    def time(self) -> float:
        return self.large.seconds / self.small.seconds

    @property
    def memory(self) -> float:
        return self.large.memory / max(self.small.memory, 1)

    @property
    def bytes_per_vertex(self) -> float:
        return max(result.memory / result.vertices for result in self)


def read_results(runs: list[dict[str, Any]]) -> list[Result]:
    repetitions = collections.defaultdict(list)
    for run in runs:
        if run["run_type"] == "iteration" and not run.get("error_occurred"):
            repetitions[tuple(run["run_name"].split("/")[:4])].append(run)
    return [
        Result(part, call, family, int(vertices),
               statistics.median(run["cpu_time"] / 1000 / run["graphs"] for run in same),
               same[0].get("bytes", 0))
        for (part, call, family, vertices), same in repetitions.items()
    ]


def growths(results: list[Result], part: str) -> list[Growth]:
    sizes = collections.defaultdict(list)
    for result in sorted(results):
        if result.part == part:
            sizes[result.call, result.family].append(result)
    return [Growth(*pair) for pair in sizes.values() if len(pair) == 2]


def duration(seconds: float) -> str:
    scale, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{seconds * scale:.{2 if seconds * scale < 10 else 1}f} {unit}"


def verdict(is_met: bool) -> str:
    return "met" if is_met else "**missed**"


def table(title: str, head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    if body := list(rows):
        print(f"## {title}\n")
        for row in [head, ["---"] * len(head), *body]:
            print("| " + " | ".join(row) + " |")
        print()


def report_peers(results: list[Result]) -> None:
    peers = [result for result in results if result.part == "peers"]
    table("Times on a random triangulation", ["Call", "Vertices", "Time"],
          ([f"`{peer.call}`", f"{peer.vertices:,}", duration(peer.seconds)] for peer in peers))
    time = {peer.call: peer.seconds for peer in peers}
    table("Against libplanarity", ["Call", "Peer", "Times as fast", "Target", "Verdict"],
          ([f"`{call}`", f"`{peer}`", f"{time[peer] / time[call]:.2f}", f"≥ {least:.3g}",
            verdict(time[peer] / time[call] >= least)]
           for call, peer, least in PEER_TARGETS if call in time and peer in time))


def report_small(results: list[Result]) -> None:
    time = {(result.call, result.family): result.seconds for result in results if result.part == "small"}
    pairs = [(family, ours, time["bgl_pipeline", family]) for (call, family), ours in time.items()
             if call == "layered_drawing" and ("bgl_pipeline", family) in time]
    table("Graphs of 20 vertices",
          ["Family", "`layered_drawing`", "BGL's pipeline", "Times as fast", "Target", "Verdict"],
          ([family, duration(ours), duration(theirs), f"{theirs / ours:.1f}", f"≥ {SMALL_SPEED_UP}",
            verdict(theirs / ours >= SMALL_SPEED_UP)] for family, ours, theirs in pairs))


def report_scaling(results: list[Result]) -> None:
    table("Ten times the vertices",
          ["Call", "Family", "Time", "Time at ten times", f"Time growth, ≤ {TIME_GROWTH}",
           f"Memory growth, ≤ {MEMORY_GROWTH}", f"Bytes a vertex, < {BYTES_PER_VERTEX}"],
          ([f"`{row.small.call}`", row.small.family, duration(row.small.seconds), duration(row.large.seconds),
            f"{row.time:.1f} {verdict(row.time <= TIME_GROWTH)}",
            f"{row.memory:.1f} {verdict(row.memory <= MEMORY_GROWTH)}",
            f"{row.bytes_per_vertex:.0f} {verdict(row.bytes_per_vertex < BYTES_PER_VERTEX)}"]
           for row in growths(results, "scaling")))


def report_others(results: list[Result]) -> None:
    by_call = collections.defaultdict(list)
    for growth in growths(results, "others"):
        by_call[growth.small.call].append(growth)
    rows = []
    for call, families in by_call.items():
        main = max(families, key=lambda growth: growth.large.vertices)
        worst = max(families, key=lambda growth: growth.time)
        rows.append([f"`{call}`", main.large.family, f"{main.large.vertices:,}", duration(main.large.seconds),
                     f"{main.bytes_per_vertex:.0f}", f"{main.time:.1f}", f"{worst.time:.1f} ({worst.large.family})",
                     SLOW_BY_DESIGN.get(call) or verdict(worst.time <= SUBQUADRATIC_GROWTH)])
    table("Every other call, against a tenth of the vertices",
          ["Call", "Family", "Vertices", "Time", "Bytes a vertex", "Time growth", "Worst growth of any family",
           f"Not quadratic, ≤ {SUBQUADRATIC_GROWTH}"], rows)


def compile_seconds(command: list[str], name: str) -> float:
    """The CPU time that it takes to compile one of the samples."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([*command, "-std=c++17", f"-I{HERE.parents[1] / 'include'}", "-c", "-o", os.devnull,
                    HERE / "compile_time" / f"{name}.cpp"], check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def report_compile_time(compiler: str) -> None:
    command = shlex.split(f"{compiler} {os.environ.get('CXXFLAGS', '')}")
    rows = []
    for level in ("-O0", "-O2"):
        print(f"timing {compiler} {level}", file=sys.stderr)
        header_only = [*command, level]
        samples = [(header_only, "bgl_pipeline"), (header_only, "layered_drawing"),
                   ([*header_only, "-DBOOST_OUTERPLANAR_SEPARATE_COMPILATION"], "layered_drawing")]
        turns = [[compile_seconds(*sample) for sample in samples] for _ in range(3)]
        theirs, whole, shell = (statistics.median(times) for times in zip(*turns))
        rows.append([f"`{level}`", duration(theirs), f"{whole / theirs:.2f}", f"{shell / theirs:.2f}",
                     f"≤ {COMPILE_RATIO} {verdict(shell / theirs <= COMPILE_RATIO)}" if level == "-O2" else ""])
    version = subprocess.run([*command, "--version"], check=True, capture_output=True, text=True).stdout
    table(f"Compile time, with {version.splitlines()[0]}",
          ["Options", "BGL's pipeline", "`layered_drawing` over that, header-only", "Compiled once", "Target"], rows)


def processor() -> str:
    info = pathlib.Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return model[1] if model else platform.machine()


def report_file(path: pathlib.Path) -> None:
    data = json.loads(path.read_text())
    vertices = int(data["context"]["vertices"])
    print(f"CPU time on one thread of {processor()}, from {vertices:,} shuffled vertices."
          + ("" if vertices == 10**6 else " The targets are meant for 1,000,000.")
          + " Memory is the most that a call holds from `operator new`, without the caller's graph and maps.\n")
    results = read_results(data["benchmarks"])
    for report in (report_peers, report_small, report_scaling, report_others):
        report(results)
    table("Failures", ["Measurement", "Error"],
          ([run["run_name"], run["error_message"]] for run in data["benchmarks"] if run.get("error_occurred")))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", nargs="?", type=pathlib.Path, help="from outerplanar-bench --benchmark_out")
    parser.add_argument("--compile", metavar="COMPILER", help="also measure the compile time")
    arguments = parser.parse_args()
    if arguments.results:
        report_file(arguments.results)
    if arguments.compile:
        report_compile_time(arguments.compile)


if __name__ == "__main__":
    main()
