// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_BEAD_BUILDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_BEAD_BUILDER_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/page/bead_distances.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/scanlines.hpp>
#include <boost_outerplanar/detail/page/segment_order.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>
#include <boost_outerplanar/detail/page/side_routes.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

/// A point of a route, or the middle of a label: `offset` to the right of a bead.
struct waypoint {
    id edge;
    id bead;
    id step;  ///< 2s at the start of segment s, and 2s + 1 within it
    id hub;   ///< on the top or bottom of a band, the bead in its middle; else `none`
    double offset;
    double y;
    double progress;  ///< grows along the route, within a step
    bool is_corner;   ///< whether the route may bend here at no cost
};

/// A bead that wants to be next to two others: to their left (-1), between (0) or to their right.
struct follower {
    id bead;
    id first;
    id second;
    int side;
};

/// Puts the boxes of a drawing on its scanlines as beads, and a bead wherever an edge meets one.
class bead_builder {
public:
    bead_builder(const segment_order& order, const scanlines& lines, const sheaves& routes,
                 const page_sizes& sizes)
        : room(sizes.gaps),
          bead_of(order.points.size()),
          order_(order),
          lines_(lines),
          sheaves_(routes),
          sizes_(sizes),
          // A longer segment is one upright bead, which keeps the number of beads linear.
          longest_(std::clamp<id>((1U << 18) / (count_of(order.segments) + 1), 2, 64)) {
        const id offset = count_of(order.points);
        slanted_ = {offset, [&](auto add) {
                        for (const id item : order.left_to_right) {
                            if (item < offset || order.is_horizontal(item - offset)) continue;
                            add(order.segments[item - offset].from, item - offset);
                            add(order.segments[item - offset].to, item - offset);
                        }
                    }};
        for (const id item : order.left_to_right) {
            if (item < offset)
                add_point(item);
            else if (!order.is_horizontal(item - offset))
                add_segment(item - offset);
        }
        for (const auto [number, first, second, side] : side_followers_)
            followers.push_back({number, bead_of[first], bead_of[second], side});
    }

    bead_distances room;
    std::vector<id> bead_of;  ///< of each point; of a bend, the last
    std::vector<waypoint> waypoints;
    std::vector<waypoint> labels;
    std::vector<follower> followers;

private:
    id vertex_count() const { return sheaves_.graph().vertex_count; }
    id middle_line(id p) const { return lines_.middle_of_layer[order_.layer[p]]; }
    double grid_x(id p) const { return static_cast<double>(order_.points[p].x); }

    /// The strands of a slanted segment from left to right.
    std::vector<id> across(id s) const {
        return sheaves_.strands_across(order_.segments[s].sheaf, order_.runs_down(s));
    }

    void add_waypoint(id e, id s, id number, id line, id hub, bool is_corner) {
        const double y = lines_.y[line];
        waypoints.push_back(
            {e, number, 2 * s + 1, hub, 0, y, order_.runs_down(s) ? y : -y, is_corner});
    }

    /// The end of segment `s` at point `p`.
    void add_end(id e, id s, id p, id number, double height) {
        const id step = order_.segments[s].from == p ? 2 * s : 2 * s + 2;
        waypoints.push_back({e, number, step, none, 0, lines_.y[middle_line(p)] + height, 0, true});
    }

    /// The top or the bottom of the band of `p`, whichever segment `s` meets.
    id outer_line(id p, id s) const {
        return order_.upper_end(s) == p ? middle_line(p) + 1 : middle_line(p) - 1;
    }

    void add_point(id p) {
        if (const auto side = lines_.side_of(p, true)) add_side(p, *side, -1);
        if (p < vertex_count())
            add_vertex(p);
        else if (slanted_[p].size() == 2)
            add_slanted_bend(p);
        else
            add_square_bend(p);
        if (const auto side = lines_.side_of(p, false)) add_side(p, *side, 1);
    }

