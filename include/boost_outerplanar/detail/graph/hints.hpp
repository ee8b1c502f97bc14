// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_HINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_HINTS_HPP

// Hints to the compiler and the operating system. None of them changes a result.

#include <cstddef>
#include <cstdint>

#if defined(__linux__)
#include <sys/mman.h>
#endif

/// Marks a function into which all that it calls should be inlined.
#if defined(__GNUC__)
#define BOOST_OUTERPLANAR_FLATTEN __attribute__((flatten))
#else
#define BOOST_OUTERPLANAR_FLATTEN
#endif

namespace boost_outerplanar::detail {

/// The arrays of a graph with more vertices outgrow the fast caches.
inline constexpr std::size_t most_cached_vertices = 20'000;

/// How many steps of a loop it takes for prefetched memory to arrive.
inline constexpr unsigned lookahead = 16;

/// Asks for the memory at `address`, which will soon be needed.
inline void prefetch([[maybe_unused]] const void* address) {
#if defined(__GNUC__)
    __builtin_prefetch(address);
    __asm__ volatile("");  // without a side effect, GCC drops calls to functions that only prefetch
#endif
}

/// On Linux, asks for huge pages under a large block. Without them, page faults and address
/// translation take longer than our algorithms do.
inline void prefer_huge_pages([[maybe_unused]] char* block, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
    constexpr std::size_t huge_page = std::size_t{1} << 21;
    constexpr std::size_t page = std::size_t{1} << 16;  // a multiple of every usual page size
    if (bytes < huge_page) return;
    const std::size_t skipped = page - reinterpret_cast<std::uintptr_t>(block) % page;
    ::madvise(block + skipped, (bytes - skipped) / page * page, MADV_HUGEPAGE);
#endif
}

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_HINTS_HPP
