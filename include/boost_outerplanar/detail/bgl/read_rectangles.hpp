// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_RECTANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_RECTANGLES_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/read_weight.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/styles/rectangles/check_rectangles.hpp>
#include <boost_outerplanar/detail/styles/rectangles/numbers.hpp>
#include <boost_outerplanar/rectangle.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/fractions.ipp>
#endif

#include <vector>

namespace boost_outerplanar::detail::bgl {

template <typename Fraction>
signed_fraction to_signed_fraction(const Fraction& value) {
    return {value < 0, separation(value.numerator(), {}), separation(value.denominator(), {})};
}

/// Like `rectangles::has_area`, and also for fractions of built-in integers, which could overflow.
template <typename Number, typename Weight>
bool has_weight_as_area(const rectangle<Number>& box, const Weight& weight) {
    if constexpr (rectangles::is_bounded_fraction<Number>) {
        rectangles::checked_arithmetic<Number> arithmetic;
        const Number area = arithmetic.from(weight);
        return box.left < box.right && box.bottom < box.top && !arithmetic.overflowed() &&
               core::has_exact_area({to_signed_fraction(box.left), to_signed_fraction(box.right),
                                     to_signed_fraction(box.bottom), to_signed_fraction(box.top)},
                                    to_signed_fraction(area));
    } else {
        return rectangles::has_area(box, weight);
    }
}

/// Whether the maps hold a rectangle representation of the simple `copy`.
template <typename Graph, typename VertexIndexMap, typename WeightMap, typename RectangleMap>
bool holds_rectangles(const graph_copy<Graph, VertexIndexMap>& copy, WeightMap weight_map,
                      RectangleMap rectangle_map) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(weight_map, vertex_t<Graph>, any_value, "vertex to a number");
    BOOST_OUTERPLANAR_ASSERT_INPUT(rectangle_map, vertex_t<Graph>, rectangle_value,
                                   "vertex to a struct with left, right, bottom and top");
    std::vector<rectangle<decltype(value_t<RectangleMap>::left)>> boxes(copy.graph().vertex_count);
    bool areas_are_right = true;
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        const auto& box = bgl::get_value(rectangle_map, vertex);
        boxes[v] = {box.left, box.right, box.bottom, box.top};
        const auto weight = bgl::find_weight(weight_map, vertex);
        areas_are_right = areas_are_right && bgl::weight_fault(weight) == nullptr &&
                          bgl::has_weight_as_area(boxes[v], *weight);
    });
    return areas_are_right && rectangles::contact_finder(boxes).find_fault(copy.graph()) == none;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_RECTANGLES_HPP
