// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_MAKE_MAXIMAL_OUTERPLANAR_HPP
#define BOOST_OUTERPLANAR_MAKE_MAXIMAL_OUTERPLANAR_HPP

#include <boost_outerplanar/detail/bgl/edge_index.hpp>
#include <boost_outerplanar/detail/bgl/follow_embedding.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/require_outerplanar.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/bgl/write_embedding.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/augmentation.hpp>

#include <boost/graph/planar_detail/add_edge_visitors.hpp>

#include <cstddef>
#include <iterator>
#include <utility>

namespace boost_outerplanar {

namespace detail {

/// Adds the edges that `copy`, which is in outer order, lacks, and repairs the edge index. Returns
/// a new copy in outer order, since new edges can invalidate the old descriptors.
template <typename Graph, typename VertexIndexMap, typename AddEdgeVisitor>
graph_copy<Graph, VertexIndexMap> add_lacking_edges(Graph& g, VertexIndexMap index,
                                                    graph_copy<Graph, VertexIndexMap>& copy,
                                                    umbrella::embedding_is embedding,
                                                    AddEdgeVisitor& visitor) {
    const vector<edge_ends> added = umbrella::plan_augmentation(copy, embedding);
    const auto [first, last] = edges(g);
    check_size(static_cast<std::size_t>(std::distance(first, last)) + added.size(), "edges");
    const auto vertex = copy.vertex_descriptors();
    for (const auto [u, v] : added) visitor.visit_vertex_pair(vertex[u], vertex[v], g);

    graph_copy after(std::as_const(g), index);
    vector<id> position(after.graph().vertex_count);
    after.for_each_vertex([&](vertex_t<Graph> each, id v) { position[v] = copy.number_of(each); });
    after.renumber(std::move(position));

    const vector<bool> was_lacking = umbrella::lacking_edges(copy.graph(), after.graph());
    vector<bool> is_new;
    after.for_each_edge(
        [&](const edge_t<Graph>&, id e) { is_new.push_back(e != none && was_lacking[e]); });
    repair_edge_index(g, is_new);
    return after;
}

}  // namespace detail

/// Adds edges until `g` is maximal outerplanar, chosen to keep its umbrella depth low. `embedding`
/// goes in as any planar embedding, and comes out as the outerplanar one; if it was outerplanar,
/// the old edges keep their order. Each edge is added by `visitor.visit_vertex_pair(u, v, g)`.
/// Throws `not_outerplanar` or `invalid_embedding`, and then leaves both unchanged. O(V + E).
template <typename Graph, typename Embedding, typename VertexIndexMap,
          typename AddEdgeVisitor = boost::default_add_edge_visitor,
          detail::if_embedding<Embedding, Graph> = 0>
void make_maximal_outerplanar(Graph& g, Embedding embedding, VertexIndexMap index,
                              AddEdgeVisitor&& visitor = {}) {
    detail::graph_copy copy(std::as_const(g), index);
    const detail::umbrella::embedding_is given = detail::follow_embedding(copy, embedding);
    const auto maximal = detail::add_lacking_edges(g, index, copy, given, visitor);
    detail::write_embedding(maximal, detail::outer::outer_rotation(maximal.graph()), embedding);
}

template <typename Graph, typename Embedding, detail::if_embedding<Embedding, Graph> = 0>
void make_maximal_outerplanar(Graph& g, Embedding embedding) {
    boost_outerplanar::make_maximal_outerplanar(g, embedding, get(boost::vertex_index, g));
}

/// The same with no embedding to keep, which can give a graph with cut vertices a lower depth.
template <typename Graph, typename VertexIndexMap,
          typename AddEdgeVisitor = boost::default_add_edge_visitor,
          detail::unless_embedding<VertexIndexMap, Graph> = 0>
void make_maximal_outerplanar(Graph& g, VertexIndexMap index, AddEdgeVisitor&& visitor = {}) {
    detail::graph_copy copy(std::as_const(g), index);
    detail::require_outerplanar(copy);
    detail::add_lacking_edges(g, index, copy, detail::umbrella::embedding_is::free, visitor);
}

template <typename Graph>
void make_maximal_outerplanar(Graph& g) {
    boost_outerplanar::make_maximal_outerplanar(g, get(boost::vertex_index, g));
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_MAKE_MAXIMAL_OUTERPLANAR_HPP
