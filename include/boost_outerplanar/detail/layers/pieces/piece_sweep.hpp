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

/// Draws a graph in outer order by the recurrences alone, one component after the other. O(n).
inline sweep piece_sweep(const compact_graph& graph) {
    const piece_tree tree(graph);
    sweep drawing{vector<id>(graph.vertex_count), {}};
    drawing.order.reserve(graph.edges.size());
    height_table table(tree);
    face scratch(tree, table);
    root_finder roots(tree, table, scratch);
    piece_sweep_builder figures(tree, table, scratch, drawing);
    tree.for_each_component(
        [&](id vertex) { figures.draw_component(roots.best_in_component_of(vertex)); });
    return drawing;
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_PIECE_SWEEP_HPP
