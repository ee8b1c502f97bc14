// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_MAXIMAL_EDGE_COUNT_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_MAXIMAL_EDGE_COUNT_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <cstddef>

namespace boost_outerplanar::detail::graph {

/// How many edges a maximal outerplanar graph has.
inline std::size_t maximal_edge_count(std::size_t vertex_count) {
    return vertex_count < 2 ? 0 : 2 * vertex_count - 3;
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_MAXIMAL_EDGE_COUNT_HPP
