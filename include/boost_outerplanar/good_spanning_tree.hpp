// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_GOOD_SPANNING_TREE_HPP
#define BOOST_OUTERPLANAR_GOOD_SPANNING_TREE_HPP

#include <boost_outerplanar/detail/bgl/choose_outer_face.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_key.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/detail/styles/monotone/good_tree.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <boost/concept/assert.hpp>
#include <boost/graph/graph_traits.hpp>
#include <boost/property_map/property_map.hpp>

namespace boost_outerplanar {
namespace detail {

template <typename Graph, typename VertexIndexMap, typename PredecessorMap, typename TreeEmbedding>
vertex_t<Graph> write_good_tree(const graph_copy<Graph, VertexIndexMap>& copy,
                                const monotone::rooted_embedding& plane,
                                PredecessorMap predecessor_map, TreeEmbedding tree_embedding) {
    BOOST_CONCEPT_ASSERT((boost::WritablePropertyMapConcept<PredecessorMap, vertex_t<Graph>>));
    const monotone::good_tree tree = monotone::find_good_tree(copy.graph(), plane);
    const auto vertex = copy.vertex_descriptors();
    write_embedding(copy, tree.rotation(), tree_embedding);
    using boost::put;
    for (const id v : tree.preorder())
        put(predecessor_map, map_key<PredecessorMap>(vertex[v]), vertex[tree.parent(v)]);
    return vertex.empty() ? boost::graph_traits<Graph>::null_vertex() : vertex[tree.root()];
}

}  // namespace detail

/// Finds a good spanning tree of the connected planar graph `g`, and an embedding that holds it.
/// Returns the root, which is its own predecessor.
///
/// No edge outside the tree joins a vertex to its ancestor, and `tree_embedding` lists at each
/// vertex: the edge to its parent, edges to earlier subtrees, its children, edges to later
/// subtrees. Throws `disconnected_graph` or `not_planar` and leaves the maps unchanged. O(V log V +
/// E).
template <typename Graph, typename PredecessorMap, typename TreeEmbedding, typename VertexIndexMap,
          detail::unless_embedding<PredecessorMap, Graph> = 0>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const detail::chosen_embedding chosen = detail::choose_outer_face(copy);
    return detail::write_good_tree(copy, chosen.plane, predecessor_map, tree_embedding);
}

/// The same, starting from `embedding` with its largest face outside. `tree_embedding` may be the
/// same map. O(V + E).
template <typename Graph, typename Embedding, typename PredecessorMap, typename TreeEmbedding,
          typename VertexIndexMap, detail::if_embedding<Embedding, Graph> = 0>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, Embedding embedding,
                                           PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const detail::chosen_embedding chosen = detail::choose_outer_face(copy, embedding);
    return detail::write_good_tree(copy, chosen.plane, predecessor_map, tree_embedding);
}

/// The same, with the caller's choice of the root and of the face whose vertices stay outside.
template <typename Graph, typename Embedding, typename Vertex, typename PredecessorMap,
          typename TreeEmbedding, typename VertexIndexMap>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, Embedding embedding,
                                           outer_face<Vertex> face, PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    const detail::chosen_embedding chosen = detail::choose_outer_face(copy, embedding, face);
    return detail::write_good_tree(copy, chosen.plane, predecessor_map, tree_embedding);
}

template <typename Graph, typename PredecessorMap, typename TreeEmbedding>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding) {
    return boost_outerplanar::good_spanning_tree(g, predecessor_map, tree_embedding,
                                                 get(boost::vertex_index, g));
}

template <typename Graph, typename Embedding, typename PredecessorMap, typename TreeEmbedding,
          detail::if_embedding<Embedding, Graph> = 0>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, Embedding embedding,
                                           PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding) {
    return boost_outerplanar::good_spanning_tree(g, embedding, predecessor_map, tree_embedding,
                                                 get(boost::vertex_index, g));
}

template <typename Graph, typename Embedding, typename Vertex, typename PredecessorMap,
          typename TreeEmbedding>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, Embedding embedding,
                                           outer_face<Vertex> face, PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding) {
    return boost_outerplanar::good_spanning_tree(g, embedding, face, predecessor_map,
                                                 tree_embedding, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_GOOD_SPANNING_TREE_HPP
