// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_CHECK_OBSTRUCTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_CHECK_OBSTRUCTION_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <tuple>

namespace boost_outerplanar::detail::graph::outer {

/// Whether the edges of the simple graph are those of a subdivision of K4 or K2,3. It follows the
/// definition, and shares nothing with the search for one.
inline bool subdivides_k4_or_k23(const compact_graph& graph) {
    const adjacency arcs = make_adjacency(graph);
    vector<id> branch_vertices;
    for (id v = 0; v < graph.vertex_count; ++v) {
        if (arcs[v].size() == 1 || arcs[v].size() > 3) return false;
        if (arcs[v].size() == 3) branch_vertices.push_back(v);
    }
    const bool is_k4 = branch_vertices.size() == 4;
    if (!is_k4 && branch_vertices.size() != 2) return false;

    id steps = 0;
    for (const id start : branch_vertices) {
        vector<id> reached{start};
        for (arc step : arcs[start]) {
            if (!is_k4 && arcs[step.target].size() == 3)
                return false;  // K2,3 has a vertex on each path
            for (++steps; arcs[step.target].size() == 2; ++steps) {
                const auto onward = arcs[step.target];
                step = onward[onward[0].edge == step.edge ? 1 : 0];
            }
            if (step.target == start) return false;
            if (is_k4 && std::count(reached.begin(), reached.end(), step.target) > 0) return false;
            reached.push_back(step.target);
        }
    }
    return steps == 2 * graph.edge_count();  // or else there is a cycle off to the side
}

/// Whether `claimed` lists edges of the sorted `graph`, each once, that subdivide K4 or K2,3.
inline bool is_outerplanar_obstruction(const compact_graph& graph,
                                       const vector<edge_ends>& claimed) {
    const auto is_vertex_pair = [](const edge_ends& edge) {
        return edge.source != none && edge.target != none;
    };
    if (claimed.size() > graph.edges.size() ||
        !std::all_of(claimed.begin(), claimed.end(), is_vertex_pair))
        return false;
    compact_graph subgraph{graph.vertex_count, claimed};
    simplify(subgraph);
    const auto ascending = [](const edge_ends& e, const edge_ends& f) {
        return std::tie(e.source, e.target) < std::tie(f.source, f.target);
    };
    return subgraph.edges.size() == claimed.size() &&
           std::includes(graph.edges.begin(), graph.edges.end(), subgraph.edges.begin(),
                         subgraph.edges.end(), ascending) &&
           subdivides_k4_or_k23(subgraph);
}

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_CHECK_OBSTRUCTION_HPP
