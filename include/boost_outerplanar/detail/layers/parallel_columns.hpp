// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PARALLEL_COLUMNS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PARALLEL_COLUMNS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers {

/// Gives the same new number to parallel edges of a layout that have no other edge between them at
/// either end, and leaves `drawing` the column of one. The new numbers ascend by the ends.
inline vector<id> merge_neighbouring_columns(const compact_graph& graph, layout& drawing) {
    // The edges by one of their ends, by the side on which they leave it, and from left to right.
    const auto places_at = [&](bool is_upper) {
        const auto key = [&](id e) {
            const auto [a, b] = graph.edges[e];
            const bool is_level = drawing.bars[a].layer == drawing.bars[b].layer;
            const id end = (drawing.bars[a].layer < drawing.bars[b].layer) == is_upper ? a : b;
            return std::tuple(end, is_level ? a ^ b : 0, drawing.columns[e], e);
        };
        vector<id> order(graph.edges.size());
        std::iota(order.begin(), order.end(), id{0});
        std::sort(order.begin(), order.end(), [&](id e, id f) { return key(e) < key(f); });
        return inverse(order);
    };
    const vector<id> upper = places_at(true);
    const vector<id> lower = places_at(false);
    const auto ends = [&](id e) { return std::pair(graph.edges[e].source, graph.edges[e].target); };
    vector<id> order(graph.edges.size());
    std::iota(order.begin(), order.end(), id{0});
    std::sort(order.begin(), order.end(), [&](id e, id f) {
        return std::pair(ends(e), upper[e]) < std::pair(ends(f), upper[f]);
    });

    vector<id> new_edge(order.size());
    vector<id> columns;
    id before = none;
    for (const id e : order) {
        if (before == none || ends(before) != ends(e) || upper[before] + 1 != upper[e] ||
            lower[before] + 1 != lower[e])
            columns.push_back(drawing.columns[e]);
        new_edge[e] = count_of(columns) - 1;
        before = e;
    }
    drawing.columns = std::move(columns);
    return new_edge;
}

}  // namespace boost_outerplanar::detail::layers

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PARALLEL_COLUMNS_HPP
