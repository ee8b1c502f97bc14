#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# Before C++17, the first error says so. It comes from the preprocessor, which
# stops soon after without the system's headers.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

for header in $(public_headers) boost_outerplanar/src.hpp; do
    [ "$header" != boost_outerplanar/version.hpp ] || continue
    echo "#include <$header>" | "${compiler[@]}" -std=c++14 "-I$include" -nostdinc -E -x c++ - >/dev/null 2>errors &&
        fail "$header compiles"
    grep -m1 'error: ' errors | grep -q 'needs C++17' || fail "$header: $(grep -m1 'error: ' errors)"
done
