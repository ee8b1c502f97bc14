#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# neato -n2 renders the DOT of each style, with users' text as it was and all in its place. The
# graph and its attributes come through unchanged.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

need python3
need neato
need gvpr

for options in --show-method --style={visibility,polyline,straight,monotone,rectangles,uniform}; do
    draw 0 "$tests/awkward_text.json" "$options" -o text.gv
    neato -n2 -Tsvg text.gv >text.svg 2>complaints || fail "neato refuses the DOT of $options"
    lacks complaints Warning
    check labels text.svg "$tests/awkward_text.json"
done

for style in visibility polyline straight monotone rectangles uniform; do
    for source in "$samples/door.gv" "$tests/attributes.gv"; do
        draw 0 "$source" --style $style -o ours.gv
        neato -n2 -Tdot ours.gv >theirs.gv 2>complaints || fail "neato refuses $source as $style"
        lines complaints 0
        check graph theirs.gv "$source"
        check places theirs.gv ours.gv
    done
done
has err "clusters are not laid out"

# Graphviz refuses a string of this length unless it comes in pieces.
name=$(printf '%020000d' 0)
draw 0 -o long.gv <<<"graph { a -- x$name }"
neato -n2 -Tplain long.gv >plain || fail "neato refuses a long name"
draw 0 long.gv --to json
has out "\"x$name\""

printf 'Bw\nCF\n' >two.g6
draw 0 two.g6 -o two.dot
[ "$(neato -n2 -Tplain two.dot | grep -c '^graph')" = 2 ] || fail "not two graphs"
