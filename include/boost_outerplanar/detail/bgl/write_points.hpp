// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_POINTS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/point_traits.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>
#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Throws `coordinate_overflow` unless `Number` holds `value`, which may be negative.
template <typename Number>
void require_coordinate_fit(std::int64_t value, const char* what) {
    using limits = std::numeric_limits<Number>;
    if (value >= 0) {
        require_fit<Number>(static_cast<std::uint64_t>(value), what);
    } else if constexpr (limits::is_specialized && (!limits::is_signed || limits::digits < 63)) {
        if (!limits::is_signed || -(value + 1) >> std::min(limits::digits, 62) != 0) {
            BOOST_THROW_EXCEPTION(coordinate_overflow(std::string("the ") + what + " " +
                                                      std::to_string(value) +
                                                      " does not fit the map's value type"));
        }
    }
}

template <typename Point>
void require_points_fit(const std::vector<grid_point>& points) {
    for (const grid_point& p : points) {
        require_coordinate_fit<x_t<Point>>(p.x, "x coordinate");
        require_coordinate_fit<y_t<Point>>(p.y, "y coordinate");
    }
}

template <typename Point>
Point to_caller_point(const grid_point& p) {
    Point result{};
    result.x = static_cast<x_t<Point>>(p.x);
    result.y = static_cast<y_t<Point>>(p.y);
    return result;
}

/// Puts the point of each vertex of `copy` into the caller's map, or throws before the first write.
template <typename Graph, typename VertexIndexMap, typename PointMap>
void write_points(const graph_copy<Graph, VertexIndexMap>& copy,
                  const std::vector<grid_point>& points, PointMap point_map) {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<PointMap, vertex_t<Graph>>));
    using boost::put;
    require_points_fit<value_t<PointMap>>(points);
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        put(point_map, map_key<PointMap>(vertex), to_caller_point<value_t<PointMap>>(points[v]));
    });
}

/// The same for a poly-line drawing of the simple `copy`. Loops get no bends.
template <typename Graph, typename VertexIndexMap, typename PointMap, typename BendsMap>
void write_routes(const graph_copy<Graph, VertexIndexMap>& copy, const grid_drawing& drawing,
                  PointMap point_map, BendsMap bends_map) {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<BendsMap, edge_t<Graph>>));
    using boost::put;
    for (const auto& bends : drawing.bends) require_points_fit<bend_t<BendsMap>>(bends);
    write_points(copy, drawing.vertices, point_map);
    copy.for_each_edge([&](const edge_t<Graph>& edge, id e) {
        value_t<BendsMap> bends;
        if (e != none) {
            for (const grid_point& bend : drawing.bends[e])
                bends.push_back(to_caller_point<bend_t<BendsMap>>(bend));
            if (copy.number_of(source(edge, copy.original())) != copy.graph().edges[e].source)
                std::reverse(bends.begin(), bends.end());
        }
        put(bends_map, edge, bends);
    });
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_POINTS_HPP
