// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_PAGE_GEOMETRY_HPP
#define BOOST_OUTERPLANAR_PAGE_GEOMETRY_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/errors.hpp>

// What `visibility_page` and `polyline_page` take and give. All lengths are in one unit of the
// caller's choice, and y grows downwards.

namespace boost_outerplanar {

/// The calls take any struct with these two members.
struct page_size {
    double width = 0;
    double height = 0;
};

/// A rectangle by its middle and its size. The calls fill any struct with these four members.
struct page_box {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;

    double left() const { return x - width / 2; }
    double right() const { return x + width / 2; }
    double top() const { return y - height / 2; }
    double bottom() const { return y + height / 2; }
};

/// Each must be positive.
struct page_gaps {
    double vertices = 20;  ///< the least distance between two boxes on one layer
    double layers = 30;    ///< the least distance between the boxes of two layers
    double edges = 10;     ///< between parallel edges; it also sets the size of a loop
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_PAGE_GEOMETRY_HPP
