// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_FOLLOW_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_FOLLOW_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/layers/umbrella/arrange_branches.hpp>

#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Like `require_outerplanar`, but tells whether `embedding` was outerplanar and must be kept.
template <typename Copy, typename Embedding>
umbrella::embedding_is follow_embedding(Copy& copy, Embedding embedding) {
    require_outerplanar(copy);
    auto position = outer::outer_order_of(copy.graph(), read_embedding(copy, embedding));
    if (!position) return umbrella::embedding_is::free;
    copy.renumber(std::move(*position));
    return umbrella::embedding_is::kept;
}

/// Like `require_outerplanar`, for a drawing that keeps no embedding: `embedding` is only checked,
/// so that the drawing is the same for all.
template <typename Copy, typename Embedding>
void check_embedding(Copy& copy, Embedding embedding) {
    require_outerplanar(copy);
    read_embedding(copy, embedding);
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_FOLLOW_EMBEDDING_HPP
