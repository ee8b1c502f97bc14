// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/face.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_sweep_builder.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/root_finder.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

namespace boost_outerplanar::detail::layers::pieces {

/// Draws a graph by the piece recurrences, one component after the other. O(n).
inline sweep piece_sweep(const pieces::piece_tree& tree) {
    sweep drawing;
    drawing.layer.resize(tree.graph().vertex_count);
    drawing.order.reserve(tree.graph().edges.size());
    pieces::height_table table(tree);
    pieces::face scratch(tree, table);
    pieces::root_finder roots(tree, table, scratch);
    pieces::piece_sweep_builder piece_sweep_builder(tree, table, scratch, drawing);
    tree.for_each_component(
        [&](id vertex) { piece_sweep_builder.draw_component(roots.best_in_component_of(vertex)); });
    return drawing;
}

/// `graph` must be in outer order.
inline sweep piece_sweep(const compact_graph& graph) {
    return piece_sweep(pieces::piece_tree(graph));
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_SWEEP_HPP
