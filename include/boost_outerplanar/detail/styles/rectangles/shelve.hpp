// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_SHELVE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_SHELVE_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>
#include <boost_outerplanar/detail/styles/rectangles/component_plan.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace boost_outerplanar::detail::styles::rectangles {

/// Where the origin of each plan goes. The components stand in rows that together are about
/// square, the tall ones first. The first origin is (0, 0), where numbers are most precise.
inline vector<std::array<double, 2>> shelve(const std::vector<component_plan>& plans,
                                            double mean_weight) {
    const auto extent = [&](id i, axis along) {
        return plans[i].bounds.high[along] - plans[i].bounds.low[along];
    };
    const id count = count_of(plans);
    const double grid = std::ldexp(1.0, std::ilogb(std::sqrt(mean_weight) / 4));
    const auto snap = [&](double position) { return std::ceil(position / grid) * grid; };
    const double spacing = 2 * grid;

    double area = 0;
    double tallest = 0;
    for (id i = 0; i < count; ++i) {
        area += (extent(i, 0) + spacing) * (extent(i, 1) + spacing);
        tallest = std::max(tallest, extent(i, 1));
    }
    constexpr id classes = 64;  // of heights, four to a factor of two
    const buckets<id> by_height(classes, [&](auto add) {
        for (id i = 0; i < count; ++i)
            add(static_cast<id>(std::min(4 * std::log2(tallest / extent(i, 1)), classes - 1.0)), i);
    });

    vector<std::array<double, 2>> origin(count);
    std::array<double, 2> cursor{};
    double row_end = 0;
    for (const id i : by_height.items()) {
        if (cursor[0] > 0 && cursor[0] + extent(i, 0) > 1.2 * std::sqrt(area))
            cursor = {0, row_end};
        const outline_box& bounds = plans[i].bounds;
        origin[i] = {snap(cursor[0] - bounds.low[0]), snap(cursor[1] - bounds.low[1])};
        cursor[0] = padded(origin[i][0] + bounds.high[0] + spacing);
        row_end = std::max(row_end, padded(origin[i][1] + bounds.high[1] + spacing));
    }
    const std::array<double, 2> first = origin[by_height.items().front()];
    for (std::array<double, 2>& point : origin) point = {point[0] - first[0], point[1] - first[1]};
    return origin;
}

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_SHELVE_HPP
