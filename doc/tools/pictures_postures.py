#!/usr/bin/env python3
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
"""Draws the diagrams of doc/least_height.md and doc/lower_bound.md.

Each panel is a small text picture, with a line for each row and one between every two rows. A run
of `=`, with a letter in front or without, is a vertex. `.` and `|` are edges, and `#` and `%` are
shaded in two colours.
"""

import re
from pathlib import Path

PICTURES = Path(__file__).resolve().parents[1] / "pictures"
COLUMN, HALF_ROW, MARGIN, GAP = 11, 15, 18, 34
INK, PAPER, RULE, BAR = "#26323f", "#fbfaf7", "#d9d6cc", "#ffffff"
SHADES = {"#": "#a9c7e8", "%": "#f3c98b"}

Panel = tuple[str, str]

DIAGRAMS: dict[str, list[Panel]] = {
    "postures_piece": [
        ("flat", """
a======.b======
 #############
 #############
 #############
 #############"""),
        ("sideways", """
a====.#########
| #############
| #############
| #############
b====.#########"""),
        ("exposed", """
###.a==.b==.###
###############
###############
###############
###############"""),
        ("tunnel", """
     %%%%  ####
     %%%%  ####
a===.%%%%  ####
|  |       ####
b=.z======.####"""),
    ],
    "postures_roofed": [
        ("far, blocked", """
a==============
| ############
| ############
| ############
b====.########"""),
        ("near, blocked", """
a==============
| ############
b====.########
  ############
  ############"""),
        ("far, covered", """
a==============
| ###########
| ###########
| ###########
b=============="""),
    ],
    "postures_branch": [
        ("flat", """
v==============
 #############
 #############
 #############
 #############"""),
        ("sideways", """
v====.#########
 ##############
 ##############
 ##############
 ##############"""),
        ("exposed", """
####.v====.####
###############
###############
###############
###############"""),
        ("stalk", """
### u=.v=   ###
### %% |    ###
### %% |    ###
###    |    ###
###.w======.###"""),
    ],
    "postures_arm": [
        ("lane", """
a===.x===.y====
  ####  ####
  ####  ####

               """),
        ("half", """
a==============
         #####
 ######  #####
 ######  #####
y==.x===.#####"""),
        ("hook", """
a=.=======.####
 ###       ####
 ###  #### ####
      #### ####
y======.==.####"""),
    ],
    "postures_meeting": [
        ("left exit, left figure, flat branches, right figure, right exit", """
a=================================================
       ##########             ###########
%%%%%  ##########  %%%  %%%%  ###########  %%%%%%%
%%%%%  ##########  %%%  %%%%  ###########  %%%%%%%
%%%%%.x===================================.%%%%%%%"""),
    ],
    "postures_request": [
        ("a reaches left, and b both ways", """
b==================
  ###############
a=====.##########
  ###############
  ###############
  ###############
  ###############"""),
        ("z leaves by a tunnel, beneath what comes next", """
a====.#####  %%%%%%%  #######
| #########  %%%%%%%  #######
| #########  %%%%%%%  #######
| #########  %%%%%%%  #######
b====.#####  %%%%%%%  #######
  #########           #######
  #####.z============.#######"""),
    ],
    "corridor": [
        ("what avoids a corridor has one row less", """
a========.b===========    %%%%%%  f======
 %%%%%%%    %%%%%%%  |    %%%%%%  | %%%%
 %%%%%%%    %%%%%%%  c==  %%%%%%  | %%%%
 %%%%%%%    %%%%%%%    |  %%%%%%  | %%%%
 %%%%%%%    %%%%%%%    d======.e=== %%%%"""),
    ],
    "two_rows": [
        ("a ladder with the gates g and h, and a tail at each other corner", """
#######.......g======.====.=======.====.=== #######
#######       |     |   |  |     |          #######
####### ===.=====.=======.h================.#######"""),
    ],
}


def box(left: float, top: float, right: float, bottom: float, style: str) -> str:
    return f'<rect x="{left:g}" y="{top:g}" width="{right - left:g}" height="{bottom - top:g}" {style}/>'


def line(x1: float, y1: float, x2: float, y2: float, colour: str) -> str:
    return f'<path d="M{x1:g} {y1:g}L{x2:g} {y2:g}" stroke="{colour}" stroke-width="1.5"/>'


def text(x: float, y: float, words: str, style: str = "") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="middle" {style}>{words}</text>'


def draw_panel(lines: list[str], left: int, columns: int) -> list[str]:
    """Rules, shading, edges and vertices, in the order in which they cover each other."""
    layers: list[list[str]] = [[], [], [], []]
    for number, content in enumerate(lines):
        y = MARGIN + 8 + number * HALF_ROW
        if number % 2 == 0:
            layers[0].append(line(left - 6, y, left + columns * COLUMN + 6, y, RULE))
        for run in re.finditer(r"#+|%+|\.+|\||[a-z]=*|=+", content):
            kind, x1, x2 = run[0][0], left + run.start() * COLUMN, left + run.end() * COLUMN
            middle = x1 + COLUMN / 2
            if kind in SHADES:
                layers[1].append(box(x1, y - 8, x2, y + 8, f'fill="{SHADES[kind]}"'))
            elif kind == ".":
                layers[2].append(line(x1, y, x2, y, INK))
            elif kind == "|":
                layers[2].append(line(middle, y - HALF_ROW, middle, y + HALF_ROW, INK))
            else:
                layers[3].append(box(x1, y - 8, x2, y + 8, f'rx="4" fill="{BAR}" stroke="{INK}"'))
                if kind != "=":
                    layers[3].append(text((x1 + x2) / 2, y + 4, kind, 'font-style="italic"'))
    return [shape for layer in layers for shape in layer]


def draw(panels: list[Panel]) -> str:
    shapes, left, caption_y = [], MARGIN, 0
    for caption, picture in panels:
        lines = picture.split("\n")[1:]
        columns = max(map(len, lines))
        caption_y = MARGIN + 22 + len(lines) * HALF_ROW
        shapes += [*draw_panel(lines, left, columns), text(left + columns * COLUMN / 2, caption_y, caption)]
        left += columns * COLUMN + GAP
    width, height = left - GAP + MARGIN, caption_y + 12
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13" fill="{INK}">',
        box(0, 0, width, height, f'rx="8" fill="{PAPER}"'), *shapes, "</svg>\n"])


def main() -> None:
    PICTURES.mkdir(exist_ok=True)
    for name, panels in DIAGRAMS.items():
        (PICTURES / f"{name}.svg").write_text(draw(panels), encoding="utf-8")


if __name__ == "__main__":
    main()
