// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_FOREST_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_FOREST_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

namespace boost_outerplanar::detail::styles::uniform {

/// A forest in which each subtree owns a vertical strip, two columns for each of its leaves, and
/// has its root in the middle of it.
struct strip_forest {
    vector<id> order;  ///< the vertices, each after its parent
    vector<id> parent;
    vector<std::int64_t> column;
    std::int64_t width = 0;
    std::int64_t widest_edge = 0;
    std::int64_t depth = 0;

    strip_forest(id vertex_count, const adjacency& arcs) : column(vertex_count) {
        breadth_first_forest search(vertex_count);
        for (const id root : centres(vertex_count, arcs)) {
            search.run(arcs, {root});
            append_all(order, search.order);
            std::int64_t steps = 0;
            for (id v = order.back(); v != root; v = search.parent[v].target) ++steps;
            depth = std::max(depth, steps);
        }
        for (const arc up : search.parent) parent.push_back(up.target);

        vector<std::int64_t> leaves(vertex_count, 0);
        for (auto v = order.rbegin(); v != order.rend(); ++v) {
            leaves[*v] = std::max<std::int64_t>(leaves[*v], 1);
            if (parent[*v] != *v) leaves[parent[*v]] += leaves[*v];
        }
        vector<std::int64_t> first_free(vertex_count);  // in the strip of each vertex
        for (const id v : order) {
            std::int64_t& room = parent[v] == v ? width : first_free[parent[v]];
            first_free[v] = room;
            column[v] = room + leaves[v] - 1;
            room += 2 * leaves[v];
            widest_edge = std::max(widest_edge, std::abs(column[v] - column[parent[v]]));
        }
    }
};

/// Coban's algorithm 1 for any forest: each child lies on the first grid row outside a circle
/// around its parent. All lengths are then from `radius` to `radius + 1`.
///
///              v
///          .   |   .          No edge is more than 30 degrees off the vertical. A subtree
///       o      |      o       therefore moves away from the circle above it, and from the
///     |   |    o    |   |     edges to its siblings, before it reaches their columns.
///     |   |  |   |  |   |
///
/// Returns nothing if the coordinates would pass `largest_side`.
inline std::optional<grid_drawing> draw_forest(const compact_graph& graph, const adjacency& arcs,
                                               double epsilon) {
    const strip_forest forest(graph.vertex_count, arcs);
    std::int64_t radius = 1;
    std::int64_t column_width = 1;
    if (forest.widest_edge > 0) {
        radius = std::max(2 * forest.widest_edge, static_cast<std::int64_t>(1 / epsilon) + 1);
        column_width = radius / (2 * forest.widest_edge);
    }
    if (forest.depth >= largest_side / radius || forest.width >= largest_side / column_width)
        return std::nullopt;

    grid_drawing drawing = blank_drawing(graph);
    const auto circle = static_cast<double>(radius);
    for (const id v : forest.order) {
        grid_point& child = drawing.vertices[v];
        child.x = forest.column[v] * column_width;
        if (forest.parent[v] == v) continue;
        const grid_point& parent = drawing.vertices[forest.parent[v]];
        const auto dx = static_cast<double>(child.x - parent.x);
        const double rise = dx * dx / (circle + std::sqrt(circle * circle - dx * dx));
        child.y = parent.y + radius - static_cast<std::int64_t>(rise);
    }
    return drawing;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_FOREST_HPP
