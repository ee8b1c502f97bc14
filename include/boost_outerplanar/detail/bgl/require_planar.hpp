// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/kept_embedding.hpp>
#include <boost_outerplanar/detail/bgl/outer_darts.hpp>
#include <boost_outerplanar/detail/bgl/parallel_edges.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/outer_face.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/planarity.ipp>
#endif

#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Simplifies `copy` and returns the caller's embedding of it. A wrong embedding is blamed only if
/// the graph has a right one; otherwise the error is `not_planar`.
template <typename Copy, typename Embedding>
rotation_system require_planar(Copy& copy, Embedding embedding) {
    return bgl::read_embedding(copy, embedding, [&] { core::require_planar(copy); });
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

/// Afterwards `copy` is simple, but for parallel edges with something between them.
template <typename Copy, typename Embedding, typename Faces>
kept_start start_drawing(Copy& copy, const kept_embedding<Embedding, Faces>& kept) {
    kept_start start{core::number_for_drawing(copy), {}};
    plane_embedding& plane = start.plane;
    plane.rotation = bgl::require_planar(copy, kept.embedding);
    const bool is_simple = !has_parallel_edges(copy);
    if (!is_simple) plane.rotation = bgl::read_parallel_edges(copy, kept.embedding);
    plane.outer_darts = bgl::outer_darts(copy, plane.rotation, kept.faces);
    if (!is_simple) copy.merge_edges(merge_side_by_side(copy.graph(), plane));
    return start;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_PLANAR_HPP
