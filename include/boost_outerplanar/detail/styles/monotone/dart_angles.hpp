// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_DART_ANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_DART_ANGLES_HPP

#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/point.hpp>

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace boost_outerplanar::detail::styles::monotone {

/// The direction of a dart that leads right or straight up. The sign of its rise is kept apart from
/// the lengths, so that no difference of two coordinates can overflow.
template <typename Coordinate>
struct rightward_dart {
    using length = std::conditional_t<std::is_integral_v<Coordinate>, std::uint64_t, Coordinate>;

    id dart;
    int rise;
    point<length> extent;

    rightward_dart(id number, const point<Coordinate>& from, const point<Coordinate>& to)
        : dart(number), rise(compare(to.y, from.y)), extent{gap(from.x, to.x), gap(from.y, to.y)} {}

    /// By slope.
    bool operator<(const rightward_dart& other) const {
        if (rise != other.rise) return rise < other.rise;
        return rise * turn(point<length>(), extent, other.extent) > 0;
    }

private:
    static length gap(const Coordinate& a, const Coordinate& b) {
        if constexpr (std::is_integral_v<Coordinate>) {
            return separation(a, b);
        } else {
            return a < b ? length(b - a) : length(a - b);
        }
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
            if (from < to) darts.emplace_back(dart, from, to);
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
