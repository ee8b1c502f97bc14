// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LENS_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LENS_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/left_first_order.hpp>
#include <boost_outerplanar/detail/layers/planar/shelling.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// A connected plane graph with a new vertex in each face that passes some vertex twice, joined to
/// every corner of that face. This leaves no cut vertex. The old numbers stay.
struct starred_graph {
    compact_graph graph;
    rotation_system rotation;

    starred_graph(const compact_graph& plain, const rotation_system& plain_rotation)
        : graph(plain) {
        vector<id> spoke(plain_rotation.dart_count(), none);  // the edge from each corner
        vector<id> last_face(plain.vertex_count, none);
        for (const id face : plain_rotation.faces()) {
            id length = 0;
            plain_rotation.for_each_on_face(face, [&](id) { ++length; });
            if (measure_face(plain, plain_rotation, face, last_face).vertex_count == length)
                continue;
            plain_rotation.for_each_on_face(face, [&](id corner) {
                spoke[corner] = graph.edge_count();
                graph.edges.push_back({tail_of(plain, corner), graph.vertex_count});
            });
            ++graph.vertex_count;
        }
        rotation = rotation_system(graph);
        for (id v = 0; v < plain.vertex_count; ++v) {
            plain_rotation.for_each_around(v, [&](id dart) {
                if (spoke[dart] != none) rotation.append(v, 2 * spoke[dart]);
                rotation.append(v, dart);
            });
        }
        for (id e = graph.edge_count(); e-- > plain.edge_count();)  // a face runs anticlockwise
            rotation.append(graph.edges[e].target, 2 * e + 1);
    }
};

/// Draws a *lens*: two parallel edges, and all that lies between them. They must be vertical, so
/// one of their ends is alone on the first layer and the other alone on the last. The first dart
/// around `top` is the right one of the two. Linear time.
///
///       =====top=====
///       |    |      |
///       |    x==y   |
///       |       |   |
///       ===bottom====
inline sweep lens_sweep(const compact_graph& lens, const rotation_system& rotation, id top) {
    const starred_graph starred(lens, rotation);
    const compact_graph& graph = starred.graph;
    const id bottom = head_of(lens, rotation.first(top));
    planar::left_first_order order(graph, starred.rotation);
    // Its left is our right, since it takes rotations to be anticlockwise.
    const vector<id>& darts =
        order.descending(planar::shelling(graph, starred.rotation, bottom).from(top));

    sweep drawing{vector<id>(graph.vertex_count, 0), {}};
    vector<id> first_dart(lens.vertex_count, none);
    vector<id> last_dart(lens.vertex_count, none);
    for (const id dart : darts) {
        if (edge_of(dart) >= lens.edge_count()) continue;
        drawing.order.push_back(edge_of(dart));
        for (const id v : {tail_of(lens, dart), head_of(lens, dart)}) {
            if (first_dart[v] == none) first_dart[v] = dart;
            last_dart[v] = dart;
        }
    }
    for (const id dart : darts) {
        const id upper = tail_of(graph, dart);
        const id lower = head_of(graph, dart);
        const bool may_be_level =
            lower >= lens.vertex_count ||  // a new vertex lies between two layers
            (upper < lens.vertex_count && last_dart[upper] == dart && first_dart[lower] == dart);
        drawing.layer[lower] =
            std::max(drawing.layer[lower], drawing.layer[upper] + (may_be_level ? 0 : 1));
    }
    drawing.layer.resize(lens.vertex_count);
    reverse_from(drawing.order, 0);
    return drawing;
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_LENS_SWEEP_HPP
