// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_ADJACENCY_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_ADJACENCY_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>

namespace boost_outerplanar::detail::graph {

/// An edge as one of its ends sees it.
struct arc {
    id target;
    id edge;
};

/// The arcs at each vertex.
using adjacency = buckets<arc>;

/// Lists arcs in the order of their edges. In a sorted graph they thus ascend by target.
inline adjacency make_adjacency(const compact_graph& graph) {
    return {graph.vertex_count, [&](auto add) {
                for (id e = 0; e < graph.edge_count(); ++e) {
                    const auto [source, target] = graph.edges[e];
                    add(source, arc{target, e});
                    add(target, arc{source, e});
                }
            }};
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_ADJACENCY_HPP
