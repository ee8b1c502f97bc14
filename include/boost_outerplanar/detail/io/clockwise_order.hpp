// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_CLOCKWISE_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_CLOCKWISE_ORDER_HPP

#include <boost_outerplanar/io/types/document.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io {

using edge_order = std::vector<std::vector<graph_document::edge_descriptor>>;

/// Moves each edge next to the first one with the same ends. Such edges come round their two ends
/// in opposite orders, so that they do not cross.
inline void gather_parallel_edges(const graph_document& g, edge_order& order) {
    std::vector<std::size_t> first_to(num_vertices(g));
    for (std::size_t v = 0; v < order.size(); ++v) {
        const auto other = [&](const auto& e) { return source(e, g) + target(e, g) - v; };
        for (auto e = order[v].rbegin(); e != order[v].rend(); ++e)
            first_to[other(*e)] = get(boost::edge_index, g, *e);
        const auto rank = [&](const auto& e) {
            const std::size_t index = get(boost::edge_index, g, e);
            return std::pair(first_to[other(e)], v < other(e) ? index : ~index);
        };
        std::sort(order[v].begin(), order[v].end(),
                  [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    }
}

/// The edges round each vertex. Loops, which `clockwise_edges` leaves out, come last.
inline edge_order clockwise_order(const graph_document& g) {
    const auto& listed = g[boost::graph_bundle].clockwise_edges;
    const std::vector<graph_document::edge_descriptor> all(edges(g).first, edges(g).second);
    edge_order order(num_vertices(g));
    for (std::size_t v = 0; v < listed.size(); ++v) {
        for (const std::size_t index : listed[v]) order.at(v).push_back(all.at(index));
    }
    for (const auto& e : all) {
        if (!listed.empty() && source(e, g) != target(e, g)) continue;
        order[source(e, g)].push_back(e);
        order[target(e, g)].push_back(e);
    }
    if (listed.empty()) gather_parallel_edges(g, order);
    return order;
}

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_CLOCKWISE_ORDER_HPP
