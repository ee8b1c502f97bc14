// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UMBRELLA_DRAWING_HPP
#define BOOST_OUTERPLANAR_UMBRELLA_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/follow_embedding.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_layout.hpp>
#include <boost_outerplanar/detail/graph/maximal_edge_count.hpp>
#include <boost_outerplanar/detail/layers/assign_columns.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/umbrella/umbrella_sweep.hpp>
#include <boost_outerplanar/drawing_result.hpp>

#include <cstddef>
#include <utility>

namespace boost_outerplanar {

struct umbrella_drawing_result : drawing_result {
    /// The free umbrella depth of a maximal graph. For another, it is that of the triangulation
    /// drawn, and the greatest if there are several components.
    std::size_t umbrella_depth = 0;
};

namespace detail {

template <typename Copy, typename LayerMap, typename SpanMap, typename ColumnMap>
umbrella_drawing_result draw_umbrellas(const Copy& copy, LayerMap layer_map, SpanMap span_map,
                                       ColumnMap column_map) {
    const compact_graph& graph = copy.graph();
    auto [drawing, depth] = [&] {
        const umbrella::umbrella_plan plan(graph);
        return std::pair(plan.to_sweep(), plan.depth());
    }();
    const bool is_maximal =
        depth > 0 && graph.edges.size() == maximal_edge_count(graph.vertex_count);
    const id lower_bound =
        is_maximal ? depth + 1 : pieces::height_lower_bound(graph);  // theorem 5.5
    umbrella_drawing_result result{write_layout(copy, assign_columns(graph, std::move(drawing)),
                                                layer_map, span_map, column_map),
                                   depth};
    result.lower_bound = lower_bound;
    return result;
}

}  // namespace detail

/// Draws the outerplanar graph `g` as a flat visibility representation on at most
/// `2 * umbrella_depth + 1` layers and V + E columns. For a maximal graph, that is less than twice
/// the least height. Throws `not_outerplanar`. O(V + E).
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap, detail::unless_embedding<LayerMap, Graph> = 0>
umbrella_drawing_result umbrella_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                         ColumnMap column_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy);
    return detail::draw_umbrellas(copy, layer_map, span_map, column_map);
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
    return detail::draw_umbrellas(copy, layer_map, span_map, column_map);
}

template <typename Graph, typename Embedding, typename LayerMap, typename SpanMap,
          typename ColumnMap, detail::if_embedding<Embedding, Graph> = 0>
umbrella_drawing_result umbrella_drawing(const Graph& g, Embedding embedding, LayerMap layer_map,
                                         SpanMap span_map, ColumnMap column_map) {
    return boost_outerplanar::umbrella_drawing(g, embedding, layer_map, span_map, column_map,
                                               get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_UMBRELLA_DRAWING_HPP
