// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_OUTERPLANAR_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_OUTERPLANAR_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>

namespace boost_outerplanar {

/// Fills `embedding` so that, in each component of `g`, one face holds all the vertices.
/// Returns false and leaves it unchanged if `g` is not outerplanar. O(V + E).
template <typename Graph, typename Embedding, typename VertexIndexMap>
bool outerplanar_embedding(const Graph& g, Embedding embedding, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    if (!detail::try_outer_order(copy)) return false;
    detail::write_embedding(copy, detail::outer::outer_rotation(copy.graph()), embedding);
    return true;
}

template <typename Graph, typename Embedding>
bool outerplanar_embedding(const Graph& g, Embedding embedding) {
    return boost_outerplanar::outerplanar_embedding(g, embedding, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_OUTERPLANAR_EMBEDDING_HPP
