// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_KEEP_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_KEEP_EMBEDDING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/kept_embedding.hpp>
#include <boost_outerplanar/outer_face.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/kept.ipp>
#endif

namespace boost_outerplanar {

/// Marks `embedding` as one that the drawing must show, as in `embedded_drawing`. Pass the result
/// in its place to `polyline_drawing`, `straight_line_drawing`, `uniform_length_drawing`,
/// `minimum_height_drawing` or `layered_drawing`.
template <typename Embedding>
kept_embedding<Embedding> keep_embedding(Embedding embedding) {
    return {embedding, {}};
}

/// The same with the outer face of a component.
template <typename Embedding, typename Vertex>
kept_embedding<Embedding, outer_faces<Vertex>> keep_embedding(Embedding embedding,
                                                              const outer_face<Vertex>& face) {
    return {embedding, face};
}

/// The same with the outer faces of several.
template <typename Embedding, typename Vertex>
kept_embedding<Embedding, outer_faces<Vertex>> keep_embedding(Embedding embedding,
                                                              const outer_faces<Vertex>& faces) {
    return {embedding, faces};
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_KEEP_EMBEDDING_HPP
