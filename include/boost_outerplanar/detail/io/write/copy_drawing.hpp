// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COPY_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COPY_DRAWING_HPP

// From the caller's graph and maps to a `drawn_graph`.

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/read_points.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace boost_outerplanar::detail::io::write {

template <typename Map, typename Key>
value_t<Map> value_at(Map& map, const Key& key) {
    using boost::get;
    return get(map, map_key<Map>(key));
}

/// Calls `read_vertex(v)` for each vertex, and then `read_edge(e, ends)` for each edge other than
/// loops and repeats, all in the caller's order. They are to add the coordinates to `drawing`.
template <typename Graph, typename VertexIndexMap, typename ReadVertex, typename ReadEdge>
void copy_drawing(const Graph& g, VertexIndexMap index, drawn_graph& drawing,
                  ReadVertex read_vertex, ReadEdge read_edge) {
    graph_copy copy(g, index);
    copy.simplify();

    std::vector<id> place(copy.graph().vertex_count);
    drawing.names.reserve(place.size());
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        place[v] = drawing.graph.vertex_count++;
        drawing.names.push_back(digits_of(copy.index_of(vertex)));
        read_vertex(vertex);
    });
    drawing.name_is_number.assign(place.size(), true);

    std::vector<bool> is_copied(copy.graph().edge_count());
    drawing.route_start.push_back(drawing.x.size());
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        if (e == none || is_copied[e]) return;
        is_copied[e] = true;
        drawing.graph.edges.push_back(
            {place[copy.number_of(source(edge, g))], place[copy.number_of(target(edge, g))]});
        read_edge(edge, drawing.graph.edges.back());
        drawing.route_start.push_back(drawing.x.size());
    });
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap>
drawn_graph copy_bars(const Graph& g, LayerMap layer_map, SpanMap span_map, ColumnMap column_map,
                      VertexIndexMap index) {
    drawn_graph drawing;
    drawing.kind = geometry::bars;
    drawing.style = "visibility";
    const auto read_vertex = [&](vertex_t<Graph> v) {
        const auto span = value_at(span_map, v);
        drawing.x.push_back(span.first);
        drawing.x.push_back(span.second);
        drawing.y.push_back(value_at(layer_map, v));
    };
    copy_drawing(g, index, drawing, read_vertex, [&](const auto& e, edge_ends ends) {
        if (!drawing.y.equal(ends.source, ends.target))
            drawing.x.push_back(value_at(column_map, e));
    });
    return drawing;
}

/// `bends_map` may be `no_bends`.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
drawn_graph copy_points(geometry kind, const Graph& g, PointMap point_map, BendsMap bends_map,
                        VertexIndexMap index) {
    constexpr bool is_straight = std::is_same_v<BendsMap, no_bends>;
    drawn_graph drawing;
    drawing.kind = kind;
    if (kind == geometry::on_layers) drawing.style = is_straight ? "straight" : "polyline";
    const auto add = [&](const auto& p) {
        drawing.x.push_back(p.x);
        drawing.y.push_back(p.y);
    };
    const auto read_vertex = [&](vertex_t<Graph> v) { add(value_at(point_map, v)); };
    copy_drawing(g, index, drawing, read_vertex,
                 [&]([[maybe_unused]] const auto& e, edge_ends /*ends*/) {
                     if constexpr (!is_straight) {
                         for (const auto& bend : value_at(bends_map, e)) add(bend);
                     }
                 });
    return drawing;
}

/// For the forms of a call whose third argument is either a bends map or an index map.
template <typename Graph, typename PointMap, typename Map>
drawn_graph copy_points(geometry kind, const Graph& g, PointMap point_map, Map bends_or_index) {
    if constexpr (is_bends_map<Map>) {
        return copy_points(kind, g, point_map, bends_or_index, get(boost::vertex_index, g));
    } else {
        return copy_points(kind, g, point_map, no_bends{}, bends_or_index);
    }
}

template <typename Graph, typename RectangleMap, typename VertexIndexMap>
drawn_graph copy_rectangles(const Graph& g, RectangleMap rectangle_map, VertexIndexMap index) {
    drawn_graph drawing;
    drawing.kind = geometry::rectangles;
    drawing.style = "rectangles";
    const auto read_vertex = [&](vertex_t<Graph> v) {
        const auto sides = value_at(rectangle_map, v);
        drawing.x.push_back(sides.left);
        drawing.x.push_back(sides.right);
        drawing.y.push_back(sides.bottom);
        drawing.y.push_back(sides.top);
    };
    copy_drawing(g, index, drawing, read_vertex, [](const auto& /*e*/, edge_ends) {});
    return drawing;
}

/// Whether names of this type are written as numbers.
template <typename Value>
inline constexpr bool is_whole_number =
    std::is_integral_v<Value> && !std::is_same_v<Value, char> && !std::is_same_v<Value, bool>;

template <typename Value>
std::string to_text(const Value& value) {
    if constexpr (std::is_convertible_v<Value, std::string_view>) {
        const std::string_view text = value;
        return {text.begin(), text.end()};
    } else if constexpr (is_whole_number<Value>) {
        return digits_of(value);
    } else if constexpr (std::is_floating_point_v<Value>) {
        return round_trip_digits(static_cast<double>(value));
    } else {
        return streamed(value);
    }
}

/// The value of `map` for each vertex of `g`, as text.
template <typename Graph, typename Map>
std::vector<std::string> copy_texts(const drawn_graph& drawing, const Graph& g, Map map) {
    std::vector<std::string> texts;
    texts.reserve(drawing.graph.vertex_count);
    for (auto [v, last] = vertices(g); v != last; ++v) texts.push_back(to_text(value_at(map, *v)));
    if (texts.size() == drawing.graph.vertex_count) return texts;
    BOOST_THROW_EXCEPTION(invalid_drawing("the graph has " + digits_of(texts.size()) +
                                          " vertices, and the picture " +
                                          digits_of(drawing.graph.vertex_count)));
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_COPY_DRAWING_HPP
