// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_MINIMUM_HEIGHT_DRAWING_HPP
#define BOOST_OUTERPLANAR_MINIMUM_HEIGHT_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/best_sweep.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/layers/exact/least_sweep.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/layered_drawing.hpp>
#include <boost_outerplanar/search_budget.hpp>

#include <cstdint>
#include <utility>

namespace boost_outerplanar {

/// The height is the least possible if it equals the lower bound.
struct minimum_height_result : drawing_result {
    std::uint64_t work = 0;  ///< the steps taken, at most those of the budget
};

namespace detail {

template <typename Copy, typename LayerMap, typename SpanMap, typename ColumnMap, typename Visitor>
minimum_height_result search_and_write(const Copy& copy, classified_sweep best,
                                       const search_budget& budget, LayerMap layer_map,
                                       SpanMap span_map, ColumnMap column_map, Visitor& visitor) {
    const auto keep_searching = [&](const search_progress& progress) -> bool {
        return visitor.keep_searching(progress, copy.original());
    };
    const std::uint64_t work =
        exact::height_minimizer(copy.graph(), best, budget, keep_searching).run();
    return {detail::write_sweep(copy, std::move(best), layer_map, span_map, column_map), work};
}

}  // namespace detail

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
    return detail::search_and_write(copy, detail::best_sweep(copy), budget, layer_map, span_map,
                                    column_map, visitor);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap>
minimum_height_result minimum_height_drawing(const Graph& g, search_budget budget,
                                             LayerMap layer_map, SpanMap span_map,
                                             ColumnMap column_map) {
    return boost_outerplanar::minimum_height_drawing(g, budget, layer_map, span_map, column_map,
                                                     get(boost::vertex_index, g));
}

/// The same, given any planar `embedding` of `g`. The search covers all embeddings.
template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, typename VertexIndexMap, typename Visitor = default_search_visitor>
minimum_height_result minimum_height_drawing(const Graph& g, Embedding embedding,
                                             search_budget budget, LayerMap layer_map,
                                             SpanMap span_map, ColumnMap column_map,
                                             VertexIndexMap index, Visitor visitor = Visitor()) {
    detail::graph_copy copy(g, index);
    return detail::search_and_write(copy, detail::best_sweep(copy, embedding), budget, layer_map,
                                    span_map, column_map, visitor);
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

#endif  // BOOST_OUTERPLANAR_MINIMUM_HEIGHT_DRAWING_HPP
