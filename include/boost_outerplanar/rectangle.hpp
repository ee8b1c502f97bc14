// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_RECTANGLE_HPP
#define BOOST_OUTERPLANAR_RECTANGLE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

namespace boost_outerplanar {

/// A rectangle with `left < right` and `bottom < top`. The calls that take a rectangle map accept
/// any struct with these four members.
template <typename Coordinate = double>
struct rectangle {
    Coordinate left{};
    Coordinate right{};
    Coordinate bottom{};
    Coordinate top{};
};

/// What `rectangle_representation` returns. An aspect ratio is the longer side over the shorter.
struct rectangle_result {
    double width = 0;   ///< of the bounding box, which need not begin at 0
    double height = 0;  ///< likewise
    double median_aspect_ratio = 1;
    double worst_aspect_ratio = 1;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_RECTANGLE_HPP
