// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_CROWDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_CROWDING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// How far the segment stays from the middle of `item`, in units of the ellipse that is to be kept
/// clear around it.
inline double clearance(const box& item, spot from, spot to) {
    const double across = 0.65 * item.width - 0.15 * item.height + 3;
    const double down = item.height / 2 + 3;
    const auto seen = [&](spot p) {
        return spot{(p.x - item.centre.x) / across, (p.y - item.centre.y) / down};
    };
    const spot a = seen(from);
    const spot b = seen(to);
    const spot step{b.x - a.x, b.y - a.y};
    const double square = step.x * step.x + step.y * step.y;
    const double share = square > 0 ? -(a.x * step.x + a.y * step.y) / square : 0;
    const spot nearest = between(a, b, std::clamp(share, 0.0, 1.0));
    return std::sqrt(nearest.x * nearest.x + nearest.y * nearest.y);
}

/// The same for two boxes, with 1 for a gap that still shows an edge between them.
inline double clearance(const box& a, const box& b) {
    return std::max(std::abs(a.centre.x - b.centre.x) / ((a.width + b.width) / 2 + 12),
                    std::abs(a.centre.y - b.centre.y) / ((a.height + b.height) / 2 + 12));
}

/// By what factor, at least 1, the vertices of `page` must move apart for their boxes to be clear
/// of each other and of foreign edges. In a very large scene, only a part is looked at.
inline double crowding(const scene& page, const compact_graph& graph) {
    std::vector<id> by_x(graph.vertex_count);
    std::iota(by_x.begin(), by_x.end(), id{0});
    const auto x_of = [&](id v) { return page.boxes[v].centre.x; };
    std::sort(by_x.begin(), by_x.end(), [&](id u, id v) { return x_of(u) < x_of(v); });
    double reach = 0;
    for (const id v : by_x) reach = std::max(reach, page.boxes[v].width + 12);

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
            if (v != u) least = std::min(least, clearance(page.boxes[u], page.boxes[v]));
        });
    }
    steps_left = most_steps;
    for (id e = 0; e < graph.edge_count(); ++e) {
        for (std::size_t i = page.lines[e].first + 1; i < page.lines[e].last; ++i) {
            const spot from = page.spots[i - 1];
            const spot to = page.spots[i];
            for_each_near(std::min(from.x, to.x), std::max(from.x, to.x), [&](id v) {
                if (v != graph.edges[e].source && v != graph.edges[e].target)
                    least = std::min(least, clearance(page.boxes[v], from, to));
            });
        }
    }
    return 1 / std::max(least, 1e-9);
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_CROWDING_HPP
