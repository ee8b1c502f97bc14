// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_KEPT_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_KEPT_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <type_traits>

namespace boost_outerplanar {

namespace detail::bgl {
struct no_outer_face {};
}  // namespace detail::bgl

/// What `keep_embedding` returns.
template <typename Embedding, typename Faces = detail::no_outer_face>
struct kept_embedding {
    Embedding embedding;
    Faces faces;
};

namespace detail::bgl {

template <typename Argument>
inline constexpr bool is_kept = false;

template <typename Embedding, typename Faces>
inline constexpr bool is_kept<kept_embedding<Embedding, Faces>> = true;

template <typename Embedding, typename Faces, typename Graph>
inline constexpr bool is_embedding<kept_embedding<Embedding, Faces>, Graph, void> =
    is_embedding<Embedding, Graph>;

template <typename Argument>
inline constexpr bool is_outer_face = false;

template <typename Vertex>
inline constexpr bool is_outer_face<outer_face<Vertex>> = true;

template <typename Vertex>
inline constexpr bool is_outer_face<outer_faces<Vertex>> = true;

}  // namespace detail::bgl

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_KEPT_EMBEDDING_HPP
