// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_UNIFORM_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_UNIFORM_HPP

// Runs `uniform_length_drawing`, and holds its result against the definitions.

#include "graphs.hpp"
#include "polyline.hpp"

#include <boost_outerplanar/is_planar_drawing.hpp>
#include <boost_outerplanar/uniform_length_drawing.hpp>

#include <boost/test/unit_test.hpp>

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace support {

using boost_outerplanar::uniform_length_limits;
using boost_outerplanar::uniform_length_result;

/// The limits under which only the constructions are at work.
inline uniform_length_limits without_search(std::size_t bends = 2) {
    uniform_length_limits limits;
    limits.bends = bends;
    limits.effort = 0;
    return limits;
}

inline double ratio_by_definition(const graph& g, const polyline& drawing) {
    const auto distance = [](const grid_point& p, const grid_point& q) {
        return std::hypot(static_cast<double>(p.x - q.x), static_cast<double>(p.y - q.y));
    };
    double longest = 0;
    double nearest = std::numeric_limits<double>::infinity();
    for (const auto& route : routes_of(g, drawing)) {
        double length = 0;
        for (std::size_t i = 1; i < route.size(); ++i) length += distance(route[i - 1], route[i]);
        longest = std::max(longest, length);
        nearest = std::min(nearest, distance(route.front(), route.back()));
    }
    return longest == 0 ? 1 : longest / nearest;
}

inline double clearance_by_definition(const graph& g, const polyline& drawing) {
    const auto offset = [](const grid_point& from, const grid_point& to) {
        return std::complex(static_cast<double>(to.x - from.x), static_cast<double>(to.y - from.y));
    };
    std::vector<double> spans;
    double least = std::numeric_limits<double>::infinity();
    for (const auto& route : routes_of(g, drawing)) {
        spans.push_back(std::abs(offset(route.front(), route.back())));
        for (const grid_point& p : drawing.points) {
            if (p == route.front() || p == route.back()) continue;
            for (std::size_t i = 1; i < route.size(); ++i) {
                // In these coordinates, the segment leads from 0 to 1.
                const auto segment = offset(route[i - 1], route[i]);
                const auto at = offset(route[i - 1], p) / segment;
                const double gap = std::abs(at - std::clamp(at.real(), 0.0, 1.0));
                least = std::min(least, gap * std::abs(segment));
            }
        }
    }
    if (std::isinf(least)) return 1;
    std::sort(spans.begin(), spans.end());
    return 2 * least / (spans[spans.size() / 2] + spans[(spans.size() - 1) / 2]);
}

inline double area_of(const uniform_length_result& result) {
    return static_cast<double>(result.width) * static_cast<double>(result.height);
}

/// Asserts that the drawing is planar, and that `result` describes it.
inline void check_uniform(const graph& g, polyline& drawing, const uniform_length_result& result) {
    if (num_vertices(g) <= 200 && area_of(result) < 1e18) {
        BOOST_TEST(is_planar_pair_by_pair(g, drawing));
        BOOST_TEST(std::abs(result.clearance / clearance_by_definition(g, drawing) - 1) < 1e-6);
    } else {
        BOOST_TEST(
            boost_outerplanar::is_planar_drawing(g, drawing.point_map(), drawing.bends_map(g)));
    }
    BOOST_TEST(std::abs(result.ratio / ratio_by_definition(g, drawing) - 1) < 1e-12);
    BOOST_TEST(result.bends == drawing.most_bends());

    std::vector<grid_point> points = drawing.points;
    for (const auto& bends : drawing.bends) points.insert(points.end(), bends.begin(), bends.end());
    const auto check_side = [&](std::int64_t grid_point::*axis, std::size_t side) {
        const auto [low, high] = std::minmax_element(
            points.begin(), points.end(),
            [&](const grid_point& p, const grid_point& q) { return p.*axis < q.*axis; });
        BOOST_TEST((points.empty() || (*low).*axis == 0));
        BOOST_TEST(side == (points.empty() ? 0 : static_cast<std::size_t>((*high).*axis) + 1));
    };
    check_side(&grid_point::x, result.width);
    check_side(&grid_point::y, result.height);
}

/// Draws `g`, and asserts that the drawing is sound and within the limits.
inline uniform_length_result draw_uniform(const graph& g,
                                          const uniform_length_limits& limits = {}) {
    BOOST_TEST_INFO_SCOPE((num_vertices(g) <= 40 ? describe(g) : "a large graph"));
    polyline drawing(g);
    const uniform_length_result result = boost_outerplanar::uniform_length_drawing(
        g, limits, drawing.point_map(), drawing.bends_map(g));
    check_uniform(g, drawing, result);
    BOOST_TEST(result.bends <= std::min<std::size_t>(limits.bends, 2));
    BOOST_TEST(result.width <= limits.width);
    BOOST_TEST(result.height <= limits.height);
    return result;
}

}  // namespace support

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_UNIFORM_HPP
