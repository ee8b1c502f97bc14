// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_ADD_LACKING_EDGES_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_ADD_LACKING_EDGES_HPP

#include <boost_outerplanar/add_edge_visitor.hpp>
#include <boost_outerplanar/detail/bgl/edge_index.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/graph/check_size.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#if !defined(BOOST_OUTERPLANAR_SEPARATE_COMPILATION)
#include <boost_outerplanar/detail/core/maximal.ipp>
#endif

#include <boost/concept/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::bgl {

/// For each edge of the sorted graph `larger`, whether the sorted graph `smaller` lacks it.
inline vector<bool> lacking_edges(const compact_graph& smaller, const compact_graph& larger) {
    vector<bool> lacking(larger.edges.size());
    auto next = smaller.edges.begin();
    for (id e = 0; e < larger.edge_count(); ++e) {
        lacking[e] = next == smaller.edges.end() || next->source != larger.edges[e].source ||
                     next->target != larger.edges[e].target;
        if (!lacking[e]) ++next;
    }
    return lacking;
}

/// Adds the edges that `copy`, which is in outer order, lacks, and repairs the edge index. Returns
/// a new copy in outer order, since new edges can invalidate the old descriptors.
template <typename Graph, typename VertexIndexMap, typename AddEdgeVisitor>
graph_copy<Graph, VertexIndexMap> add_lacking_edges(Graph& g, VertexIndexMap index,
                                                    graph_copy<Graph, VertexIndexMap>& copy,
                                                    bool keeps_embedding, AddEdgeVisitor& visitor) {
    BOOST_CONCEPT_ASSERT((AddEdgeVisitorConcept<AddEdgeVisitor, Graph>));
    const vector<edge_ends> added = core::maximal_completion(copy, keeps_embedding);
    check_size(copy.listed_edge_count() + added.size(), "edges");
    const auto vertex = copy.vertex_descriptors();
    for (const auto [u, v] : added) visitor.visit_vertex_pair(vertex[u], vertex[v], g);

    graph_copy after(std::as_const(g), index);
    vector<id> position(vertex.size());
    for (id v = 0; v < count_of(vertex); ++v) position[after.number_of(vertex[v])] = v;
    after.renumber(std::move(position));

    const vector<bool> was_lacking = lacking_edges(copy.graph(), after.graph());
    vector<bool> is_new(after.listed_edge_count());
    for (id i = 0; i < after.listed_edge_count(); ++i)
        is_new[i] = after.edge_number(i) != none && was_lacking[after.edge_number(i)];
    repair_edge_index(g, is_new);
    return after;
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_ADD_LACKING_EDGES_HPP
