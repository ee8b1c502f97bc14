#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# LaTeX takes the TikZ of each style, whatever the labels, and however long the drawing.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

need pdflatex
kpsewhich tikz.sty >/dev/null || exit 77

for options in --show-method --style={visibility,polyline,monotone,rectangles,uniform}; do
    draw 0 "$tests/awkward_text.json" "$options" --to tikz
    cat out >>pictures.tex
done
draw 0 "$samples/caffeine.gv" --to tikz
cat out >>pictures.tex
awk 'BEGIN { for (i = 0; i < 40; ++i) printf "x%0100d x%0100d\n", i, i + 1 }' >long.txt
draw 0 long.txt --page-width 0 --to tikz
cat out >>pictures.tex

for style in visibility polyline; do
    draw 0 "$tests/attributes.gv" --style $style --to tikz
    cat out >>pictures.tex
done

# Every letter of Latin-1 and Latin Extended-A, in both of LaTeX's usual font encodings.
need python3
python3 -c 'for c in range(0xC0, 0x180, 16): print(0, "".join(map(chr, range(c, c + 16))))' >latin.txt
draw 0 latin.txt --from edges --to tikz -q
lines err 0
cat out >>pictures.tex
{ printf '{\\fontencoding{T1}\\selectfont\n' && cat out && echo '}'; } >>pictures.tex

draw 0 --to tikz <<<'graph { Київ -- Lviv }'
has err "use LuaLaTeX or XeLaTeX"

# A large picture is written in leaner commands, of which a few will do here. With
# LATEX_AT_SCALE set, pdfLaTeX gets all of its 5,000 vertices, which takes it a quarter of a minute.
path_of 5000 >large.txt
draw 0 large.txt --to tikz -q
lines err 0
if [ -n "${LATEX_AT_SCALE:-}" ]; then
    cat out
else
    awk '!/^\\(draw|filldraw|opText)/ || ++seen[substr($1, 1, 5)] <= 20' out
fi >>pictures.tex
path_of 12000 >larger.txt
draw 0 larger.txt --to tikz
has err "too large for pdfLaTeX's memory; use LuaLaTeX"

cat >page.tex <<'END'
\documentclass{article}
\usepackage{tikz}
\begin{document}
\raggedright\input{pictures}
\end{document}
END
pdflatex -halt-on-error -interaction=nonstopmode page.tex >log 2>&1 || fail "$(tail -n 20 log)"
