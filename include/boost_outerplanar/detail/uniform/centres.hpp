// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_UNIFORM_CENTRES_HPP
#define BOOST_OUTERPLANAR_DETAIL_UNIFORM_CENTRES_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>

namespace boost_outerplanar::detail::uniform {

/// A breadth-first search that can be run again from another root.
struct breadth_first {
    flat_array<id> order;   ///< the component of the last root, by distance from it
    flat_array<id> parent;  ///< of each vertex reached so far; a root is its own

    explicit breadth_first(id vertex_count) : parent(vertex_count, none) {}

    void run(const adjacency& arcs, id root) {
        if (parent[root] != none) {
            for (const id v : order) parent[v] = none;
        }
        order.assign(1, parent[root] = root);
        for (id i = 0; i < count_of(order); ++i) {
            for (const arc out : arcs[order[i]]) {
                if (parent[out.target] != none) continue;
                parent[out.target] = order[i];
                order.push_back(out.target);
            }
        }
    }
};

/// For each component, in the order of their lowest vertices, the middle of a long shortest path.
/// In a tree that is the root of least height.
inline flat_array<id> centres(id vertex_count, const adjacency& arcs) {
    flat_array<id> result;
    breadth_first search(vertex_count);
    for (id start = 0; start < vertex_count; ++start) {
        if (search.parent[start] != none) continue;
        search.run(arcs, start);
        search.run(arcs, search.order.back());
        const flat_array<id>& parent = search.parent;
        id middle = search.order.back();
        for (id ahead = middle; ahead != parent[ahead]; ahead = parent[parent[ahead]])
            middle = parent[middle];
        result.push_back(middle);
    }
    return result;
}

}  // namespace boost_outerplanar::detail::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_UNIFORM_CENTRES_HPP
