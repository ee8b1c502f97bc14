// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EMBEDDING_OF_DRAWING_HPP
#define BOOST_OUTERPLANAR_EMBEDDING_OF_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/read_drawn_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/outer_face.hpp>
#include <boost_outerplanar/point.hpp>

#include <type_traits>

namespace boost_outerplanar {

/// Fills `embedding` with the order in which the edges leave each vertex in a planar poly-line
/// drawing of `g`: clockwise, with y growing downwards. Returns the outer face of each component
/// that has an edge. Exact, also for floating-point coordinates.
///
/// Throws `non_planar_drawing`, which names two vertices or edges that meet, or `invalid_drawing`
/// if a coordinate is not finite. O(k log k) for k vertices, edges and bends.
template <typename Graph, typename PointMap, typename BendsMap, typename Embedding,
          typename VertexIndexMap>
outer_faces<detail::vertex_t<Graph>> embedding_of_drawing(const Graph& g, PointMap point_map,
                                                          BendsMap bends_map, Embedding embedding,
                                                          VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const detail::plane_embedding plane = detail::read_drawn_embedding(copy, point_map, bends_map);
    auto faces = detail::name_outer_faces(copy, plane.outer_darts);
    detail::write_embedding(copy, plane.rotation, embedding);
    return faces;
}

template <typename Graph, typename PointMap, typename BendsMap, typename Embedding,
          std::enable_if_t<detail::is_bends_map<BendsMap>, int> = 0>
outer_faces<detail::vertex_t<Graph>> embedding_of_drawing(const Graph& g, PointMap point_map,
                                                          BendsMap bends_map, Embedding embedding) {
    return boost_outerplanar::embedding_of_drawing(g, point_map, bends_map, embedding,
                                                   get(boost::vertex_index, g));
}

/// The same for straight edges.
template <typename Graph, typename PointMap, typename Embedding, typename VertexIndexMap,
          std::enable_if_t<!detail::is_bends_map<Embedding>, int> = 0>
outer_faces<detail::vertex_t<Graph>> embedding_of_drawing(const Graph& g, PointMap point_map,
                                                          Embedding embedding,
                                                          VertexIndexMap index) {
    return boost_outerplanar::embedding_of_drawing(g, point_map, detail::no_bends(), embedding,
                                                   index);
}

template <typename Graph, typename PointMap, typename Embedding>
outer_faces<detail::vertex_t<Graph>> embedding_of_drawing(const Graph& g, PointMap point_map,
                                                          Embedding embedding) {
    return boost_outerplanar::embedding_of_drawing(g, point_map, embedding,
                                                   get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_EMBEDDING_OF_DRAWING_HPP
