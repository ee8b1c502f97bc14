// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_LEVEL_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_LEVEL_ORDER_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/styles/polyline/reading_order.hpp>

#include <iterator>
#include <map>

namespace boost_outerplanar::detail::styles::straight {

/// What lies beside each vertex of a layout, on its layer. A drawing with the same layers and
/// y-monotone edges is planar if each vertex and bend is on the right side of these neighbours:
/// two segments that are next to each other stay so from one such point to another.
///
///       |           |
///       |  u   v    |  w      u and v are a *run* between the passing edges e and f
///       e           f
struct level_order {
    buckets<id> rows;      ///< the vertices of each layer, from left to right
    vector<id> left_edge;  ///< the nearest edge that passes on the left, or `none`
    vector<id> right_edge;
    vector<id> previous;  ///< the vertex before this one in its run, or `none`
    vector<id> next;

    /// O((n + m) log m).
    level_order(const compact_graph& graph, const layout& drawing)
        : rows(polyline::rows_of(drawing)),
          left_edge(graph.vertex_count),
          right_edge(graph.vertex_count),
          previous(graph.vertex_count, none),
          next(graph.vertex_count, none) {
        const adjacency arcs = make_adjacency(graph);
        std::map<id, id> passing;  // by column
        for (id layer = 0; layer < drawing.height; ++layer) {
            for (const id v : rows[layer]) {
                for (const arc out : arcs[v]) {
                    if (drawing.bars[out.target].layer < layer)
                        passing.erase(drawing.columns[out.edge]);
                }
            }
            find_neighbours(rows[layer], drawing, passing);
            for (const id v : rows[layer]) {
                for (const arc out : arcs[v]) {
                    if (drawing.bars[out.target].layer > layer)
                        passing.emplace(drawing.columns[out.edge], out.edge);
                }
            }
        }
    }

private:
    void find_neighbours(slice<id> row, const layout& drawing, const std::map<id, id>& passing) {
        id before = none;
        for (const id v : row) {
            const auto right = passing.lower_bound(drawing.bars[v].left);
            left_edge[v] = right == passing.begin() ? none : std::prev(right)->second;
            right_edge[v] = right == passing.end() ? none : right->second;
            if (before != none && left_edge[before] == left_edge[v]) {
                previous[v] = before;
                next[before] = v;
            }
            before = v;
        }
    }
};

}  // namespace boost_outerplanar::detail::styles::straight

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_STRAIGHT_LEVEL_ORDER_HPP
