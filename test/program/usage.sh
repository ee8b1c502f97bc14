#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# Wrong usage ends with status 2 and a message that names the cause.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

draw 0 --help
has out "usage: outerplanar-draw"
lines err 0

# The manual and the help text know the same options.
options_in() { grep -o -- '--[a-z][a-z-]*' "$1" | sort -u; }
options_in out >in_help
options_in "$tests/../../doc/program.md" >in_manual
same in_help in_manual

draw 0 --version
grep -qx 'outerplanar-draw [0-9]*\.[0-9]*\.[0-9]*' out || fail "no version"

cp "$samples/caffeine.gv" in.gv

# refused MESSAGE OPTION...
refused() {
    draw 2 in.gv "${@:2}"
    has err "$1"
    lines out 0
}

refused "unknown option --colour" --colour
refused "--style needs a value" --style
refused "--weight needs a value" --weight --quiet
refused "--style takes visibility, polyline" --style round
refused "--from takes dot" --from png
refused "--graph takes a whole number from 1 up, not 0" --graph 0
refused "--work takes a whole number" --work -5
refused "--epsilon takes a positive number, not nan" --epsilon nan
refused "--quiet takes no value" --quiet=yes
refused "the output follows -o" out.svg
refused "cannot tell a format from the name out.png" -o out.png
refused "would replace the input" -o ./in.gv
refused "--method exact and the style monotone do not go together" --method exact --style monotone
refused "--style straight and --keep-embedding do not go together" --style straight --keep-embedding
refused "--weight and --style uniform do not go together" --weight w --style uniform
refused "--method best and --show-method do not go together" --method best --show-method
refused "--style polyline and --max-bends do not go together" --style polyline --max-bends 0
refused "--style visibility and --to contest do not go together" --style visibility --to contest
refused "--score and --style do not go together" --score --style uniform
refused "--jobs takes a whole number from 1 up, not 0" --jobs 0
refused "--clearance takes a number from 0 to 1, not 2" --clearance 2
refused "--embedding takes free, positions, order or outer" --embedding mine
refused "--outer-face takes two neighbours, as U,V" --embedding order --outer-face N1
refused "--outer-face names a face of an embedding" --outer-face N1,C2
refused "--style monotone and --embedding order do not go together" --embedding order --style monotone
refused "--method umbrella and --embedding outer do not go together" --embedding outer --method umbrella
refused "--embedding order and --small-area do not go together" --embedding order --small-area
refused "--small-area and --clearance do not go together" --small-area --clearance 0.5
absent out.png
same in.gv "$samples/caffeine.gv"

draw 0 in.gv --quiet -o UPPER.TEX
lines err 0
has UPPER.TEX tikzpicture
cp in.gv ./-dash.gv
draw 0 -- -dash.gv
has out '</svg>'
