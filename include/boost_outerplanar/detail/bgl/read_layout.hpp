// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_LAYOUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_LAYOUT_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/errors.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/checks.ipp>
#endif

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// A flat visibility representation from the caller's maps. `drawing` counts only the layers that
/// hold a vertex, and the columns that hold a vertical edge or the end of a vertex.
struct caller_layout {
    layout drawing;
    vector<std::int64_t> layer_value;   ///< the caller's number for each layer, ascending
    vector<std::int64_t> column_value;  ///< the same for each column
    std::optional<layout_fault> fault;  ///< if there is one, the rest means nothing
};

/// `value` as an integer, if it is one. Throws `coordinate_overflow` beyond 64 bits.
template <typename Number>
std::optional<std::int64_t> to_integer(const Number& value) {
    using limits = std::numeric_limits<Number>;
    if constexpr (!limits::is_integer || !limits::is_bounded || limits::digits > 63) {
        const auto bound = static_cast<Number>(std::uint64_t{1} << 63);
        bool fits = value < bound;
        if (!fits && !(value >= bound)) return std::nullopt;  // not a number
        if constexpr (limits::is_signed) fits = fits && value >= -bound;
        if (!fits)
            BOOST_THROW_EXCEPTION(coordinate_overflow("a layer or column does not fit 64 bits"));
    }
    const auto integer = static_cast<std::int64_t>(value);
    if (static_cast<Number>(integer) != value) return std::nullopt;
    return integer;
}

/// Collects numbers, and then writes the rank of each to the place given with it.
class ranker {
public:
    void add(std::int64_t value, id& rank) { entries_.push_back({value, &rank}); }

    /// Returns the value of each rank.
    vector<std::int64_t> assign() && {
        std::sort(entries_.begin(), entries_.end(),
                  [](const entry& a, const entry& b) { return a.value < b.value; });
        vector<std::int64_t> values;
        for (const auto [value, rank] : entries_) {
            if (values.empty() || values.back() != value) values.push_back(value);
            *rank = count_of(values) - 1;
        }
        return values;
    }

private:
    struct entry {
        std::int64_t value;
        id* rank;
    };

    vector<entry> entries_;
};

/// Reads the maps as they are. `routes` holds the caller's edges other than loops, each copy of a
/// parallel edge on its own, in the order of `for_each_edge`.
template <typename Graph, typename VertexIndexMap, typename LayerMap, typename SpanMap,
          typename ColumnMap>
caller_layout read_ranks(const graph_copy<Graph, VertexIndexMap>& copy, const compact_graph& routes,
                         LayerMap layer_map, SpanMap span_map, ColumnMap column_map) {
    caller_layout result;
    vector<vertex_bar>& bars = result.drawing.bars;
    bars.resize(routes.vertex_count);
    result.drawing.columns.resize(routes.edges.size());
    ranker layers;
    ranker columns;
    const auto read = [&](ranker& ranks, const auto& value, id& rank, id vertex) {
        const std::optional<std::int64_t> integer = to_integer(value);
        if (!integer) result.fault = {vertex, "or one of its edges is off the integer grid"};
        ranks.add(integer.value_or(0), rank);
    };
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        const value_t<SpanMap> span = bgl::get_value(span_map, vertex);
        const value_t<LayerMap> layer = bgl::get_value(layer_map, vertex);
        read(layers, layer, bars[v].layer, v);
        read(columns, span.first, bars[v].left, v);
        read(columns, span.second, bars[v].right, v);
    });
    result.layer_value = std::move(layers).assign();
    id route = 0;
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        if (e == none) return;
        const auto [a, b] = routes.edges[route];
        id& column = result.drawing.columns[route++];
        if (bars[a].layer == bars[b].layer) return;
        const value_t<ColumnMap> given = bgl::get_value(column_map, edge);
        read(columns, given, column, a);
    });
    result.column_value = std::move(columns).assign();
    result.drawing.height = count_of(result.layer_value);
    result.drawing.width = count_of(result.column_value);
    return result;
}

/// Simplifies `copy`, and reads and checks the caller's drawing of it. Of parallel edges with
/// different columns, all are checked and the last is kept.
template <typename Graph, typename VertexIndexMap, typename LayerMap, typename SpanMap,
          typename ColumnMap>
caller_layout read_layout(graph_copy<Graph, VertexIndexMap>& copy, LayerMap layer_map,
                          SpanMap span_map, ColumnMap column_map) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(layer_map, vertex_t<Graph>, number_value, "vertex to a number");
    BOOST_OUTERPLANAR_ASSERT_INPUT(span_map, vertex_t<Graph>, pair_value,
                                   "vertex to a pair of numbers");
    BOOST_OUTERPLANAR_ASSERT_INPUT(column_map, edge_t<Graph>, number_value, "edge to a number");
    copy.simplify();
    const compact_graph& graph = copy.graph();
    compact_graph routes{graph.vertex_count, {}};
    vector<id> route_of(graph.edges.size());
    copy.for_each_edge([&](const edge_t<Graph>&, id e) {
        if (e == none) return;
        route_of[e] = routes.edge_count();
        routes.edges.push_back(graph.edges[e]);
    });
    caller_layout result = read_ranks(copy, routes, layer_map, span_map, column_map);
    if (!result.fault) result.fault = core::find_layout_fault(routes, result.drawing);

    const vector<id> column_of_route = std::exchange(result.drawing.columns, {});
    for (const id route : route_of) {
        const vertex_bar& a = result.drawing.bars[routes.edges[route].source];
        const vertex_bar& b = result.drawing.bars[routes.edges[route].target];
        result.drawing.columns.push_back(a.layer == b.layer ? std::min(a.right, b.right)
                                                            : column_of_route[route]);
    }
    return result;
}

/// The same, but a fault is thrown as `invalid_drawing`.
template <typename Copy, typename LayerMap, typename SpanMap, typename ColumnMap>
caller_layout require_layout(Copy& copy, LayerMap layer_map, SpanMap span_map,
                             ColumnMap column_map) {
    caller_layout result = read_layout(copy, layer_map, span_map, column_map);
    if (!result.fault) return result;
    BOOST_THROW_EXCEPTION(invalid_drawing(
        "the maps hold no flat visibility representation: vertex " +
        std::to_string(copy.caller_index(result.fault->vertex)) + " " + result.fault->complaint));
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_LAYOUT_HPP
