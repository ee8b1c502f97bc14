// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>

#include <cstdint>

namespace boost_outerplanar::detail::layers::planar {

enum class part_kind : std::uint8_t { edge, series, parallel, rigid, branch };

/// A subgraph that touches the rest only at its *poles*, `tail` and `head`. A *branch* is a block
/// with all beyond it, and has only a tail. The children of a part are the parts that it is made
/// of, from left to right, and the branches at the vertices where those meet.
struct part {
    part_kind kind = part_kind::edge;

    /// Whether it is outerplanar, with a new edge between its poles on the outer face.
    bool is_outerplanar = true;

    std::uint8_t rank = 0;  ///< a Strahler number: a rough measure of its height, and O(log n)
    id size = 0;            ///< the number of its edges
    id tail = none;
    id head = none;
    id left_face = none;
    id right_face = none;
    id first_child = none;
    id last_child = none;
    id next_sibling = none;
    id heavy_child = none;  ///< of the greatest weight, unless the part itself outweighs it
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_HPP