    void add_vertex(id v) {
        const std::size_t first = waypoints.size();
        const bead box{bead_kind::vertex, sizes_.vertices[v].width / 2, grid_x(v), v};
        bead_of[v] = room.add_vertex(box, middle_line(v), [&] {
            for (const id s : slanted_[v]) {
                const id line = outer_line(v, s);
                for (const id e : across(s))
                    add_waypoint(e, s, room.add({bead_kind::port, 0, grid_x(v)}, line, line), line,
                                 none, false);
            }
        });
        for (std::size_t i = first; i < waypoints.size(); ++i) waypoints[i].hub = bead_of[v];
    }

    void add_slanted_bend(id p) {
        const bead passage{bead_kind::passage, 0, grid_x(p)};
        for (const id e : across(slanted_[p][0])) {
            bead_of[p] = room.add(passage, middle_line(p), middle_line(p));
            add_end(e, slanted_[p][0], p, bead_of[p], 0);
            for (const id s : slanted_[p]) {
                const id line = outer_line(p, s);
                add_waypoint(e, s, room.add(passage, line, line), line, bead_of[p], false);
            }
        }
    }

    /// Each strand crosses its half of the band upright, so that the strands turn in nested
    /// corners.
    void add_square_bend(id p) {
        const id s = slanted_[p][0];
        const segment_order::segment& level =
            order_.segments[order_.segments[s].to == p ? s + 1 : s - 1];
        const id left = lines_.to_the_right(p) != none ? p : level.opposite(p);
        std::map<id, double> height;
        if (const auto side = lines_.side_of(left, false)) {
            for (const side_routes::route& strand : side->strands) height[strand.edge] = strand.y;
        }
        for (const id e : across(s)) {
            bead_of[p] = room.add({bead_kind::passage, 0, grid_x(p)}, middle_line(p) - 1,
                                  middle_line(p) + 1);
            add_end(e, s, p, bead_of[p], height[e]);
            add_waypoint(e, s, bead_of[p], outer_line(p, s), none, true);
        }
    }

    /// `sign` is -1 to the left of `p`, and 1 to its right.
    void add_side(id p, const side_routes& side, int sign) {
        const bool has_strands = !side.strands.empty();
        const id line = middle_line(p);
        const id number =
            room.add({has_strands ? bead_kind::strands : bead_kind::loops, side.width / 2,
                      grid_x(p) + sign * nudge, has_strands ? none : p},
                     side.half > 0 ? line : line - 1, side.half < 0 ? line : line + 1);
        const auto at = [&](id e, id step, spot place, double progress) {
            return waypoint{e,
                            number,
                            step,
                            none,
                            sign * (place.x - side.width / 2),
                            lines_.y[line] + place.y,
                            progress,
                            true};
        };
        const id s = lines_.to_the_right(p);
        for (const auto& [e, y, label] : side.strands) {
            for (const double x : {0.0, side.width})
                waypoints.push_back(at(e, 2 * s + 1, {x, y}, order_.runs_left(s) ? -x : x));
            if (lines_.is_labelled(s)) labels.push_back(at(e, 0, label, 0));
        }
        for (const side_routes::route& loop : side.loops) {
            double progress = 0;
            for (const spot place : side.points_of(loop))
                waypoints.push_back(at(loop.edge, 0, place, ++progress));
            labels.push_back(at(loop.edge, 0, loop.label, 0));
        }
        if (side.loops.empty())
            side_followers_.push_back({number, p, order_.segments[s].opposite(p), 0});
        else
            side_followers_.push_back({number, p, p, sign});
    }

    /// A label is to the right of its strand, except that of the first of several. That of a single
    /// strand is on the side to which it leans from its busier end.
    int label_side(id s, id e, const std::vector<id>& edges) const {
        if (edges.size() > 1) return e == edges.front() ? -1 : 1;
        auto [hub, other, sheaf] = order_.segments[s];
        if (slanted_[other].size() > slanted_[hub].size()) std::swap(hub, other);
        return grid_x(other) < grid_x(hub) ? -1 : 1;
    }

