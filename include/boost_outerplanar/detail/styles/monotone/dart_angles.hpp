// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_DART_ANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_DART_ANGLES_HPP

#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/point.hpp>

#include <algorithm>
#include <vector>

namespace boost_outerplanar::detail::styles::monotone {

/// A dart that leads right or straight up. Its ends are kept, since their difference could overflow
/// or be rounded.
template <typename Coordinate>
struct rightward_dart {
    id dart;
    point<Coordinate> from;
    point<Coordinate> to;

    /// By slope.
    bool operator<(const rightward_dart& other) const {
        return turn(from, to, other.from, other.to) > 0;
    }
};

/// The directions of the darts of a straight-line drawing, numbered counter-clockwise without gaps.
struct dart_angles {
    vector<id> of;     ///< `none` for the darts of an edge of length zero
    id half_turn = 0;  ///< the difference between opposite directions

    template <typename Coordinate>
    dart_angles(const compact_graph& graph, const std::vector<point<Coordinate>>& points)
        : of(2 * graph.edges.size(), none) {
        std::vector<rightward_dart<Coordinate>> darts;
        darts.reserve(graph.edges.size());
        for (id dart = 0; dart < count_of(of); ++dart) {
            const point<Coordinate>& from = points[tail_of(graph, dart)];
            const point<Coordinate>& to = points[head_of(graph, dart)];
            if (from < to) darts.push_back({dart, from, to});
        }
        std::sort(darts.begin(), darts.end());
        for (id i = 0; i < count_of(darts); ++i) {
            if (i == 0 || darts[i - 1] < darts[i]) ++half_turn;
            of[darts[i].dart] = half_turn - 1;
        }
        for (const auto& right : darts) of[reversed(right.dart)] = of[right.dart] + half_turn;
    }

    /// How far it is counter-clockwise from one angle to another.
    id between(id from, id to) const { return to >= from ? to - from : 2 * half_turn - from + to; }
};

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_DART_ANGLES_HPP
