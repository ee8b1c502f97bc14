// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_SIMPLIFY_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_SIMPLIFY_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/radix_sort.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_outerplanar::detail::graph {

/// Makes `graph` simple and sorted. Returns the new number of each old edge: the same for parallel
/// edges, and `none` for a loop. O(m).
inline vector<id> simplify(compact_graph& graph) {
    vector<keyed_item> sorted;
    sorted.reserve(graph.edges.size());
    for (id e = 0; e < graph.edge_count(); ++e) {
        const auto [a, b] = graph.edges[e];
        if (a != b) sorted.push_back({std::min(a, b), std::max(a, b), e});
    }
    radix_sort(sorted);

    vector<id> new_edge(graph.edges.size(), none);
    graph.edges.clear();
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        if (i + lookahead < sorted.size()) prefetch(&new_edge[sorted[i + lookahead].item]);
        const auto [source, target, e] = sorted[i];
        if (i == 0 || source != sorted[i - 1].first_key || target != sorted[i - 1].second_key)
            graph.edges.push_back({source, target});
        new_edge[e] = graph.edge_count() - 1;
    }
    return new_edge;
}

/// Gives each vertex `v` the number `new_vertex[v]`, and then simplifies.
inline vector<id> renumber(compact_graph& graph, const vector<id>& new_vertex) {
    for (edge_ends& edge : graph.edges) edge = {new_vertex[edge.source], new_vertex[edge.target]};
    return simplify(graph);
}

/// The permutation that undoes `permutation`.
inline vector<id> inverse(slice<id> permutation) {
    vector<id> result(permutation.size());
    for (id i = 0; i < permutation.size(); ++i) result[permutation[i]] = i;
    return result;
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_SIMPLIFY_HPP
