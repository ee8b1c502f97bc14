// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EMBEDDED_PATHWIDTH_DRAWING_HPP
#define BOOST_OUTERPLANAR_EMBEDDED_PATHWIDTH_DRAWING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/pathwidth_drawing.hpp>
#include <boost_outerplanar/point.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/textbook.ipp>
#endif

namespace boost_outerplanar {

/// Draws the outerplanar graph `g` with every vertex on the outer face, as points on the integer
/// grid and edges with at most two bends, on O(pathwidth) layers. Throws `not_outerplanar`.
/// O(V log V + E).
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap,
          detail::unless_embedding<PointMap, Graph> = 0>
pathwidth_drawing_result embedded_pathwidth_drawing(const Graph& g, PointMap point_map,
                                                    BendsMap bends_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::core::require_outerplanar(copy);
    return detail::write_routes(copy, detail::core::draw_wings(copy, false), point_map, bends_map);
}

template <typename Graph, typename PointMap, typename BendsMap>
pathwidth_drawing_result embedded_pathwidth_drawing(const Graph& g, PointMap point_map,
                                                    BendsMap bends_map) {
    return boost_outerplanar::embedded_pathwidth_drawing(g, point_map, bends_map,
                                                         get(boost::vertex_index, g));
}

/// The same for any planar `embedding`. If it is outerplanar, the drawing has the edges around each
/// vertex in its order: clockwise, with y growing downwards.
template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          typename VertexIndexMap>
pathwidth_drawing_result embedded_pathwidth_drawing(const Graph& g, Embedding embedding,
                                                    PointMap point_map, BendsMap bends_map,
                                                    VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const bool is_kept = detail::require_outerplanar(copy, embedding);
    return detail::write_routes(copy, detail::core::draw_wings(copy, is_kept), point_map,
                                bends_map);
}

template <typename Graph, typename Embedding, typename PointMap, typename BendsMap,
          detail::if_embedding<Embedding, Graph> = 0>
pathwidth_drawing_result embedded_pathwidth_drawing(const Graph& g, Embedding embedding,
                                                    PointMap point_map, BendsMap bends_map) {
    return boost_outerplanar::embedded_pathwidth_drawing(g, embedding, point_map, bends_map,
                                                         get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_EMBEDDED_PATHWIDTH_DRAWING_HPP
