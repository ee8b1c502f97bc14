// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IS_RECTANGLE_REPRESENTATION_HPP
#define BOOST_OUTERPLANAR_IS_RECTANGLE_REPRESENTATION_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/read_weight.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/styles/rectangles/check_rectangles.hpp>
#include <boost_outerplanar/rectangle.hpp>

#include <boost/property_map/property_map.hpp>

#include <vector>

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
    std::vector<rectangle<decltype(detail::value_t<RectangleMap>::left)>> boxes(
        copy.graph().vertex_count);
    bool areas_are_right = true;
    copy.for_each_vertex([&](detail::vertex_t<Graph> vertex, detail::id v) {
        using boost::get;
        const auto& box = get(rectangle_map, detail::map_key<RectangleMap>(vertex));
        boxes[v] = {box.left, box.right, box.bottom, box.top};
        const auto weight = detail::find_weight(weight_map, vertex);
        areas_are_right = areas_are_right && detail::weight_fault(weight) == nullptr &&
                          detail::rectangles::has_area(boxes[v], *weight);
    });
    return areas_are_right &&
           detail::rectangles::contact_finder(boxes).find_fault(copy.graph()) == detail::none;
}

template <typename Graph, typename WeightMap, typename RectangleMap>
bool is_rectangle_representation(const Graph& g, WeightMap weight_map, RectangleMap rectangle_map) {
    return boost_outerplanar::is_rectangle_representation(g, weight_map, rectangle_map,
                                                          get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IS_RECTANGLE_REPRESENTATION_HPP
