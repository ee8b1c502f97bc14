// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_POINTS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/point.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Narrow integers are all read as one type, so that the geometry is compiled once.
template <typename Number>
using widened_t =
    std::conditional_t<(std::is_integral_v<Number> && (std::numeric_limits<Number>::digits < 64)),
                       std::int64_t, Number>;

/// The type in which all these numbers are compared. Built-in ones lose nothing in it, except
/// 64-bit integers beside floating-point numbers where `long double` is no wider than `double`.
template <typename... Numbers>
struct common_number {
    static constexpr bool is_floating =
        (std::is_arithmetic_v<Numbers> && ...) && (std::is_floating_point_v<Numbers> || ...);
    static constexpr bool fits_double =
        std::max({std::numeric_limits<Numbers>::digits...}) <= std::numeric_limits<double>::digits;

    using type =
        std::conditional_t<is_floating, std::conditional_t<fits_double, double, long double>,
                           std::common_type_t<widened_t<Numbers>...>>;
};

template <typename... Points>
using coordinate_t = typename common_number<x_t<Points>..., y_t<Points>...>::type;

/// A negative number that is read beside unsigned 64-bit ones has no common type with them.
template <typename Coordinate, typename Number>
Coordinate to_coordinate(const Number& value) {
    static_assert(!std::is_unsigned_v<Coordinate> || std::is_unsigned_v<Number>,
                  "signed coordinates cannot be mixed with unsigned 64-bit ones");
    return static_cast<Coordinate>(value);
}

template <typename Coordinate, typename Point>
point<Coordinate> to_point(const Point& p) {
    return {to_coordinate<Coordinate>(point_traits<Point>::x(p)),
            to_coordinate<Coordinate>(point_traits<Point>::y(p))};
}

/// No checker may be given other points: they have no order.
template <typename Coordinate>
bool are_finite([[maybe_unused]] const std::vector<point<Coordinate>>& points) {
    if constexpr (std::is_floating_point_v<Coordinate>) {
        for (const point<Coordinate>& p : points) {
            if (!std::isfinite(p.x) || !std::isfinite(p.y)) return false;
        }
    }
    return true;
}

/// The point of each vertex of `copy`, in a type that also holds the coordinates of `OtherPoints`.
template <typename... OtherPoints, typename Graph, typename VertexIndexMap, typename PointMap>
auto read_points(const graph_copy<Graph, VertexIndexMap>& copy, PointMap point_map) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(point_map, vertex_t<Graph>, point_value,
                                   "vertex to a point (see point_traits)");
    using coordinate = coordinate_t<value_t<PointMap>, OtherPoints...>;
    std::vector<point<coordinate>> points(copy.graph().vertex_count);
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        points[v] = bgl::to_point<coordinate>(bgl::get_value(point_map, vertex));
    });
    return points;
}

/// A drawing from the caller's maps. `routes` has no loops, and an edge for each distinct route.
template <typename Coordinate>
struct caller_routes {
    caller_routes(id vertex_count, std::vector<point<Coordinate>> points)
        : routes{vertex_count, {}},
          drawing{std::move(points), {}},
          is_finite(are_finite(drawing.vertices)) {}

    compact_graph routes;
    routed_drawing<Coordinate> drawing;
    bool is_finite;       ///< whether all vertices and bends are
    vector<id> route_of;  ///< of each of the caller's edges but the loops, given a bends map
};

/// Stands in for the bends map of a straight-line drawing.
struct no_bends {};

/// Simplifies `copy`, and reads a straight-line drawing of it.
template <typename Graph, typename VertexIndexMap, typename PointMap>
auto read_routes(graph_copy<Graph, VertexIndexMap>& copy, PointMap point_map,
                 no_bends /*bends_map*/) {
    copy.simplify();
    caller_routes result(copy.graph().vertex_count, bgl::read_points(copy, point_map));
    result.routes = copy.graph();
    result.drawing.bends.resize(result.routes.edges.size());
    return result;
}

/// Simplifies `copy`, and reads a poly-line drawing of it.
template <typename Graph, typename VertexIndexMap, typename PointMap, typename BendsMap>
auto read_routes(graph_copy<Graph, VertexIndexMap>& copy, PointMap point_map, BendsMap bends_map) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(bends_map, edge_t<Graph>, bends_value,
                                   "edge to a sequence of points");
    copy.simplify();
    const compact_graph& graph = copy.graph();
    caller_routes result(graph.vertex_count, bgl::read_points<bend_t<BendsMap>>(copy, point_map));
    using coordinate = coordinate_t<value_t<PointMap>, bend_t<BendsMap>>;
    std::vector<std::tuple<id, std::vector<point<coordinate>>, id>> routes;  // with their places
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        using boost::get;
        if (e == none) return;
        auto& bends =
            std::get<1>(routes.emplace_back(e, std::vector<point<coordinate>>(), count_of(routes)));
        const value_t<BendsMap>& given = get(bends_map, map_key<BendsMap>(edge));
        for (const auto& bend : given) bends.push_back(bgl::to_point<coordinate>(bend));
        if (copy.ends_of(edge).source != graph.edges[e].source)
            std::reverse(bends.begin(), bends.end());
        result.is_finite = result.is_finite && are_finite(bends);
    });
    if (result.is_finite) std::sort(routes.begin(), routes.end());
    result.route_of.resize(routes.size());
    id previous = none;
    for (auto& [e, bends, place] : routes) {
        if (std::exchange(previous, e) != e || bends != result.drawing.bends.back()) {
            result.routes.edges.push_back(graph.edges[e]);
            result.drawing.bends.push_back(std::move(bends));
        }
        result.route_of[place] = result.routes.edge_count() - 1;
    }
    return result;
}

/// For the forms of a call whose third argument is either a bends map or an index map.
template <typename Graph, typename PointMap, typename Map>
auto read_drawing(const Graph& g, PointMap point_map, Map bends_or_index) {
    static_assert(is_property_map<Map>,
                  "bends_map or index, whichever the third argument is, must be a property "
                  "map" BOOST_OUTERPLANAR_MAP_HINT);
    if constexpr (is_bends_map<Map>) {
        graph_copy copy(g, get(boost::vertex_index, g));
        return bgl::read_routes(copy, point_map, bends_or_index);
    } else {
        graph_copy copy(g, bends_or_index);
        return bgl::read_routes(copy, point_map, no_bends{});
    }
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_POINTS_HPP