    void add_segment(id s) {
        const std::vector<id> edges = across(s);
        const id middle = lines_.middle_of_layer[lines_.label_layer(s)] + 3;
        for (const id e : edges) {
            if (!lines_.is_labelled(s) || !sizes_.has_label(e)) {
                add_strand(s, e, none);
                continue;
            }
            const int side = label_side(s, e, edges);
            const bead box{bead_kind::label, sizes_.label(e).width / 2,
                           grid_x_at(s, middle) + side * nudge, vertex_count() + e};
            id number = side < 0 ? room.add(box, middle - 1, middle + 1) : none;
            const auto [top, bottom] = add_strand(s, e, middle);
            if (side > 0) number = room.add(box, middle - 1, middle + 1);
            labels.push_back({e, number, 0, none, 0, lines_.y[middle], 0, true});
            followers.push_back({number, top, bottom, side});
        }
    }

    /// Where segment `s` meets the middle scanline `line` on the grid.
    double grid_x_at(id s, id line) const {
        const auto after =
            std::lower_bound(lines_.middle_of_layer.begin(), lines_.middle_of_layer.end(), line);
        const auto level = static_cast<std::size_t>(after - lines_.middle_of_layer.begin());
        const grid_point top = order_.points[order_.upper_end(s)];
        const auto below_top = [&](std::int64_t y) {
            return static_cast<double>(separation(y, top.y));
        };
        const double down = (below_top(order_.layer_y[level]) +
                             below_top(order_.layer_y[*after == line ? level : level - 1])) /
                            2;
        const id bottom = order_.lower_end(s);
        const double left = grid_x(order_.upper_end(s));
        return left + (grid_x(bottom) - left) * down / below_top(order_.points[bottom].y);
    }

    /// Distances are kept along scanlines, so flat strands need more to look as far apart.
    double strand_reach(id s) const {
        const auto [from, to, sheaf] = order_.segments[s];
        if (sheaves_.strands(sheaf).size() == 1) return 0;
        const auto layers = static_cast<double>(separation(order_.layer[from], order_.layer[to]));
        return sizes_.gaps.edges *
               std::min(0.2 + 0.4 * std::abs(grid_x(to) - grid_x(from)) / layers, 1.5);
    }

    /// Returns the beads at the top and the bottom of the row whose middle is `label_line`.
    std::pair<id, id> add_strand(id s, id e, id label_line) {
        const id first = middle_line(order_.upper_end(s)) + 3;
        const id end = middle_line(order_.lower_end(s));
        const id group = label_line == none ? none : vertex_count() + e;
        if (order_.layer[order_.lower_end(s)] - order_.layer[order_.upper_end(s)] > longest_) {
            const double x = (grid_x(order_.upper_end(s)) + grid_x(order_.lower_end(s))) / 2;
            const id number = room.add({bead_kind::passage, 0, x, group}, first - 1, end - 2);
            for (const id line : {first - 1, end - 2}) add_waypoint(e, s, number, line, none, true);
            return {number, number};
        }
        std::pair<id, id> beside_label;
        for (id middle = first; middle < end; middle += 3) {
            const bead passage{bead_kind::passage, strand_reach(s), grid_x_at(s, middle), group};
            const id hub = room.add(passage, middle, middle);
            add_waypoint(e, s, hub, middle, none, false);
            for (const id line : {middle - 1, middle + 1})
                add_waypoint(e, s, room.add(passage, line, line), line, hub, false);
            if (middle == label_line) beside_label = {hub + 1, hub + 2};
        }
        return beside_label;
    }

    static constexpr double nudge =
        0.01;  // on the grid, from a vertex or edge to what is beside it

    const segment_order& order_;
    const scanlines& lines_;
    const sheaves& sheaves_;
    const page_sizes& sizes_;
    id longest_;
    buckets<id> slanted_;                   // the segments at each point, from left to right
    std::vector<follower> side_followers_;  // with points in place of the two beads
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_BEAD_BUILDER_HPP
