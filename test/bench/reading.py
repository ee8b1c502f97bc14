#!/usr/bin/env python3
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
"""Times read_graph against Graphviz's gc on DOT, and against igraph on GraphML.

It builds a small reader with $CXX, writes a shuffled outerplanar graph in several layouts, and
prints a Markdown table of the least CPU time in three runs. It needs gc, and a Python with igraph
(Debian: graphviz and python3-igraph).
"""

import argparse
import os
import random
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

READER = """
#include <boost_outerplanar/io/graph_reader.hpp>
#include <iostream>
int main(int, char** argv) { std::cout << num_edges(boost_outerplanar::read_graph(argv[1])); }
"""

# It reports its own time, so that starting Python does not count.
IGRAPH = """
import igraph, sys, time
start = time.process_time()
edges = igraph.Graph.Read_GraphML(sys.argv[1]).ecount()
print(edges, time.process_time() - start)
"""

Edges = list[tuple[int, int]]


def strip_of_triangles(size: int) -> Edges:
    chance = random.Random(1)
    names = chance.sample(range(size), size)
    edges = [(names[v - step], names[v]) for step in (1, 2) for v in range(step, size)]
    chance.shuffle(edges)
    return edges


def bare_dot(_size: int, edges: Edges) -> Iterator[str]:
    yield "graph {"
    yield from (f"  n{u} -- n{v};" for u, v in edges)
    yield "}"


def dot_with_attributes(size: int, edges: Edges) -> Iterator[str]:
    yield "graph {\n  node [shape=box, style=filled, fontname=Helvetica];"
    for v in range(size):
        yield f'  n{v} [label="Vertex {v}", pos="{v}.5,{v % 97}", width=0.75, height=0.5];'
    yield from (f'  n{u} -- n{v} [weight={u % 9 + 1}, color="#1f77b4"];' for u, v in edges)
    yield "}"


def graphml_with_data(size: int, edges: Edges) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    keys = ["label node string", "x node double", "y node double", "weight edge double"]
    for name, domain, kind in map(str.split, keys):
        yield f'<key id="{name}" for="{domain}" attr.name="{name}" attr.type="{kind}"/>'
    yield '<graph edgedefault="undirected">'
    for v in range(size):
        yield f'  <node id="n{v}">\n    <data key="label">Vertex {v}</data>'
        yield f'    <data key="x">{v}.5</data>\n    <data key="y">{v % 97}</data>\n  </node>'
    for u, v in edges:
        yield f'  <edge source="n{u}" target="n{v}">'
        yield f'    <data key="weight">{u % 9}.25</data>\n  </edge>'
    yield "</graph>\n</graphml>"


def seconds(command: list[str], edge_count: int) -> float:
    """The CPU time of one run, which must report the right number of edges."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    words = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if int(words[0]) != edge_count:
        sys.exit(f"{command[0]} read {words[0]} edges, not {edge_count}")
    if IGRAPH in command:
        return float(words[1])
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def python_with_igraph() -> str:
    for python in (sys.executable, "/usr/bin/python3"):
        probe = [python, "-c", "import igraph"]
        if shutil.which(python) and subprocess.run(probe, capture_output=True).returncode == 0:
            return python
    sys.exit("igraph is missing (Debian: python3-igraph)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=200_000)
    size = parser.parse_args().vertices
    if not shutil.which("gc"):
        sys.exit("gc is missing (Debian: graphviz)")
    gc = ("gc", ["gc", "-e"])
    igraph = ("igraph", [python_with_igraph(), "-c", IGRAPH])
    edges = strip_of_triangles(size)
    with tempfile.TemporaryDirectory() as folder:
        reader = f"{folder}/reader"
        include = Path(__file__).resolve().parents[2] / "include"
        flags = ["-std=c++17", "-O2", "-DNDEBUG", f"-I{include}", "-x", "c++", "-", "-o", reader]
        subprocess.run([os.environ.get("CXX", "c++"), *flags], input=READER, text=True, check=True)
        print(f"CPU time to read {size:,} vertices and {len(edges):,} edges.\n")
        print("| File | MB | `read_graph` | Peer | Ratio |\n| --- | --- | --- | --- | --- |")
        for title, name, lines, (peer, command) in (
            ("DOT, bare", "bare.gv", bare_dot, gc),
            ("DOT with attributes", "full.gv", dot_with_attributes, gc),
            ("GraphML with data", "full.graphml", graphml_with_data, igraph),
        ):
            path = Path(folder, name)
            path.write_text("\n".join(lines(size, edges)) + "\n")
            ours, theirs = (
                min(seconds([*start, str(path)], len(edges)) for _ in range(3))
                for start in ([reader], command)
            )
            print(
                f"| {title} | {path.stat().st_size / 1e6:.0f} | {ours:.2f} s "
                f"| {peer}: {theirs:.2f} s | {ours / theirs:.2f} |"
            )


if __name__ == "__main__":
    main()
