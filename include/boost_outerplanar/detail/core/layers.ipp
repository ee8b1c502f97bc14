// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_LAYERS_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_LAYERS_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/measure.hpp>
#include <boost_outerplanar/detail/core/planarity.ipp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>

#include <utility>

namespace boost_outerplanar::detail::core {

classified_sweep lowest_sweep(numbered_graph& copy, planar_start start) {
    if (start.outerplanar) {
        start.rotation.reset();  // to free its memory
        return {pieces::outerplanar_sweep(copy.graph()), true};
    }
    if (!start.rotation) start.rotation = require_planar(copy);
    return {planar::planar_sweep(copy.graph(), *start.rotation), false};
}

layered_source own_layers(const compact_graph& graph, classified_sweep best) {
    const drawing_result bound{0, 0, best.lower_bound, best.outerplanar};
    layered_source source{with_columns(graph, std::move(best.drawing), bound), {}};
    source.heights = consecutive_heights(source.bars);
    source.keeps_order = best.kept.has_value();
    source.kept = std::move(best.kept);
    return source;
}

/// Whatever fits two layers is outerplanar.
drawing_result bound_height(compact_graph graph) {
    drawing_result result;
    const auto position = outer::find_outer_order(graph);
    if (position) renumber(graph, *position);
    result.outerplanar = position.has_value();
    result.lower_bound = position ? pieces::height_lower_bound(graph) : 3;
    return result;
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_LAYERS_IPP
