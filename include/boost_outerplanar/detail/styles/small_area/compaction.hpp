// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_COMPACTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_COMPACTION_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>
#include <boost_outerplanar/detail/styles/straight/straight_line.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::small_area {

/// The columns and rows of points whose least coordinates are 0.
inline grid_point grid_size(const std::vector<grid_point>& points) {
    grid_point size{0, 0};
    for (const grid_point& p : points)
        size = {std::max(size.x, p.x + 1), std::max(size.y, p.y + 1)};
    return size;
}

/// Lets `move(drawing, heights)` slide the vertices of a straight-line drawing along their rows.
/// The least coordinates are 0, before and after.
template <typename Move>
void slide_along_rows(const compact_graph& graph, std::vector<grid_point>& points, Move move) {
    layout rows;
    for (const grid_point& p : points) rows.bars.push_back({static_cast<id>(p.y), 0, 0});
    rows.height = static_cast<id>(grid_size(points).y);
    const layer_heights heights = consecutive_heights(rows);
    polyline::level_drawing drawing(graph, rows, heights);
    drawing.points = std::move(points);
    drawing.survey();
    move(drawing, heights);
    drawing.shift(-polyline::extent_of(drawing).low);
    points = std::move(drawing.points);
}

/// Moves each vertex of a drawing by ladders as far left as its tall edges let it: they keep both
/// their ends between the vertices beside them. The columns must be 0 to n - 1.
inline void pack_columns(const compact_graph& graph, std::vector<grid_point>& points) {
    slide_along_rows(graph, points, [&](polyline::level_drawing& drawing, const layer_heights&) {
        vector<id> from_the_left(graph.vertex_count);
        for (id v = 0; v < graph.vertex_count; ++v)
            from_the_left[static_cast<id>(drawing.points[v].x)] = v;
        vector<std::int64_t> free_in_row(drawing.layer_count(), 0);
        vector<std::int64_t> least(graph.vertex_count, 0);
        for (const id v : from_the_left) {
            const auto [left, right] = drawing.flanks_of(v);
            std::int64_t x = std::max(least[v], free_in_row[drawing.layer_of(v)]);
            if (left != none) {
                for (const id end : drawing.route_of(left))
                    x = std::max(x, drawing.points[end].x + 1);
            }
            if (right != none) {
                for (const id end : drawing.route_of(right))
                    least[end] = std::max(least[end], x + 1);
            }
            drawing.points[v].x = x;
            free_in_row[drawing.layer_of(v)] = x + 1;
        }
    });
}

/// Makes any straight-line drawing as narrow as sliding can.
inline void squeeze_columns(const compact_graph& graph, std::vector<grid_point>& points) {
    slide_along_rows(graph, points, straight::squeeze);
}

inline void transpose(std::vector<grid_point>& points) {
    for (grid_point& p : points) std::swap(p.x, p.y);
}

}  // namespace boost_outerplanar::detail::styles::small_area

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_COMPACTION_HPP
