// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_SIMPLIFY_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_SIMPLIFY_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>

#include <algorithm>

namespace boost_outerplanar::detail {

/// Makes `graph` simple and sorted. Returns the new number of each old edge: the same for parallel
/// edges, and `none` for a loop. O(n + m), by two counting sorts.
inline flat_array<id> simplify(compact_graph& graph) {
    struct numbered_edge {
        id source;
        id target;
        id number;
    };
    buckets<numbered_edge> sorted(graph.vertex_count, [&](auto add) {
        for (id e = 0; e < graph.edge_count(); ++e) {
            const auto [low, high] = std::minmax(graph.edges[e].source, graph.edges[e].target);
            if (low != high) add(high, numbered_edge{low, high, e});
        }
    });
    sorted = buckets<numbered_edge>(graph.vertex_count, [&](auto add) {
        for (const numbered_edge& edge : sorted.items()) add(edge.source, edge);
    });

    flat_array<id> new_edge(graph.edges.size(), none);
    graph.edges.clear();
    for (const numbered_edge& edge : sorted.items()) {
        const bool repeats = !graph.edges.empty() && graph.edges.back().source == edge.source &&
                             graph.edges.back().target == edge.target;
        if (!repeats) graph.edges.push_back({edge.source, edge.target});
        new_edge[edge.number] = graph.edge_count() - 1;
    }
    return new_edge;
}

/// Gives each vertex `v` the number `new_vertex[v]`, and then simplifies.
inline flat_array<id> renumber(compact_graph& graph, const flat_array<id>& new_vertex) {
    for (edge_ends& edge : graph.edges) edge = {new_vertex[edge.source], new_vertex[edge.target]};
    return simplify(graph);
}

/// The permutation that undoes `permutation`.
inline flat_array<id> inverse(const flat_array<id>& permutation) {
    flat_array<id> result(permutation.size());
    for (id i = 0; i < count_of(permutation); ++i) result[permutation[i]] = i;
    return result;
}

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_SIMPLIFY_HPP
