// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_ON_LAYERS_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_ON_LAYERS_HPP

// Points on layers on a page. `scanlines` says why any positions that `bead_distances` allows will
// do. Among them, this looks for some that resemble the grid and need few more bends:
//
//  1. The grid is stretched where boxes need the room.
//  2. In turn, edges are laid straight and everything is pushed apart, so boxes make way for edges.
//  3. The vertices are held. An edge that still cannot be straight gets a corner where it is worst.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/disjoint_sets.hpp>
#include <boost_outerplanar/detail/page/bead_builder.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/scanlines.hpp>
#include <boost_outerplanar/detail/page/segment_order.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The drawing must be planar, and have a vertex.
class layer_placer {
public:
    layer_placer(const compact_graph& graph, const sheaves& routes, const grid_drawing& drawing,
                 const page_sizes& sizes)
        : graph_(graph),
          routes_(routes),
          sizes_(sizes),
          order_(routes.graph(), drawing),
          lines_(order_, routes, sizes),
          beads_(order_, lines_, routes, sizes) {
        list_routes();
    }

    placed_page run() && {
        x_ = beads_.room.stretched_grid(column_width());
        make_way();
        bend_where_needed();
        keep_needed_corners();
        return finish();
    }

private:
    struct mean {
        double sum = 0;
        double count = 0;

        void add(double term) {
            sum += term;
            ++count;
        }

        double value() const { return count > 0 ? sum / count : 0; }
    };

    /// Adds the ends of each edge, and sorts the waypoints along the routes.
    void list_routes() {
        std::vector<waypoint>& points = beads_.waypoints;
        for (id e = 0; e < graph_.edge_count(); ++e) {
            const auto [first, last] = std::minmax(graph_.edges[e].source, graph_.edges[e].target);
            for (const auto& [v, step] : {std::pair(first, id{0}), std::pair(last, none)}) {
                const double y = lines_.layers[order_.layer[v]].y;
                points.push_back({e, beads_.bead_of[v], step, none, 0, y, -1, true});
            }
        }
        std::sort(points.begin(), points.end(), [](const waypoint& a, const waypoint& b) {
            return std::tie(a.edge, a.step, a.progress) < std::tie(b.edge, b.step, b.progress);
        });
    }

    /// Even columns keep the grid's straight lines, but are not worth much more than the room of a
    /// typical vertex each; and less if the grid has many more columns than points.
    double column_width() const {
        std::vector<double> widths;
        for (const page_size size : sizes_.vertices) widths.push_back(size.width);
        const auto median = widths.begin() + static_cast<std::ptrdiff_t>(widths.size() / 2);
        std::nth_element(widths.begin(), median, widths.end());
        const auto [left, right] = std::minmax_element(order_.points.begin(), order_.points.end());
        const auto columns = static_cast<double>(separation(left->x, right->x));
        const double typical = (*median + sizes_.gaps.vertices) *
                               std::min(1.0, 2.0 * count_of(order_.points) / (columns + 1));
        return std::clamp(beads_.room.even_unit(), 0.6 * typical, 1.2 * typical);
    }

    double x_of(const waypoint& p) const { return x_[p.bead] + p.offset; }

    /// Where the line from waypoint `from` to waypoint `to` is at the height of `p`.
    double on_line(const waypoint* from, const waypoint* to, const waypoint* p) const {
        return x_of(*from) + (x_of(*to) - x_of(*from)) * ((p->y - from->y) / (to->y - from->y));
    }

    /// Calls `visit(from, to)` for consecutive corners with other waypoints between them.
    template <typename Visit>
    void for_each_stretch(Visit visit) {
        waypoint* from = beads_.waypoints.data();
        for (waypoint& p : beads_.waypoints) {
            if (!p.is_corner) continue;
            if (&p - from > 1) visit(from, &p);
            from = &p;
        }
    }

    void lay_straight() {
        for_each_stretch([&](const waypoint* from, const waypoint* to) {
            for (const waypoint* p = from + 1; p != to; ++p) x_[p->bead] = on_line(from, to, p);
        });
    }

    void move_followers(double slack) {
        const std::vector<bead>& beads = beads_.room.beads();
        for (const auto [number, first, second, side] : beads_.followers) {
            const auto [left, right] = std::minmax(x_[first], x_[second]);
            if (side == 0)
                x_[number] =
                    (left + beads[first].half_width + right - beads[second].half_width) / 2;
            else
                x_[number] = (side < 0 ? left : right) +
                             side * (beads_.room.distance(first, number) + slack);
        }
    }

    /// A very flat edge would need too much room to cross a band straight, and does not ask for it.
    void steepen_flat_edges() {
        const std::vector<bead>& beads = beads_.room.beads();
        for (const waypoint& p : beads_.waypoints) {
            if (p.hub == none) continue;
            const double half = beads[p.hub].half_width;
            if (std::abs(x_[p.bead] - x_[p.hub]) > half + 4 * sizes_.gaps.vertices)
                x_[p.bead] = std::clamp(x_[p.bead], x_[p.hub] - half, x_[p.hub] + half);
        }
    }

    /// A corner moves with its edges, by the mean of how far those were pushed from their lines.
    /// A flat edge gives way only to labels: it would get flatter, and need still more room.
    void follow_edges() {
        means_.assign(x_.size(), {});
        for_each_stretch([&](const waypoint* from, const waypoint* to) {
            const bool is_steep =
                std::abs(x_of(*to) - x_of(*from)) < 0.8 * std::abs(to->y - from->y);
            mean push;
            for (const waypoint* p = from + 1; p != to; ++p) {
                if (p->hub == none && (is_steep || beads_.room.beads()[p->bead].group != none))
                    push.add(x_[p->bead] - on_line(from, to, p));
            }
            if (push.count == 0) return;
            for (const id end : {from->bead, to->bead}) means_[end].add(push.value());
        });
        for (std::size_t i = 0; i < x_.size(); ++i) x_[i] += means_[i].value();
    }

