// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_MONOTONE_DRAWING_HPP
#define BOOST_OUTERPLANAR_MONOTONE_DRAWING_HPP

#include <boost_outerplanar/detail/bgl/choose_outer_face.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/styles/monotone/elongation.hpp>
#include <boost_outerplanar/detail/styles/monotone/good_tree.hpp>
#include <boost_outerplanar/monotone_visitor.hpp>
#include <boost_outerplanar/outer_face.hpp>
#include <boost_outerplanar/point.hpp>

#include <cstddef>

namespace boost_outerplanar {

struct monotone_drawing_result {
    std::size_t height = 0;  ///< the number of grid rows; y runs from 0 to `height - 1`
    std::size_t width = 0;   ///< the number of grid columns; x runs from 0 to `width - 1`

    /// The number k of vertices off the outer face of the drawing. Height and width are at most
    /// 2(k + 1)n, and at most n if k is 0.
    std::size_t inner_vertices = 0;

    /// Whether the graph is outerplanar. Then k is 0, unless the caller picked another outer face.
    bool outerplanar = true;
};

namespace detail {

template <typename Graph, typename VertexIndexMap, typename PointMap, typename Visitor>
monotone_drawing_result draw_monotone(const graph_copy<Graph, VertexIndexMap>& copy,
                                      const chosen_embedding& chosen, PointMap point_map,
                                      Visitor& visitor) {
    const compact_graph& graph = copy.graph();
    if (graph.vertex_count == 0) return {};
    const monotone::good_tree tree = monotone::find_good_tree(graph, chosen.plane);
    const monotone::monotone_layout drawing = monotone::elongation(tree).run();
    write_points(copy, drawing.points, point_map);

    const auto vertex = copy.vertex_descriptors();
    const Graph& g = copy.original();
    visitor.root_vertex(vertex[tree.root()], g);
    for (const id v : tree.preorder()) {
        if (v != tree.root()) visitor.tree_edge(vertex[tree.parent(v)], vertex[v], g);
    }
    for (const id dart : drawing.leaders)
        visitor.leader_edge(vertex[tail_of(graph, dart)], vertex[head_of(graph, dart)], g);
    return {static_cast<std::size_t>(drawing.corner.y + 1),
            static_cast<std::size_t>(drawing.corner.x + 1), tree.inner_vertex_count(),
            chosen.outerplanar};
}

}  // namespace detail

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
    detail::graph_copy copy(g, index);
    const detail::chosen_embedding chosen = detail::choose_outer_face(copy);
    return detail::draw_monotone(copy, chosen, point_map, visitor);
}

/// The same, starting from `embedding` with its largest face outside. An outerplanar graph gets
/// all its vertices outside, whatever the embedding.
template <typename Graph, typename Embedding, typename PointMap, typename VertexIndexMap,
          typename Visitor = default_monotone_visitor, detail::if_embedding<Embedding, Graph> = 0>
monotone_drawing_result monotone_drawing(const Graph& g, Embedding embedding, PointMap point_map,
                                         VertexIndexMap index, Visitor visitor = {}) {
    detail::graph_copy copy(g, index);
    const detail::chosen_embedding chosen = detail::choose_outer_face(copy, embedding);
    return detail::draw_monotone(copy, chosen, point_map, visitor);
}

/// The same, with the caller's choice of the root and of the face whose vertices stay outside.
template <typename Graph, typename Embedding, typename Vertex, typename PointMap,
          typename VertexIndexMap, typename Visitor = default_monotone_visitor>
monotone_drawing_result monotone_drawing(const Graph& g, Embedding embedding,
                                         outer_face<Vertex> face, PointMap point_map,
                                         VertexIndexMap index, Visitor visitor = {}) {
    detail::graph_copy copy(g, index);
    const detail::chosen_embedding chosen = detail::choose_outer_face(copy, embedding, face);
    return detail::draw_monotone(copy, chosen, point_map, visitor);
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

#endif  // BOOST_OUTERPLANAR_MONOTONE_DRAWING_HPP
