// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_BOUND_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_BOUND_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/component_range.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/centre.hpp>
#include <boost_outerplanar/detail/layers/pieces/corridor_bound.hpp>
#include <boost_outerplanar/detail/layers/pieces/face.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/root_finder.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::pieces {

/// The recurrences find a drawing on one or two layers whenever there is one, so up to this height
/// their result is the least. doc/lower_bound.md has the proof.
inline constexpr id highest_exact_height = 3;

/// The greatest `corridor_bound` of a component.
inline id greatest_corridor_bound(const piece_tree& tree) {
    vector<centre> centres;
    {
        centre_finder finder(tree);
        outer::for_each_component_range(tree.graph(), [&](const outer::component_range& range) {
            if (range.vertex_count() > 1)
                centres.push_back(
                    finder.of_component(range.first_vertex, range.end_edge - range.first_edge));
        });
    }
    corridor_bound bound(tree);
    id result = std::min<id>(tree.graph().vertex_count, 1);
    for (const centre& middle : centres)
        result = std::max(result, static_cast<id>(bound.around(middle)));
    return result;
}

/// The bound for a graph that the recurrences draw on `height` layers.
inline id height_lower_bound(const piece_tree& tree, id height) {
    if (height <= highest_exact_height) return height;
    return std::max(highest_exact_height, greatest_corridor_bound(tree));
}

/// No planar drawing of `graph`, which must be in outer order, has fewer layers. O(n).
inline id height_lower_bound(const compact_graph& graph) {
    const piece_tree tree(graph);
    // Most smaller graphs are settled by their height, which is quicker to measure.
    constexpr id most_edges_to_measure = 100;
    if (graph.edge_count() > most_edges_to_measure) return greatest_corridor_bound(tree);
    height_table table(tree);
    face scratch(tree, table);
    root_finder roots(tree, table, scratch);
    id height = std::min<id>(graph.vertex_count, 1);
    tree.for_each_component([&](id vertex) {
        height = std::max(height, static_cast<id>(roots.best_in_component_of(vertex).height));
    });
    return height_lower_bound(tree, height);
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_BOUND_HPP
