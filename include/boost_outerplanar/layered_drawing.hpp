// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_LAYERED_DRAWING_HPP
#define BOOST_OUTERPLANAR_LAYERED_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/best_sweep.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_layout.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/drawing_result.hpp>

namespace boost_outerplanar {

/// Draws the planar graph `g` as a flat visibility representation on as few layers as it can.
///
/// An outerplanar graph takes O(V + E) time and gets O(log V) layers, at most 8 * `lower_bound` + 2
/// and never more than from `umbrella_drawing`. Random ones of 120 vertices get the lowest known
/// height in 95% of cases or more, and those of 100,000 at most 1.43 times the bound;
/// doc/measurements.md has the figures by size. For any other planar graph the result's
/// `outerplanar` is false, and no height is promised. Throws `not_planar`.
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap, detail::unless_embedding<LayerMap, Graph> = 0>
drawing_result layered_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                               ColumnMap column_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return detail::write_layout(copy,
                                detail::core::own_layers(copy.graph(), detail::best_sweep(copy)),
                                layer_map, span_map, column_map);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
drawing_result layered_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                               ColumnMap column_map) {
    return boost_outerplanar::layered_drawing(g, layer_map, span_map, column_map,
                                              get(boost::vertex_index, g));
}

/// The same, given any planar `embedding` of `g`. The drawing is free to differ from it.
template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap>
drawing_result layered_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                               SpanMap span_map, ColumnMap column_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return detail::write_layout(
        copy, detail::core::own_layers(copy.graph(), detail::best_sweep(copy, embedding)),
        layer_map, span_map, column_map);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, detail::if_embedding<Embedding, Graph> = 0>
drawing_result layered_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                               SpanMap span_map, ColumnMap column_map) {
    return boost_outerplanar::layered_drawing(g, embedding, layer_map, span_map, column_map,
                                              get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_LAYERED_DRAWING_HPP
