// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/maximal_edge_count.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/layers/umbrella/umbrella_sweep.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::pieces {

inline bounded_sweep bounded_piece_sweep(const compact_graph& graph) {
    const pieces::piece_tree tree(graph);
    bounded_sweep result{piece_sweep(tree)};
    result.lower_bound = height_lower_bound(tree, result.drawing.height());
    return result;
}

/// The lowest drawing that we can find in O(n) of a graph in outer order.
inline bounded_sweep outerplanar_sweep(const compact_graph& graph) {
    bounded_sweep result = bounded_piece_sweep(graph);
    const id height = result.drawing.height();
    if (height == result.lower_bound) return result;

    // No graph is known on which the umbrellas win. Asking them turns that into a guarantee.
    const umbrella::umbrella_plan umbrellas(graph);
    if (umbrellas.height() < height) result.drawing = umbrellas.to_sweep();
    if (graph.edges.size() == maximal_edge_count(graph.vertex_count))
        result.lower_bound = std::max(result.lower_bound, umbrellas.depth() + 1);
    return result;
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_SWEEP_HPP
