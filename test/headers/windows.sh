#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# The headers compile for Windows, after the real <windows.h>.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"
need x86_64-w64-mingw32-g++

# The cross compiler is to see Boost, and not the host's C library beside it.
version=$(echo '#include <boost/version.hpp>' | "${compiler[@]}" -M -x c++ - | grep -o '[^ ]*/boost/version.hpp')
ln -s "${version%/version.hpp}" boost

compiler=(x86_64-w64-mingw32-g++)
{ echo '#include <windows.h>' && include_all; } | parse -isystem . -Wall -Wextra -Werror
