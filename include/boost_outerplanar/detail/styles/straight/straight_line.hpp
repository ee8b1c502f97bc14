// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_STRAIGHT_LINE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_STRAIGHT_LINE_HPP

#include <boost_outerplanar/detail/geometry/big_integer.hpp>
#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>
#include <boost_outerplanar/detail/styles/polyline/slide.hpp>
#include <boost_outerplanar/detail/styles/straight/exact_columns.hpp>
#include <boost_outerplanar/detail/styles/straight/level_order.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::straight {

/// On the grid, a vertex may come much closer than 1 to an edge. Pushing everything against the
/// left and the right wall in turn uses that room. The vertices are then centred in what is left.
inline void squeeze(polyline::level_drawing& drawing, const layer_heights& heights) {
    polyline::slider points(drawing);
    const polyline::clearance least{0.5 / std::max(offset(heights.front(), heights.back()), 1.0)};
    polyline::x_range walls = polyline::extent_of(drawing);
    for (id passes = polyline::affordable_passes(drawing, 200), idle = 0; passes > 0 && idle < 16;
         --passes) {
        const std::int64_t wall = passes % 8 < 4 ? walls.low : walls.high;
        points.slide(walls, least, [&](id p) {
            return polyline::spring{static_cast<double>(wall - drawing.points[p].x), 1};
        });
        const polyline::x_range now = polyline::extent_of(drawing);
        idle = now.high - now.low < walls.high - walls.low ? 0 : idle + 1;
        walls = now;
    }
    for (id passes = polyline::affordable_passes(drawing, 24);
         passes > 0 && points.centre(walls, {0.49});)
        --passes;
}

[[noreturn]] inline void throw_too_wide(const std::string& bits, std::size_t most_bits) {
    BOOST_THROW_EXCEPTION(coordinate_overflow(
        "the straight-line drawing needs " + bits + " bits for x, and the map's type has " +
        std::to_string(most_bits) + ": use a wider one, such as boost::multiprecision::cpp_int"));
}

/// The x coordinates, from 0, or only about how many binary digits they would have.
struct columns_or_estimate {
    std::vector<big_integer> x;
    std::size_t bits = 0;  ///< of the largest
};

/// Draws a graph with straight lines on the layers and in the order of a layout that has no empty
/// layer. Numbers of more than about `most_bits` binary digits are not worked out.
inline columns_or_estimate solve_columns(const compact_graph& graph, const layout& bars,
                                         const layer_heights& heights, std::size_t most_bits) {
    if (graph.vertex_count == 0) return {};
    const level_order order(graph, bars);
    column_refiner refiner(graph, bars, heights, order);
    if (refiner.estimated_bits() > most_bits) return {{}, refiner.estimated_bits()};
    std::vector<big_integer> x = std::move(refiner).run();
    if (*std::max_element(x.begin(), x.end()) < polyline::widest_to_slide) {
        polyline::level_drawing drawing(graph, bars, heights);
        for (id v = 0; v < graph.vertex_count; ++v)
            drawing.points[v].x = static_cast<std::int64_t>(x[v]);
        drawing.survey();
        squeeze(drawing, heights);
        for (id v = 0; v < graph.vertex_count; ++v) x[v] = drawing.points[v].x;
    }
    const big_integer least = *std::min_element(x.begin(), x.end());
    for (big_integer& each : x) each -= least;
    const std::size_t bits = bit_count(*std::max_element(x.begin(), x.end()));
    return {std::move(x), bits};
}

/// The same, but throws `coordinate_overflow` if an x has more than `most_bits` binary digits.
inline std::vector<big_integer> straight_columns(const compact_graph& graph, const layout& bars,
                                                 const layer_heights& heights,
                                                 std::size_t most_bits) {
    // Numbers that are far too long could fill the memory.
    const std::size_t worth_trying = 2 * std::clamp<std::size_t>(most_bits, 64, SIZE_MAX / 2) + 1;
    auto [x, bits] = solve_columns(graph, bars, heights, worth_trying);
    if (bits > most_bits)
        throw_too_wide((x.empty() ? "about " : "") + std::to_string(bits), most_bits);
    return std::move(x);
}

}  // namespace boost_outerplanar::detail::styles::straight

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_STRAIGHT_LINE_HPP
