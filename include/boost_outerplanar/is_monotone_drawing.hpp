// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_MONOTONE_DRAWING_HPP
#define BOOST_OUTERPLANAR_IS_MONOTONE_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_points.hpp>
#include <boost_outerplanar/detail/bgl/read_tree.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/styles/monotone/dart_angles.hpp>
#include <boost_outerplanar/point.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/checks.ipp>
#endif

namespace boost_outerplanar {

/// Whether, in the straight-line drawing of `g`, every two vertices are joined by a path whose
/// steps all advance in one direction. Crossings do not matter. Exact. O(V E^2) bit operations;
/// O(V log V) for a tree.
template <typename Graph, typename PointMap, typename VertexIndexMap>
bool is_monotone_drawing(const Graph& g, PointMap point_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    copy.simplify();
    const auto points = detail::read_points(copy, point_map);
    return detail::are_finite(points) &&
           detail::core::has_monotone_paths(copy.graph(), {copy.graph(), points});
}

template <typename Graph, typename PointMap>
bool is_monotone_drawing(const Graph& g, PointMap point_map) {
    return boost_outerplanar::is_monotone_drawing(g, point_map, get(boost::vertex_index, g));
}

/// Whether the edges of `g` that join a vertex to its predecessor form a spanning tree in which
/// every path is monotone. That proves the whole drawing monotone. Exact. O(V log V + E).
template <typename Graph, typename PointMap, typename PredecessorMap, typename VertexIndexMap>
bool is_monotone_tree_drawing(const Graph& g, PointMap point_map, PredecessorMap predecessor_map,
                              VertexIndexMap index) {
    const detail::graph_copy copy(g, index);
    const detail::compact_graph tree = detail::read_tree(copy, predecessor_map);
    const auto points = detail::read_points(copy, point_map);
    return detail::are_finite(points) &&
           detail::core::is_monotone_spanning_tree(tree, {tree, points});
}

template <typename Graph, typename PointMap, typename PredecessorMap>
bool is_monotone_tree_drawing(const Graph& g, PointMap point_map, PredecessorMap predecessor_map) {
    return boost_outerplanar::is_monotone_tree_drawing(g, point_map, predecessor_map,
                                                       get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IS_MONOTONE_DRAWING_HPP
