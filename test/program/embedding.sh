#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# --embedding and --outer-face: the drawing shows what the file showed, or says why it cannot.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

need python3

shown() { python3 "$tests/check_embedding.py" <out >with_rows && tr -d '*' <with_rows | xargs; }

# A triangle a, b, c round the vertex m, which has a leaf x in the face m, b, c. y grows downwards.
cat >given.json <<'JSON'
{"nodes": [{"id": "a", "x": 2, "y": 0.5}, {"id": "b", "x": 4, "y": 4}, {"id": "c", "x": 0, "y": 4},
           {"id": "m", "x": 2, "y": 2.25}, {"id": "x", "x": 2, "y": 3}],
 "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}, {"source": "c", "target": "a"},
           {"source": "m", "target": "a"}, {"source": "m", "target": "b"}, {"source": "m", "target": "c"},
           {"source": "m", "target": "x"}]}
JSON
# The same on the screen, where y grows upwards.
cat >given.gv <<'DOT'
graph { a [pos="2,3.5"]; b [pos="4,0"]; c [pos="0,0"]; m [pos="2,1.75"]; x [pos="2,1"]
        a -- b -- c -- a; m -- {a b c x} }
DOT
order="a: b m c b: a c m c: a m b m: a b x c x: m"

for options in --style={visibility,polyline,straight} "--style=uniform --max-bends=0" \
    "--method=exact --style="{visibility,polyline,straight}; do
    read -ra words <<<"$options"
    for file in given.json given.gv; do
        draw 0 "$file" --embedding positions --to json "${words[@]}"
        [ "$(shown)" = "$order" ] || fail "$file $options shows $(shown)"
        ! grep -qE '^[mx]:.*\*' with_rows || fail "$options has an inner vertex outside"
    done
    # The face on the left of the way from a to m is a, m, b.
    draw 0 given.json --embedding positions --outer-face a,m --to json "${words[@]}"
    [ "$(shown)" = "$order" ] || fail "$options shows $(shown)"
    ! grep -qE '^[cx]:.*\*' with_rows || fail "$options has the wrong outer face"
done

# The JSON states the embedding, and every format shows it again when it is read back.
draw 0 given.json --embedding positions -o kept.json
has kept.json '"embedding": '
draw 0 kept.json --embedding order --to json
[ "$(shown)" = "$order" ] || fail "the JSON lists $(shown)"
for style in polyline uniform; do
    for format in json dot graphml; do
        draw 0 given.json --embedding positions --style $style -o "again.$format"
        draw 0 "again.$format" --embedding positions --to json
        [ "$(shown)" = "$order" ] || fail "$style in $format shows $(shown)"
    done
done
draw 0 given.json --to json
lacks out '"embedding"'

draw 0 --embedding order --to json <<<'graph { m -- c; m -- a; m -- d; m -- b; a -- m }'
[ "$(shown)" = "m: a d b c c: m a: m d: m b: m" ] || fail "the order of the file is $(shown)"
draw 0 "$samples/caffeine.gv" --embedding outer --to json
check drawing out
draw 0 --embedding outer --outer-face 'a,1,b' --to json <<<'graph { "a,1" -- b -- c -- "a,1" }'

# refused MESSAGE GRAPH OPTION...
refused() {
    draw 1 "${@:3}" <<<"$2"
    has err "$1"
    lines out 0
}
square='a [pos="0,0"]; b [pos="1,0"]; c [pos="1,1"]; d [pos="0,1"]'
refused 'vertex "e" has no position' "graph { $square; a -- e }" --embedding positions
refused "cross or touch" "graph { $square; a -- c; b -- d }" --embedding positions
has err "the edge a - c"
has err "the edge b - d"
refused "the edge a - b crosses or touches itself" \
    "graph { $square; a -- b [pos=\"0,0 0,0 3,-1 3,-1 3,-1 3,-3 3,-3 3,-3 2,0.5 2,0.5 2,0.5 1,0 1,0\"] }" --embedding positions
refused "coincide" "graph { $square; e [pos=\"1,1\"] }" --embedding positions
has err "vertex e"
refused "is not planar: it forces a crossing" 'graph { a -- {x y z}; b -- {x y z} }' --embedding order
refused "subdivision of K2,3" 'graph { a -- {x y z}; b -- {x y z} }' --embedding outer
refused "a and c are not neighbours" 'graph { a -- b -- c }' --embedding order --outer-face a,c
refused 'there is no vertex "z"' 'graph { a -- b -- c }' --embedding order --outer-face a,z
