// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_HINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_HINTS_HPP

// Hints to the compiler and the processor. None of them changes a result.

#include <boost_outerplanar/detail/config.hpp>

#include <cstddef>

/// Marks a function into which all that it calls should be inlined.
#if defined(__GNUC__)
#define BOOST_OUTERPLANAR_FLATTEN __attribute__((flatten))
#else
#define BOOST_OUTERPLANAR_FLATTEN
#endif

namespace boost_outerplanar::detail::graph {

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

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_HINTS_HPP
