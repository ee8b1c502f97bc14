// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_MINIMAL_NONPLANAR_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_MINIMAL_NONPLANAR_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/planarity/left_right.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::graph::planarity {

/// Some edges of a graph, with the trees that hang from them left out and each path of vertices of
/// degree two made one edge. The result may have loops and parallel edges.
struct smoothed_graph {
    compact_graph graph;
    vector<id> new_edge;  ///< of each old edge, or `none`

    smoothed_graph(const compact_graph& whole, vector<bool> is_kept)
        : new_edge(whole.edges.size(), none) {
        // The edges at a vertex are kept as their exclusive or, which gives away the last of them.
        vector<id> degree(whole.vertex_count, 0);
        vector<id> edges_at(whole.vertex_count, 0);
        const auto toggle = [&](id e) {
            for (const id v : {whole.edges[e].source, whole.edges[e].target}) {
                degree[v] = is_kept[e] ? degree[v] + 1 : degree[v] - 1;
                edges_at[v] ^= e;
            }
        };
        for (id e = 0; e < whole.edge_count(); ++e) {
            if (is_kept[e]) toggle(e);
        }
        for (id leaf = 0; leaf < whole.vertex_count; ++leaf) {
            for (id v = leaf; degree[v] == 1;) {
                const id e = edges_at[v];
                is_kept[e] = false;
                toggle(e);
                v = whole.edges[e].opposite(v);
            }
        }
        vector<id> number(whole.vertex_count, none);
        for (id v = 0; v < whole.vertex_count; ++v) {
            if (degree[v] > 2) number[v] = graph.vertex_count++;
        }
        for (id first = 0; first < whole.edge_count(); ++first) {
            const auto [a, b] = whole.edges[first];
            const id start = number[a] != none ? a : b;
            if (!is_kept[first] || new_edge[first] != none || number[start] == none) continue;
            new_edge[first] = graph.edge_count();
            id v = whole.edges[first].opposite(start);
            for (id e = first; number[v] == none; v = whole.edges[e].opposite(v)) {
                e ^= edges_at[v];
                new_edge[e] = graph.edge_count();
            }
            graph.edges.push_back({number[start], number[v]});
        }
    }
};

/// Deletes the edges of `batch` from `is_kept`, unless that makes the graph planar.
inline bool try_to_delete(const compact_graph& graph, vector<bool>& is_kept, slice<id> batch) {
    vector<bool> fewer = is_kept;
    for (const id e : batch) fewer[e] = false;
    compact_graph rest = smoothed_graph(graph, fewer).graph;
    simplify(rest);
    if (has_planar_embedding(rest)) return false;
    is_kept = std::move(fewer);
    return true;
}

/// Marks a minimal set of edges that is not planar, among those that are kept. The graph may have
/// loops and parallel edges.
///
/// The edges that are not `is_optional` should form a forest, to which a few optional ones can be
/// added to make it non-planar, and this should stay so as others go. Then most batches of optional
/// edges can be deleted, the smoothed graph shrinks geometrically, and the time is linear.
inline vector<bool> minimal_nonplanar(const compact_graph& whole, vector<bool> is_kept,
                                      const vector<bool>& is_optional,
                                      std::size_t batch_count = 16) {
    const smoothed_graph smooth(whole, is_kept);
    const compact_graph& graph = smooth.graph;
    const bool is_small = graph.edges.size() <= 4 * batch_count;
    vector<bool> may_go(graph.edges.size(), is_small);
    for (id e = 0; e < whole.edge_count(); ++e) {
        if (smooth.new_edge[e] != none && is_optional[e]) may_go[smooth.new_edge[e]] = true;
    }
    vector<id> optional;
    for (id e = 0; e < graph.edge_count(); ++e) {
        if (may_go[e]) optional.push_back(e);
    }

    vector<bool> stays(graph.edges.size(), true);
    const std::size_t batches = is_small ? optional.size() : batch_count;
    std::size_t deleted = 0;
    for (std::size_t i = 0; i < batches; ++i) {
        const slice<id> batch(optional.data() + i * optional.size() / batches,
                              optional.data() + (i + 1) * optional.size() / batches);
        if (try_to_delete(graph, stays, batch)) deleted += batch.size();
    }
    if (!is_small) {
        stays = minimal_nonplanar(graph, stays, may_go,
                                  4 * deleted > optional.size() ? batch_count : 2 * batch_count);
    }
    for (id e = 0; e < whole.edge_count(); ++e)
        is_kept[e] = smooth.new_edge[e] != none && stays[smooth.new_edge[e]];
    return is_kept;
}

}  // namespace boost_outerplanar::detail::graph::planarity

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_MINIMAL_NONPLANAR_HPP
