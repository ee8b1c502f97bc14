// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "options.hpp"

#include <string_view>

namespace outerplanar_draw {

std::string_view help_text() {
    return R"(usage: outerplanar-draw [INPUT | -] [-o FILE] [OPTION]...

Draws planar graphs without crossings, and outerplanar ones on few layers.

  outerplanar-draw graph.gv -o graph.svg
  outerplanar-draw graph.gv --style polyline -o graph.tex
  outerplanar-draw molecules.s6 --to json

The first value of a list is the default. Formats follow the files' extensions.

Input (standard input without INPUT):
  --from FORMAT        dot, graphml, gml, json, edges, dimacs, graph6, sparse6,
                       planar-code, newick or dot-bracket
  --encoding NAME      utf-8, latin1, utf-16le, ..., if the file does not show it
  --header yes|no      whether an edge list begins with the names of its columns
  --graph N            take only the Nth graph of the input, counting from 1
  --label ATTRIBUTE    show this attribute of the vertices (default: label)
  --max-vertices N, --max-edges N, --max-bytes N, --max-nesting N
                       the limits on one graph of the input

Output (standard output without -o):
  -o, --output FILE    with {} in FILE, a file for each graph, by its number
  --to FORMAT          svg, json, tikz, dot, graphml or contest
  --page-width PIXELS  where long drawings go on in a new row (1600; 0 for never)
  -q, --quiet          no summary and no progress

Drawing:
  --style visibility   vertices are bars on layers, edges vertical or horizontal
          polyline     points on the same layers, edges with at most two bends
          straight     points on the same layers, straight edges
          monotone     some path between any two vertices never turns back
          rectangles   rectangles of given areas that touch where there are edges
          uniform      edges of nearly equal length
  --method best        few layers, quickly, for any planar graph
           umbrella    Demontigny's method, for outerplanar graphs
           pathwidth   Biedl's method, for outerplanar graphs
           exact       search for the least number of layers
  --embedding free     any order of the edges round the vertices
           positions   the one that the file's positions and bends show
           order       the one that the file lists
           outer       any one with every vertex on the outside
  --outer-face U,V     the outer face lies on the left of the way from U to V
  --jobs N             draw N graphs of the input at once

Each of these selects the style or method that it belongs to:
  --small-area         straight: a small grid, at the cost of more layers
  --show-method        umbrella: show added edges, umbrellas and the dual tree
  --keep-embedding     pathwidth, polyline: keep every vertex on the outside
  --work STEPS         exact: the budget of steps for each graph
  --memory MIB         exact: the budget of memory
  --time-limit SECONDS exact: stop after this time; lifts the default for --work
  --weight ATTRIBUTE   rectangles: the area of each vertex (default: 1)
  --epsilon NUMBER     uniform: a ratio of 1 + NUMBER is good enough (0.01)
  --clearance NUMBER   uniform: the gap to aim for between a vertex and an edge,
                       in edge lengths (0.15; 0 for --to contest)
  --max-x N, --max-y N uniform: the largest coordinates
  --max-bends N        uniform: the most bends on an edge (2)

Other tasks:
  --score              check the drawing in a JSON file against its limits, and
                       print its edge-length ratio
  -h, --help           print this text
  --version            print the version

Exit status: 0 done; 1 something could not be read, drawn or written; 2 wrong usage.
)";
}

}  // namespace outerplanar_draw
