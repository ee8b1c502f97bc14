// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_TREE_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>

namespace boost_outerplanar::detail::bgl {

/// The simple graph of the edges that join a vertex to its predecessor. `copy` must not be
/// simplified yet.
template <typename Graph, typename VertexIndexMap, typename PredecessorMap>
compact_graph read_tree(const graph_copy<Graph, VertexIndexMap>& copy,
                        PredecessorMap predecessor_map) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(predecessor_map, vertex_t<Graph>, any_value,
                                   "vertex to a vertex");
    const auto follows = [&](vertex_t<Graph> v, vertex_t<Graph> u) {
        return static_cast<vertex_t<Graph>>(bgl::get_value(predecessor_map, v)) == u;
    };
    compact_graph result{copy.graph().vertex_count, {}};
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        const vertex_t<Graph> u = source(edge, copy.original());
        const vertex_t<Graph> v = target(edge, copy.original());
        if (follows(u, v) || follows(v, u)) result.edges.push_back(copy.graph().edges[e]);
    });
    simplify(result);
    return result;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_TREE_HPP
