// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_BLOCKS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_BLOCKS_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::graph {

/// The blocks of a simple graph: its biconnected components and its bridges. Seen from the lowest
/// vertex of its component, each block has a lower number than those that hang from it.
struct blocks {
    vector<id> of;  ///< the block of each edge
    id count = 0;

    explicit blocks(const compact_graph& graph) : of(graph.edges.size()) {
        const adjacency arcs = make_adjacency(graph);
        const depth_first_forest forest(graph.vertex_count, arcs);

        // The least rank among the neighbours of each subtree.
        vector<id> low(graph.vertex_count, none);
        for (auto v = forest.preorder.rbegin(); v != forest.preorder.rend(); ++v) {
            if (forest.is_root(*v)) continue;
            for (const arc out : arcs[*v]) low[*v] = std::min(low[*v], forest.rank[out.target]);
            id& above = low[forest.parent[*v].target];
            above = std::min(above, low[*v]);
        }
        for (const id v : forest.preorder) {
            if (forest.is_root(v)) continue;
            const id parent = forest.parent[v].target;
            const id block =
                low[v] >= forest.rank[parent] ? count++ : of[forest.parent[parent].edge];
            for (const arc out : arcs[v]) {
                if (forest.rank[out.target] < forest.rank[v]) of[out.edge] = block;
            }
        }
    }
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_BLOCKS_HPP
