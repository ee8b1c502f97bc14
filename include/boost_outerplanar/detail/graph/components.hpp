// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPONENTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPONENTS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/disjoint_sets.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::graph {

/// The connected components, numbered in the order of their lowest vertices.
struct components {
    vector<id> of;  ///< the component of each vertex
    id count = 0;

    explicit components(const compact_graph& graph) : of(graph.vertex_count) {
        // The lowest vertex leads each set, so it is labelled before the others.
        disjoint_sets sets(graph.vertex_count);
        for (const edge_ends& edge : graph.edges) {
            const id a = sets.find(edge.source);
            const id b = sets.find(edge.target);
            sets.unite(std::min(a, b), std::max(a, b));
        }
        for (id v = 0; v < graph.vertex_count; ++v)
            of[v] = sets.find(v) == v ? count++ : of[sets.find(v)];
    }
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPONENTS_HPP
