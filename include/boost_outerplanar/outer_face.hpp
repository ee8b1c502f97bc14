// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_OUTER_FACE_HPP
#define BOOST_OUTERPLANAR_OUTER_FACE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <utility>
#include <vector>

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

/// The outer faces of several components: the base names one, and `others` the rest. For the calls
/// that take this, a face whose `root` and `next` are both `null_vertex()` names nothing.
template <typename Vertex>
struct outer_faces : outer_face<Vertex> {
    outer_faces(outer_face<Vertex> first, std::vector<outer_face<Vertex>> rest = {})
        : outer_face<Vertex>(first), others(std::move(rest)) {}

    std::vector<outer_face<Vertex>> others;
};

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_OUTER_FACE_HPP
