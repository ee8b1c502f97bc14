// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_MONOTONE_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_MONOTONE_HPP

// What grows from a good spanning tree. `given` is nothing, an embedding, or that and an outer
// face.

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_access.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/require_planar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/detail/bgl/write_points.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/monotone_visitor.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/monotone.ipp>
#endif

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_traits.hpp>

namespace boost_outerplanar::detail::bgl {

/// Returns the root.
template <typename Graph, typename VertexIndexMap, typename PredecessorMap, typename TreeEmbedding,
          typename... Given>
vertex_t<Graph> write_good_tree(const Graph& g, VertexIndexMap index,
                                PredecessorMap predecessor_map, TreeEmbedding tree_embedding,
                                Given... given) {
    BOOST_OUTERPLANAR_ASSERT_OUTPUT(predecessor_map, vertex_t<Graph>, any_value,
                                    "vertex to a vertex");
    static_assert(is_output_embedding<TreeEmbedding, Graph>,
                  "tree_embedding must be a writable property map from each vertex to a list of "
                  "edges" BOOST_OUTERPLANAR_MAP_HINT);
    graph_copy copy(g, index);
    core::require_connected(copy);
    const embedded_tree good = core::span_with_good_tree(copy, bgl::start_drawing(copy, given...));
    const auto vertex = copy.vertex_descriptors();

    bgl::write_embedding(copy, good.rotation, tree_embedding);
    for (const id v : good.preorder)
        bgl::put_value(predecessor_map, vertex[v], vertex[good.parent[v]]);
    return vertex.empty() ? boost::graph_traits<Graph>::null_vertex()
                          : vertex[good.preorder.front()];
}

template <typename Graph, typename VertexIndexMap, typename PointMap, typename Visitor,
          typename... Given>
monotone_drawing_result write_monotone(const Graph& g, VertexIndexMap index, PointMap point_map,
                                       Visitor& visitor, Given... given) {
    BOOST_CONCEPT_ASSERT((MonotoneVisitorConcept<Visitor, Graph>));
    graph_copy copy(g, index);
    core::require_connected(copy);
    const monotone_points drawing = core::draw_monotone(copy, bgl::start_drawing(copy, given...));
    const auto vertex = copy.vertex_descriptors();

    bgl::write_points(copy, drawing.points, point_map);
    for (const id v : drawing.preorder) {
        if (drawing.parent[v] == v) {
            visitor.root_vertex(vertex[v], g);
        } else {
            visitor.tree_edge(vertex[drawing.parent[v]], vertex[v], g);
        }
    }
    for (const id dart : drawing.leaders)
        visitor.leader_edge(vertex[tail_of(copy.graph(), dart)],
                            vertex[head_of(copy.graph(), dart)], g);
    return drawing.result;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_WRITE_MONOTONE_HPP
