// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_MAKE_MAXIMAL_OUTERPLANAR_HPP
#define BOOST_OUTERPLANAR_MAKE_MAXIMAL_OUTERPLANAR_HPP

#include <boost_outerplanar/add_edge_visitor.hpp>
#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/bgl/add_lacking_edges.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/map_requirements.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>

#include <boost/graph/planar_detail/add_edge_visitors.hpp>

#include <type_traits>
#include <utility>

namespace boost_outerplanar {

/// Adds edges until `g` is maximal outerplanar, chosen to keep its umbrella depth low. `embedding`
/// goes in as any planar embedding, and comes out as the outerplanar one; if it was outerplanar,
/// the old edges keep their order. Each edge is added by `visitor.visit_vertex_pair(u, v, g)`.
/// Throws `not_outerplanar` or `invalid_embedding`, and then leaves both unchanged. O(V + E).
template <typename Graph, typename Embedding, typename VertexIndexMap,
          typename AddEdgeVisitor = boost::default_add_edge_visitor,
          detail::if_embedding<Embedding, Graph> = 0, detail::unless_map<AddEdgeVisitor> = 0>
void make_maximal_outerplanar(Graph& g, Embedding embedding, VertexIndexMap index,
                              AddEdgeVisitor&& visitor = {}) {
    detail::graph_copy copy(std::as_const(g), index);
    const bool is_kept = detail::require_outerplanar(copy, embedding);
    const auto maximal = detail::add_lacking_edges(g, index, copy, is_kept, visitor);
    if constexpr (!detail::is_constant_map<Embedding>())  // BGL's call takes such an embedding too
        detail::write_embedding(maximal, detail::outer::outer_rotation(maximal.graph()), embedding);
}

template <typename Graph, typename Embedding, detail::if_embedding<Embedding, Graph> = 0>
void make_maximal_outerplanar(Graph& g, Embedding embedding) {
    boost_outerplanar::make_maximal_outerplanar(g, embedding, get(boost::vertex_index, g));
}

/// The same with the arguments of `boost::make_maximal_planar`. The edge index is not needed.
template <typename Graph, typename Embedding, typename VertexIndexMap, typename EdgeIndexMap,
          typename AddEdgeVisitor = boost::default_add_edge_visitor,
          detail::if_map<EdgeIndexMap> = 0>
void make_maximal_outerplanar(Graph& g, Embedding embedding, VertexIndexMap index,
                              EdgeIndexMap /*edge_index*/, AddEdgeVisitor&& visitor = {}) {
    boost_outerplanar::make_maximal_outerplanar(g, embedding, index, visitor);
}

/// The same with no embedding to keep, which can give a graph with cut vertices a lower depth.
template <typename Graph, typename VertexIndexMap,
          typename AddEdgeVisitor = boost::default_add_edge_visitor,
          detail::unless_embedding<VertexIndexMap, Graph> = 0>
void make_maximal_outerplanar(Graph& g, VertexIndexMap index, AddEdgeVisitor&& visitor = {}) {
    detail::graph_copy copy(std::as_const(g), index);
    detail::core::require_outerplanar(copy);
    detail::add_lacking_edges(g, index, copy, false, visitor);
}

template <typename Graph>
void make_maximal_outerplanar(Graph& g) {
    boost_outerplanar::make_maximal_outerplanar(g, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_MAKE_MAXIMAL_OUTERPLANAR_HPP
