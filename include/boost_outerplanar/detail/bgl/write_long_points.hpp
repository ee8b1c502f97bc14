// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LONG_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LONG_POINTS_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/layered_source.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/point_traits.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/geometry/big_integer.hpp>

#include <boost/concept/assert.hpp>
#include <boost/property_map/property_map.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// `Number` holds every natural number with this many binary digits.
template <typename Number>
constexpr std::size_t value_bits() {
    using limits = std::numeric_limits<Number>;
    static_assert(limits::is_specialized, "std::numeric_limits must tell how much the type holds");
    if (!limits::is_bounded) return std::numeric_limits<std::size_t>::max();
    return static_cast<std::size_t>(limits::radix == 2 ? limits::digits : 3 * limits::digits10);
}

/// Puts `x`, which must fit, and the layers into the caller's map, or throws before the first
/// write.
template <typename Graph, typename VertexIndexMap, typename PointMap>
void write_long_points(const graph_copy<Graph, VertexIndexMap>& copy,
                       const std::vector<big_integer>& x, const layered_source& source,
                       PointMap point_map) {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<PointMap, vertex_t<Graph>>));
    using boost::put;
    using point_type = value_t<PointMap>;
    for (const std::int64_t y : source.heights)
        require_coordinate_fit<y_t<point_type>>(y, "y coordinate");
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        point_type at{};
        at.x = to_number<x_t<point_type>>(x[v]);
        at.y = static_cast<y_t<point_type>>(source.heights[source.bars.bars[v].layer]);
        put(point_map, map_key<PointMap>(vertex), at);
    });
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_LONG_POINTS_HPP
