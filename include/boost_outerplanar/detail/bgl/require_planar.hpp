// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/outer_face.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/planarity.ipp>
#endif

#include <boost/throw_exception.hpp>

#include <string>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Simplifies `copy` and returns the caller's embedding of it. A wrong embedding is blamed only if
/// the graph has a right one; otherwise the error is `not_planar`.
template <typename Copy, typename Embedding>
rotation_system require_planar(Copy& copy, Embedding embedding) {
    return bgl::read_embedding(copy, embedding, [&] { core::require_planar(copy); });
}

/// The dart from `face.root` to `face.next`. Throws `invalid_outer_face`.
template <typename Graph, typename VertexIndexMap, typename Vertex>
id outer_dart(const graph_copy<Graph, VertexIndexMap>& copy, const rotation_system& rotation,
              const outer_face<Vertex>& face) {
    // By comparing descriptors, so that no map is asked about a vertex that the graph lacks.
    id root = none;
    id next = none;
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        if (vertex == static_cast<vertex_t<Graph>>(face.root)) root = v;
        if (vertex == static_cast<vertex_t<Graph>>(face.next)) next = v;
    });
    if (root == none || next == none)
        BOOST_THROW_EXCEPTION(
            invalid_outer_face("the outer face names a vertex that the graph lacks"));
    id found = none;
    rotation.for_each_around(root, [&](id dart) {
        if (head_of(copy.graph(), dart) == next) found = dart;
    });
    if (found != none) return found;
    BOOST_THROW_EXCEPTION(invalid_outer_face(
        "the outer face must be named by two different, adjacent vertices, which " +
        std::to_string(copy.caller_index(root)) + " and " +
        std::to_string(copy.caller_index(next)) + " are not"));
}

/// Numbers `copy` for a drawing, and reads what the caller has given of an embedding and a face.
inline planar_start start_drawing(numbered_graph& copy) {
    return {core::number_for_drawing(copy), {}};
}

template <typename Copy, typename Embedding>
planar_start start_drawing(Copy& copy, Embedding embedding) {
    const bool outerplanar = core::number_for_drawing(copy);
    return {outerplanar, bgl::require_planar(copy, embedding)};
}

template <typename Copy, typename Embedding, typename Vertex>
planar_start start_drawing(Copy& copy, Embedding embedding, const outer_face<Vertex>& face) {
    core::gather_neighbours(copy);
    rotation_system rotation = bgl::require_planar(copy, embedding);
    const id dart = bgl::outer_dart(copy, rotation, face);
    return {core::has_outer_order(copy.graph()), std::move(rotation), dart};
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP
