// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EXTENT_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EXTENT_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/styles/uniform/clearance.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// No drawing has more rows or columns: the difference of two coordinates fits an `int64_t`, and
/// their number fits a `size_t`.
inline constexpr std::int64_t largest_side =
    std::int64_t{1} << std::min(62, std::numeric_limits<std::size_t>::digits - 1);

/// The size of a grid, in columns and rows.
struct extent {
    std::int64_t width = 0;
    std::int64_t height = 0;

    bool holds(const extent& other) const { return other.width <= width && other.height <= height; }
    extent transposed() const { return {height, width}; }
};

/// The least box around the points that it was told to cover.
struct bounding_box {
    static constexpr std::int64_t beyond_all = std::numeric_limits<std::int64_t>::max();

    grid_point low{beyond_all, beyond_all};
    grid_point high{-beyond_all, -beyond_all};

    bounding_box& cover(const grid_point& p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
        return *this;
    }

    extent size() const { return {high.x - low.x + 1, high.y - low.y + 1}; }

    /// No difference is negative just if their bits together have no sign.
    bool meets(const bounding_box& other) const {
        return ((high.x - other.low.x) | (other.high.x - low.x) | (high.y - other.low.y) |
                (other.high.y - low.y)) >= 0;
    }
};

inline extent grid_of(const uniform_length_limits& limits) {
    const auto side = [](std::size_t limit) {
        return static_cast<std::int64_t>(std::min(limit, static_cast<std::size_t>(largest_side)));
    };
    return {side(limits.width), side(limits.height)};
}

/// Shifts `drawing` so that its least x and its least y are 0, and returns its size.
inline extent move_to_origin(grid_drawing& drawing) {
    if (drawing.vertices.empty()) return {};
    bounding_box box;
    for_each_point(drawing, [&](const grid_point& p) { box.cover(p); });
    for_each_point(drawing, [&](grid_point& p) { p = {p.x - box.low.x, p.y - box.low.y}; });
    return box.size();
}

inline void transpose(grid_drawing& drawing) {
    for_each_point(drawing, [](grid_point& p) { std::swap(p.x, p.y); });
}

inline std::size_t most_bends(const grid_drawing& drawing) {
    std::size_t most = 0;
    for (const auto& bends : drawing.bends) most = std::max(most, bends.size());
    return most;
}

/// Moves `drawing` to the origin, and describes it.
inline uniform_length_result measure(const compact_graph& graph, grid_drawing& drawing) {
    const extent size = move_to_origin(drawing);
    return {static_cast<std::size_t>(size.height),
            static_cast<std::size_t>(size.width),
            most_bends(drawing),
            length_ratio(graph, drawing),
            true,
            clearance_of(graph, drawing)};
}

/// A drawing of `graph` without bends, and with every vertex at the origin.
inline grid_drawing blank_drawing(const compact_graph& graph) {
    grid_drawing drawing;
    drawing.vertices.resize(graph.vertex_count);
    drawing.bends.resize(graph.edges.size());
    return drawing;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EXTENT_HPP
