// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_BREADTH_FIRST_FOREST_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_BREADTH_FIRST_FOREST_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

/// A breadth-first search that can be run again from other roots.
struct breadth_first_forest {
    vector<id> order;    ///< what the last run reached, ascending by distance from its roots
    vector<arc> parent;  ///< of each vertex reached so far. A root is its own, with no edge

    explicit breadth_first_forest(id vertex_count) : parent(vertex_count, arc{none, none}) {}

    bool has_reached(id v) const { return parent[v].target != none; }
    bool is_root(id v) const { return parent[v].target == v; }

    /// The roots lie either in a new component, or in that of the last run.
    void run(const adjacency& arcs, const vector<id>& roots) {
        start(roots);
        for (id i = 0; i < count_of(order); ++i) {
            for (const arc out : arcs[order[i]]) reach(out.target, {order[i], out.edge});
        }
    }

    /// The same, with the children of each vertex in the order of an embedding.
    void run(const compact_graph& graph, const rotation_system& rotation, const vector<id>& roots) {
        start(roots);
        for (id i = 0; i < count_of(order); ++i) {
            rotation.for_each_around(order[i], [&, v = order[i]](id dart) {
                reach(head_of(graph, dart), {v, edge_of(dart)});
            });
        }
    }

    /// The middle of a long shortest path in the component of `vertex`. In a tree, that is a root
    /// of least height. `graph` is as for `run`.
    template <typename... Graph>
    id centre(id vertex, const Graph&... graph) {
        run(graph..., {vertex});
        run(graph..., {order.back()});
        id middle = order.back();
        for (id ahead = middle; !is_root(ahead); ahead = parent[parent[ahead].target].target)
            middle = parent[middle].target;
        return middle;
    }

private:
    void start(const vector<id>& roots) {
        if (!roots.empty() && has_reached(roots.front())) {
            for (const id v : order) parent[v] = {none, none};
        }
        order.clear();
        for (const id root : roots) reach(root, {root, none});
    }

    void reach(id v, arc from) {
        if (has_reached(v)) return;
        parent[v] = from;
        order.push_back(v);
    }
};

/// The `centre` of each component, in the order of their lowest vertices.
inline vector<id> centres(id vertex_count, const adjacency& arcs) {
    vector<id> result;
    breadth_first_forest search(vertex_count);
    for (id v = 0; v < vertex_count; ++v) {
        if (!search.has_reached(v)) result.push_back(search.centre(v, arcs));
    }
    return result;
}

/// The number of edges from the nearest of `sources` to each vertex, or `none`.
inline vector<id> distances(const compact_graph& graph, const rotation_system& rotation,
                            const vector<id>& sources) {
    breadth_first_forest search(graph.vertex_count);
    search.run(graph, rotation, sources);
    vector<id> distance(graph.vertex_count, none);
    for (const id v : search.order)
        distance[v] = search.is_root(v) ? 0 : distance[search.parent[v].target] + 1;
    return distance;
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_BREADTH_FIRST_FOREST_HPP
