// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_OUTER_FACE_HPP
#define BOOST_OUTERPLANAR_OUTER_FACE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

namespace boost_outerplanar {

/// Picks a face of an embedding as the outer one, and a root on it. It is the face that goes from
/// `root` to its neighbour `next`, and then on by the edge that follows in the list of `next`, as
/// `boost::planar_face_traversal` does.
template <typename Vertex>
struct outer_face {
    outer_face(Vertex root_vertex, Vertex next_vertex) : root(root_vertex), next(next_vertex) {}

    Vertex root;
    Vertex next;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_OUTER_FACE_HPP
