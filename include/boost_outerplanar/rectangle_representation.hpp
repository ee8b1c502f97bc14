// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_RECTANGLE_REPRESENTATION_HPP
#define BOOST_OUTERPLANAR_RECTANGLE_REPRESENTATION_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_rectangles.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/rectangle.hpp>

namespace boost_outerplanar {

/// Gives each vertex of the outerplanar graph `g` a rectangle whose area is its weight. Interiors
/// are disjoint, and two rectangles share a piece of boundary exactly if their vertices are
/// adjacent. If `embedding` is outerplanar, it is the clockwise order of the contacts. O(V + E).
///
/// Coordinates are floating-point numbers, or rationals for an exact result. Throws
/// `not_outerplanar`, `invalid_embedding`, `invalid_weight` or `precision_exhausted`, and then
/// leaves `rectangle_map` unchanged.
template <typename Graph, typename Embedding, typename WeightMap, typename RectangleMap,
          typename VertexIndexMap>
rectangle_result rectangle_representation(const Graph& g, Embedding embedding, WeightMap weight_map,
                                          RectangleMap rectangle_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy, embedding);
    return detail::write_rectangles(copy, weight_map, rectangle_map);
}

template <typename Graph, typename Embedding, typename WeightMap, typename RectangleMap,
          detail::if_embedding<Embedding, Graph> = 0>
rectangle_result rectangle_representation(const Graph& g, Embedding embedding, WeightMap weight_map,
                                          RectangleMap rectangle_map) {
    return boost_outerplanar::rectangle_representation(g, embedding, weight_map, rectangle_map,
                                                       get(boost::vertex_index, g));
}

/// The same, with an embedding of the library's choice.
template <typename Graph, typename WeightMap, typename RectangleMap, typename VertexIndexMap,
          detail::unless_embedding<WeightMap, Graph> = 0>
rectangle_result rectangle_representation(const Graph& g, WeightMap weight_map,
                                          RectangleMap rectangle_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::core::require_outerplanar(copy);
    return detail::write_rectangles(copy, weight_map, rectangle_map);
}

template <typename Graph, typename WeightMap, typename RectangleMap>
rectangle_result rectangle_representation(const Graph& g, WeightMap weight_map,
                                          RectangleMap rectangle_map) {
    return boost_outerplanar::rectangle_representation(g, weight_map, rectangle_map,
                                                       get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_RECTANGLE_REPRESENTATION_HPP
