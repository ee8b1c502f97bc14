// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP

#include <boost_outerplanar/detail/bgl/best_sweep.hpp>
#include <boost_outerplanar/detail/bgl/read_layout.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/layers/assign_columns.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// The flat visibility representation from which a drawing with points is made.
struct layered_source {
    layout bars;  ///< without empty layers
    layer_heights heights;
    drawing_result result;  ///< all but the width
};

/// The layers of `layered_drawing`.
inline layered_source own_layers(const compact_graph& graph, classified_sweep best) {
    layered_source source{assign_columns(graph, std::move(best.drawing)), {}, {}};
    source.heights = consecutive_heights(source.bars);
    source.result.height = source.bars.height;
    source.result.lower_bound = best.lower_bound;
    source.result.outerplanar = best.outerplanar;
    return source;
}

/// What can be said of a simple graph without drawing it. Whatever fits two layers is outerplanar.
inline drawing_result classify(compact_graph graph) {
    drawing_result result;
    const auto position = outer::find_outer_order(graph);
    if (position) renumber(graph, *position);
    result.outerplanar = position.has_value();
    result.lower_bound = position ? pieces::height_lower_bound(graph) : 3;
    return result;
}

/// The caller's layers. Simplifies `copy`. Throws `invalid_drawing` and `coordinate_overflow`.
template <typename Copy, typename LayerMap, typename SpanMap, typename ColumnMap>
layered_source given_layers(Copy& copy, LayerMap layer_map, SpanMap span_map,
                            ColumnMap column_map) {
    caller_layout given = require_layout(copy, layer_map, span_map, column_map);
    layered_source source{std::move(given.drawing), std::move(given.layer_value),
                          classify(copy.graph())};
    if (source.heights.empty()) return source;
    const std::uint64_t reach = separation(source.heights.front(), source.heights.back());
    if (reach >= std::numeric_limits<std::size_t>::max())
        BOOST_THROW_EXCEPTION(coordinate_overflow("the height does not fit std::size_t"));
    source.result.height = static_cast<std::size_t>(reach) + 1;
    return source;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP
