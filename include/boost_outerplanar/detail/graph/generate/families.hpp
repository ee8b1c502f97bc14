// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_FAMILIES_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_FAMILIES_HPP

// The edge lists of the generators that take no random numbers, and the limits of those that do.

#include <boost_outerplanar/detail/graph/check_size.hpp>
#include <boost_outerplanar/detail/graph/generate/nest_copies.hpp>
#include <boost_outerplanar/detail/graph/maximal_edge_count.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::graph::generate {

/// The number of edges of a maximal outerplanar graph, if the library can number that many.
inline std::size_t checked_edge_count(std::size_t vertex_count) {
    check_size(vertex_count, "vertices");
    const std::size_t count = maximal_edge_count(vertex_count);
    check_size(count, "edges");
    return count;
}

inline void require_edge_count(std::size_t n, std::size_t m, std::size_t least) {
    const std::size_t most = checked_edge_count(n);
    if (least <= m && m <= most) return;
    BOOST_THROW_EXCEPTION(impossible_graph(
        "such a graph on " + std::to_string(n) + " vertices has " + std::to_string(least) + " to " +
        std::to_string(most) + " edges, not " + std::to_string(m)));
}

/// The path 0, 1, ..., n - 1, in which each `v >= 2` also has the neighbour `earlier(v)`.
template <typename Earlier>
std::vector<index_pair> braced_path(std::size_t n, Earlier earlier) {
    std::vector<index_pair> edges;
    edges.reserve(checked_edge_count(n));
    for (std::size_t v = 1; v < n; ++v) {
        if (v >= 2) edges.emplace_back(earlier(v), v);
        edges.emplace_back(v - 1, v);
    }
    return edges;
}

/// A `generated_graph` of the copies of `model` that are nested on the edge (0, 1).
template <typename Generated>
Generated nested_family(const pattern& model, std::size_t levels) {
    std::vector<index_pair> edges{{0, 1}};
    nest_copies(edges, edges, model, levels);
    return {edges.size() / 2 + 2, std::move(edges)};
}

}  // namespace boost_outerplanar::detail::graph::generate

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_GENERATE_FAMILIES_HPP
