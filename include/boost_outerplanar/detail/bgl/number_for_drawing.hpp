// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_NUMBER_FOR_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_NUMBER_FOR_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>

namespace boost_outerplanar::detail::bgl {

/// Renumbers the copy of a large graph in depth-first order, which gives most neighbours near
/// numbers. With scattered ones, each step around a vertex or a face would miss the caches.
template <typename Copy>
void gather_neighbours(Copy& copy) {
    const compact_graph& graph = copy.graph();
    if (graph.vertex_count > most_cached_vertices)
        copy.renumber(depth_first_forest(graph.vertex_count, make_adjacency(graph)).rank);
}

/// Puts `copy` in outer order, or else gathers its neighbours. Returns whether it is outerplanar.
template <typename Copy>
bool number_for_drawing(Copy& copy) {
    if (try_outer_order(copy)) return true;
    gather_neighbours(copy);
    return false;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_NUMBER_FOR_DRAWING_HPP
