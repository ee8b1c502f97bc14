// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UMBRELLA_DEPTH_HPP
#define BOOST_OUTERPLANAR_UMBRELLA_DEPTH_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_umbrellas.hpp>
#include <boost_outerplanar/detail/core.hpp>

#include <cstddef>
#include <optional>

namespace boost_outerplanar {

/// Returns the free umbrella depth of the maximal outerplanar graph `g`. `depth_map` gets, for an
/// outer edge, the depth rooted at it, and for a chord, the depth of the subgraph that hangs from
/// it. The root edge is the first outer edge of least depth in `edges(g)`. O(V + E).
template <typename Graph, typename Embedding, typename DepthMap, typename VertexIndexMap,
          detail::if_embedding<Embedding, Graph> = 0, detail::unless_edge<DepthMap, Graph> = 0>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, DepthMap depth_map,
                           VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy, embedding);
    return detail::write_depths(copy, detail::core::depth_table(copy, std::nullopt), depth_map);
}

template <typename Graph, typename Embedding, typename DepthMap,
          detail::if_embedding<Embedding, Graph> = 0>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, DepthMap depth_map) {
    return boost_outerplanar::umbrella_depth(g, embedding, depth_map, get(boost::vertex_index, g));
}

/// The same for the given root edge, whose rooted depth it returns. Throws `invalid_root_edge`
/// unless `root` lies on the outer face.
template <typename Graph, typename Embedding, typename DepthMap, typename VertexIndexMap>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                           DepthMap depth_map, VertexIndexMap index) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy, embedding);
    return detail::write_depths(copy, detail::core::depth_table(copy, copy.ends_of(root)),
                                depth_map);
}

template <typename Graph, typename Embedding, typename DepthMap,
          detail::if_embedding<Embedding, Graph> = 0>
std::size_t umbrella_depth(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                           DepthMap depth_map) {
    return boost_outerplanar::umbrella_depth(g, embedding, root, depth_map,
                                             get(boost::vertex_index, g));
}

/// The same four forms without an embedding.
template <typename Graph, typename DepthMap, typename VertexIndexMap,
          detail::unless_embedding<DepthMap, Graph> = 0, detail::unless_edge<DepthMap, Graph> = 0>
std::size_t umbrella_depth(const Graph& g, DepthMap depth_map, VertexIndexMap index) {
    return boost_outerplanar::umbrella_depth(g, detail::no_embedding{}, depth_map, index);
}

template <typename Graph, typename DepthMap>
std::size_t umbrella_depth(const Graph& g, DepthMap depth_map) {
    return boost_outerplanar::umbrella_depth(g, detail::no_embedding{}, depth_map);
}

template <typename Graph, typename DepthMap, typename VertexIndexMap>
std::size_t umbrella_depth(const Graph& g, const detail::edge_t<Graph>& root, DepthMap depth_map,
                           VertexIndexMap index) {
    return boost_outerplanar::umbrella_depth(g, detail::no_embedding{}, root, depth_map, index);
}

template <typename Graph, typename DepthMap>
std::size_t umbrella_depth(const Graph& g, const detail::edge_t<Graph>& root, DepthMap depth_map) {
    return boost_outerplanar::umbrella_depth(g, detail::no_embedding{}, root, depth_map);
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_UMBRELLA_DEPTH_HPP
