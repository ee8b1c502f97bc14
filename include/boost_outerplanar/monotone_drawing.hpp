// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_MONOTONE_DRAWING_HPP
#define BOOST_OUTERPLANAR_MONOTONE_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_monotone.hpp>
#include <boost_outerplanar/drawing_result.hpp>
#include <boost_outerplanar/monotone_visitor.hpp>
#include <boost_outerplanar/outer_face.hpp>
#include <boost_outerplanar/point.hpp>

namespace boost_outerplanar {

/// Draws the connected planar graph `g` on the grid, with straight edges and no crossings, so that
/// between any two vertices some path advances steadily in one direction. The visitor is told a
/// spanning tree that has such paths.
///
/// Throws `disconnected_graph`, `not_planar` or `coordinate_overflow` and leaves the map unchanged.
/// O(V log V + E).
template <typename Graph, typename PointMap, typename VertexIndexMap,
          typename Visitor = default_monotone_visitor,
          detail::unless_embedding<PointMap, Graph> = 0>
monotone_drawing_result monotone_drawing(const Graph& g, PointMap point_map, VertexIndexMap index,
                                         Visitor visitor = {}) {
    return detail::write_monotone(g, index, point_map, visitor);
}

/// The same, starting from `embedding` with its largest face outside. An outerplanar graph gets
/// all its vertices outside, whatever the embedding.
template <typename Graph, typename Embedding, typename PointMap, typename VertexIndexMap,
          typename Visitor = default_monotone_visitor, detail::if_embedding<Embedding, Graph> = 0>
monotone_drawing_result monotone_drawing(const Graph& g, Embedding embedding, PointMap point_map,
                                         VertexIndexMap index, Visitor visitor = {}) {
    return detail::write_monotone(g, index, point_map, visitor, embedding);
}

/// The same, with the caller's choice of the root and of the face whose vertices stay outside.
template <typename Graph, typename Embedding, typename Vertex, typename PointMap,
          typename VertexIndexMap, typename Visitor = default_monotone_visitor>
monotone_drawing_result monotone_drawing(const Graph& g, Embedding embedding,
                                         outer_face<Vertex> face, PointMap point_map,
                                         VertexIndexMap index, Visitor visitor = {}) {
    return detail::write_monotone(g, index, point_map, visitor, embedding, face);
}

template <typename Graph, typename PointMap>
monotone_drawing_result monotone_drawing(const Graph& g, PointMap point_map) {
    return boost_outerplanar::monotone_drawing(g, point_map, get(boost::vertex_index, g));
}

template <typename Graph, typename Embedding, typename PointMap,
          detail::if_embedding<Embedding, Graph> = 0>
monotone_drawing_result monotone_drawing(const Graph& g, Embedding embedding, PointMap point_map) {
    return boost_outerplanar::monotone_drawing(g, embedding, point_map,
                                               get(boost::vertex_index, g));
}

template <typename Graph, typename Embedding, typename Vertex, typename PointMap>
monotone_drawing_result monotone_drawing(const Graph& g, Embedding embedding,
                                         outer_face<Vertex> face, PointMap point_map) {
    return boost_outerplanar::monotone_drawing(g, embedding, face, point_map,
                                               get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_MONOTONE_DRAWING_HPP
