// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_LEVEL_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_LEVEL_DRAWING_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <iterator>
#include <set>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::polyline {

/// 1 if `p` is right of the line from `top` down to `bottom`, -1 if it is left, and 0 if on it.
inline int side_of(const grid_point& top, const grid_point& bottom, const grid_point& p) {
    return -turn(top, bottom, p);
}

/// A planar poly-line drawing with y-monotone edges, in which points may slide along their layers
/// and bends may vanish. The *points* are the vertices, and after them the bends.
///
/// It stays planar as long as the points of each layer keep their order, and each stays on its side
/// of the edges right beside it: two segments that are neighbours remain so from one such contact
/// to another.
class level_drawing {
public:
    /// The points of an edge from the top down.
    struct route {
        std::array<id, 4> points{};
        id size = 0;

        const id* begin() const { return points.data(); }
        const id* end() const { return points.data() + size; }
    };

    /// A point with an edge right beside it, and its side of that edge as `side_of` gives it.
    struct contact {
        id point;
        int side;
    };

    /// Straight edges, and every vertex at x = 0. Make it planar, and then call `survey`.
    level_drawing(const compact_graph& graph, const layout& bars, const layer_heights& heights)
        : graph_(graph), heights_(heights), arcs_(make_adjacency(graph)), rows_(bars.height) {
        for (const vertex_bar& bar : bars.bars) add_point(0, bar.layer);
        routes_.reserve(graph.edges.size());
        for (auto [top, bottom] : graph.edges) {
            if (layer_[top] > layer_[bottom]) std::swap(top, bottom);
            routes_.push_back({{top, bottom}, 2});
        }
    }

    std::vector<grid_point> points;

    const compact_graph& graph() const { return graph_; }
    id layer_count() const { return count_of(rows_); }
    id layer_of(id p) const { return layer_[p]; }
    std::int64_t height_of(id layer) const { return heights_[layer]; }
    const route& route_of(id e) const { return routes_[e]; }
    slice<contact> contacts_of(id e) const { return contacts_[e]; }

    /// The points of a layer from left to right. A bend that has vanished since the last survey is
    /// still among them, at any x.
    const vector<id>& row(id layer) const { return rows_[layer]; }

    /// `none` for a vertex, and for a bend that has vanished.
    id edge_of(id p) const {
        return p < graph_.vertex_count ? none : edge_of_bend_[p - graph_.vertex_count];
    }

    bool is_present(id p) const { return p < graph_.vertex_count || edge_of(p) != none; }

    /// The edges right beside a point, on its left and on its right, or `none`.
    const std::array<id, 2>& flanks_of(id p) const { return flanks_[p]; }

    /// The upper and the lower end of the segment of `e` at height `y`.
    edge_ends segment_at(id e, std::int64_t y) const {
        const id* lower = routes_[e].begin() + 1;
        while (points[*lower].y < y) ++lower;
        return {lower[-1], *lower};
    }

    /// Calls `visit(edge, neighbour)` for each segment at point `p`.
    template <typename Visit>
    void for_each_segment_at(id p, Visit visit) const {
        const auto follow = [&](id e) {
            const route& way = routes_[e];
            const id* found = way.begin();
            while (*found != p) ++found;
            if (found != way.begin()) visit(e, found[-1]);
            if (found + 1 != way.end()) visit(e, found[1]);
        };
        if (p >= graph_.vertex_count) return follow(edge_of(p));
        for (const arc out : arcs_[p]) follow(out.edge);
    }

    void shift(std::int64_t columns) {
        for (grid_point& p : points) p.x += columns;
    }

    /// Adds a bend below those that `e` has.
    void add_bend(id e, std::int64_t x, id layer) {
        route& way = routes_[e];
        way.points[way.size] = std::exchange(way.points[way.size - 1], count_of(points));
        ++way.size;
        edge_of_bend_.push_back(e);
        add_point(x, layer);
    }

    /// Takes out the bend at position `place` of the route of `e`.
    void remove_bend(id e, id place) {
        route& way = routes_[e];
        edge_of_bend_[way.points[place] - graph_.vertex_count] = none;
        for (--way.size; place < way.size; ++place) way.points[place] = way.points[place + 1];
    }

