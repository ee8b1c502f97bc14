#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# The DOT and GraphML that version 0.1 wrote open whole. Never update those files.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

for file in "$tests"/../fixtures/*_0.1.*; do
    draw 0 "$file" --to json
    lines err 1
    has err "4 vertices, 4 edges"
    has out '"name": "stored"'
    has out '{"id": "a", "label": "A \"one\"\nZürich", '
    has out '{"source": "c", "target": "d e"'
    lacks out '"drawing_'
done
for format in gv graphml; do
    draw 0 "$tests/../fixtures/polyline_0.1.$format" --embedding positions
done
