// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_UMBRELLA_SYSTEM_HPP
#define BOOST_OUTERPLANAR_UMBRELLA_SYSTEM_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_umbrellas.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/umbrella_visitor.hpp>

#include <cstddef>
#include <optional>

namespace boost_outerplanar {

/// Splits the maximal outerplanar graph `g` into an umbrella system of least depth, and returns
/// that depth. `umbrella_map` gets the number of its umbrella for each vertex of
/// `dual_tree(g, embedding)`. The root edge is the one that `umbrella_depth` chooses. O(V + E).
template <typename Graph, typename Embedding, typename UmbrellaMap, typename VertexIndexMap,
          typename Visitor = default_umbrella_visitor, detail::if_embedding<Embedding, Graph> = 0,
          detail::unless_edge<UmbrellaMap, Graph> = 0>
std::size_t umbrella_system(const Graph& g, Embedding embedding, UmbrellaMap umbrella_map,
                            VertexIndexMap index, Visitor visitor = {}) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy, embedding);
    return detail::report_umbrellas(copy, detail::core::umbrella_events(copy, std::nullopt),
                                    umbrella_map, visitor);
}

template <typename Graph, typename Embedding, typename UmbrellaMap,
          detail::if_embedding<Embedding, Graph> = 0>
std::size_t umbrella_system(const Graph& g, Embedding embedding, UmbrellaMap umbrella_map) {
    return boost_outerplanar::umbrella_system(g, embedding, umbrella_map,
                                              get(boost::vertex_index, g));
}

/// The same for the given root edge. Throws `invalid_root_edge` unless it lies on the outer face.
template <typename Graph, typename Embedding, typename UmbrellaMap, typename VertexIndexMap,
          typename Visitor = default_umbrella_visitor>
std::size_t umbrella_system(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                            UmbrellaMap umbrella_map, VertexIndexMap index, Visitor visitor = {}) {
    detail::graph_copy copy(g, index);
    detail::require_outerplanar(copy, embedding);
    return detail::report_umbrellas(copy, detail::core::umbrella_events(copy, copy.ends_of(root)),
                                    umbrella_map, visitor);
}

template <typename Graph, typename Embedding, typename UmbrellaMap,
          detail::if_embedding<Embedding, Graph> = 0>
std::size_t umbrella_system(const Graph& g, Embedding embedding, const detail::edge_t<Graph>& root,
                            UmbrellaMap umbrella_map) {
    return boost_outerplanar::umbrella_system(g, embedding, root, umbrella_map,
                                              get(boost::vertex_index, g));
}

/// The same four forms without an embedding. The triangles are those of `dual_tree(g)`.
template <typename Graph, typename UmbrellaMap, typename VertexIndexMap,
          typename Visitor = default_umbrella_visitor,
          detail::unless_embedding<UmbrellaMap, Graph> = 0,
          detail::unless_edge<UmbrellaMap, Graph> = 0>
std::size_t umbrella_system(const Graph& g, UmbrellaMap umbrella_map, VertexIndexMap index,
                            Visitor visitor = {}) {
    return boost_outerplanar::umbrella_system(g, detail::no_embedding{}, umbrella_map, index,
                                              visitor);
}

template <typename Graph, typename UmbrellaMap>
std::size_t umbrella_system(const Graph& g, UmbrellaMap umbrella_map) {
    return boost_outerplanar::umbrella_system(g, detail::no_embedding{}, umbrella_map);
}

template <typename Graph, typename UmbrellaMap, typename VertexIndexMap,
          typename Visitor = default_umbrella_visitor>
std::size_t umbrella_system(const Graph& g, const detail::edge_t<Graph>& root,
                            UmbrellaMap umbrella_map, VertexIndexMap index, Visitor visitor = {}) {
    return boost_outerplanar::umbrella_system(g, detail::no_embedding{}, root, umbrella_map, index,
                                              visitor);
}

template <typename Graph, typename UmbrellaMap>
std::size_t umbrella_system(const Graph& g, const detail::edge_t<Graph>& root,
                            UmbrellaMap umbrella_map) {
    return boost_outerplanar::umbrella_system(g, detail::no_embedding{}, root, umbrella_map);
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_UMBRELLA_SYSTEM_HPP
