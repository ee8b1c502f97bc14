#!/usr/bin/env python3
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
"""Reads the output of outerplanar-draw with parsers that are not ours.

usage: check_output.py drawing FILE        the JSON in FILE is a drawing without crossings
       check_output.py labels FILE SOURCE  FILE shows exactly the labels of the JSON in SOURCE
       check_output.py graph FILE SOURCE   to Graphviz, the DOT in FILE is SOURCE with a layout
       check_output.py places FILE SOURCE  the DOT in FILE has the positions of that in SOURCE
"""

import json
import subprocess
import sys
from collections import Counter
from itertools import combinations
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

Json = dict[str, Any]
Point = tuple[float, float]
Box = tuple[float, float, float, float]


def shared(a: Box, b: Box) -> tuple[float, float]:
    """The width and height of what two boxes have in common; negative if they are apart."""
    return min(a[1], b[1]) - max(a[0], b[0]), min(a[3], b[3]) - max(a[2], b[2])


def check_bars(drawing: Json, nodes: dict[Any, Json]) -> None:
    bars = {v: (n["left"], n["right"], n["layer"], n["layer"]) for v, n in nodes.items()}
    assert drawing["height"] == len({bar[2] for bar in bars.values()}) >= drawing["lower_bound"]
    assert all(min(shared(a, b)) < 0 for a, b in combinations(bars.values(), 2))
    others = [edge for edge in drawing.get("other_edges", []) if edge["source"] != edge["target"]]
    for edge in drawing["edges"] + drawing.get("added_edges", []) + others:
        a, b = sorted((bars[edge["source"]], bars[edge["target"]]))
        if a[2] == b[2]:
            route = (a[1], b[0], a[2], a[2])
        else:
            route = (edge["column"], edge["column"], min(a[2], b[2]), max(a[2], b[2]))
        met = {v for v, bar in bars.items() if min(shared(bar, route)) >= 0}
        assert met == {edge["source"], edge["target"]}, edge


def check_rectangles(drawing: Json, nodes: dict[Any, Json]) -> None:
    boxes = {v: (n["left"], n["right"], n["bottom"], n["top"]) for v, n in nodes.items()}
    edges = {frozenset((edge["source"], edge["target"])) for edge in drawing["edges"]}
    for v, (left, right, bottom, top) in boxes.items():
        assert abs((right - left) * (top - bottom) / nodes[v]["weight"] - 1) < 1e-6
    for u, v in combinations(boxes, 2):
        low, high = sorted(shared(boxes[u], boxes[v]))
        assert low <= 0 and (low == 0 < high) == (frozenset((u, v)) in edges), (u, v)


def separates(a: Point, b: Point, c: Point, d: Point) -> bool:
    sides = [(b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]) for p in (c, d)]
    return sides[0] * sides[1] < 0


def check_points(drawing: Json, nodes: dict[Any, Json]) -> None:
    assert len({(node["x"], node["y"]) for node in nodes.values()}) == len(nodes)
    segments: list[tuple[Point, Point]] = []
    for edge in drawing["edges"]:
        route = [nodes[edge["source"]], *edge.get("bends", []), nodes[edge["target"]]]
        points = [(p["x"], p["y"]) for p in route]
        assert len(points) <= 4 and all(isinstance(c, int) for p in points for c in p)
        segments += zip(points, points[1:])
    assert not any(separates(*s, *t) and separates(*t, *s) for s, t in combinations(segments, 2))
    if drawing["style"] == "monotone":
        assert sum(edge["tree"] for edge in drawing["edges"]) == len(nodes) - 1


def check_drawing(path: Path) -> None:
    drawing = json.loads(path.read_bytes())
    assert drawing["format_version"] == 1
    checks = {"visibility": check_bars, "rectangles": check_rectangles}
    checks.get(drawing["style"], check_points)(drawing, {n["id"]: n for n in drawing["nodes"]})


def labels_in(path: Path) -> list[str]:
    if path.suffix == ".json":
        return [str(n.get("label", n["id"])) for n in json.loads(path.read_bytes())["nodes"]]
    root = ElementTree.parse(path).getroot()
    assert not root.findall(".//{*}script")
    found = root.findall(".//{*}text") + root.findall(".//{*}data[@key='label']")
    return [element.text or "" for element in found]


# A line for the graph, each vertex and each edge, with all that is not empty of its attributes.
DUMP = r"""
BEGIN {
    string word;
    void dump(obj_t item, graph_t g, string kind, string title) {
        printf("%s\037%s", kind, title);
        for (word = fstAttr(g, kind); word != ""; word = nxtAttr(g, kind, word))
            if (aget(item, word) != "") printf("\037%s=%s", word, aget(item, word));
        printf("\036");
    }
}
BEG_G { dump($G, $G, "G", sprintf("%d %d", isDirect($G), isStrict($G))); }
N { dump($, $G, "N", $.name); }
E { dump($, $G, "E", sprintf("%s -> %s", tail.name, head.name)); }
"""
LAYOUT = set("pos bb lp xlp head_lp tail_lp width height rects lwidth lheight".split())
OUR_LOOK = set(
    "shape style color fillcolor fontcolor fontname fontsize fixedsize penwidth label xlabel"
    " outputorder _background tree weight".split()
)


def items_of(path: Path) -> list[tuple[str, dict[str, str]]]:
    text = subprocess.run(["gvpr", DUMP, path], check=True, capture_output=True, text=True).stdout
    rows = [row.split("\037") for row in text.split("\036")[:-1]]
    return [(row[0] + row[1], dict(field.split("=", 1) for field in row[2:])) for row in rows]


def check_graph(path: Path, source: Path) -> None:
    after, before = items_of(path), items_of(source)
    assert Counter(title for title, _ in after) == Counter(title for title, _ in before)
    for title, given in sorted(before, key=lambda item: -len(item[1])):
        kept = {(name, value) for name, value in given.items() if name not in LAYOUT}
        found = [item for item in after if item[0] == title and kept <= item[1].items()]
        assert found, f"{title} has lost some of {kept}"
        after.remove(found[0])
        added = found[0][1].keys() - given.keys() - LAYOUT - OUR_LOOK
        assert all(name.startswith("drawing_") for name in added), (title, added)


def check_places(path: Path, source: Path) -> None:
    """Graphviz may move the whole, and rounds."""

    def points_of(file: Path) -> list[Point]:
        values = [own.get(key, "") for _, own in items_of(file) for key in ("pos", "lp")]
        words = [word.split(",") for value in values for word in value.split()]
        return [(float(word[-2]), float(word[-1])) for word in words]

    ours, theirs = points_of(source), points_of(path)
    assert len(ours) == len(theirs)
    for axis in (0, 1):
        before, after = (sorted(p[axis] for p in points) for points in (ours, theirs))
        shifts = [a - b for a, b in zip(after, before)]
        assert max(shifts) - min(shifts) < 0.5, shifts


def main(task: str, *files: str) -> None:
    if task == "drawing":
        check_drawing(Path(files[0]))
    elif task == "graph":
        check_graph(Path(files[0]), Path(files[1]))
    elif task == "places":
        check_places(Path(files[0]), Path(files[1]))
    else:
        shown, wanted = (sorted(labels_in(Path(name))) for name in files)
        assert shown == wanted, f"{shown} instead of {wanted}"


if __name__ == "__main__":
    main(*sys.argv[1:])
