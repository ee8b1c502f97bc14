// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_DRAWN_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_DRAWN_EMBEDDING_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::geometry {

/// Whether the direction from `centre` to `a` comes before that to `b`, clockwise from just after
/// straight up, with y growing downwards.
template <typename Point>
bool is_earlier_clockwise(const Point& centre, const Point& a, const Point& b) {
    const bool is_on_the_right = centre < a;
    return is_on_the_right != (centre < b) ? is_on_the_right : turn(centre, a, b) > 0;
}

/// For each component with edges, a dart that has the outside on its left. Nothing of a component
/// lies left of its least point, so the earliest segment from that point is such a dart.
template <typename Coordinate>
vector<id> drawn_outer_darts(const compact_graph& graph,
                             const routed_drawing<Coordinate>& drawing) {
    using point_type = point<Coordinate>;
    struct segment {
        const point_type* from = nullptr;
        const point_type* to = nullptr;
        id dart = none;
    };
    const components all(graph);
    vector<segment> earliest(all.count);
    for (id e = 0; e < graph.edge_count(); ++e) {
        segment& best = earliest[all.of[graph.edges[e].source]];
        drawing.for_each_segment(graph, e, [&](const point_type& a, const point_type& b) {
            const segment own = a < b ? segment{&a, &b, 2 * e} : segment{&b, &a, 2 * e + 1};
            if (best.dart == none || *own.from < *best.from ||
                (own.from == best.from && is_earlier_clockwise(*own.from, *own.to, *best.to)))
                best = own;
        });
    }
    vector<id> darts;
    for (const segment& each : earliest) {
        if (each.dart != none) darts.push_back(each.dart);
    }
    return darts;
}

/// The embedding that a drawing without a fault shows. Each outer dart is the first around its
/// tail. O(k + m log m) for k points.
template <typename Coordinate>
plane_embedding drawn_embedding(const compact_graph& graph,
                                const routed_drawing<Coordinate>& drawing) {
    plane_embedding plane{rotation_system(graph), drawn_outer_darts(graph, drawing)};
    vector<bool> is_outer(plane.rotation.dart_count());
    for (const id dart : plane.outer_darts) is_outer[dart] = true;
    const auto next_point = [&](id dart) -> const point<Coordinate>& {
        const auto& bends = drawing.bends[edge_of(dart)];
        if (bends.empty()) return drawing.vertices[head_of(graph, dart)];
        return dart % 2 == 0 ? bends.front() : bends.back();
    };
    const adjacency arcs = make_adjacency(graph);
    vector<id> darts;
    for (id v = 0; v < graph.vertex_count; ++v) {
        darts.clear();
        for (const arc out : arcs[v]) darts.push_back(dart_from(graph, v, out.edge));
        std::sort(darts.begin(), darts.end(), [&](id a, id b) {
            return is_earlier_clockwise(drawing.vertices[v], next_point(a), next_point(b));
        });
        std::rotate(
            darts.begin(),
            std::find_if(darts.begin(), darts.end(), [&](id dart) { return is_outer[dart]; }),
            darts.end());
        for (const id dart : darts) plane.rotation.append(v, dart);
    }
    return plane;
}

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_DRAWN_EMBEDDING_HPP
