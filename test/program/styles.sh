#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# Each style and method gives a sound drawing, with the keys that the manual promises.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

need python3

# sound SAMPLE KEY OPTION...
sound() {
    draw 0 "$samples/$1" --to json "${@:3}"
    lines out 1
    lines err 1
    has out "$2"
    check drawing out
}

sound caffeine.gv '"height": 3, '
has err "caffeine.gv: 14 vertices, 15 edges; height 3"
has out '{"id": "N1", "label": "N", '
sound polygon.gv '"umbrella_depth": 2' --method umbrella
sound polygon.gv '"pathwidth": ' --method pathwidth --style straight
sound polygon.gv '"style": "polyline"' --keep-embedding
sound prism.gv '"outerplanar": false' --style polyline
sound prism.gv '"inner_vertices": 5' --style monotone
sound cartogram.gv '"style": "rectangles"' --weight weight
sound caffeine.gv '"weight": 1, ' --style=rectangles
sound cloverleaf.gv '"ratio": ' --style uniform
sound caffeine.gv '"clearance": ' --clearance 0.5
sound prism.gv '"style": "straight"' --small-area
sound prism.gv '"work": ' --method exact
has err "(the least possible)"

draw 0 "$samples/prism.gv" --work 0 --to json
has out '"work": 0,'
draw 0 "$samples/prism.gv" --time-limit 1e-9 --memory 1 --to json
has out '"work": 0,'

# The method's own edges are kept apart from the user's.
sound caffeine.gv '"added_edges": [{' --show-method
has err "15 edges"
has err "10 edges added"
draw 0 "$samples/polygon.gv" --show-method
has out 'class="added"'
has out 'class="dual"'
has out '>depth 2<'

for tiny in '?' '@' 'A?' 'A_' 'Bw'; do
    for options in --show-method --keep-embedding --style={visibility,straight,uniform,rectangles}; do
        draw 0 --from graph6 "$options" <<<"$tiny"
        has out '</svg>'
    done
done

draw 0 --to json --label symbol <<<'graph { a [symbol=Fe, label=iron]; a -- b -- a -- a }'
has out '{"id": "a", "label": "Fe", '
has err "2 vertices, 3 edges"

# Straight lines on the fewest layers can crowd the page. The option that is named cures it.
awk 'BEGIN { for (step = 1; step < 256; step *= 2) for (v = 0; v < 256; v += step) print v, v + step }' >nested.edges
draw 0 nested.edges --style straight
has err "too close to others to be told apart on the page; try --small-area"
draw 0 nested.edges --small-area
lines err 1

# The program reads what it writes.
draw 0 "$samples/caffeine.gv" --style polyline -o first.json
for format in json dot graphml; do
    draw 0 first.json --style polyline -o "again.$format"
    draw 0 "again.$format" -o back.json
    has err "14 vertices, 15 edges"
    check labels back.json first.json
done
