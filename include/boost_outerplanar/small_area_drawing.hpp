// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_SMALL_AREA_DRAWING_HPP
#define BOOST_OUTERPLANAR_SMALL_AREA_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/point.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/small_area.ipp>
#endif

namespace boost_outerplanar {

/// Draws the planar graph `g` on a small grid, with straight edges and no crossings. It takes at
/// most 2V columns and V rows, so 32 bits hold every coordinate; an outerplanar graph takes few
/// rows.
///
/// Throws `not_planar` or `coordinate_overflow` and leaves the map unchanged. Near-linear time.
template <typename Graph, typename PointMap, typename VertexIndexMap>
drawing_result small_area_drawing(const Graph& g, PointMap point_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const auto [drawing, result] = detail::core::draw_small_area(copy);
    detail::write_points(copy, drawing.vertices, point_map);
    return result;
}

template <typename Graph, typename PointMap>
drawing_result small_area_drawing(const Graph& g, PointMap point_map) {
    return boost_outerplanar::small_area_drawing(g, point_map, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_SMALL_AREA_DRAWING_HPP
