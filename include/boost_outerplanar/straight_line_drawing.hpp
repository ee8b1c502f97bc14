// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_STRAIGHT_LINE_DRAWING_HPP
#define BOOST_OUTERPLANAR_STRAIGHT_LINE_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/best_sweep.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/layered_source.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_long_points.hpp>
#include <boost_outerplanar/detail/styles/straight/straight_line.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/point.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost_outerplanar {

/// A `width` that `std::size_t` cannot hold is reported as the largest that it can.
struct straight_line_drawing_result : drawing_result {
    std::size_t x_bits = 0;  ///< the number of binary digits of the largest x coordinate
};

namespace detail {

template <typename Copy, typename PointMap>
straight_line_drawing_result draw_straight_lines(const Copy& copy, const layered_source& source,
                                                 PointMap point_map) {
    const std::vector<big_integer> x = straight::straight_columns(
        copy.graph(), source.bars, source.heights, value_bits<x_t<value_t<PointMap>>>());
    write_long_points(copy, x, source, point_map);
    straight_line_drawing_result result{source.result};
    if (x.empty()) return result;
    const big_integer& largest = *std::max_element(x.begin(), x.end());
    const big_integer widest(std::numeric_limits<std::size_t>::max() - 1);
    result.width = static_cast<std::size_t>(std::min(largest, widest)) + 1;
    result.x_bits = bit_count(largest);
    return result;
}

}  // namespace detail

/// Draws the planar graph `g` on the layers of `layered_drawing`, with grid points for vertices and
/// straight edges. The width can be exponential in V: `x` may be a `cpp_int`, and a type that is
/// too small gets `coordinate_overflow`. Throws `not_planar`.
template <typename Graph, typename PointMap, typename VertexIndexMap,
          detail::unless_embedding<PointMap, Graph> = 0>
straight_line_drawing_result straight_line_drawing(const Graph& g, PointMap point_map,
                                                   VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return detail::draw_straight_lines(
        copy, detail::own_layers(copy.graph(), detail::best_sweep(copy)), point_map);
}

template <typename Graph, typename PointMap>
straight_line_drawing_result straight_line_drawing(const Graph& g, PointMap point_map) {
    return boost_outerplanar::straight_line_drawing(g, point_map, get(boost::vertex_index, g));
}

/// The same, given any planar `embedding` of `g`. The drawing is free to differ from it.
template <typename Graph, typename Embedding, typename PointMap, typename VertexIndexMap>
straight_line_drawing_result straight_line_drawing(const Graph& g, Embedding embedding,
                                                   PointMap point_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    return detail::draw_straight_lines(
        copy, detail::own_layers(copy.graph(), detail::best_sweep(copy, embedding)), point_map);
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
    return detail::draw_straight_lines(
        copy, detail::given_layers(copy, layer_map, span_map, column_map), point_map);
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

#endif  // BOOST_OUTERPLANAR_STRAIGHT_LINE_DRAWING_HPP
