// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_PALM_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_PALM_TREE_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::graph::planarity {

/// A simple graph as a depth-first search leaves it: tree edges point away from the roots, and back
/// edges towards them. Vertices are named by their rank in preorder and edges ascend by tail, so
/// later passes stay close together in memory however the graph was numbered.
struct palm_tree {
    struct directed_edge {
        id tail;
        id head;
        id dart;          ///< of the original graph, from tail to head
        id low;           ///< the earliest vertex it returns to; its tail, if none is earlier
        bool is_chordal;  ///< whether it returns to a second vertex before its tail

        bool is_tree_edge() const { return tail < head; }
        id nesting_depth() const { return 2 * low + (is_chordal ? 1 : 0); }
    };

    vector<id> vertex;       ///< the original of each vertex
    vector<id> parent_edge;  ///< `none` at a root
    vector<directed_edge> edges;

    explicit palm_tree(const compact_graph& graph) : parent_edge(graph.vertex_count, none) {
        const adjacency arcs = make_adjacency(graph);
        depth_first_forest forest(graph.vertex_count, arcs);
        vertex = std::move(forest.preorder);
        edges.reserve(graph.edges.size());
        for (id tail = 0; tail < graph.vertex_count; ++tail) {
            const id v = vertex[tail];
            for (const arc out : arcs[v]) {
                const id head = forest.rank[out.target];
                const bool on_tree = forest.parent[head > tail ? out.target : v].edge == out.edge;
                if (on_tree != (head > tail)) continue;
                if (on_tree) parent_edge[head] = count_of(edges);
                edges.push_back(
                    {tail, head, dart_from(graph, v, out.edge), std::min(tail, head), false});
            }
        }
        find_low_points();
    }

    id vertex_count() const { return count_of(vertex); }
    id edge_count() const { return count_of(edges); }

    /// The edges that leave each vertex, ascending by `key(edge)`, which is below `key_count`.
    template <typename Key>
    buckets<id> sorted_out_edges(id key_count, Key key) const {
        const buckets<id> by_key(key_count, [&](auto add) {
            for (id e = 0; e < edge_count(); ++e) add(key(e), e);
        });
        return {vertex_count(), [&](auto add) {
                    for (const id e : by_key.items()) add(edges[e].tail, e);
                }};
    }

    /// Searches again, in the order of `out`. Calls `enter(edge)` for each edge, and `leave(edge)`
    /// when all beyond it is done. Stops, and returns false, when `leave` does.
    template <typename Enter, typename Leave>
    bool search(const buckets<id>& out, Enter enter, Leave leave) const {
        vector<id> tried(vertex_count(), 0);
        for (id root = 0; root < vertex_count(); ++root) {
            if (parent_edge[root] != none) continue;
            for (id v = root; v != root || tried[v] < out[v].size();) {
                const bool goes_on = tried[v] < out[v].size();
                const id e = goes_on ? out[v][tried[v]++] : parent_edge[v];
                if (goes_on) enter(e);
                const bool descends = goes_on && edges[e].is_tree_edge();
                if (!descends && !leave(e)) return false;
                v = descends ? edges[e].head : edges[e].tail;
            }
        }
        return true;
    }

private:
    void find_low_points() {
        vector<id> second_low(edges.size());
        for (id e = 0; e < edge_count(); ++e) second_low[e] = edges[e].tail;
        for (id e = edge_count(); e-- > 0;) {
            edges[e].is_chordal = second_low[e] < edges[e].tail;
            const id above = parent_edge[edges[e].tail];
            if (above == none) continue;
            for (const id point : {edges[e].low, second_low[e]}) {
                if (point < edges[above].low)
                    second_low[above] = std::exchange(edges[above].low, point);
                else if (point > edges[above].low)
                    second_low[above] = std::min(second_low[above], point);
            }
        }
    }
};

}  // namespace boost_outerplanar::detail::graph::planarity

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_PALM_TREE_HPP
