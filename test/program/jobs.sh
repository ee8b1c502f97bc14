#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# --jobs changes nothing but the time: not the output, the messages or the status.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

# Many small graphs, which pile up behind a large one. Some are not planar, and some lines are bad.
{
    echo 'graph { 0'"$(printf -- ' -- %d' {1..3000})"' }'
    for i in {1..60}; do
        echo "graph { a -- b -- c -- a -- $i }"
        echo "graph { {a b c} -- {x y z} }"
        echo "digraph { $i -> $i -> b [color=nothing] }"
    done
} >many.gv
printf '%s\n' Bw 'D~{' 'C' 'C~' Bw >many.g6

for input in many.gv many.g6; do
    for format in json dot; do
        draw 1 "$input" --to $format
        mv out alone.out
        mv err alone.err
        for jobs in 2 5; do
            draw 1 "$input" --to $format --jobs $jobs
            same out alone.out
            same err alone.err
        done
    done
done
has err "5 graphs, 3 drawn, 2 failed"

draw 1 many.g6 --jobs 3 -o 'each-{}.svg'
draw 0 many.g6 --jobs 3 --graph 4
same out each-4.svg
absent each-2.svg

# What ends a run on one thread ends it on several.
draw 2 many.g6 --jobs 3 -o one.svg
has err "holds several graphs"
absent one.svg
if [ -w /dev/full ]; then
    draw 1 many.gv --jobs 3 --to json -o /dev/full
    has err "cannot write /dev/full"
fi
