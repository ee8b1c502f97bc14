// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_DEPTH_FIRST_FOREST_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_DEPTH_FIRST_FOREST_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

/// A depth-first spanning forest. Each tree is rooted at its lowest vertex.
struct depth_first_forest {
    vector<id> preorder;  ///< the vertices, each before its descendants
    vector<id> rank;      ///< of each vertex in `preorder`
    vector<arc> parent;   ///< of each vertex; `{none, none}` at a root

    depth_first_forest(id vertex_count, const adjacency& arcs)
        : rank(vertex_count, none), parent(vertex_count, arc{none, none}) {
        preorder.reserve(vertex_count);
        vector<id> tried(vertex_count, 0);
        const auto enter = [&](id v) {
            rank[v] = count_of(preorder);
            preorder.push_back(v);
            return v;
        };
        for (id root = 0; root < vertex_count; ++root) {
            if (rank[root] != none) continue;
            for (id v = enter(root); v != none;) {
                if (tried[v] == arcs[v].size()) {
                    v = parent[v].target;
                } else if (const arc next = arcs[v][tried[v]++]; rank[next.target] == none) {
                    parent[next.target] = {v, next.edge};
                    v = enter(next.target);
                }
            }
        }
    }

    bool is_root(id v) const { return parent[v].target == none; }
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_DEPTH_FIRST_FOREST_HPP
