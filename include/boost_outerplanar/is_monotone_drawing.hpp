// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_MONOTONE_DRAWING_HPP
#define BOOST_OUTERPLANAR_IS_MONOTONE_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/read_points.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/styles/monotone/dart_angles.hpp>
#include <boost_outerplanar/detail/styles/monotone/monotone_paths.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost_outerplanar {

/// Whether, in the straight-line drawing of `g`, every two vertices are joined by a path whose
/// steps all advance in one direction. Crossings do not matter. Exact. O(V E^2) bit operations;
/// O(V log V) for a tree.
template <typename Graph, typename PointMap, typename VertexIndexMap>
bool is_monotone_drawing(const Graph& g, PointMap point_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    copy.simplify();
    const detail::compact_graph& graph = copy.graph();
    const detail::monotone::dart_angles angles(graph, detail::read_points(copy, point_map));
    if (graph.edge_count() < graph.vertex_count)
        return detail::monotone::is_monotone_tree(graph, angles);
    return detail::monotone::monotone_reach(graph, angles).is_complete();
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
    BOOST_CONCEPT_ASSERT(
        (boost::ReadablePropertyMapConcept<PredecessorMap, detail::vertex_t<Graph>>));
    const auto predecessor = [&](detail::vertex_t<Graph> v) -> detail::vertex_t<Graph> {
        using boost::get;
        return get(predecessor_map, detail::map_key<PredecessorMap>(v));
    };
    const detail::graph_copy copy(g, index);
    detail::compact_graph tree{copy.graph().vertex_count, {}};
    copy.for_each_edge([&](const detail::edge_t<Graph>& edge, detail::id e) {
        const detail::vertex_t<Graph> u = source(edge, g);
        const detail::vertex_t<Graph> v = target(edge, g);
        if (predecessor(u) == v || predecessor(v) == u) tree.edges.push_back(copy.graph().edges[e]);
    });
    detail::simplify(tree);
    return detail::monotone::is_monotone_tree(
        tree, detail::monotone::dart_angles(tree, detail::read_points(copy, point_map)));
}

template <typename Graph, typename PointMap, typename PredecessorMap>
bool is_monotone_tree_drawing(const Graph& g, PointMap point_map, PredecessorMap predecessor_map) {
    return boost_outerplanar::is_monotone_tree_drawing(g, point_map, predecessor_map,
                                                       get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IS_MONOTONE_DRAWING_HPP
