// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_STRETCH_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_STRETCH_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/assign_columns.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/polyline/polyline.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Splits layers in two, so that no edge is horizontal. Each path of horizontal edges zigzags
/// between the halves of its layer, and the order of the edges stays a sweep.
///
///     a--b--c--d    ->    a   c
///                          \ / \ .
///                           b   d
inline sweep without_horizontal_edges(const compact_graph& graph, sweep drawing) {
    vector<bool> has_begun(graph.vertex_count);
    vector<bool> is_lowered(graph.vertex_count);
    for (const id e : drawing.order) {
        auto [left, right] = graph.edges[e];
        if (has_begun[right]) std::swap(left, right);
        if (drawing.layer[left] == drawing.layer[right]) is_lowered[right] = !is_lowered[left];
        has_begun[left] = true;
        has_begun[right] = true;
    }
    for (id v = 0; v < graph.vertex_count; ++v)
        drawing.layer[v] = 2 * drawing.layer[v] + (is_lowered[v] ? 1 : 0);
    return drawing;
}

/// A drawing with one row for each layer in use. An edge bends only on the layers next to its ends.
inline grid_drawing routes_of(const compact_graph& graph, sweep drawing, polyline::sides rule) {
    const layout bars = assign_columns(graph, std::move(drawing));
    return polyline::polyline_from(graph, bars, consecutive_heights(bars), rule);
}

/// The factor on y after which the ratio is within a factor `1 + tolerance` of the longest span of
/// an edge over the shortest, and above that by at most 1. No edge may be horizontal.
///
/// A segment that becomes `factor * dy` high is longer than that by at most `dx^2 / (2 factor dy)`.
inline double sufficient_stretch(const compact_graph& graph, const grid_drawing& drawing,
                                 double tolerance) {
    const auto span_of = [&](id e) {
        const auto [a, b] = graph.edges[e];
        return offset(drawing.vertices[a].y, drawing.vertices[b].y);
    };
    double longest_span = 0;
    for (id e = 0; e < graph.edge_count(); ++e) longest_span = std::max(longest_span, span_of(e));
    const double slack = std::min(tolerance * longest_span, 1.0);
    double square = 1;
    for (id e = 0; e < graph.edge_count(); ++e) {
        double excess = 0;
        drawing.for_each_segment(graph, e, [&](const grid_point& p, const grid_point& q) {
            excess += offset(p.x, q.x) * offset(p.x, q.x) / (2 * offset(p.y, q.y));
        });
        square = std::max(square, excess / (longest_span - span_of(e) + slack));
    }
    return std::ceil(std::sqrt(square));
}

/// Sets the rows of a drawing without horizontal edges as far apart as `tolerance` asks, or else as
/// far as `grid` allows, upright or on its side.
inline grid_drawing stretched(const compact_graph& graph, grid_drawing drawing, double tolerance,
                              const extent& grid) {
    const extent size = move_to_origin(drawing);
    const auto [short_side, long_side] = std::minmax(grid.width, grid.height);
    const std::int64_t rows = size.width <= short_side ? long_side : short_side;
    if (size.height < 2 || rows < size.height) return drawing;
    std::int64_t factor = (rows - 1) / (size.height - 1);
    const double wanted = sufficient_stretch(graph, drawing, tolerance);
    if (wanted < static_cast<double>(factor)) factor = static_cast<std::int64_t>(wanted);
    for_each_point(drawing, [&](grid_point& p) { p.y *= factor; });
    return drawing;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_STRETCH_HPP
