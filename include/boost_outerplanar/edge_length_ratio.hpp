// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EDGE_LENGTH_RATIO_HPP
#define BOOST_OUTERPLANAR_EDGE_LENGTH_RATIO_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_points.hpp>
#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/point.hpp>

namespace boost_outerplanar {

/// The length of the longest poly-line, divided by the least distance between adjacent vertices.
/// It is 1 if there are no edges but loops, and infinite if two adjacent vertices coincide.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
double edge_length_ratio(const Graph& g, PointMap point_map, BendsMap bends_map,
                         VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto given = detail::read_routes(copy, point_map, bends_map);
    return detail::length_ratio(given.routes, given.drawing);
}

/// With a bends map, the same. With a vertex index map, the edges are straight.
template <typename Graph, typename PointMap, typename BendsOrIndexMap>
double edge_length_ratio(const Graph& g, PointMap point_map, BendsOrIndexMap bends_or_index) {
    const auto given = detail::read_drawing(g, point_map, bends_or_index);
    return detail::length_ratio(given.routes, given.drawing);
}

template <typename Graph, typename PointMap>
double edge_length_ratio(const Graph& g, PointMap point_map) {
    return boost_outerplanar::edge_length_ratio(g, point_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_EDGE_LENGTH_RATIO_HPP
