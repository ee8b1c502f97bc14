#!/usr/bin/env python3
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
"""Keeps the manual true to the examples that it shows.

In README.md and under doc/, the line `<!-- example: example/NAME.cpp -->` is followed by a `cpp`
block with that file and a `text` block with what it prints. Without options, this compiles and runs
them all, and checks those blocks and every link.
"""

import argparse
import os
import re
import shlex
import subprocess
import sys
import tempfile
import urllib.parse
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SHOWN = re.compile(
    r"^<!-- example: (?P<file>\S+) -->$\n?"
    r"(?:\n*```cpp\n(?s:.*?)^```$\n?)?"
    r"(?:\n*```text\n(?s:.*?)^```$\n?)?",
    re.MULTILINE,
)
FENCED = re.compile(r"^ *```.*?^ *```", re.MULTILINE | re.DOTALL)
LINK = re.compile(r'\]\(([^)\s]+)(?: "[^"]*")?\)|\b(?:src|href)="([^"]+)"|^\[[^]]+\]: +(\S+)', re.M)


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def pages() -> list[Path]:
    return [*ROOT.glob("README.md"), *sorted(ROOT.glob("doc/**/*.md"))]


def shown_in(page: Path) -> list[Path]:
    return [ROOT / shown["file"] for shown in SHOWN.finditer(read(page))]


def blocks(example: Path, executable: Path) -> str:
    """The marker, the code without its licence line, and the output."""
    code = re.sub(r"\A// Distributed under.*\n+", "", read(example))
    output = subprocess.run(
        [executable, example.stem], cwd=ROOT, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
        encoding="utf-8", timeout=60, check=True,
    ).stdout
    lines = "".join(line.rstrip() + "\n" for line in output.splitlines())
    marker = f"<!-- example: {example.relative_to(ROOT).as_posix()} -->"
    return f"{marker}\n```cpp\n{code}```\n```text\n{lines}```\n"


def compile_program(source: Path, executable: Path) -> None:
    compiler = shlex.split(f"{os.environ.get('CXX', 'c++')} {os.environ.get('CXXFLAGS', '')}")
    flags = ["-std=c++17", f"-I{ROOT / 'include'}", "-o", str(executable)]
    subprocess.run([*compiler, *flags, str(source)], check=True)


def joined(examples: list[Path]) -> str:
    """One program that runs the example named by its argument."""
    programs = subprocess.run(
        [ROOT / "test/tools/join_programs", *(e.relative_to(ROOT) for e in examples)],
        cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8", check=True,
    ).stdout
    return "\n".join([
        "#include <string>", "#define main() unused(); void run()", programs,
        "#undef main", "int main(int, char** argv) {",
        *(f'    if (argv[1] == std::string("{e.stem}")) in_example_{e.stem}_cpp::run();' for e in examples),
        "}\n"])


def update(files: list[Path]) -> Iterator[str]:
    """Rewrites the blocks of the given examples, or of those on the given pages."""
    examples = [e for file in files for e in (shown_in(file) if file.suffix == ".md" else [file])]
    for example in dict.fromkeys(examples):
        showing = [page for page in pages() if example in shown_in(page)]
        if not showing:
            yield f"{example}: no page shows it"
            continue
        with tempfile.TemporaryDirectory() as folder:
            compile_program(example, Path(folder, "example"))
            fresh = blocks(example, Path(folder, "example"))
        for page in showing:
            text = SHOWN.sub(lambda s: fresh if ROOT / s["file"] == example else s[0], read(page))
            page.write_text(text, encoding="utf-8")
            print(f"{page.relative_to(ROOT)}: shows {example.name}")


def anchors(page: Path) -> set[str]:
    """The names that GitHub gives to the headings of a page."""
    titles = re.findall(r"^#+ +(.*?) *$", FENCED.sub("", read(page)), re.MULTILINE)
    names = [re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles]
    return {*names, *(f"{n}-{i}" for n in names for i in range(1, names.count(n)))}


def broken_links(page: Path) -> Iterator[str]:
    prose = re.sub(r"`[^`\n]*`", "", FENCED.sub("", read(page)))
    for link in map("".join, LINK.findall(prose)):
        parts = urllib.parse.urlsplit(link)
        if parts.scheme or parts.netloc:
            continue
        target = page.parent / urllib.parse.unquote(parts.path) if parts.path else page
        if not target.exists() or not target.resolve().is_relative_to(ROOT):
            yield f"the link {link} leads to no file of the project"
        elif parts.fragment and target.suffix == ".md" and parts.fragment not in anchors(target):
            yield f"the link {link} leads to no heading"


def stale_blocks(page: Path, executable: Path) -> Iterator[str]:
    for shown in SHOWN.finditer(read(page)):
        example = ROOT / shown["file"]
        if not example.is_file():
            yield f"{shown['file']} does not exist"
        elif shown[0] != blocks(example, executable):
            yield f"stale blocks; run doc/tools/examples.py --update {shown['file']}"


def check() -> Iterator[str]:
    examples = sorted(ROOT.glob("example/*.cpp"))
    shown = {example for page in pages() for example in shown_in(page)}
    for example in examples:
        if example not in shown:
            yield f"{example.relative_to(ROOT)}: no page shows it"
    with tempfile.TemporaryDirectory() as folder:
        source, executable = Path(folder, "examples.cpp"), Path(folder, "examples")
        source.write_text(joined(examples), encoding="utf-8")
        compile_program(source, executable)
        for page in pages():
            for fault in [*stale_blocks(page, executable), *broken_links(page)]:
                yield f"{page.relative_to(ROOT)}: {fault}"
    print(f"checked {len(shown)} examples and the links of {len(pages())} pages")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--update", nargs="+", type=Path, metavar="FILE",
                        help="compile these examples, or those of these pages, and fill the blocks")
    options = parser.parse_args()
    try:
        if options.update:
            faults = list(update([file.resolve() for file in options.update]))
        else:
            faults = list(check())
    except (OSError, subprocess.SubprocessError) as error:
        faults = [str(error)]
    for fault in faults:
        print(fault, file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
