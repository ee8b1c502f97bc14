// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_OUTERPLANAR_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_OUTERPLANAR_HPP

// The graph is judged before its embedding: none could be right for a graph that is not planar.

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/outerplanarity.ipp>
#endif

#include <utility>

namespace boost_outerplanar::detail::bgl {

/// Puts `copy` in outer order, or throws `not_outerplanar`. Checks `embedding` too, and follows it
/// if it is outerplanar. Returns whether it has done so.
template <typename Copy, typename Embedding>
bool require_outerplanar(Copy& copy, Embedding embedding) {
    core::require_outerplanar(copy);
    auto position = outer::outer_order_of(copy.graph(), bgl::read_embedding(copy, embedding));
    if (position) copy.renumber(std::move(*position));
    return position.has_value();
}

template <typename Copy>
bool require_outerplanar(Copy& copy, no_embedding /*embedding*/) {
    core::require_outerplanar(copy);
    return false;
}

/// For a drawing that keeps no embedding: `embedding` is only checked, so that the drawing is the
/// same for all.
template <typename Copy, typename Embedding>
void check_embedding(Copy& copy, Embedding embedding) {
    core::require_outerplanar(copy);
    bgl::read_embedding(copy, embedding);
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_REQUIRE_OUTERPLANAR_HPP
