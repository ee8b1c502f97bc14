// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_CHECK_PLANAR_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_CHECK_PLANAR_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <iterator>
#include <numeric>
#include <set>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::geometry {

/// Shamos and Hoey's sweep over distinct points in ascending order. Each segment is an edge from an
/// earlier point to a later one. The sweep line leans a little, so vertical segments are no
/// special case. Until the first fault the segments on the line have an order from low to high,
/// and the first two to cross are neighbours in it before they do.
template <typename Point>
class crossing_sweep {
public:
    crossing_sweep(const std::vector<Point>& points, const compact_graph& segments)
        : points_(points),
          segments_(segments),
          line_(is_lower{this}),
          place_(segments.edges.size()) {}

    bool finds_no_fault() && {
        const adjacency arcs = make_adjacency(segments_);
        for (id p = 0; p < segments_.vertex_count; ++p) {
            for (const arc each : arcs[p]) {
                if (each.target < p) line_.erase(place_[each.edge]);
            }
            const auto above = line_.lower_bound(points_[p]);
            if (above != line_.end() && side(*above, points_[p]) == 0) return false;
            for (const arc each : arcs[p]) {
                if (each.target > p && !enter(each.edge)) return false;
            }
            if (crosses_the_one_below(above) ||
                crosses_the_one_below(line_.lower_bound(points_[p])))
                return false;
        }
        return true;
    }

private:
    struct is_lower {
        using is_transparent = void;
        const crossing_sweep* sweep;

        bool operator()(id segment, const Point& p) const { return sweep->side(segment, p) > 0; }

        bool operator()(id first, id second) const {
            const edge_ends& a = sweep->segments_.edges[first];
            const edge_ends& b = sweep->segments_.edges[second];
            if (a.source > b.source) return sweep->side(second, sweep->points_[a.source]) < 0;
            return sweep->side(first, sweep->points_[a.source < b.source ? b.source : b.target]) >
                   0;
        }
    };
    using line_type = std::set<id, is_lower>;

    /// Positive if `p` is above the segment.
    int side(id segment, const Point& p) const {
        const auto [from, to] = segments_.edges[segment];
        return turn(points_[from], points_[to], p);
    }

    /// Fails if another segment leaves the same point in the same direction.
    bool enter(id segment) {
        const auto [place, is_new] = line_.insert(segment);
        place_[segment] = place;
        return is_new;
    }

    bool crosses_the_one_below(typename line_type::const_iterator upper) const {
        if (upper == line_.begin() || upper == line_.end()) return false;
        const auto [a, b] = segments_.edges[*upper];
        const auto [c, d] = segments_.edges[*std::prev(upper)];
        return cross(points_[a], points_[b], points_[c], points_[d]);
    }

    const std::vector<Point>& points_;
    const compact_graph& segments_;
    line_type line_;
    std::vector<typename line_type::const_iterator> place_;
};

/// Whether all vertices and bends are distinct, and two segments meet only in a common end. The
/// graph has no loops. O(k log k) for k points and segments.
template <typename Coordinate>
bool is_planar(const compact_graph& graph, const routed_drawing<Coordinate>& drawing) {
    vector<const point<Coordinate>*> points;
    for_each_point(drawing, [&](const point<Coordinate>& p) { points.push_back(&p); });
    vector<id> order(points.size());
    std::iota(order.begin(), order.end(), id{0});
    std::sort(order.begin(), order.end(), [&](id p, id q) { return *points[p] < *points[q]; });
    std::vector<point<Coordinate>> sorted;
    sorted.reserve(points.size());
    for (const id p : order) sorted.push_back(*points[p]);
    if (std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end()) return false;

    const vector<id> rank = inverse(order);
    compact_graph segments{count_of(sorted), {}};
    const auto join = [&](id p, id q) {
        segments.edges.push_back({std::min(rank[p], rank[q]), std::max(rank[p], rank[q])});
        return q;
    };
    id next_bend = graph.vertex_count;
    for (id e = 0; e < graph.edge_count(); ++e) {
        id from = graph.edges[e].source;
        for (id i = 0; i < count_of(drawing.bends[e]); ++i) from = join(from, next_bend++);
        join(from, graph.edges[e].target);
    }
    return crossing_sweep(sorted, segments).finds_no_fault();
}

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_CHECK_PLANAR_HPP
