#!/usr/bin/env bash
# Distributed under the Boost Software License, Version 1.0. See the file LICENSE.
#
# No macro of Windows, Qt, X11 or macOS changes the headers, and they leave those macros as they
# were. They bring in no system header of their own, and throw and catch only through Boost.

# shellcheck source=common.bash
. "$(dirname "$0")/common.bash"

{
    echo "#include \"$here/platform_macros.hpp\""
    include_all
    cat <<'END'
#if !defined(min) || !defined(max)
#error "the macros min and max are lost"
#endif
#if defined(MAP_ANONYMOUS)
#error "<sys/mman.h> is included"
#endif
END
} | "${compiler[@]}" -std=c++17 "-I$include" -E -x c++ - >preprocessed
if grep PLATFORM_MACRO preprocessed; then fail "these lines use the name of a platform's macro"; fi

# Above, one header can shield the next. So each that has code must be seen to shield itself.
for header in $(public_headers); do
    grep -qE '^namespace|^#include <boost_outerplanar/detail' "$include/$header" || continue
    # Other public headers may come first.
    grep '^#include' "$include/$header" | grep -vE '<boost_outerplanar/(io/(types/)?)?[a-z0-9_]+\.hpp>' >includes
    if ! head -1 includes | grep -q begin_header.ipp || ! tail -1 includes | grep -q end_header.ipp; then
        fail "$header must begin with detail/begin_header.ipp and end with detail/end_header.ipp"
    fi
done

if grep -rE '^ *# *include <[^>]*\.h>' "$include" --exclude=huge_page_allocator.hpp; then
    fail "only BOOST_OUTERPLANAR_HUGE_PAGES may bring in a system header"
fi

# GCC's -fno-exceptions overlooks these in a template that is not instantiated.
if grep -rE '^[^/"]*\<(try|catch|throw)\>' "$include"; then
    fail "use BOOST_TRY, BOOST_CATCH and BOOST_THROW_EXCEPTION"
fi
