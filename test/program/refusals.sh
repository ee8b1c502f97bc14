#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# A graph that cannot be read or drawn is reported in the user's own terms, and spoils no other.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

draw 1 missing.gv -o missing.svg
has err "missing.gv"
absent missing.svg

draw 1 --method umbrella <<<'graph { {up down} -- {"far left" mid}; up -- x -- y -- down }'
has err 'K2,3, made of the paths up - '
has err 'up - "far left" - down'
has err 'up - x - y - down'
lines out 0

draw 1 <<<'graph { {gas water power} -- {Ann Bob Cy} }'
has err "not planar"
for name in K3,3 gas water power Ann Bob Cy; do has err $name; done

{ path_of 5000 && printf '0 a\n0 b\n5000 a\n5000 b\n'; } >theta.txt
draw 1 theta.txt --keep-embedding
has err "(4977 more)"

draw 1 --style monotone <<<'graph { here -- near; there }'
has err "2 components: no path joins "
has err there
draw 1 --weight size <<<'graph { big [size=2]; big -- none }'
has err "vertex none has no attribute size"
draw 1 --weight size <<<'graph { owed [size=-2] }'
has err 'vertex owed has the size "-2"'
draw 1 --label symbol <<<'graph { a }'
has err "no vertex has the attribute symbol"

# A name cannot steer the terminal.
draw 1 --weight size <<<'{"nodes": [{"id": "\u001b[2J\nx"}], "edges": []}'
lacks err $'\e'
lines err 1

# A triangle, K5, a broken line and a star.
printf 'Bw\nD~{\nC\nCF\n' >four.g6
draw 1 four.g6 --to json
cut -c 1-8 out >beginnings
printf '%s\n' '{"format' '{"error"' '{"error"' '{"format' >expected
same beginnings expected
has err "four.g6:2: the graph is not planar"
has err "four.g6:3: "
has err "four.g6: 4 graphs, 2 drawn, 2 failed"

draw 2 four.g6 -o one.svg
has err "holds several graphs"
absent one.svg
draw 0 four.g6 --graph 4 -o one.svg
has err "4 vertices, 3 edges"
draw 1 four.g6 --graph 5
has err "there is no graph 5"
draw 1 four.g6 -o 'each-{}.svg'
same each-4.svg one.svg
has each-1.svg '</svg>'
absent each-2.svg

# Another format is refused by its name, unless the user insists.
printf '10 pp 11\n11 pp 12\n' >pairs.txt
draw 1 pairs.txt
has err "this is SIF"
draw 0 pairs.txt --from edges

# A limit names the option that raises it.
draw 1 --max-vertices 2 <<<'(ash,elm);'
has err "more vertices than the limit of 2; --max-vertices raises it"
draw 1 --max-bytes 10 <<<'graph { a -- b }'
has err "the limit of 10 bytes; --max-bytes raises it"
