// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPONENTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPONENTS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>

#include <algorithm>
#include <numeric>

namespace boost_outerplanar::detail {

/// The connected components, numbered in the order of their lowest vertices.
struct components {
    flat_array<id> of;  ///< the component of each vertex
    id count = 0;

    explicit components(const compact_graph& graph) : of(graph.vertex_count) {
        // Union-find in which a parent is always lower than its child, so one pass can label it.
        flat_array<id>& parent = of;
        std::iota(parent.begin(), parent.end(), id{0});
        const auto find = [&](id v) {
            while (parent[v] != v) v = parent[v] = parent[parent[v]];
            return v;
        };
        for (const edge_ends& edge : graph.edges) {
            const id a = find(edge.source);
            const id b = find(edge.target);
            parent[std::max(a, b)] = std::min(a, b);
        }
        for (id v = 0; v < graph.vertex_count; ++v)
            of[v] = parent[v] == v ? count++ : of[parent[v]];
    }
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPONENTS_HPP
