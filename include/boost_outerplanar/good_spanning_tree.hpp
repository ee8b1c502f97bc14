// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_GOOD_SPANNING_TREE_HPP
#define BOOST_OUTERPLANAR_GOOD_SPANNING_TREE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_monotone.hpp>
#include <boost_outerplanar/outer_face.hpp>

namespace boost_outerplanar {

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
    return detail::write_good_tree(g, index, predecessor_map, tree_embedding);
}

/// The same, starting from `embedding` with its largest face outside. `tree_embedding` may be the
/// same map. O(V + E).
template <typename Graph, typename Embedding, typename PredecessorMap, typename TreeEmbedding,
          typename VertexIndexMap, detail::if_embedding<Embedding, Graph> = 0>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, Embedding embedding,
                                           PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding, VertexIndexMap index) {
    return detail::write_good_tree(g, index, predecessor_map, tree_embedding, embedding);
}

/// The same, with the caller's choice of the root and of the face whose vertices stay outside.
template <typename Graph, typename Embedding, typename Vertex, typename PredecessorMap,
          typename TreeEmbedding, typename VertexIndexMap>
detail::vertex_t<Graph> good_spanning_tree(const Graph& g, Embedding embedding,
                                           outer_face<Vertex> face, PredecessorMap predecessor_map,
                                           TreeEmbedding tree_embedding, VertexIndexMap index) {
    return detail::write_good_tree(g, index, predecessor_map, tree_embedding, embedding, face);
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

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_GOOD_SPANNING_TREE_HPP
