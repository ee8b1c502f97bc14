#!/usr/bin/env python3
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
"""Checks the layout of include/ that doc/architecture.md describes."""

import collections
import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

LIBRARY = Path(__file__).resolve().parents[2] / "include" / "boost_outerplanar"

# The folders of detail/. Each may include only those before it.
FLOW = ["graph", "geometry", "layers", "styles", "page", "core", "bgl", "io"]


def folder_of(header: PurePosixPath) -> PurePosixPath | None:
    """The plain types at the top level and the configuration belong to no folder: all use them."""
    if header == PurePosixPath("detail/core.hpp"):
        return header.with_suffix("")
    return None if str(header.parent) in (".", "detail") else header.parent


def stage_of(folder: PurePosixPath) -> int:
    return FLOW.index(folder.parts[1] if folder.parts[0] == "detail" else "io")


def faults() -> Iterator[str]:
    uses = collections.defaultdict(set)
    for path in sorted(LIBRARY.rglob("*.[hi]pp")):
        header = PurePosixPath(path.relative_to(LIBRARY).as_posix())
        text = path.read_text(encoding="utf-8")
        if (folder := folder_of(header)) is None:
            continue
        if header.parts[0] == "detail" and folder == header.parent and "namespace" in text:
            name = "::".join(folder.parts)
            if not re.search(f"namespace (boost_outerplanar::)?{name} {{", text):
                yield f"{header} does not open the namespace {name}"
        for included in re.findall(r"#include <boost_outerplanar/(\S+)>", text):
            if (other := folder_of(PurePosixPath(included))) not in (None, folder):
                assert other is not None
                uses[folder].add(other)
                if stage_of(other) > stage_of(folder):
                    yield f"{header} includes {included}, which comes later in the flow"
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        yield "these folders include each other: " + " <- ".join(map(str, error.args[1]))


if __name__ == "__main__":
    sys.exit("\n".join(faults()) or None)
