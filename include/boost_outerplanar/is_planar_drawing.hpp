// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_PLANAR_DRAWING_HPP
#define BOOST_OUTERPLANAR_IS_PLANAR_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_points.hpp>
#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/point.hpp>

namespace boost_outerplanar {

/// Whether the maps hold a planar poly-line drawing of `g`: vertices and bends are distinct points,
/// and an edge touches nothing but its own ends. Parallel edges may share a route, and loops are
/// passed over. Exact, also for floating-point coordinates, which must be finite. O(k log k) for k
/// vertices, edges and bends.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
bool is_planar_drawing(const Graph& g, PointMap point_map, BendsMap bends_map,
                       VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto given = detail::read_routes(copy, point_map, bends_map);
    return given.is_finite && detail::is_planar(given.routes, given.drawing);
}

/// With a bends map, the same. With a vertex index map, the edges are straight.
template <typename Graph, typename PointMap, typename BendsOrIndexMap>
bool is_planar_drawing(const Graph& g, PointMap point_map, BendsOrIndexMap bends_or_index) {
    const auto given = detail::read_drawing(g, point_map, bends_or_index);
    return given.is_finite && detail::is_planar(given.routes, given.drawing);
}

template <typename Graph, typename PointMap>
bool is_planar_drawing(const Graph& g, PointMap point_map) {
    return boost_outerplanar::is_planar_drawing(g, point_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IS_PLANAR_DRAWING_HPP
