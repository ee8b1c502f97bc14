# shellcheck shell=bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# Sourced by each check of the headers. A check only parses, with $CXX or else Clang, and runs in
# an empty folder.

set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
include=$(cd "$here/../../include" && pwd)
read -ra compiler <<<"${CXX:-clang++}"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "${0##*/}: $*" >&2
    exit 1
}

# parse ARGUMENT...: checks the syntax of the program on the standard input.
parse() { "${compiler[@]}" -std=c++17 "-I$include" -fsyntax-only "$@" -x c++ -; }

# The headers that a user may include, but for src.hpp, as they are written in an #include.
public_headers() {
    (cd "$include" && find boost_outerplanar -name '*.hpp' -not -path '*/detail/*' -not -name src.hpp | sort)
}

include_all() { public_headers | sed 's/.*/#include <&>/'; }
