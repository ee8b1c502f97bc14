// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_BOUND_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_BOUND_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/pieces/corridor_bound.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::pieces {

/// No planar drawing of the graph has fewer layers. O(n).
inline id height_lower_bound(const pieces::piece_tree& tree) {
    id result = std::min<id>(tree.graph().vertex_count, 1);
    corridor_bound bound(tree);
    tree.for_each_component(
        [&](id vertex) { result = std::max(result, bound.of_component(vertex)); });
    return result;
}

/// `graph` must be in outer order.
inline id height_lower_bound(const compact_graph& graph) {
    return height_lower_bound(pieces::piece_tree(graph));
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_OUTERPLANAR_BOUND_HPP
