// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_READ_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_READ_EMBEDDING_HPP

#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/kept_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <cstddef>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Euler's formula: n - m + f is 2 for a plane component with edges, and less for any other.
inline bool is_planar_rotation(const compact_graph& graph, const rotation_system& rotation) {
    std::size_t faces = rotation.faces().size();
    for (id v = 0; v < graph.vertex_count; ++v) faces += rotation.first(v) == none ? 1U : 0U;
    return graph.vertex_count + faces ==
           graph.edges.size() + 2 * std::size_t{components(graph).count};
}

/// Simplifies `copy`, and reads the caller's embedding for it. Loops are passed over, and of
/// parallel edges one is kept. Throws `foreign_embedding` or `non_planar_embedding`, but first
/// calls `blame_graph()`, which may throw an error that says more.
template <typename Graph, typename VertexIndexMap, typename Embedding, typename BlameGraph>
rotation_system read_embedding(graph_copy<Graph, VertexIndexMap>& copy, Embedding embedding,
                               BlameGraph blame_graph) {
    static_assert(!is_kept<Embedding>, "this call does not take keep_embedding()");
    static_assert(is_embedding<Embedding, Graph>,
                  "embedding must be a property map from each vertex to a list of its edges");
    copy.simplify();
    const Graph& g = copy.original();
    const compact_graph& graph = copy.graph();
    vector<id> copies(graph.edges.size(), 0);
    bool has_parallel_edges = false;
    for (id i = 0; i < copy.listed_edge_count(); ++i) {
        if (copy.edge_number(i) != none && ++copies[copy.edge_number(i)] > 1)
            has_parallel_edges = true;
    }
    const auto kept = has_parallel_edges ? copy.edge_descriptors() : std::vector<edge_t<Graph>>();

    struct expected_edge {
        id edge = none;
        id unlisted = 0;
    };
    vector<expected_edge> expected(graph.vertex_count);  // by the other end
    const adjacency arcs = make_adjacency(graph);
    rotation_system rotation(graph);
    // In the order of our numbers and not of the caller's, so that our arrays are walked in order.
    const std::vector<vertex_t<Graph>> descriptors = copy.vertex_descriptors();
    for (id v = 0; v < graph.vertex_count; ++v) {
        const vertex_t<Graph>& vertex = descriptors[v];
        const auto refuse = [&](const char* reason) {
            blame_graph();
            BOOST_THROW_EXCEPTION(
                foreign_embedding("the embedding is not this graph's: at vertex " +
                                  std::to_string(copy.index_of(vertex)) + " it " + reason));
        };
        for (const arc out : arcs[v]) expected[out.target] = {out.edge, copies[out.edge]};
        for (const edge_t<Graph>& e : embedding[vertex]) {
            if (source(e, g) != vertex && target(e, g) != vertex)
                refuse("lists an edge that does not end there");
            const id w = copy.number_of(source(e, g) == vertex ? target(e, g) : source(e, g));
            if (w == v) continue;
            if (w == none || expected[w].unlisted == 0)
                refuse("lists an edge twice, or one that the graph lacks");
            --expected[w].unlisted;
            const id edge = expected[w].edge;
            const id dart = dart_from(graph, v, edge);
            if (copies[edge] == 1 || (e == kept[edge] && !rotation.contains(dart)))
                rotation.append(v, dart);
        }
        for (const arc out : arcs[v]) {
            if (expected[out.target].unlisted != 0 ||
                !rotation.contains(dart_from(graph, v, out.edge)))
                refuse("lacks an edge");
        }
    }
    if (is_planar_rotation(graph, rotation)) return rotation;
    blame_graph();
    BOOST_THROW_EXCEPTION(
        non_planar_embedding("the embedding is not planar: its order of the edges around the "
                             "vertices forces a crossing"));
}

template <typename Copy, typename Embedding>
rotation_system read_embedding(Copy& copy, Embedding embedding) {
    return bgl::read_embedding(copy, embedding, [] {});
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_READ_EMBEDDING_HPP
