// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_POINTS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/point_traits.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/point.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Narrow integers are all read as one type, so that the geometry is compiled once.
template <typename Number>
using widened_t =
    std::conditional_t <
    std::is_integral_v<Number>&& std::numeric_limits<Number>::digits<64, std::int64_t, Number>;

/// The type in which the coordinates of all these kinds of point are compared.
template <typename... Points>
using coordinate_t = std::common_type_t<widened_t<x_t<Points>>..., widened_t<y_t<Points>>...>;

/// A negative number that is read beside unsigned 64-bit ones has no common type with them.
template <typename Coordinate, typename Number>
Coordinate to_coordinate(const Number& value) {
    static_assert(!std::is_unsigned_v<Coordinate> || std::is_unsigned_v<Number>,
                  "signed coordinates cannot be mixed with unsigned 64-bit ones");
    return static_cast<Coordinate>(value);
}

template <typename Coordinate, typename Point>
point<Coordinate> to_point(const Point& p) {
    return {to_coordinate<Coordinate>(p.x), to_coordinate<Coordinate>(p.y)};
}

/// The point of each vertex of `copy`.
template <typename Graph, typename VertexIndexMap, typename PointMap,
          typename Coordinate = coordinate_t<value_t<PointMap>>>
std::vector<point<Coordinate>> read_points(const graph_copy<Graph, VertexIndexMap>& copy,
                                           PointMap point_map) {
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<PointMap, vertex_t<Graph>>));
    using boost::get;
    std::vector<point<Coordinate>> points(copy.graph().vertex_count);
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        points[v] =
            to_point<Coordinate, value_t<PointMap>>(get(point_map, map_key<PointMap>(vertex)));
    });
    return points;
}

/// A drawing from the caller's maps. `routes` has no loops, and an edge for each distinct route.
template <typename Coordinate>
struct caller_routes {
    compact_graph routes;
    routed_drawing<Coordinate> drawing;
};

/// Stands in for the bends map of a straight-line drawing.
struct no_bends {};

/// Simplifies `copy`, and reads a straight-line drawing of it.
template <typename Graph, typename VertexIndexMap, typename PointMap>
auto read_routes(graph_copy<Graph, VertexIndexMap>& copy, PointMap point_map,
                 no_bends /*bends_map*/) {
    copy.simplify();
    caller_routes<coordinate_t<value_t<PointMap>>> result{copy.graph(),
                                                          {read_points(copy, point_map), {}}};
    result.drawing.bends.resize(result.routes.edges.size());
    return result;
}

/// Simplifies `copy`, and reads a poly-line drawing of it.
template <typename Graph, typename VertexIndexMap, typename PointMap, typename BendsMap>
auto read_routes(graph_copy<Graph, VertexIndexMap>& copy, PointMap point_map, BendsMap bends_map) {
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<BendsMap, edge_t<Graph>>));
    using boost::get;
    using coordinate = coordinate_t<value_t<PointMap>, bend_t<BendsMap>>;
    copy.simplify();
    const compact_graph& graph = copy.graph();
    std::vector<std::pair<id, std::vector<point<coordinate>>>> routes;
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        if (e == none) return;
        auto& bends = routes.emplace_back(e, std::vector<point<coordinate>>()).second;
        const value_t<BendsMap>& given = get(bends_map, edge);
        for (const auto& bend : given) bends.push_back(to_point<coordinate>(bend));
        if (copy.number_of(source(edge, copy.original())) != graph.edges[e].source)
            std::reverse(bends.begin(), bends.end());
    });
    std::sort(routes.begin(), routes.end());
    routes.erase(std::unique(routes.begin(), routes.end()), routes.end());

    caller_routes<coordinate> result;
    result.routes.vertex_count = graph.vertex_count;
    result.drawing.vertices =
        read_points<Graph, VertexIndexMap, PointMap, coordinate>(copy, point_map);
    for (auto& [e, bends] : routes) {
        result.routes.edges.push_back(graph.edges[e]);
        result.drawing.bends.push_back(std::move(bends));
    }
    return result;
}

/// For the forms of a call whose third argument is either a bends map or an index map.
template <typename Graph, typename PointMap, typename Map>
auto read_drawing(const Graph& g, PointMap point_map, Map bends_or_index) {
    if constexpr (is_bends_map<Map>) {
        graph_copy copy(g, get(boost::vertex_index, g));
        return read_routes(copy, point_map, bends_or_index);
    } else {
        graph_copy copy(g, bends_or_index);
        return read_routes(copy, point_map, no_bends{});
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_POINTS_HPP
