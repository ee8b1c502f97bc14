// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_FAN_OUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_FAN_OUT_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

/// Gives parallel edges and loops routes of their own in a drawing whose points cannot move. They
/// keep within the angles that the other edges leave at their ends. Each label is put on its route.
class fan_out {
public:
    fan_out(const compact_graph& graph, const sheaves& routes, double gap, placed_page& placed)
        : graph_(graph), sheaves_(routes), gap_(gap), placed_(placed) {}

    void run() && {
        if (sheaves_.count() < graph_.edge_count()) {
            find_angles();
            for (id b = 0; b < sheaves_.count(); ++b) {
                if (sheaves_.strands(b).size() > 1) spread(b);
            }
            for (id v = 0; v < graph_.vertex_count; ++v) add_loops(v);
        }
        for (id e = 0; e < count_of(placed_.labels); ++e)
            placed_.set_label(e, middle_of(placed_.route(e)));
    }

private:
    static double angle_of(spot from, spot to) { return std::atan2(to.y - from.y, to.x - from.x); }

    static spot moved(spot p, double angle, double length) {
        return {p.x + length * std::cos(angle), p.y + length * std::sin(angle)};
    }

    /// From the source of the sheaf.
    std::vector<spot> route_of(id b) const {
        const id e = sheaves_.strands(b)[0];
        std::vector<spot> route = placed_.route(e);
        if (graph_.edges[e].source != sheaves_.graph().edges[b].source)
            std::reverse(route.begin(), route.end());
        return route;
    }

    void find_angles() {
        angles_.resize(graph_.vertex_count);
        for (id b = 0; b < sheaves_.count(); ++b) {
            const std::vector<spot> route = route_of(b);
            const auto [source, target] = sheaves_.graph().edges[b];
            angles_[source].push_back(angle_of(route[0], route[1]));
            angles_[target].push_back(angle_of(route.back(), route[route.size() - 2]));
        }
        for (std::vector<double>& around : angles_) std::sort(around.begin(), around.end());
    }

    /// How far the point `next` of an edge from `v` may move sideways.
    double freedom(id v, spot next) const {
        const std::vector<double>& around = angles_[v];
        const spot centre = centre_of(placed_.boxes[v]);
        const double angle = angle_of(centre, next);
        const auto own = std::lower_bound(around.begin(), around.end() - 1, angle - 1e-9);
        const double before = own == around.begin() ? around.back() - 2 * pi : own[-1];
        const double after = own + 1 == around.end() ? around.front() + 2 * pi : own[1];
        const double room = std::clamp(std::min(angle - before, after - angle), 0.0, 1.5);
        return std::tan(0.4 * room) * length_between(centre, next);
    }

    void spread(id b) {
        std::vector<spot> route = route_of(b);
        if (route.size() == 2) {
            route.insert(route.begin() + 1,
                         {between(route[0], route[1], 0.38), between(route[0], route[1], 0.62)});
        }
        const auto [source, target] = sheaves_.graph().edges[b];
        const slice<id> strands = sheaves_.strands(b);
        const double half = (strands.size() - 1) / 2.0;
        const double step = std::min({1.4 * gap_, freedom(source, route[1]) / half,
                                      freedom(target, route[route.size() - 2]) / half});
        for (id i = 0; i < strands.size(); ++i) {
            std::vector<spot> points = route;
            for (std::size_t k = 1; k + 1 < route.size(); ++k) {
                const double in = angle_of(route[k - 1], route[k]);
                const double bend = std::remainder(angle_of(route[k], route[k + 1]) - in, 2 * pi);
                points[k] = moved(route[k], in + bend / 2 + pi / 2, (i - half) * step);
            }
            placed_.set_route(strands[i], points, graph_.edges[strands[i]].source != source);
        }
    }

    /// They share the middle of the widest angle at `v`.
    void add_loops(id v) {
        const slice<id> loops = sheaves_.loops(v);
        if (loops.empty()) return;
        const std::vector<double>& around = angles_[v];
        double widest = around.empty() ? 2 * pi : 0;
        double middle = 0;
        for (std::size_t i = 0; i < around.size(); ++i) {
            const double next = i + 1 < around.size() ? around[i + 1] : around[0] + 2 * pi;
            if (next - around[i] <= widest + 1e-9) continue;
            widest = next - around[i];
            middle = around[i] + widest / 2;
        }
        const double share = std::min(0.7 * widest / loops.size(), 1.1);
        const page_box& box = placed_.boxes[v];
        for (id i = 0; i < loops.size(); ++i) {
            const double angle = middle + share * (i - (loops.size() - 1) / 2.0);
            const double inner =
                std::min(box.width / 2 / std::max(std::abs(std::cos(angle)), 1e-9),
                         box.height / 2 / std::max(std::abs(std::sin(angle)), 1e-9));
            const spot middle_of_loop = moved(centre_of(box), angle, inner + 1.3 * gap_);
            const double radius =
                std::min(0.9 * gap_, (inner + 1.3 * gap_) * std::sin(0.45 * share));
            std::vector<spot> points{centre_of(box)};
            for (int k = 0; k < 8; ++k)
                points.push_back(moved(middle_of_loop, angle + (k - 3.5) * 0.52, radius));
            points.push_back(centre_of(box));
            placed_.set_route(loops[i], points, false);
        }
    }

    const compact_graph& graph_;
    const sheaves& sheaves_;
    double gap_;
    placed_page& placed_;
    std::vector<std::vector<double>> angles_;  // of the sheaves at each vertex, ascending
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_FAN_OUT_HPP
