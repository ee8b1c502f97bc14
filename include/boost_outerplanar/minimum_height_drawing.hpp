// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_MINIMUM_HEIGHT_DRAWING_HPP
#define BOOST_OUTERPLANAR_MINIMUM_HEIGHT_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/best_sweep.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/search_listener.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_layout.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/search_budget.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/exact.ipp>
#endif

namespace boost_outerplanar {

/// Draws the planar graph `g` as a flat visibility representation on the fewest layers possible.
///
/// It starts from `layered_drawing` and searches, in exponential time at worst. If the `budget`
/// ends or the `visitor` says stop, it gives the best drawing found and the best bound proved; they
/// are equal if it finished. Throws `not_planar`.
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap, typename Visitor = default_search_visitor>
minimum_height_result minimum_height_drawing(const Graph& g, search_budget budget,
                                             LayerMap layer_map, SpanMap span_map,
                                             ColumnMap column_map, VertexIndexMap index,
                                             Visitor visitor = Visitor()) {
    detail::graph_copy copy(g, index);
    const auto lowest = detail::core::search_layers(copy.graph(), detail::best_sweep(copy), budget,
                                                    detail::search_listener(visitor, g));
    return detail::write_layout(copy, lowest, layer_map, span_map, column_map);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
minimum_height_result minimum_height_drawing(const Graph& g, search_budget budget,
                                             LayerMap layer_map, SpanMap span_map,
                                             ColumnMap column_map) {
    return boost_outerplanar::minimum_height_drawing(g, budget, layer_map, span_map, column_map,
                                                     get(boost::vertex_index, g));
}

/// The same, given any planar `embedding` of `g`. The search covers all embeddings, unless it is
/// wrapped in `keep_embedding`.
template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap, typename Visitor = default_search_visitor>
minimum_height_result minimum_height_drawing(const Graph& g, Embedding embedding,
                                             search_budget budget, LayerMap layer_map,
                                             SpanMap span_map, ColumnMap column_map,
                                             VertexIndexMap index, Visitor visitor = Visitor()) {
    detail::graph_copy copy(g, index);
    const auto lowest =
        detail::core::search_layers(copy.graph(), detail::best_sweep(copy, embedding), budget,
                                    detail::search_listener(visitor, g));
    return detail::write_layout(copy, lowest, layer_map, span_map, column_map);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap>
minimum_height_result minimum_height_drawing(const Graph& g, Embedding embedding,
                                             search_budget budget, LayerMap layer_map,
                                             SpanMap span_map, ColumnMap column_map) {
    return boost_outerplanar::minimum_height_drawing(g, embedding, budget, layer_map, span_map,
                                                     column_map, get(boost::vertex_index, g));
}

// The same calls with the default budget.

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap, detail::unless_embedding<LayerMap, Graph> = 0>
minimum_height_result minimum_height_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                             ColumnMap column_map, VertexIndexMap index) {
    return boost_outerplanar::minimum_height_drawing(g, search_budget(), layer_map, span_map,
                                                     column_map, index);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
minimum_height_result minimum_height_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                             ColumnMap column_map) {
    return boost_outerplanar::minimum_height_drawing(g, search_budget(), layer_map, span_map,
                                                     column_map);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap, detail::if_embedding<Embedding, Graph> = 0>
minimum_height_result minimum_height_drawing(const Graph& g, Embedding embedding,
                                             LayerMap layer_map, SpanMap span_map,
                                             ColumnMap column_map, VertexIndexMap index) {
    return boost_outerplanar::minimum_height_drawing(g, embedding, search_budget(), layer_map,
                                                     span_map, column_map, index);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, detail::if_embedding<Embedding, Graph> = 0>
minimum_height_result minimum_height_drawing(const Graph& g, Embedding embedding,
                                             LayerMap layer_map, SpanMap span_map,
                                             ColumnMap column_map) {
    return boost_outerplanar::minimum_height_drawing(g, embedding, search_budget(), layer_map,
                                                     span_map, column_map);
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_MINIMUM_HEIGHT_DRAWING_HPP
