// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_CROWDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_CROWDING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

/// How far the segment stays from the middle of `item`, in units of the ellipse that is to be kept
/// clear around it.
inline double clearance(const page_box& item, spot from, spot to) {
    const double across = 0.65 * item.width - 0.15 * item.height + 3;
    const double down = item.height / 2 + 3;
    const auto seen = [&](spot p) { return spot{(p.x - item.x) / across, (p.y - item.y) / down}; };
    const spot a = seen(from);
    const spot b = seen(to);
    const spot step{b.x - a.x, b.y - a.y};
    const double square = step.x * step.x + step.y * step.y;
    const double share = square > 0 ? -(a.x * step.x + a.y * step.y) / square : 0;
    const spot nearest = between(a, b, std::clamp(share, 0.0, 1.0));
    return std::sqrt(nearest.x * nearest.x + nearest.y * nearest.y);
}

/// The same for two boxes, with 1 for a gap that still shows an edge between them.
inline double clearance(const page_box& a, const page_box& b) {
    return std::max(std::abs(a.x - b.x) / ((a.width + b.width) / 2 + 12),
                    std::abs(a.y - b.y) / ((a.height + b.height) / 2 + 12));
}

/// By what factor, at least 1, the vertices of `placed` must move apart for their boxes to be clear
/// of each other and of foreign edges. In a very large drawing, only a part is looked at.
inline double crowding(const placed_page& placed, const compact_graph& graph) {
    std::vector<id> by_x(graph.vertex_count);
    std::iota(by_x.begin(), by_x.end(), id{0});
    const auto x_of = [&](id v) { return placed.boxes[v].x; };
    std::sort(by_x.begin(), by_x.end(),
              [&](id u, id v) { return std::pair(x_of(u), u) < std::pair(x_of(v), v); });
    double reach = 0;
    for (const id v : by_x) reach = std::max(reach, placed.boxes[v].width + 12);

    double least = 1;
    std::size_t steps_left = 0;
    const auto for_each_near = [&](double from, double to, auto visit) {
        if (steps_left == 0) return;
        auto v = std::partition_point(by_x.begin(), by_x.end(),
                                      [&](id u) { return x_of(u) < from - reach; });
        for (; v != by_x.end() && x_of(*v) <= to + reach && steps_left > 0; ++v, --steps_left)
            visit(*v);
    };
    constexpr std::size_t most_steps = 4'000'000;
    steps_left = most_steps;
    for (const id u : by_x) {
        for_each_near(x_of(u), x_of(u), [&](id v) {
            if (v != u) least = std::min(least, clearance(placed.boxes[u], placed.boxes[v]));
        });
    }
    steps_left = most_steps;
    for (id e = 0; e < graph.edge_count(); ++e) {
        for (std::size_t i = placed.routes[e].first + 1; i < placed.routes[e].last; ++i) {
            const spot from = placed.spots[i - 1];
            const spot to = placed.spots[i];
            for_each_near(std::min(from.x, to.x), std::max(from.x, to.x), [&](id v) {
                if (v != graph.edges[e].source && v != graph.edges[e].target)
                    least = std::min(least, clearance(placed.boxes[v], from, to));
            });
        }
    }
    return 1 / std::max(least, 1e-9);
}

/// How many of the boxes have their middle within `limit` of that of another.
inline std::size_t count_close(const std::vector<page_box>& boxes, double limit) {
    // Two points in one square cell are close. Only a point alone in its cell must look around.
    const double side = limit / std::sqrt(2.0);
    std::vector<std::pair<spot, spot>> cells;
    cells.reserve(boxes.size());
    for (const page_box& box : boxes)
        cells.push_back({{std::floor(box.x / side), std::floor(box.y / side)}, centre_of(box)});
    std::sort(cells.begin(), cells.end());
    const auto is_close = [&](const std::pair<spot, spot>& own) {
        const auto any_in = [&](double step, double reach) {
            const spot low{own.first.x + step, own.first.y - reach};
            const spot high{own.first.x + step, own.first.y + reach};
            auto other = std::partition_point(cells.begin(), cells.end(),
                                              [&](const auto& cell) { return cell.first < low; });
            for (; other != cells.end() && !(high < other->first); ++other) {
                if (&*other != &own && length_between(own.second, other->second) <= limit)
                    return true;
            }
            return false;
        };
        return any_in(0, 0) || any_in(0, 2) || any_in(-1, 2) || any_in(1, 2) || any_in(-2, 2) ||
               any_in(2, 2);
    };
    return static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), is_close));
}

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_CROWDING_HPP
