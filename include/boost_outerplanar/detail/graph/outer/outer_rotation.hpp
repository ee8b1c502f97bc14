// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_OUTER_ROTATION_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_OUTER_ROTATION_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <optional>

namespace boost_outerplanar::detail::graph::outer {

/// The embedding of a graph in outer order. Around `v` come the neighbours above `v`, ascending,
/// and then those below `v`, ascending.
inline rotation_system outer_rotation(const compact_graph& graph) {
    rotation_system rotation(graph);
    for (id e = 0; e < graph.edge_count(); ++e) rotation.append(graph.edges[e].source, 2 * e);
    for (id e = 0; e < graph.edge_count(); ++e) rotation.append(graph.edges[e].target, 2 * e + 1);
    return rotation;
}

/// If a face of each component holds all its vertices, the numbers that put the vertices in outer
/// order such that `outer_rotation` gives the planar embedding `rotation` back.
inline std::optional<vector<id>> outer_order_of(const compact_graph& graph,
                                                const rotation_system& rotation) {
    const components parts(graph);
    vector<id> size(parts.count, 0);
    for (const id part : parts.of) ++size[part];

    vector<id> position(graph.vertex_count, none);
    vector<id> last_face(graph.vertex_count, none);
    vector<id> on_face;
    id placed = 0;
    for (const id face : rotation.faces()) {
        on_face.clear();
        rotation.for_each_on_face(face, [&](id dart) {
            const id v = tail_of(graph, dart);
            if (last_face[v] != face) on_face.push_back(v);
            last_face[v] = face;
        });
        const id v = on_face.front();
        if (position[v] != none || on_face.size() != size[parts.of[v]]) continue;
        for (const id w : on_face) position[w] = placed++;
    }
    for (id v = 0; v < graph.vertex_count; ++v) {
        if (rotation.first(v) == none) position[v] = placed++;
    }
    if (placed != graph.vertex_count) return std::nullopt;
    return position;
}

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_OUTER_ROTATION_HPP
