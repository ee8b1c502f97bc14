// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP

// The two sources of the layers on which a drawing with points is made.

#include <boost_outerplanar/detail/bgl/best_sweep.hpp>
#include <boost_outerplanar/detail/bgl/kept_embedding.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/parallel_edges.hpp>
#include <boost_outerplanar/detail/bgl/read_layout.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/layers/parallel_columns.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// The layers of `layered_drawing`, with or without an embedding.
template <typename Copy, typename... Embedding>
layered_source best_layers(Copy& copy, Embedding... embedding) {
    return core::own_layers(copy.graph(), bgl::best_sweep(copy, embedding...));
}

/// Gives parallel edges their own columns again, if something lies between those.
template <typename Copy, typename ColumnMap>
void separate_columns(Copy& copy, caller_layout& given, ColumnMap column_map) {
    copy.separate_parallel_edges();
    layout& drawing = given.drawing;
    drawing.columns.assign(copy.graph().edges.size(), 0);
    copy.for_each_edge([&](const auto& edge, id e) {
        if (e == none) return;
        const vertex_bar& a = drawing.bars[copy.graph().edges[e].source];
        const vertex_bar& b = drawing.bars[copy.graph().edges[e].target];
        drawing.columns[e] = std::min(a.right, b.right);
        if (a.layer == b.layer) return;
        const auto& values = given.column_value;
        const auto value = to_integer(bgl::get_value(column_map, edge));
        drawing.columns[e] =
            static_cast<id>(std::lower_bound(values.begin(), values.end(), value) - values.begin());
    });
    copy.merge_edges(merge_neighbouring_columns(copy.graph(), drawing));
}

/// The caller's layers. Simplifies `copy`, unless the layer map is wrapped in `keep_embedding`.
/// Throws `invalid_drawing` and `coordinate_overflow`.
template <typename Copy, typename LayerMap, typename SpanMap, typename ColumnMap>
layered_source given_layers(Copy& copy, LayerMap layer_map, SpanMap span_map,
                            ColumnMap column_map) {
    caller_layout given;
    if constexpr (is_kept<LayerMap>) {
        static_assert(std::is_same_v<decltype(layer_map.faces), no_outer_face>,
                      "the bars show their outer face: give keep_embedding only the layer map");
        given = bgl::require_layout(copy, layer_map.embedding, span_map, column_map);
    } else {
        given = bgl::require_layout(copy, layer_map, span_map, column_map);
    }
    const drawing_result bound = core::bound_height(copy.graph());
    if constexpr (is_kept<LayerMap>) {
        if (has_parallel_edges(copy)) bgl::separate_columns(copy, given, column_map);
    }
    layered_source source{
        {std::move(given.drawing), bound}, std::move(given.layer_value), is_kept<LayerMap>};
    if (source.heights.empty()) return source;
    const std::uint64_t reach = separation(source.heights.front(), source.heights.back());
    if (reach >= std::numeric_limits<std::size_t>::max())
        BOOST_THROW_EXCEPTION(coordinate_overflow("the height does not fit std::size_t"));
    source.result.height = static_cast<std::size_t>(reach) + 1;
    return source;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_LAYERED_SOURCE_HPP
