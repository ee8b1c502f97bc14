// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_POLYLINE_DRAWING_HPP
#define BOOST_OUTERPLANAR_POLYLINE_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/layered_source.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/point.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/polylines.ipp>
#endif

namespace boost_outerplanar {

/// Draws the planar graph `g` on the layers of `layered_drawing`, with grid points for vertices and
/// at most two bends an edge. The bends of an edge are listed from its source to its target.
/// Throws `not_planar`.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap,
          detail::unless_embedding<PointMap, Graph> = 0>
drawing_result polyline_drawing(const Graph& g, PointMap point_map, BendsMap bends_map,
                                VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto routes = detail::core::draw_polylines(copy.graph(), detail::best_layers(copy));
    return detail::write_routes(copy, routes, point_map, bends_map);
}

template <typename Graph, typename PointMap, typename BendsMap>
drawing_result polyline_drawing(const Graph& g, PointMap point_map, BendsMap bends_map) {
    return boost_outerplanar::polyline_drawing(g, point_map, bends_map,
                                               get(boost::vertex_index, g));
}

/// The same, given any planar `embedding` of `g`. The drawing is free to differ from it, unless it
/// is wrapped in `keep_embedding`.
template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          typename VertexIndexMap>
drawing_result polyline_drawing(const Graph& g, Embedding embedding, PointMap point_map,
                                BendsMap bends_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto routes =
        detail::core::draw_polylines(copy.graph(), detail::best_layers(copy, embedding));
    return detail::write_routes(copy, routes, point_map, bends_map);
}

template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          detail::if_embedding<Embedding, Graph> = 0>
drawing_result polyline_drawing(const Graph& g, Embedding embedding, PointMap point_map,
                                BendsMap bends_map) {
    return boost_outerplanar::polyline_drawing(g, embedding, point_map, bends_map,
                                               get(boost::vertex_index, g));
}

/// The same from any flat visibility representation of `g`. The y coordinate of each vertex is its
/// layer, and the width does not grow. Throws `invalid_drawing` if the maps hold none. The
/// embedding that they show is kept if `layer_map` is wrapped in `keep_embedding`.
template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename PointMap, typename BendsMap, typename VertexIndexMap>
drawing_result polyline_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                ColumnMap column_map, PointMap point_map, BendsMap bends_map,
                                VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto routes = detail::core::draw_polylines(
        copy.graph(), detail::given_layers(copy, layer_map, span_map, column_map));
    return detail::write_routes(copy, routes, point_map, bends_map);
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename PointMap, typename BendsMap>
drawing_result polyline_drawing(const Graph& g, LayerMap layer_map, SpanMap span_map,
                                ColumnMap column_map, PointMap point_map, BendsMap bends_map) {
    return boost_outerplanar::polyline_drawing(g, layer_map, span_map, column_map, point_map,
                                               bends_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_POLYLINE_DRAWING_HPP
