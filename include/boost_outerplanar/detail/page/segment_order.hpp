// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_SEGMENT_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_SEGMENT_ORDER_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <numeric>
#include <optional>
#include <set>
#include <tuple>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The vertices of a grid of points and the bends of its sheaves, each as `point_at` gives it for
/// its place on the axes.
template <typename PointAt>
auto sheaf_points(const grid& drawing, const sheaves& routes, PointAt point_at) {
    routed_drawing<decltype(point_at(0).x)> result;
    for (id v = 0; v < drawing.graph.vertex_count; ++v) result.vertices.push_back(point_at(v));
    result.bends.resize(routes.count());
    for (id b = 0; b < routes.count(); ++b) {
        const id e = routes.strands(b)[0];
        for (std::size_t i = 0; i < drawing.route_size(e); ++i)
            result.bends[b].push_back(point_at(drawing.bend(e, routes.graph().edges[b].source, i)));
    }
    return result;
}

/// The same, if all coordinates are integers of 64 bits.
inline std::optional<grid_drawing> integer_points(const grid& drawing, const sheaves& routes) {
    bool are_integers = true;
    grid_drawing result = sheaf_points(drawing, routes, [&](std::size_t i) {
        const auto x = drawing.x.integer(i);
        const auto y = drawing.y.integer(i);
        are_integers = are_integers && x && y;
        return grid_point{x.value_or(0), y.value_or(0)};
    });
    if (!are_integers) return std::nullopt;
    return result;
}

/// All that the page keeps of a planar poly-line drawing: the layer of each point, and one order of
/// the points and segments in which every horizontal line meets them from left to right.
///
/// The points are the vertices and then the bends. A bend at which a route turns back in y is split
/// in two, with a horizontal segment between them. So a bend has either a segment above and one
/// below, or exactly one that is horizontal.
class segment_order {
public:
    /// `from` is the end that is nearer to the source of the sheaf.
    struct segment {
        id from;
        id to;
        id sheaf;

        id opposite(id end) const { return end == from ? to : from; }
    };

    segment_order(const compact_graph& graph, const grid_drawing& drawing)
        : points(drawing.vertices.begin(), drawing.vertices.end()), is_second_(points.size()) {
        for (id b = 0; b < graph.edge_count(); ++b) {
            first_segment.push_back(count_of(segments));
            add_route(b, graph.edges[b], drawing.bends[b]);
        }
        first_segment.push_back(count_of(segments));
        const std::vector<id> by_place = number_layers();
        sort_topologically(neighbours(by_place));
    }

    bool is_horizontal(id s) const { return layer[segments[s].from] == layer[segments[s].to]; }
    bool runs_down(id s) const { return layer[segments[s].from] < layer[segments[s].to]; }
    bool runs_left(id s) const { return place_[segments[s].to] < place_[segments[s].from]; }
    id upper_end(id s) const { return runs_down(s) ? segments[s].from : segments[s].to; }
    id lower_end(id s) const { return runs_down(s) ? segments[s].to : segments[s].from; }

    std::vector<grid_point> points;
    std::vector<id> layer;              ///< of each point, from 0 without gaps
    std::vector<std::int64_t> layer_y;  ///< on the grid
    std::vector<segment> segments;
    std::vector<id> first_segment;  ///< of each sheaf

    /// A point is given by its number, and segment s as `points.size() + s`.
    std::vector<id> left_to_right;

private:
    void add_route(id sheaf, edge_ends ends, const std::vector<grid_point>& bends) {
        id last = ends.source;
        const auto go_to = [&](grid_point p, bool is_second) {
            segments.push_back({last, count_of(points), sheaf});
            last = count_of(points);
            points.push_back(p);
            is_second_.push_back(is_second);
        };
        for (std::size_t i = 0; i < bends.size(); ++i) {
            const grid_point before = points[last];
            const grid_point after = i + 1 < bends.size() ? bends[i + 1] : points[ends.target];
            const int side = compare(before.y, bends[i].y);
            if (side != compare(after.y, bends[i].y)) {
                go_to(bends[i], false);
            } else if (side != 0) {
                const bool comes_from_left = turn(bends[i], before, after) * side < 0;
                go_to(bends[i], !comes_from_left);
                go_to(bends[i], comes_from_left);
            }
        }
        segments.push_back({last, ends.target, sheaf});
    }

