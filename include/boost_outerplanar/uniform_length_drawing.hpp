// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UNIFORM_LENGTH_DRAWING_HPP
#define BOOST_OUTERPLANAR_UNIFORM_LENGTH_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_planar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/point.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/uniform.ipp>
#endif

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
    detail::core::require_valid_limits(limits);
    detail::graph_copy copy(g, index);
    const auto best = detail::core::draw_uniform(copy, detail::start_drawing(copy), limits);
    return detail::write_routes(copy, best, point_map, bends_map);
}

/// The same, given any planar `embedding` of `g`. The drawing is free to differ from it, unless it
/// is wrapped in `keep_embedding`.
template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          typename VertexIndexMap>
uniform_length_result uniform_length_drawing(const Graph& g, Embedding embedding,
                                             uniform_length_limits limits, PointMap point_map,
                                             BendsMap bends_map, VertexIndexMap index) {
    detail::core::require_valid_limits(limits);
    detail::graph_copy copy(g, index);
    const auto best =
        detail::core::draw_uniform(copy, detail::start_drawing(copy, embedding), limits);
    return detail::write_routes(copy, best, point_map, bends_map);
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

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_UNIFORM_LENGTH_DRAWING_HPP
