// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LAYOUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LAYOUT_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/drawing_result.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost_outerplanar::detail::bgl {

/// Puts a layout of the simple `copy` into the caller's maps, or throws before the first write.
/// Returns a result with the height and the width filled in.
template <typename Graph, typename VertexIndexMap, typename LayerMap, typename SpanMap,
          typename ColumnMap>
drawing_result write_layout(const graph_copy<Graph, VertexIndexMap>& copy, const layout& drawing,
                            LayerMap layer_map, SpanMap span_map, ColumnMap column_map) {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<LayerMap, vertex_t<Graph>>));
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<SpanMap, vertex_t<Graph>>));
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<ColumnMap, edge_t<Graph>>));
    using layer_type = value_t<LayerMap>;
    using span_type = value_t<SpanMap>;
    using left_type = typename span_type::first_type;
    using right_type = typename span_type::second_type;
    using column_type = value_t<ColumnMap>;
    if (drawing.height > 0) {
        require_fit<layer_type>(drawing.height - 1, "layer");
        require_fit<left_type>(drawing.width - 1, "column");
        require_fit<right_type>(drawing.width - 1, "column");
        require_fit<column_type>(drawing.width - 1, "column");
    }

    using boost::put;
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        const vertex_bar& bar = drawing.bars[v];
        put(layer_map, map_key<LayerMap>(vertex), static_cast<layer_type>(bar.layer));
        put(span_map, map_key<SpanMap>(vertex),
            span_type(static_cast<left_type>(bar.left), static_cast<right_type>(bar.right)));
    });
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        const id column = e != none
                              ? drawing.columns[e]
                              : drawing.bars[copy.number_of(source(edge, copy.original()))].left;
        put(column_map, edge, static_cast<column_type>(column));
    });
    drawing_result result;
    result.height = drawing.height;
    result.width = drawing.width;
    return result;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LAYOUT_HPP
