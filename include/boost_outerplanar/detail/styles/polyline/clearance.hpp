// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_CLEARANCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_CLEARANCE_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_outerplanar::detail::styles::polyline {

/// The x coordinate at height `y` of the line through `a` and `b`, rounded to a `double`.
inline double line_at(const grid_point& a, const grid_point& b, std::int64_t y) {
    const double part = compare(y, a.y) * compare(b.y, a.y) * offset(y, a.y) / offset(b.y, a.y);
    return static_cast<double>(a.x) + static_cast<double>(b.x - a.x) * part;
}

/// How far along its layer a point should keep from an edge that passes. A shallow edge needs more
/// room to look as far away.
struct clearance {
    double least = 0;
    double per_slope = 0;  ///< for each column that the edge moves from one y to the next

    double from(const grid_point& a, const grid_point& b) const {
        return std::max(least, per_slope * offset(a.x, b.x) / offset(a.y, b.y));
    }
};

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_CLEARANCE_HPP
