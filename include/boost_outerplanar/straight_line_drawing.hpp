// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_STRAIGHT_LINE_DRAWING_HPP
#define BOOST_OUTERPLANAR_STRAIGHT_LINE_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/layered_source.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_long_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/point.hpp>

namespace boost_outerplanar {

/// Draws the planar graph `g` on the layers of `layered_drawing`, with grid points for vertices and
/// straight edges. The width can be exponential in V: `x` may be a `cpp_int`, and a type that is
/// too small gets `coordinate_overflow`. Throws `not_planar`.
template <typename Graph, typename PointMap, typename VertexIndexMap,
          detail::unless_embedding<PointMap, Graph> = 0>
straight_line_drawing_result straight_line_drawing(const Graph& g, PointMap point_map,
                                                   VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return detail::write_straight_lines(copy, detail::best_layers(copy), point_map);
}

template <typename Graph, typename PointMap>
straight_line_drawing_result straight_line_drawing(const Graph& g, PointMap point_map) {
    return boost_outerplanar::straight_line_drawing(g, point_map, get(boost::vertex_index, g));
}

/// The same, given any planar `embedding` of `g`. The drawing is free to differ from it, unless it
/// is wrapped in `keep_embedding`.
template <typename Graph, typename Embedding, typename PointMap, typename VertexIndexMap>
straight_line_drawing_result straight_line_drawing(const Graph& g, Embedding embedding,
                                                   PointMap point_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const detail::layered_source source = detail::best_layers(copy, embedding);
    detail::core::require_no_lens(copy, "straight lines");
    return detail::write_straight_lines(copy, source, point_map);
}

template <typename Graph, typename Embedding, typename PointMap,
          detail::if_embedding<Embedding, Graph> = 0>
straight_line_drawing_result straight_line_drawing(const Graph& g, Embedding embedding,
                                                   PointMap point_map) {
    return boost_outerplanar::straight_line_drawing(g, embedding, point_map,
                                                    get(boost::vertex_index, g));
}

/// The same from any flat visibility representation of `g`. The y coordinate of each vertex is its
/// layer, and each layer keeps its order. Throws `invalid_drawing` if the maps hold none.
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename PointMap, typename VertexIndexMap>
straight_line_drawing_result straight_line_drawing(const Graph& g, LayerMap layer_map,
                                                   SpanMap span_map, ColumnMap column_map,
                                                   PointMap point_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const detail::layered_source source =
        detail::given_layers(copy, layer_map, span_map, column_map);
    detail::core::require_no_lens(copy, "straight lines");
    return detail::write_straight_lines(copy, source, point_map);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename PointMap>
straight_line_drawing_result straight_line_drawing(const Graph& g, LayerMap layer_map,
                                                   SpanMap span_map, ColumnMap column_map,
                                                   PointMap point_map) {
    return boost_outerplanar::straight_line_drawing(g, layer_map, span_map, column_map, point_map,
                                                    get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_STRAIGHT_LINE_DRAWING_HPP
