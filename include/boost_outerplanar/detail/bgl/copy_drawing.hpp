// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_COPY_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_COPY_DRAWING_HPP

// From the caller's graph and maps to a `page::grid`.

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>

#include <type_traits>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Calls `read_vertex(v)` for each vertex, and then `read_edge(e, ends)` for each edge other than
/// loops, all in the caller's order. They are to add the coordinates to `drawing`.
template <typename Graph, typename VertexIndexMap, typename ReadVertex, typename ReadEdge>
void copy_drawing(const Graph& g, VertexIndexMap index, page::grid& drawing, ReadVertex read_vertex,
                  ReadEdge read_edge) {
    const graph_copy copy(g, index);
    std::vector<id> place(copy.graph().vertex_count);
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        place[v] = drawing.graph.vertex_count++;
        drawing.indices.push_back(copy.index_of(vertex));
        read_vertex(vertex);
    });
    drawing.route_start.push_back(drawing.x.size());
    copy.for_each_edge([&](const edge_t<Graph>& edge, id /*number*/) {
        const auto [u, v] = copy.ends_of(edge);
        drawing.graph.edges.push_back({place[u], place[v]});
        if (u != v) read_edge(edge, drawing.graph.edges.back());
        drawing.route_start.push_back(drawing.x.size());
    });
}

template <typename Graph, typename LayerMap, typename SpanMap, typename ColumnMap,
          typename VertexIndexMap>
page::grid copy_bars(const Graph& g, LayerMap layer_map, SpanMap span_map, ColumnMap column_map,
                     VertexIndexMap index) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(layer_map, vertex_t<Graph>, any_value, "vertex to a number");
    BOOST_OUTERPLANAR_ASSERT_INPUT(span_map, vertex_t<Graph>, pair_value,
                                   "vertex to a pair of numbers");
    BOOST_OUTERPLANAR_ASSERT_INPUT(column_map, edge_t<Graph>, any_value, "edge to a number");
    page::grid drawing;
    drawing.kind = page::grid_kind::bars;
    const auto read_vertex = [&](vertex_t<Graph> v) {
        const auto span = bgl::get_value(span_map, v);
        drawing.x.push_back(span.first);
        drawing.x.push_back(span.second);
        drawing.y.push_back(bgl::get_value(layer_map, v));
    };
    bgl::copy_drawing(g, index, drawing, read_vertex, [&](const auto& e, edge_ends ends) {
        if (drawing.y.compare(ends.source, ends.target) != 0)
            drawing.x.push_back(bgl::get_value(column_map, e));
    });
    return drawing;
}

/// `bends_map` may be a `dummy_property_map`, for straight edges.
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap>
page::grid copy_points(page::grid_kind kind, const Graph& g, PointMap point_map,
                       [[maybe_unused]] BendsMap bends_map, VertexIndexMap index) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(point_map, vertex_t<Graph>, point_value,
                                   "vertex to a point (see point_traits)");
    page::grid drawing;
    drawing.kind = kind;
    const auto add = [&](const auto& p) {
        using traits = point_traits<std::decay_t<decltype(p)>>;
        drawing.x.push_back(traits::x(p));
        drawing.y.push_back(traits::y(p));
    };
    const auto read_vertex = [&](vertex_t<Graph> v) { add(bgl::get_value(point_map, v)); };
    if constexpr (is_dummy<BendsMap>) {
        bgl::copy_drawing(g, index, drawing, read_vertex, [](const auto& /*e*/, edge_ends) {});
    } else {
        BOOST_OUTERPLANAR_ASSERT_INPUT(bends_map, edge_t<Graph>, bends_value,
                                       "edge to a sequence of points");
        bgl::copy_drawing(g, index, drawing, read_vertex, [&](const auto& e, edge_ends /*ends*/) {
            for (const auto& bend : bgl::get_value(bends_map, e)) add(bend);
        });
    }
    return drawing;
}

template <typename Graph, typename RectangleMap, typename VertexIndexMap>
page::grid copy_rectangles(const Graph& g, RectangleMap rectangle_map, VertexIndexMap index) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(rectangle_map, vertex_t<Graph>, rectangle_value,
                                   "vertex to a struct with left, right, bottom and top");
    page::grid drawing;
    drawing.kind = page::grid_kind::rectangles;
    const auto read_vertex = [&](vertex_t<Graph> v) {
        const auto sides = bgl::get_value(rectangle_map, v);
        drawing.x.push_back(sides.left);
        drawing.x.push_back(sides.right);
        drawing.y.push_back(sides.bottom);
        drawing.y.push_back(sides.top);
    };
    bgl::copy_drawing(g, index, drawing, read_vertex, [](const auto& /*e*/, edge_ends) {});
    return drawing;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_COPY_DRAWING_HPP
