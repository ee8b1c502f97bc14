// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UNIFORM_LENGTH_LIMITS_HPP
#define BOOST_OUTERPLANAR_UNIFORM_LENGTH_LIMITS_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <cstddef>
#include <limits>

namespace boost_outerplanar {

/// What a drawing with nearly uniform edge lengths may use.
struct uniform_length_limits {
    static constexpr std::size_t unlimited = std::numeric_limits<std::size_t>::max();

    std::size_t bends = 2;           ///< the most on one edge; more than two are never used
    std::size_t width = unlimited;   ///< the most grid columns: x runs from 0 to `width - 1`
    std::size_t height = unlimited;  ///< the most grid rows

    /// A ratio of `1 + epsilon` is good enough. A smaller value takes a larger grid.
    double epsilon = 0.01;

    /// Scales the work of the searches that improve small drawings. 0 turns them off.
    double effort = 1;

    /// The `uniform_length_result::clearance` to aim for, from 0 to 1, within the promised ratios.
    /// With 0, only the ratio counts.
    double clearance = 0.15;
};

/// What the calls that draw with nearly uniform edge lengths return.
struct uniform_length_result {
    std::size_t height = 0;  ///< the number of grid rows; y runs from 0 to `height - 1`
    std::size_t width = 0;   ///< the number of grid columns; x runs from 0 to `width - 1`
    std::size_t bends = 0;   ///< the most on one edge
    double ratio = 1;        ///< as `edge_length_ratio` measures it
    bool outerplanar = true;

    /// The least distance from a vertex to an edge that does not end in it, over the median
    /// distance between the ends of an edge. A square lattice has 1.
    double clearance = 1;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_UNIFORM_LENGTH_LIMITS_HPP
