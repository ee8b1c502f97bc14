// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_MONOTONE_GATHER_NEIGHBOURS_HPP
#define BOOST_OUTERPLANAR_DETAIL_MONOTONE_GATHER_NEIGHBOURS_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/outer/peel.hpp>

#include <utility>

namespace boost_outerplanar::detail {

/// Renumbers the copy of a large graph in depth-first order, which gives most neighbours near
/// numbers. Dozens of walks around its vertices and faces follow, and with scattered numbers each
/// step of those misses the cache. An outerplanar graph is left for its outer order.
template <typename Copy>
void gather_neighbours(Copy& copy) {
    constexpr id fits_the_cache = 20'000;  // vertices
    const compact_graph& graph = copy.graph();
    if (graph.vertex_count <= fits_the_cache || can_peel(graph)) return;
    flat_array<id> rank = depth_first_forest(graph.vertex_count, make_adjacency(graph)).rank;
    copy.renumber(std::move(rank));
}

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_MONOTONE_GATHER_NEIGHBOURS_HPP
