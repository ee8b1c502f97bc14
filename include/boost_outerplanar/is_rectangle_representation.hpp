// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_RECTANGLE_REPRESENTATION_HPP
#define BOOST_OUTERPLANAR_IS_RECTANGLE_REPRESENTATION_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_rectangles.hpp>
#include <boost_outerplanar/rectangle.hpp>

namespace boost_outerplanar {

/// Whether each rectangle has its vertex's weight as its area, no two overlap, and two share a
/// piece of boundary of positive length exactly if their vertices are adjacent in `g`, which may be
/// any graph. Sides are compared exactly. So are areas, except that floating-point ones may be off
/// by a millionth, or by 0.035% in `float`. O(V log V + E).
template <typename Graph, typename WeightMap, typename RectangleMap, typename VertexIndexMap>
bool is_rectangle_representation(const Graph& g, WeightMap weight_map, RectangleMap rectangle_map,
                                 VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    copy.simplify();
    return detail::holds_rectangles(copy, weight_map, rectangle_map);
}

template <typename Graph, typename WeightMap, typename RectangleMap>
bool is_rectangle_representation(const Graph& g, WeightMap weight_map, RectangleMap rectangle_map) {
    return boost_outerplanar::is_rectangle_representation(g, weight_map, rectangle_map,
                                                          get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IS_RECTANGLE_REPRESENTATION_HPP
