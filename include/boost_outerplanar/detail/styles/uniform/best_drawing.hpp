// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BEST_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BEST_DRAWING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>
#include <boost_outerplanar/detail/styles/uniform/constructions.hpp>
#include <boost_outerplanar/detail/styles/uniform/search.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// The best drawing found of a graph in outer order. Throws `limit_exceeded`.
inline measured_drawing draw_outerplanar(const compact_graph& graph,
                                         const uniform_length_limits& limits) {
    selection chosen(graph, limits);
    if (offer_forest(chosen)) return std::move(chosen).take();
    const rotation_system rotation = outer::outer_rotation(graph);
    if (!offer_outerplanar(chosen))
        offer_planar(chosen, rotation, pieces::outerplanar_sweep(graph).drawing);
    // Stretched faces are hard to read, so a small graph is relaxed even if its ratio is fine.
    if (!chosen.is_good_enough() || graph.edge_count() <= 200)
        search(chosen, limits.effort, true).run(rotation);
    return std::move(chosen).take();
}

/// The same for a simple planar graph that is not outerplanar.
inline measured_drawing draw_planar(const compact_graph& graph, const rotation_system& rotation,
                                    const uniform_length_limits& limits) {
    selection chosen(graph, limits);
    offer_planar(chosen, rotation, planar::planar_sweep(graph, rotation).drawing);
    offer_short_spans(chosen, rotation);
    search(chosen, limits.effort, false).run(rotation);
    measured_drawing best = std::move(chosen).take();
    best.result.outerplanar = false;
    return best;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BEST_DRAWING_HPP
