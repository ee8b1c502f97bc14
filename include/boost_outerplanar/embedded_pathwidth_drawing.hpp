// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EMBEDDED_PATHWIDTH_DRAWING_HPP
#define BOOST_OUTERPLANAR_EMBEDDED_PATHWIDTH_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/follow_embedding.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/dual_pathwidth.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/wing_sweep.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/umbrella/augmentation.hpp>
#include <boost_outerplanar/detail/styles/polyline/route_pockets.hpp>
#include <boost_outerplanar/pathwidth_drawing.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_outerplanar {

namespace detail {

template <typename Copy, typename PointMap, typename BendsMap>
pathwidth_drawing_result draw_wings(Copy& copy, umbrella::embedding_is embedding,
                                    PointMap point_map, BendsMap bends_map) {
    pathwidth_drawing_result result;
    result.lower_bound = pieces::height_lower_bound(copy.graph());
    umbrella::arrange(copy, embedding);
    result.pathwidth = pathwidth::dual_pathwidth(outer::dissection(copy.graph()));

    const grid_drawing drawing =
        polyline::route_pockets(copy.graph(), pathwidth::wing_sweep(copy.graph()));
    for_each_point(drawing, [&](const grid_point& p) {
        result.width = std::max(result.width, static_cast<std::size_t>(p.x) + 1);
        result.height = std::max(result.height, static_cast<std::size_t>(p.y) + 1);
    });
    write_routes(copy, drawing, point_map, bends_map);
    return result;
}

}  // namespace detail

/// Draws the outerplanar graph `g` with every vertex on the outer face, as points on the integer
/// grid and edges with at most two bends, on O(pathwidth) layers. Throws `not_outerplanar`.
/// O(V log V + E).
template <typename Graph, typename PointMap, typename BendsMap, typename VertexIndexMap,
          detail::unless_embedding<PointMap, Graph> = 0>
pathwidth_drawing_result embedded_pathwidth_drawing(const Graph& g, PointMap point_map,
                                                    BendsMap bends_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy);
    return detail::draw_wings(copy, detail::umbrella::embedding_is::free, point_map, bends_map);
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
    return detail::draw_wings(copy, detail::follow_embedding(copy, embedding), point_map,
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

#endif  // BOOST_OUTERPLANAR_EMBEDDED_PATHWIDTH_DRAWING_HPP
