// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_ROUTE_POCKETS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_ROUTE_POCKETS_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/assign_columns.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/wing_sweep_builder.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>
#include <boost_outerplanar/detail/styles/polyline/polyline.hpp>

#include <array>
#include <utility>

namespace boost_outerplanar::detail::styles::polyline {

/// Splits the bottom of each pocket into two corners, and shrinks both ends of each wall to the
/// wall's column. The walls can then be straight, so the corners are the edge's only bends.
///
///     ==y==    ==z==           y        z
///       |        |      ->     |        |
///       ==bottom==             +--------+
inline void split_bottoms(compact_graph& graph, layout& bars, const vector<id>& left_walls) {
    id right_wall = graph.edge_count() - count_of(left_walls);
    for (const id left_wall : left_walls) {
        const id bottom = graph.edges[left_wall].target;
        graph.edges[right_wall].target = graph.vertex_count++;
        graph.edges.push_back({bottom, graph.edges[right_wall].target});
        bars.bars.push_back(bars.bars[bottom]);
        bars.columns.push_back(bars.columns[left_wall]);
        for (const id wall : {left_wall, right_wall++}) {
            for (const id end : {graph.edges[wall].source, graph.edges[wall].target})
                bars.bars[end].left = bars.bars[end].right = bars.columns[wall];
        }
    }
}

/// Turns a pocketed sweep of `graph` into points and bends, beginning at x = 0.
inline grid_drawing route_pockets(const compact_graph& graph, pathwidth::pocketed_sweep pocketed) {
    if (graph.vertex_count == 0) return {};
    layout bars = assign_columns(pocketed.graph, std::move(pocketed.drawing));
    split_bottoms(pocketed.graph, bars, pocketed.pocket_edges);
    const auto walls_of = [&](id pocket) {
        return std::array<id, 2>{pocketed.pocket_edges[pocket], graph.edge_count() + pocket};
    };

    const layer_heights heights = consecutive_heights(bars);
    level_drawing drawing = with_all_bends(pocketed.graph, bars, heights);
    for (id pocket = 0; pocket < count_of(pocketed.pocket_edges); ++pocket) {
        for (const id wall : walls_of(pocket)) {
            while (drawing.route_of(wall).size > 2) drawing.remove_bend(wall, 1);
        }
    }
    drawing.survey();
    tidy(drawing, bars.width, sides::kept);

    grid_drawing result = drawing.to_routes();
    for (id pocket = 0; pocket < count_of(pocketed.pocket_edges); ++pocket) {
        const id e = pocketed.pocket_edges[pocket];
        result.bends[e].resize(2);
        for (const id wall : walls_of(pocket)) {
            const auto [end, corner] = pocketed.graph.edges[wall];
            result.bends[e][end == graph.edges[e].source ? 0 : 1] = result.vertices[corner];
        }
    }
    result.vertices.resize(graph.vertex_count);
    result.bends.resize(graph.edges.size());
    return result;
}

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_ROUTE_POCKETS_HPP
