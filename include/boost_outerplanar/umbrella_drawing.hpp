// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UMBRELLA_DRAWING_HPP
#define BOOST_OUTERPLANAR_UMBRELLA_DRAWING_HPP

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

/// Draws the outerplanar graph `g` as a flat visibility representation on at most
/// `2 * umbrella_depth + 1` layers and V + E columns. For a maximal graph, that is less than twice
/// the least height. Throws `not_outerplanar`. O(V + E).
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap, detail::unless_embedding<LayerMap, Graph> = 0>
umbrella_drawing_result umbrella_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                         ColumnMap column_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::core::require_outerplanar(copy);
    return detail::write_layout(copy, detail::core::draw_umbrellas(copy.graph()), layer_map,
                                span_map, column_map);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
umbrella_drawing_result umbrella_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                         ColumnMap column_map) {
    return boost_outerplanar::umbrella_drawing(g, layer_map, span_map, column_map,
                                               get(boost::vertex_index, g));
}

/// The same drawing, after a check that `embedding` is a planar embedding of `g`.
template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap>
umbrella_drawing_result umbrella_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                                         SpanMap span_map, ColumnMap column_map,
                                         VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::check_embedding(copy, embedding);
    return detail::write_layout(copy, detail::core::draw_umbrellas(copy.graph()), layer_map,
                                span_map, column_map);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, detail::if_embedding<Embedding, Graph> = 0>
umbrella_drawing_result umbrella_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                                         SpanMap span_map, ColumnMap column_map) {
    return boost_outerplanar::umbrella_drawing(g, embedding, layer_map, span_map, column_map,
                                               get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_UMBRELLA_DRAWING_HPP
