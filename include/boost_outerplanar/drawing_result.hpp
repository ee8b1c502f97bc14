// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DRAWING_RESULT_HPP
#define BOOST_OUTERPLANAR_DRAWING_RESULT_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <cstddef>
#include <cstdint>

namespace boost_outerplanar {

/// What every call that draws on layers returns.
struct drawing_result {
    std::size_t height = 0;  ///< the number of layers
    std::size_t width = 0;   ///< the number of columns

    /// No flat visibility representation of the caller's graph has fewer layers, and so no planar
    /// straight-line drawing either.
    std::size_t lower_bound = 0;

    /// Whether the graph is outerplanar. The guarantees on the height apply only then.
    bool outerplanar = true;
};

struct umbrella_drawing_result : drawing_result {
    /// The free umbrella depth of a maximal graph. For another, it is that of the triangulation
    /// drawn, and the greatest if there are several components.
    std::size_t umbrella_depth = 0;
};

struct pathwidth_drawing_result : drawing_result {
    /// The pathwidth of the dual tree. A component with a cut vertex is first made 2-connected; of
    /// several components, the greatest counts.
    std::size_t pathwidth = 0;
};

/// The height is the least possible if it equals the lower bound.
struct minimum_height_result : drawing_result {
    std::uint64_t work = 0;  ///< the steps taken, at most those of the budget
};

/// A `width` that `std::size_t` cannot hold is reported as the largest that it can.
struct straight_line_drawing_result : drawing_result {
    std::size_t x_bits = 0;  ///< the number of binary digits of the largest x coordinate
};

struct monotone_drawing_result {
    std::size_t height = 0;  ///< the number of grid rows; y runs from 0 to `height - 1`
    std::size_t width = 0;   ///< the number of grid columns; x runs from 0 to `width - 1`

    /// The number k of vertices off the outer face of the drawing. Height and width are at most
    /// 2(k + 1)n, and at most n if k is 0.
    std::size_t inner_vertices = 0;

    /// Whether the graph is outerplanar. Then k is 0, unless the caller picked another outer face.
    bool outerplanar = true;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_DRAWING_RESULT_HPP
