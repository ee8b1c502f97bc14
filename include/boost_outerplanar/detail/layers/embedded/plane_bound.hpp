// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_BOUND_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_BOUND_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/planar/mesh_bounds.hpp>
#include <boost_outerplanar/detail/layers/planar/part_bounds.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// The levels of a connected plane graph around the face of `start`.
inline planar::face_levels levels_around(const compact_graph& graph,
                                         const rotation_system& rotation, const face_numbers& faces,
                                         id start) {
    vector<id> rim;
    vector<bool> is_listed(graph.vertex_count);
    rotation.for_each_on_face(start, [&](id dart) {
        if (!is_listed[tail_of(graph, dart)]) rim.push_back(tail_of(graph, dart));
        is_listed[tail_of(graph, dart)] = true;
    });
    return {graph, rotation, faces, std::move(rim), faces.of[start]};
}

/// The layers that a drawing needs with the face of `outer_dart` outside. A vertical line from a
/// vertex of level k meets k more vertices or edges in each direction. One from a face meets one
/// more than the lowest level on it.
inline id depth_bound(const compact_graph& graph, const rotation_system& rotation, id outer_dart) {
    const planar::face_levels levels =
        levels_around(graph, rotation, face_numbers(rotation), outer_dart);
    return std::max(2 * levels.depth,
                    2 * *std::max_element(levels.of.begin(), levels.of.end()) + 1);
}

/// The layers that a connected planar graph needs in any embedding.
inline id free_bound(const compact_graph& graph, const rotation_system& rotation) {
    if (const auto position = outer::find_outer_order(graph)) {
        compact_graph ordered = graph;
        renumber(ordered, *position);
        return pieces::height_lower_bound(ordered);
    }
    const split_blocks split(graph, rotation);
    const face_numbers faces(split.rotation);
    const planar::part_tree tree(split, faces, graph.vertex_count - 1,
                                 planar::weighing::outerplanar_is_light);
    return std::max({id{3}, planar::crossing_bound(split.graph, split.rotation, faces),
                     planar::outerplanar_subgraph_bound(tree)});
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_PLANE_BOUND_HPP
