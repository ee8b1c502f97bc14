// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_CHOOSE_OUTER_FACE_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_CHOOSE_OUTER_FACE_HPP

// The three ways in which a call gets the embedding, the outer face and the root of a connected
// planar graph. Each leaves the copy simple.

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/number_for_drawing.hpp>
#include <boost_outerplanar/detail/bgl/require_planar.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/outer/peel.hpp>
#include <boost_outerplanar/detail/styles/monotone/central_corner.hpp>
#include <boost_outerplanar/detail/styles/monotone/good_tree.hpp>
#include <boost_outerplanar/detail/styles/monotone/large_outer_face.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <string>
#include <utility>

namespace boost_outerplanar::detail::bgl {

struct chosen_embedding {
    monotone::rooted_embedding plane;
    bool outerplanar = true;  ///< whether the graph is, in this embedding or another
};

template <typename Copy>
void require_connected(const Copy& copy) {
    const components parts(copy.graph());
    if (parts.count <= 1) return;
    const auto vertex = copy.vertex_descriptors();
    const auto apart = std::find(parts.of.begin(), parts.of.end(), 1U) - parts.of.begin();
    BOOST_THROW_EXCEPTION(disconnected_graph(
        "the graph is not connected: it has " + std::to_string(parts.count) +
        " components, and no path leads from vertex " + std::to_string(copy.index_of(vertex[0])) +
        " to vertex " + std::to_string(copy.index_of(vertex[static_cast<id>(apart)]))));
}

inline monotone::rooted_embedding root_on_largest_face(const compact_graph& graph,
                                                       rotation_system rotation) {
    const id face = largest_face(graph, rotation).dart;
    const id outer = face == none ? none : monotone::central_corner(graph, rotation, face);
    return {std::move(rotation), outer};
}

template <typename Copy>
chosen_embedding choose_outer_face(Copy& copy) {
    require_connected(copy);
    const compact_graph& graph = copy.graph();
    if (number_for_drawing(copy))
        return {root_on_largest_face(graph, outer::outer_rotation(graph)), true};
    const rotation_system rotation = require_planar(copy);
    return {root_on_largest_face(graph, monotone::with_large_face(graph, rotation)), false};
}

/// An outerplanar graph gets an outerplanar embedding: the caller's, if that is one.
template <typename Copy, typename Embedding>
chosen_embedding choose_outer_face(Copy& copy, Embedding embedding) {
    require_connected(copy);
    const compact_graph& graph = copy.graph();
    const bool outerplanar = number_for_drawing(copy);
    rotation_system rotation = require_planar(copy, embedding);
    if (outerplanar && largest_face(graph, rotation).vertex_count < graph.vertex_count)
        rotation = outer::outer_rotation(graph);
    return {root_on_largest_face(graph, std::move(rotation)), outerplanar};
}

template <typename Graph, typename VertexIndexMap, typename Embedding, typename Vertex>
chosen_embedding choose_outer_face(graph_copy<Graph, VertexIndexMap>& copy, Embedding embedding,
                                   const outer_face<Vertex>& face) {
    require_connected(copy);
    gather_neighbours(copy);
    const compact_graph& graph = copy.graph();
    chosen_embedding chosen{{require_planar(copy, embedding), none}, outer::can_peel(graph)};

    // By comparing descriptors, so that no map is asked about a vertex that the graph lacks.
    id root = none;
    id next = none;
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        if (vertex == static_cast<vertex_t<Graph>>(face.root)) root = v;
        if (vertex == static_cast<vertex_t<Graph>>(face.next)) next = v;
    });
    if (root == none || next == none)
        BOOST_THROW_EXCEPTION(
            invalid_outer_face("the outer face names a vertex that the graph lacks"));
    chosen.plane.rotation.for_each_around(root, [&](id dart) {
        if (head_of(graph, dart) == next) chosen.plane.outer = dart;
    });
    if (chosen.plane.outer != none) return chosen;
    const auto vertex = copy.vertex_descriptors();
    BOOST_THROW_EXCEPTION(invalid_outer_face(
        "the outer face must be named by two different, adjacent vertices, which " +
        std::to_string(copy.index_of(vertex[root])) + " and " +
        std::to_string(copy.index_of(vertex[next])) + " are not"));
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_CHOOSE_OUTER_FACE_HPP
