// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_LOWER_WINGS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_LOWER_WINGS_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/wing_sweep.hpp>
#include <boost_outerplanar/detail/layers/umbrella/arrange_branches.hpp>
#include <boost_outerplanar/detail/styles/polyline/reading_order.hpp>
#include <boost_outerplanar/detail/styles/polyline/route_pockets.hpp>

#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::polyline {

/// The numbers that put the vertices in outer order, if the outer faces hold them all.
inline std::optional<vector<id>> order_on_outer_faces(const compact_graph& graph,
                                                      const plane_embedding& plane) {
    vector<id> position(graph.vertex_count, none);
    id placed = 0;
    const auto place = [&](id v) {
        if (position[v] == none) position[v] = placed++;
    };
    for (const component_face& face : widest_outer_faces(graph, plane)) {
        if (!face.holds_all) return std::nullopt;
        plane.rotation.for_each_on_face(face.dart, [&](id dart) { place(tail_of(graph, dart)); });
    }
    for (id v = 0; v < graph.vertex_count; ++v) place(v);
    return position;
}

/// The drawing of `embedded_pathwidth_drawing`, if it shows `plane` on fewer than `height` layers.
inline std::optional<grid_drawing> lower_wings(const compact_graph& graph,
                                               const plane_embedding& plane, id height) {
    if (height <= 2 || find_parallel_edge(graph) != none) return std::nullopt;
    std::optional<vector<id>> new_vertex = order_on_outer_faces(graph, plane);
    if (!new_vertex) return std::nullopt;
    compact_graph ordered = graph;
    vector<id> new_edge = renumber(ordered, *new_vertex);
    if (const auto position = umbrella::arrange_branches(ordered, umbrella::embedding_is::kept)) {
        const vector<id> moved = renumber(ordered, *position);
        for (id& v : *new_vertex) v = (*position)[v];
        for (id& e : new_edge) e = moved[e];
    }
    pathwidth::pocketed_sweep wings = pathwidth::wing_sweep(ordered);
    drop_empty_layers(wings.drawing);
    if (wings.drawing.height() >= height) return std::nullopt;
    return restore_numbers(graph, *new_vertex, new_edge, route_pockets(ordered, std::move(wings)));
}

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_LOWER_WINGS_HPP
