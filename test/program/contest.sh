#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# The Graph Drawing Contest's format: its limits are kept, and given drawings are scored.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

draw 0 "$samples/contest.json" --score
has out 2.019139  # the edge 0 - 2 over the edge 0 - 3: the root of 1696 / 416
has err "a valid drawing"

draw 0 "$samples/contest.json" --to contest -o entry.json
has entry.json '{"width": 40, "height": 40, "bends": 1, "nodes": [{"id": 0, '
lacks entry.json style
ratio=$(sed 's/.*ratio //' err)
draw 0 entry.json --score
has err "ratio $ratio"

draw 0 "$samples/languages.csv" --to contest --max-bends 0 -o tree.json
has tree.json '"width": 1000000, "height": 1000000, "bends": 0'
draw 0 tree.json --score
grep -q '^1\(\.00[0-9]*\)\?$' out || fail "a tree has the ratio $(cat out)"

# The limits of the file hold for the uniform style in any format, and options overrule them.
sed 's/"width": 40, "height": 40/"width": 1, "height": 1/' "$samples/contest.json" >tight.json
draw 1 tight.json --style uniform
draw 0 tight.json --max-x 50 --max-y 50 -o loose.json
draw 0 loose.json --score --max-x 50 --max-y 50 --max-bends 1
draw 1 "$samples/caffeine.gv" --to contest --style monotone --max-x 1
has err "outside the limits of 0 and 1"

# invalid MESSAGE EDIT
invalid() {
    sed "$2" "$samples/contest.json" >broken.json
    draw 1 broken.json --score
    has err "$1"
    has out invalid
}

invalid "not planar" 's/"x": 20, "y": 20/"x": 39, "y": 20/'
invalid "not planar" 's/"y": 20/"y": 4/'
invalid "vertex 2 has y = 41, outside the limits of 0 and 40" 's/"y": 36/"y": 41/'
invalid "vertex 2 has y = -1" 's/"y": 36/"y": -1/'
invalid "off the integer grid" 's/"y": 36/"y": 35.5/'
invalid "vertex 2 has no x and y" 's/, "x": 20, "y": 36//'
invalid "the edge 0 - 3 has 2 bends, and the limit is 1" \
    's/0, "target": 3/&, "bends": [{"x": 9, "y": 1}, {"x": 12, "y": 2}]/'

draw 0 --to contest <<<'digraph { a -> b -> a -> a }'
has err "3 edges; 2 loops or repeats left out"
