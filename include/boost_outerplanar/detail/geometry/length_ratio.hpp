// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_LENGTH_RATIO_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_LENGTH_RATIO_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <type_traits>

namespace boost_outerplanar::detail::geometry {

/// |a - b|. It is rounded after the subtraction, so far-away points lose nothing.
template <typename Coordinate>
double offset(const Coordinate& a, const Coordinate& b) {
    if constexpr (std::is_integral_v<Coordinate> && sizeof(Coordinate) <= 8) {
        return static_cast<double>(separation(a, b));
    } else {
        return static_cast<double>(a < b ? static_cast<Coordinate>(b - a)
                                         : static_cast<Coordinate>(a - b));
    }
}

template <typename Coordinate>
double distance_between(const point<Coordinate>& p, const point<Coordinate>& q) {
    return std::hypot(offset(p.x, q.x), offset(p.y, q.y));
}

/// The longest route over the least distance between adjacent vertices. The graph has no loops.
template <typename Coordinate>
double length_ratio(const compact_graph& graph, const routed_drawing<Coordinate>& drawing) {
    if (graph.edges.empty()) return 1;
    constexpr double infinity = std::numeric_limits<double>::infinity();
    double longest = 0;
    double nearest = infinity;
    for (id e = 0; e < graph.edge_count(); ++e) {
        double length = 0;
        drawing.for_each_segment(
            graph, e, [&](const auto& p, const auto& q) { length += distance_between(p, q); });
        if (std::isnan(length)) return length;
        const auto [a, b] = graph.edges[e];
        longest = std::max(longest, length);
        nearest = std::min(nearest, distance_between(drawing.vertices[a], drawing.vertices[b]));
    }
    return nearest > 0 && longest < infinity ? longest / nearest : infinity;
}

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_LENGTH_RATIO_HPP
