// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UNIFORM_LENGTH_DRAWING_HPP
#define BOOST_OUTERPLANAR_UNIFORM_LENGTH_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/number_for_drawing.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/bgl/require_planar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/styles/uniform/best_drawing.hpp>
#include <boost_outerplanar/point.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

namespace boost_outerplanar {

/// Draws the planar graph `g` on the grid without crossings, with the least edge-length ratio that
/// it finds within `limits`. If the grid has room, the ratio is at most
///
///  - 1 + epsilon for a forest or any bipartite outerplanar graph, without bends;
///  - 2 + epsilon for an outerplanar graph, with or without bends;
///  - 2h + 1 for a planar graph with two bends, where h is the height of its `layered_drawing`.
///
/// Throws `not_planar`, `invalid_limits`, `limit_exceeded` or `coordinate_overflow`, and then
/// leaves the maps unchanged.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
uniform_length_result uniform_length_drawing(const Graph& g, uniform_length_limits limits,
                                             PointMap point_map, BendsMap bends_map,
                                             VertexIndexMap index) {
    namespace uniform = detail::uniform;
    uniform::require_valid(limits);
    detail::graph_copy copy(g, index);
    const uniform::measured_drawing best =
        detail::number_for_drawing(copy)
            ? uniform::draw_outerplanar(copy.graph(), limits)
            : uniform::draw_planar(copy.graph(), detail::require_planar(copy), limits);
    detail::write_routes(copy, best.drawing, point_map, bends_map);
    return best.result;
}

/// The same, given any planar `embedding` of `g`. The drawing is free to differ from it.
template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          typename VertexIndexMap>
uniform_length_result uniform_length_drawing(const Graph& g, Embedding embedding,
                                             uniform_length_limits limits, PointMap point_map,
                                             BendsMap bends_map, VertexIndexMap index) {
    namespace uniform = detail::uniform;
    uniform::require_valid(limits);
    detail::graph_copy copy(g, index);
    const bool is_outerplanar = detail::number_for_drawing(copy);
    const detail::rotation_system rotation = detail::require_planar(copy, embedding);
    const uniform::measured_drawing best =
        is_outerplanar ? uniform::draw_outerplanar(copy.graph(), limits)
                       : uniform::draw_planar(copy.graph(), rotation, limits);
    detail::write_routes(copy, best.drawing, point_map, bends_map);
    return best.result;
}

template <typename Graph, typename PointMap, typename BendsMap>
uniform_length_result uniform_length_drawing(const Graph& g, uniform_length_limits limits,
                                             PointMap point_map, BendsMap bends_map) {
    return boost_outerplanar::uniform_length_drawing(g, limits, point_map, bends_map,
                                                     get(boost::vertex_index, g));
}

template <typename Graph, typename Embedding, typename PointMap, typename BendsMap>
uniform_length_result uniform_length_drawing(const Graph& g, Embedding embedding,
                                             uniform_length_limits limits, PointMap point_map,
                                             BendsMap bends_map) {
    return boost_outerplanar::uniform_length_drawing(g, embedding, limits, point_map, bends_map,
                                                     get(boost::vertex_index, g));
}

/// The same four forms with the default limits: two bends, on a grid of any size.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap,
          detail::unless_embedding<PointMap, Graph> = 0>
uniform_length_result uniform_length_drawing(const Graph& g, PointMap point_map, BendsMap bends_map,
                                             VertexIndexMap index) {
    return boost_outerplanar::uniform_length_drawing(g, uniform_length_limits{}, point_map,
                                                     bends_map, index);
}

template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          typename VertexIndexMap, detail::if_embedding<Embedding, Graph> = 0>
uniform_length_result uniform_length_drawing(const Graph& g, Embedding embedding,
                                             PointMap point_map, BendsMap bends_map,
                                             VertexIndexMap index) {
    return boost_outerplanar::uniform_length_drawing(g, embedding, uniform_length_limits{},
                                                     point_map, bends_map, index);
}

template <typename Graph, typename PointMap, typename BendsMap>
uniform_length_result uniform_length_drawing(const Graph& g, PointMap point_map,
                                             BendsMap bends_map) {
    return boost_outerplanar::uniform_length_drawing(g, uniform_length_limits{}, point_map,
                                                     bends_map);
}

template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          detail::if_embedding<Embedding, Graph> = 0>
uniform_length_result uniform_length_drawing(const Graph& g, Embedding embedding,
                                             PointMap point_map, BendsMap bends_map) {
    return boost_outerplanar::uniform_length_drawing(g, embedding, uniform_length_limits{},
                                                     point_map, bends_map);
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_UNIFORM_LENGTH_DRAWING_HPP
