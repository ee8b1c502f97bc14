// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_POINTS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/require_fit.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core/records.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstddef>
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

/// Puts the point of each vertex of `copy` into the caller's map, or throws before the first write.
template <typename Graph, typename VertexIndexMap, typename PointMap>
void write_points(const graph_copy<Graph, VertexIndexMap>& copy,
                  const std::vector<grid_point>& points, PointMap point_map) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(point_map, vertex_t<Graph>, point_value,
                                    "vertex to a point (see point_traits)");
    require_points_fit<output_t<PointMap, grid_point>>(points);
    const auto vertex = copy.vertex_descriptors();
    for (id v = 0; v < count_of(vertex); ++v)
        bgl::put_point(point_map, vertex[v], points[v].x, points[v].y);
}

/// The same for a poly-line drawing of the simple `copy`, whose result it returns. Loops get no
/// bends.
template <typename Graph, typename VertexIndexMap, typename Result, typename PointMap,
          typename BendsMap>
Result write_routes(const graph_copy<Graph, VertexIndexMap>& copy,
                    const measured_routes<Result>& measured, PointMap point_map,
                    BendsMap bends_map) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(bends_map, edge_t<Graph>, bends_value,
                                    "edge to a sequence of points");
    using bend = element_t<output_t<BendsMap, std::vector<grid_point>>>;
    const grid_drawing& drawing = measured.drawing;
    for (const auto& bends : drawing.bends) require_points_fit<bend>(bends);
    const auto listed = copy.listed_edges();

    bgl::write_points(copy, drawing.vertices, point_map);
    for (const auto& edge : listed) {
        bgl::change_value(bends_map, edge.descriptor, [&](auto& bends) {
            bends.clear();
            if (edge.number == none) return;
            const std::vector<grid_point>& route = drawing.bends[edge.number];
            const bool forwards = edge.source == copy.graph().edges[edge.number].source;
            for (std::size_t i = 0; i < route.size(); ++i) {
                const grid_point& at = route[forwards ? i : route.size() - 1 - i];
                bends.push_back(bgl::make_point<bend>(at.x, at.y));
            }
        });
    }
    return measured.result;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_POINTS_HPP
