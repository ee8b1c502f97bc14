#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# The headers compile without exceptions. Where MinGW is installed, the same run shows that they
# compile for Windows, after the real <windows.h>.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

first=()
if command -v x86_64-w64-mingw32-g++ >/dev/null; then
    # The cross compiler is to see Boost, and not the host's C library beside it.
    version=$(echo '#include <boost/version.hpp>' | "${compiler[@]}" -M -x c++ - | grep -o '[^ ]*/boost/version.hpp')
    ln -s "${version%/version.hpp}" boost
    compiler=(x86_64-w64-mingw32-g++ -isystem .)
    first=(-include windows.h)
else
    echo "x86_64-w64-mingw32-g++ is missing, so <windows.h> is not tried"
fi
include_all | parse "${first[@]}" -fno-exceptions -Wall -Wextra -Werror
