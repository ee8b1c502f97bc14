// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_TYPES_UMBRELLA_STEPS_HPP
#define BOOST_OUTERPLANAR_IO_TYPES_UMBRELLA_STEPS_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar {

/// How the umbrella method went about a graph, for `picture::set_umbrellas`. A vertex is given by
/// its place in `vertices(g)`.
struct umbrella_steps {
    struct triangle {
        std::array<std::size_t, 3> corners{};
        std::size_t umbrella = 0;
        std::size_t depth =
            1;  ///< 1 for the root umbrella, 2 for those that hang from it, and so on
    };

    /// How many edges, at the end of `edges(g)`, were added to make the graph maximal outerplanar.
    std::size_t added_edges = 0;

    std::vector<triangle> triangles;
    std::vector<std::pair<std::size_t, std::size_t>> dual_edges;  ///< places in `triangles`
    std::vector<std::size_t> outer_cycle;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_TYPES_UMBRELLA_STEPS_HPP
