// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_PATHWIDTH_DRAWING_HPP
#define BOOST_OUTERPLANAR_PATHWIDTH_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_layout.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/drawing_result.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/textbook.ipp>
#endif

namespace boost_outerplanar {

/// Draws the outerplanar graph `g` as a flat visibility representation, by Biedl's method. A
/// maximal graph takes at most max(3, 4 * pathwidth - 3) layers; long faces can add one.
/// A 2-connected graph with V >= 4 takes at most 3 (V - 2) / 2 columns. Throws `not_outerplanar`.
/// O(V + E).
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap, detail::unless_embedding<LayerMap, Graph> = 0>
pathwidth_drawing_result pathwidth_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                           ColumnMap column_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::core::require_outerplanar(copy);
    return detail::write_layout(copy, detail::core::draw_main_paths(copy.graph()), layer_map,
                                span_map, column_map);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
pathwidth_drawing_result pathwidth_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                           ColumnMap column_map) {
    return boost_outerplanar::pathwidth_drawing(g, layer_map, span_map, column_map,
                                                get(boost::vertex_index, g));
}

/// The same drawing, after a check that `embedding` is a planar embedding of `g`. To keep the
/// embedding, call `embedded_pathwidth_drawing`.
template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap>
pathwidth_drawing_result pathwidth_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                                           SpanMap span_map, ColumnMap column_map,
                                           VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::check_embedding(copy, embedding);
    return detail::write_layout(copy, detail::core::draw_main_paths(copy.graph()), layer_map,
                                span_map, column_map);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, detail::if_embedding<Embedding, Graph> = 0>
pathwidth_drawing_result pathwidth_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                                           SpanMap span_map, ColumnMap column_map) {
    return boost_outerplanar::pathwidth_drawing(g, embedding, layer_map, span_map, column_map,
                                                get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_PATHWIDTH_DRAWING_HPP
