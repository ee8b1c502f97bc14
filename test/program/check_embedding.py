#!/usr/bin/env python3
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
"""Prints what the coordinates in a JSON drawing show, for each vertex in turn: its neighbours in
clockwise order from the least, and a * if it lies on the top or the bottom row."""

import json
import math
import sys
from typing import Any

Json = dict[str, Any]


def row(node: Json) -> int:
    return int(node["layer"] if "layer" in node else node["y"])


def direction(node: Json, other: Json, edge: Json) -> tuple[float, float]:
    """A key that ascends clockwise round `node`, with y growing downwards."""
    if "layer" not in node:
        step = ([*edge.get("bends", [])][:: 1 if edge["source"] == node["id"] else -1] + [other])[0]
        return math.atan2(step["y"] - node["y"], step["x"] - node["x"]), 0
    if row(other) == row(node):
        return 1 if other["left"] > node["left"] else 3, 0
    return (0, edge["column"]) if row(other) < row(node) else (2, -edge["column"])


def main() -> None:
    drawing = json.load(sys.stdin)
    nodes = {node["id"]: node for node in drawing["nodes"]}
    rows = [row(node) for node in nodes.values()]
    for name, node in nodes.items():
        keyed = [(direction(node, nodes[edge[far]], edge), edge[far]) for edge in drawing["edges"]
                 for near, far in (("source", "target"), ("target", "source")) if edge[near] == name]
        around = [other for _, other in sorted(keyed)]
        start = around.index(min(around))
        print(f"{name}:", *around[start:], *around[:start], *["*"] * (row(node) in (min(rows), max(rows))))


if __name__ == "__main__":
    main()
