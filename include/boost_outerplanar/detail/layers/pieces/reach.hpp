// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REACH_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REACH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>

namespace boost_outerplanar::detail::layers::pieces {

/// The sides on which a vertex goes on beyond something that hangs from it, as a set of bits.
using reach = unsigned;

inline constexpr reach nowhere = 0;
inline constexpr reach leftwards = 1;
inline constexpr reach rightwards = 2;
inline constexpr reach both_ways = leftwards | rightwards;

constexpr unsigned side_count(reach sides) { return (sides + 1) / 2; }

constexpr reach mirrored_reach(reach sides) { return (sides >> 1U | sides << 1U) & both_ways; }

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_REACH_HPP