    /// Points that upright segments join on the grid go to the mean of their places.
    void line_up(disjoint_sets& columns) {
        means_.assign(order_.points.size(), {});
        for (id p = 0; p < count_of(order_.points); ++p)
            means_[columns.find(p)].add(x_[beads_.bead_of[p]]);
        for (id p = 0; p < count_of(order_.points); ++p)
            x_[beads_.bead_of[p]] = means_[columns.find(p)].value();
    }

    disjoint_sets upright_columns() const {
        disjoint_sets columns(count_of(order_.points));
        for (const auto [from, to, sheaf] : order_.segments) {
            const bool is_upright = order_.points[from].x == order_.points[to].x &&
                                    order_.layer[from] != order_.layer[to];
            if (is_upright && routes_.strands(sheaf).size() == 1) columns.unite(from, to);
        }
        return columns;
    }

    /// The slack lets edges become quite straight after finitely many rounds.
    void make_way() {
        const auto rounds = std::clamp<std::size_t>(4'000'000 / x_.size(), 6, 60);
        const double slack = beads_.room.least_gap() / 2;
        disjoint_sets columns = upright_columns();
        for (std::size_t round = 0; round < rounds; ++round) {
            if (round > 0) follow_edges();
            line_up(columns);
            lay_straight();
            steepen_flat_edges();
            move_followers(slack);
            beads_.room.separate(x_, slack);
        }
    }

    /// How far each bead can go to the left (-1) or the right (1) while no vertex moves.
    std::vector<double> limits(int side) const {
        std::vector<double> x(x_.size(), side * std::numeric_limits<double>::infinity());
        for (id v = 0; v < graph_.vertex_count; ++v) x[beads_.bead_of[v]] = x_[beads_.bead_of[v]];
        if (side < 0)
            beads_.room.push_right(x);
        else
            beads_.room.push_left(x);
        return x;
    }

    /// Makes a corner of the waypoint between `from` and `to` with the greatest `error(p)`, unless
    /// that is too small to matter, and returns it.
    template <typename Error>
    waypoint* add_corner(waypoint* from, waypoint* to, Error error) const {
        waypoint* worst = nullptr;
        double most = beads_.room.least_gap() / 3;
        for (waypoint* p = from + 1; p != to; ++p) {
            const double size = std::abs(error(p));
            if (size <= most) continue;
            most = size;
            worst = p;
        }
        if (worst != nullptr) worst->is_corner = true;
        return worst;
    }

    void bend_where_needed() {
        constexpr int bending_rounds = 5;
        constexpr int settling_rounds = 3;
        const std::vector<double> least = limits(-1);
        const std::vector<double> most = limits(1);
        std::vector<double> wish;
        for (int round = 0; round < bending_rounds + settling_rounds; ++round) {
            lay_straight();
            move_followers(0);
            wish = x_;
            for (std::size_t i = 0; i < x_.size(); ++i)
                x_[i] = std::min(std::max(x_[i], least[i]), most[i]);
            beads_.room.separate(x_, 0);
            if (round >= bending_rounds) continue;
            for_each_stretch([&](waypoint* from, waypoint* to) {
                const waypoint* const corner = add_corner(
                    from, to, [&](const waypoint* p) { return x_[p->bead] - wish[p->bead]; });
                // A corner on the edge of a band replaces one in its middle, or the two make a
                // zigzag.
                for (waypoint* const end : {from, to}) {
                    if (corner != nullptr && corner->hub == end->bead && end->step != 0 &&
                        end->step != none)
                        end->is_corner = false;
                }
            });
        }
    }

    /// Afterwards each waypoint is within a third of the least gap of the line between the corners
    /// around it. So the corners alone keep the order on every scanline.
    void keep_needed_corners() {
        std::vector<std::pair<waypoint*, waypoint*>> open;
        for_each_stretch([&](waypoint* from, waypoint* to) { open.emplace_back(from, to); });
        while (!open.empty()) {
            waypoint* const from = open.back().first;
            waypoint* const to = open.back().second;
            open.pop_back();
            waypoint* const corner = add_corner(
                from, to, [&](const waypoint* p) { return x_[p->bead] - on_line(from, to, p); });
            if (corner != nullptr) open.insert(open.end(), {{from, corner}, {corner, to}});
        }
    }

    placed_page finish() const {
        placed_page result(sizes_, graph_.edge_count());
        result.layers = lines_.layers;
        for (id v = 0; v < graph_.vertex_count; ++v) {
            result.boxes[v].x = x_[beads_.bead_of[v]];
            result.boxes[v].y = lines_.layers[order_.layer[v]].y;
        }
        for (const waypoint& label : beads_.labels)
            result.set_label(label.edge, {x_of(label), label.y});
        std::vector<spot> route;
        for (const waypoint& p : beads_.waypoints) {
            if (p.is_corner) route.push_back({x_of(p), p.y});
            if (p.step != none) continue;
            const auto [source, target] = graph_.edges[p.edge];
            result.set_route(p.edge, route, target < source);
            route.clear();
        }
        return result;
    }

    const compact_graph& graph_;
    const sheaves& routes_;
    const page_sizes& sizes_;
    segment_order order_;
    scanlines lines_;
    bead_builder beads_;
    std::vector<double> x_;  // of each bead
    std::vector<mean> means_;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_ON_LAYERS_HPP
