// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_BEST_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_BEST_SWEEP_HPP

#include <boost_outerplanar/detail/bgl/number_for_drawing.hpp>
#include <boost_outerplanar/detail/bgl/require_planar.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

namespace boost_outerplanar::detail::bgl {

struct classified_sweep : bounded_sweep {
    bool outerplanar = true;
};

/// The lowest drawing of `copy` that we find without a search. It leaves `copy` simple, and in
/// outer order if it is outerplanar. Throws `not_planar`.
template <typename Copy>
classified_sweep best_sweep(Copy& copy) {
    if (number_for_drawing(copy)) return {pieces::outerplanar_sweep(copy.graph()), true};
    const rotation_system rotation = require_planar(copy);
    return {planar::planar_sweep(copy.graph(), rotation), false};
}

/// The same, but checks `embedding` too, and starts from it if the graph is not outerplanar.
template <typename Copy, typename Embedding>
classified_sweep best_sweep(Copy& copy, Embedding embedding) {
    if (number_for_drawing(copy)) {
        read_embedding(copy, embedding);
        return {pieces::outerplanar_sweep(copy.graph()), true};
    }
    const rotation_system rotation = require_planar(copy, embedding);
    return {planar::planar_sweep(copy.graph(), rotation), false};
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_BEST_SWEEP_HPP