    /// Drops the vanished bends from the rows, and sorts those.
    void tidy_rows() {
        const auto is_left = [&](id p, id q) { return points[p].x < points[q].x; };
        for (vector<id>& row : rows_) {
            row.erase(std::remove_if(row.begin(), row.end(), [&](id p) { return !is_present(p); }),
                      row.end());
            if (!std::is_sorted(row.begin(), row.end(), is_left))
                std::sort(row.begin(), row.end(), is_left);
        }
    }

    /// Finds the rows, flanks and contacts from the coordinates. O(k log k) for k points and edges.
    void survey() {
        tidy_rows();
        flanks_.assign(points.size(), {none, none});
        passing_set passing(is_further_left{&points});
        for (id layer = 0; layer < layer_count(); ++layer) {
            for_each_long_segment(layer, [&](const segment& each) {
                if (layer_[each.bottom] == layer) passing.erase(each);
            });
            find_flanks(rows_[layer], passing);
            for_each_long_segment(layer, [&](const segment& each) {
                if (layer_[each.top] == layer) passing.insert(each);
            });
        }
        contacts_ = buckets<contact>(graph_.edge_count(), [&](auto add) {
            for (id p = 0; p < count_of(points); ++p) {
                const auto [left, right] = flanks_[p];
                if (left != none) add(left, contact{p, 1});
                if (right != none) add(right, contact{p, -1});
            }
        });
    }

    grid_drawing to_routes() const {
        grid_drawing result{{points.begin(), points.begin() + graph_.vertex_count}, {}};
        result.bends.resize(graph_.edges.size());
        for (id e = 0; e < graph_.edge_count(); ++e) {
            const route& way = routes_[e];
            std::vector<grid_point>& bends = result.bends[e];
            for (id i = 1; i + 1 < way.size; ++i) bends.push_back(points[way.points[i]]);
            if (way.points[0] != graph_.edges[e].source) std::reverse(bends.begin(), bends.end());
        }
        return result;
    }

private:
    struct segment {
        id top;
        id bottom;
        id edge;
    };

    /// The order of segments that do not cross and have heights in common.
    struct is_further_left {
        using is_transparent = void;
        const std::vector<grid_point>* at;

        int side(const segment& line, id p) const {
            return side_of((*at)[line.top], (*at)[line.bottom], (*at)[p]);
        }

        bool operator()(const segment& line, id p) const { return side(line, p) > 0; }

        bool operator()(const segment& a, const segment& b) const {
            if (a.top == b.top) return side(a, b.bottom) > 0;
            return (*at)[a.top].y < (*at)[b.top].y ? side(a, b.top) > 0 : side(b, a.top) < 0;
        }
    };
    using passing_set = std::set<segment, is_further_left>;

    void add_point(std::int64_t x, id layer) {
        rows_[layer].push_back(count_of(points));
        points.push_back({x, heights_[layer]});
        layer_.push_back(layer);
    }

    /// Visits the segments that have an end on `layer` and pass another.
    template <typename Visit>
    void for_each_long_segment(id layer, Visit visit) const {
        for (const id p : rows_[layer]) {
            for_each_segment_at(p, [&](id e, id q) {
                if (layer_[q] > layer + 1) visit(segment{p, q, e});
                if (layer_[q] + 1 < layer) visit(segment{q, p, e});
            });
        }
    }

    void find_flanks(const vector<id>& row, const passing_set& passing) {
        id before = none;
        auto right = passing.begin();
        for (const id p : row) {
            const bool is_cut_off = right != passing.end() && passing.key_comp()(*right, p);
            if (is_cut_off) {
                right = passing.lower_bound(p);
                flanks_[p][0] = std::prev(right)->edge;
            } else if (before != none) {
                flanks_[p][0] = edge_of(before);
                flanks_[before][1] = edge_of(p);
            }
            if (right != passing.end()) flanks_[p][1] = right->edge;
            before = p;
        }
    }

    const compact_graph& graph_;
    const layer_heights& heights_;
    adjacency arcs_;
    std::vector<vector<id>> rows_;
    vector<id> layer_;  // of each point
    std::vector<route> routes_;
    vector<id> edge_of_bend_;
    vector<std::array<id, 2>> flanks_;
    buckets<contact> contacts_;  // by edge
};

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_LEVEL_DRAWING_HPP
