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
#include <optional>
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

    /// The first two things that meet: a point `p` as `p`, and a segment `s` as `s` plus the number
    /// of points.
    std::optional<std::pair<id, id>> find_fault() && {
        const adjacency arcs = make_adjacency(segments_);
        const id count = segments_.vertex_count;
        for (id p = 0; p < count; ++p) {
            for (const arc each : arcs[p]) {
                if (each.target < p) line_.erase(place_[each.edge]);
            }
            const auto above = line_.lower_bound(points_[p]);
            if (above != line_.end() && side(*above, points_[p]) == 0)
                return std::pair(p, count + *above);
            for (const arc each : arcs[p]) {
                if (each.target < p) continue;
                // A segment that leaves the point in the same direction counts as equal.
                place_[each.edge] = line_.insert(each.edge).first;
                if (*place_[each.edge] != each.edge)
                    return std::pair(count + *place_[each.edge], count + each.edge);
            }
            for (const auto& upper : {above, line_.lower_bound(points_[p])}) {
                if (crosses_the_one_below(upper))
                    return std::pair(count + *std::prev(upper), count + *upper);
            }
        }
        return std::nullopt;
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

/// Two things that have a point in common and should not. Each is a vertex `v`, or an edge `e` as
/// `e` plus the number of vertices. `first <= second`; an edge can meet itself.
struct drawing_fault {
    id first;
    id second;
};

/// There is no fault if all vertices and bends are distinct, and two segments meet only in a common
/// end. The graph has no loops. O(k log k) for k points and segments.
template <typename Coordinate>
std::optional<drawing_fault> find_fault(const compact_graph& graph,
                                        const routed_drawing<Coordinate>& drawing) {
    vector<const point<Coordinate>*> points;
    for_each_point(drawing, [&](const point<Coordinate>& p) { points.push_back(&p); });
    vector<id> order(points.size());
    std::iota(order.begin(), order.end(), id{0});
    std::stable_sort(order.begin(), order.end(),
                     [&](id p, id q) { return *points[p] < *points[q]; });
    std::vector<point<Coordinate>> sorted;
    sorted.reserve(points.size());
    for (const id p : order) sorted.push_back(*points[p]);

    const vector<id> rank = inverse(order);
    compact_graph segments{count_of(sorted), {}};
    vector<id> owner = std::move(order);  // of each sorted point, and then of each segment
    id next_bend = graph.vertex_count;
    for (id e = 0; e < graph.edge_count(); ++e) {
        id from = rank[graph.edges[e].source];
        const auto join = [&](id to) {
            segments.edges.push_back({std::min(from, to), std::max(from, to)});
            owner.push_back(graph.vertex_count + e);
            from = to;
        };
        for (id i = 0; i < count_of(drawing.bends[e]); ++i) {
            join(rank[next_bend++]);
            owner[from] = graph.vertex_count + e;
        }
        join(rank[graph.edges[e].target]);
    }
    const auto blame = [&](id a, id b) {
        return drawing_fault{std::min(owner[a], owner[b]), std::max(owner[a], owner[b])};
    };
    for (id p = 1; p < count_of(sorted); ++p) {
        if (sorted[p - 1] == sorted[p]) return blame(p - 1, p);
    }
    if (const auto fault = crossing_sweep(sorted, segments).find_fault())
        return blame(fault->first, fault->second);
    return std::nullopt;
}

template <typename Coordinate>
bool is_planar(const compact_graph& graph, const routed_drawing<Coordinate>& drawing) {
    return !find_fault(graph, drawing);
}

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_CHECK_PLANAR_HPP
