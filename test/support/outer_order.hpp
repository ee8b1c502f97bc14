// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_OUTER_ORDER_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_OUTER_ORDER_HPP

#include "graphs.hpp"

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/generators.hpp>

#include <cstddef>
#include <random>

namespace support {

inline boost_outerplanar::detail::compact_graph in_outer_order(const graph& g) {
    boost_outerplanar::detail::graph_copy copy(g, get(boost::vertex_index, g));
    boost_outerplanar::detail::require_outerplanar(copy);
    return copy.graph();
}

/// A spanning tree of a random triangulation, with that many percent of the other edges.
inline graph partly_triangulated(std::size_t n, std::size_t percent, std::mt19937& random) {
    const std::size_t m = n - 1 + (n - 2) * percent / 100;
    return boost_outerplanar::random_connected_outerplanar_graph(n, m, random).as<graph>();
}

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_OUTER_ORDER_HPP
