// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_OUTERPLANAR_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_OUTERPLANAR_EMBEDDING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/outerplanarity.ipp>
#endif

namespace boost_outerplanar {

/// Fills `embedding` so that, in each component of `g`, one face holds all the vertices.
/// Returns false and leaves it unchanged if `g` is not outerplanar. O(V + E).
template <typename Graph, typename Embedding, typename VertexIndexMap>
bool outerplanar_embedding(const Graph& g, Embedding embedding, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    if (!detail::core::try_outer_order(copy)) return false;
    detail::write_embedding(copy, detail::outer::outer_rotation(copy.graph()), embedding);
    return true;
}

template <typename Graph, typename Embedding>
bool outerplanar_embedding(const Graph& g, Embedding embedding) {
    return boost_outerplanar::outerplanar_embedding(g, embedding, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_OUTERPLANAR_EMBEDDING_HPP
