// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UNIFORM_TREE_DRAWING_HPP
#define BOOST_OUTERPLANAR_UNIFORM_TREE_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/point.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/uniform.ipp>
#endif

#include <type_traits>

namespace boost_outerplanar {

/// Draws the forest `g` on the grid, with straight edges, no crossings, and an edge-length ratio of
/// at most `1 + epsilon`. Each tree hangs from its centre, which has y = 0.
///
/// Throws `not_a_forest`, `invalid_limits` or `coordinate_overflow` and leaves the map unchanged.
/// O(V log V + E).
template <typename Graph, typename PointMap, typename VertexIndexMap>
uniform_length_result uniform_tree_drawing(const Graph& g, double epsilon, PointMap point_map,
                                           VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto [drawing, result] = detail::core::draw_uniform_forest(copy, epsilon);
    detail::write_points(copy, drawing.vertices, point_map);
    return result;
}

template <typename Graph, typename PointMap>
uniform_length_result uniform_tree_drawing(const Graph& g, double epsilon, PointMap point_map) {
    return boost_outerplanar::uniform_tree_drawing(g, epsilon, point_map,
                                                   get(boost::vertex_index, g));
}

/// The same with an epsilon of 0.01.
template <typename Graph, typename PointMap, typename VertexIndexMap,
          std::enable_if_t<!std::is_arithmetic_v<PointMap>, int> = 0>
uniform_length_result uniform_tree_drawing(const Graph& g, PointMap point_map,
                                           VertexIndexMap index) {
    return boost_outerplanar::uniform_tree_drawing(g, uniform_length_limits{}.epsilon, point_map,
                                                   index);
}

template <typename Graph, typename PointMap>
uniform_length_result uniform_tree_drawing(const Graph& g, PointMap point_map) {
    return boost_outerplanar::uniform_tree_drawing(g, point_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_UNIFORM_TREE_DRAWING_HPP
