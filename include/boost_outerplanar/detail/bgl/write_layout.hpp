// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LAYOUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LAYOUT_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core/records.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>

namespace boost_outerplanar::detail::bgl {

/// Puts a layout of the simple `copy` into the caller's maps and returns its result, or throws
/// before the first write.
template <typename Graph, typename VertexIndexMap, typename Result, typename LayerMap,
          typename SpanMap, typename ColumnMap>
Result write_layout(const graph_copy<Graph, VertexIndexMap>& copy,
                    const measured_layout<Result>& measured, LayerMap layer_map, SpanMap span_map,
                    ColumnMap column_map) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(layer_map, vertex_t<Graph>, number_value, "vertex to a number");
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(span_map, vertex_t<Graph>, pair_value,
                                    "vertex to a pair of numbers");
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(column_map, edge_t<Graph>, number_value, "edge to a number");
    const layout& drawing = measured.bars;
    if (drawing.height > 0) {
        require_fit<output_t<LayerMap, id>>(drawing.height - 1, "layer");
        require_pair_fit<SpanMap>(drawing.width - 1, "column");
        require_fit<output_t<ColumnMap, id>>(drawing.width - 1, "column");
    }
    const auto vertex = copy.vertex_descriptors();
    const auto listed = copy.listed_edges();

    for (id v = 0; v < count_of(vertex); ++v) {
        bgl::put_value(layer_map, vertex[v], drawing.bars[v].layer);
        bgl::put_pair(span_map, vertex[v], drawing.bars[v].left, drawing.bars[v].right);
    }
    for (const auto& [edge, e, from] : listed)
        bgl::put_value(column_map, edge, e != none ? drawing.columns[e] : drawing.bars[from].left);
    return measured.result;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LAYOUT_HPP