    /// Returns the points by layer, and from left to right.
    std::vector<id> number_layers() {
        std::vector<id> by_place(points.size());
        std::iota(by_place.begin(), by_place.end(), id{0});
        const auto key = [&](id p) {
            return std::tuple<std::int64_t, std::int64_t, bool>(points[p].y, points[p].x,
                                                                is_second_[p]);
        };
        std::sort(by_place.begin(), by_place.end(), [&](id p, id q) { return key(p) < key(q); });
        layer.resize(points.size());
        place_.resize(points.size());
        for (id i = 0; i < count_of(by_place); ++i) {
            const id p = by_place[i];
            if (layer_y.empty() || layer_y.back() != points[p].y) layer_y.push_back(points[p].y);
            layer[p] = count_of(layer_y) - 1;
            place_[p] = i;
        }
        return by_place;
    }

    /// Compares segments that a horizontal line meets, with each other and with its points.
    struct is_left_of {
        using is_transparent = void;

        /// Positive if `p` is to the left of segment `s`.
        int side(id s, const grid_point& p) const {
            return turn(all->points[all->upper_end(s)], all->points[all->lower_end(s)], p);
        }

        /// The same for a segment `later` that begins no higher than `s`.
        int side(id s, id later) const {
            const int first = side(s, all->points[all->upper_end(later)]);
            return first != 0 ? first : side(s, all->points[all->lower_end(later)]);
        }

        bool operator()(id s, const grid_point& p) const { return side(s, p) < 0; }

        bool operator()(id s, id t) const {
            const bool is_later = all->layer[all->upper_end(s)] >= all->layer[all->upper_end(t)];
            return is_later ? side(t, s) > 0 : side(s, t) < 0;
        }

        const segment_order* all;
    };

    /// Moves a line down over the drawing, and lists the pairs that become neighbours on it.
    std::vector<edge_ends> neighbours(const std::vector<id>& by_place) const {
        const buckets<id> touching(count_of(layer_y), [&](auto add) {
            for (id s = 0; s < count_of(segments); ++s) {
                if (is_horizontal(s)) continue;
                add(layer[segments[s].from], s);
                add(layer[segments[s].to], s);
            }
        });
        const id offset = count_of(points);
        std::vector<edge_ends> pairs;
        std::set<id, is_left_of> met(is_left_of{this});
        const auto put_before = [&](auto next, id item) {
            if (next != met.begin()) pairs.push_back({offset + *std::prev(next), item});
            if (next != met.end()) pairs.push_back({item, offset + *next});
        };
        auto p = by_place.begin();
        for (id level = 0; level < count_of(layer_y); ++level) {
            for (const id s : touching[level]) {
                if (layer[lower_end(s)] == level) met.erase(s);
            }
            for (const auto first = p; p != by_place.end() && layer[*p] == level; ++p) {
                if (p != first) pairs.push_back({p[-1], *p});
                put_before(met.lower_bound(points[*p]), *p);
            }
            for (const id s : touching[level]) {
                if (layer[upper_end(s)] != level) continue;
                const auto next = met.lower_bound(s);
                put_before(next, offset + s);
                met.insert(next, s);
            }
        }
        return pairs;
    }

    /// Points and open segments are convex and disjoint, so "left of" has no cycle.
    void sort_topologically(const std::vector<edge_ends>& pairs) {
        const id count = count_of(points) + count_of(segments);
        const buckets<id> to_the_right(count, [&](auto add) {
            for (const auto [left, right] : pairs) add(left, right);
        });
        std::vector<id> waiting(count);
        for (const edge_ends pair : pairs) ++waiting[pair.target];
        for (id item = 0; item < count; ++item) {
            if (waiting[item] == 0) left_to_right.push_back(item);
        }
        for (std::size_t i = 0; i < left_to_right.size(); ++i) {
            for (const id next : to_the_right[left_to_right[i]]) {
                if (--waiting[next] == 0) left_to_right.push_back(next);
            }
        }
    }

    std::vector<bool> is_second_;  // whether a point is the right one of a split bend
    std::vector<id> place_;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_SEGMENT_ORDER_HPP
