// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_READING_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_READING_ORDER_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::styles::polyline {

/// The vertices of a layout by their first columns.
inline buckets<id> by_first_column(const layout& drawing) {
    return {drawing.width, [&](auto add) {
                for (id v = 0; v < count_of(drawing.bars); ++v) add(drawing.bars[v].left, v);
            }};
}

/// The vertices of each layer, from left to right.
inline buckets<id> rows_of(const layout& drawing) {
    const buckets<id> from_the_left = by_first_column(drawing);
    return {drawing.height, [&](auto add) {
                for (const id v : from_the_left.items()) add(drawing.bars[v].layer, v);
            }};
}

/// Turns a drawing of a renumbered copy of `given` into one of `given`.
inline grid_drawing restore_numbers(const compact_graph& given, const vector<id>& new_vertex,
                                    const vector<id>& new_edge, grid_drawing drawing) {
    grid_drawing result;
    result.vertices.reserve(new_vertex.size());
    for (const id v : new_vertex) result.vertices.push_back(drawing.vertices[v]);
    result.bends.resize(new_edge.size());
    for (id e = 0; e < given.edge_count(); ++e) {
        auto& bends = result.bends[e] = std::move(drawing.bends[new_edge[e]]);
        const auto [source, target] = given.edges[e];
        if (bends.size() > 1 && new_vertex[source] > new_vertex[target])
            std::reverse(bends.begin(), bends.end());
    }
    return result;
}

/// A copy of a simple graph and its layout, numbered layer by layer and from left to right. A pass
/// over the layers then walks memory in order.
class reading_order {
public:
    reading_order(const compact_graph& given, const layout& given_bars)
        : graph(given),
          bars(given_bars),
          given_(given),
          new_vertex_(inverse(rows_of(given_bars).items())),
          new_edge_(renumber(graph, new_vertex_)) {
        for (id v = 0; v < given.vertex_count; ++v) bars.bars[new_vertex_[v]] = given_bars.bars[v];
        for (id e = 0; e < given.edge_count(); ++e)
            bars.columns[new_edge_[e]] = given_bars.columns[e];
    }

    compact_graph graph;
    layout bars;

    /// Turns a drawing of the copy into one of the given graph.
    grid_drawing restore(grid_drawing drawing) const {
        return restore_numbers(given_, new_vertex_, new_edge_, std::move(drawing));
    }

private:
    const compact_graph& given_;
    vector<id> new_vertex_;
    vector<id> new_edge_;
};

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_READING_ORDER_HPP
