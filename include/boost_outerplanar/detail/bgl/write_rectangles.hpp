// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_RECTANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_RECTANGLES_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/read_weight.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/styles/rectangles/draw_rectangles.hpp>
#include <boost_outerplanar/detail/styles/rectangles/numbers.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/rectangle.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/rectangles.ipp>
#endif

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <limits>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::bgl {

[[noreturn]] inline void throw_precision_exhausted(std::size_t index) {
    BOOST_THROW_EXCEPTION(precision_exhausted(
        index,
        "precision runs out at the rectangle of vertex " + std::to_string(index) +
            "; bring the weights closer together, or use a coordinate type with more digits"));
}

/// Draws `copy`, which is in outer order, into the caller's map, or throws before the first write.
template <typename Graph, typename VertexIndexMap, typename WeightMap, typename RectangleMap>
rectangle_result write_rectangles(const graph_copy<Graph, VertexIndexMap>& copy,
                                  WeightMap weight_map, RectangleMap rectangle_map) {
    BOOST_OUTERPLANAR_ASSERT_INPUT(weight_map, vertex_t<Graph>, any_value, "vertex to a number");
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(rectangle_map, vertex_t<Graph>, rectangle_value,
                                    "vertex to a struct with left, right, bottom and top");
    using number = decltype(output_t<RectangleMap, rectangle<>>::left);
    static_assert(!std::numeric_limits<number>::is_integer,
                  "the sides in rectangle_map need a floating-point or rational type");

    std::vector<number> weight(copy.graph().vertex_count);
    rectangles::checked_arithmetic<number> arithmetic;
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        weight[v] = arithmetic.from(bgl::read_weight(weight_map, vertex, copy.index_of(vertex)));
        if (arithmetic.overflowed()) throw_precision_exhausted(copy.index_of(vertex));
    });
    std::vector<rectangle<number>> boxes;
    const id faulty =
        rectangles::draw_rectangles(copy.graph(), weight, core::plan_and_shelve, boxes);
    if (faulty != none) throw_precision_exhausted(copy.caller_index(faulty));

    const auto vertex = copy.vertex_descriptors();
    for (id v = 0; v < count_of(vertex); ++v) {
        bgl::change_value(rectangle_map, vertex[v], [&](auto& box) {
            box.left = boxes[v].left;
            box.right = boxes[v].right;
            box.bottom = boxes[v].bottom;
            box.top = boxes[v].top;
        });
    }
    return rectangles::measure_rectangles(boxes);
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_RECTANGLES_HPP
