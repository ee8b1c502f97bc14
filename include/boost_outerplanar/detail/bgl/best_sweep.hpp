// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_BEST_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_BEST_SWEEP_HPP

#include <boost_outerplanar/detail/bgl/kept_embedding.hpp>
#include <boost_outerplanar/detail/bgl/require_planar.hpp>
#include <boost_outerplanar/detail/core.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/layers.ipp>
#endif

namespace boost_outerplanar::detail::bgl {

/// The lowest drawing of `copy` that we find without a search. It leaves `copy` simple, and in
/// outer order if it is outerplanar. An embedding, if one is given, is checked, and is the start if
/// the graph is not outerplanar. Throws `not_planar`.
template <typename Copy, typename... Embedding>
classified_sweep best_sweep(Copy& copy, Embedding... embedding) {
    return core::lowest_sweep(copy, bgl::start_drawing(copy, embedding...));
}

/// The same with the embedding kept. keep_embedding.hpp brings the definition of the core's part.
template <typename Copy, typename Embedding, typename Faces>
classified_sweep best_sweep(Copy& copy, kept_embedding<Embedding, Faces> kept) {
    return core::lowest_kept_sweep(copy.graph(), bgl::start_drawing(copy, kept));
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_BEST_SWEEP_HPP
