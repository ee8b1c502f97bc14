// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_BGL_PARALLEL_EDGES_HPP
#define BOOST_OUTERPLANAR_DETAIL_BGL_PARALLEL_EDGES_HPP

#include <boost_outerplanar/detail/bgl/edge_finder.hpp>
#include <boost_outerplanar/detail/bgl/graph_copy.hpp>
#include <boost_outerplanar/detail/bgl/read_embedding.hpp>
#include <boost_outerplanar/detail/bgl/traits.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <string>
#include <vector>

namespace boost_outerplanar::detail::bgl {

/// Whether some edges of the caller's share a number in the simple `copy`.
inline bool has_parallel_edges(const core::numbered_graph& copy) {
    id count = 0;
    for (id i = 0; i < copy.listed_edge_count(); ++i)
        count += copy.edge_number(i) != none ? 1U : 0U;
    return count > copy.graph().edge_count();
}

/// Separates the parallel edges of `copy`, and reads the place of each from an embedding that
/// `read_embedding` has accepted. Throws `foreign_embedding` or `non_planar_embedding`.
template <typename Graph, typename VertexIndexMap, typename Embedding>
rotation_system read_parallel_edges(graph_copy<Graph, VertexIndexMap>& copy, Embedding embedding) {
    copy.separate_parallel_edges();
    const compact_graph& graph = copy.graph();
    const std::vector<edge_t<Graph>> descriptor = copy.edge_descriptors();
    const buckets<id> incident = incident_edges(graph);
    rotation_system rotation(graph);
    copy.for_each_vertex([&](vertex_t<Graph> vertex, id v) {
        const edge_finder<Graph> finder(copy.original(), vertex, descriptor, incident[v]);
        for (const edge_t<Graph>& edge : embedding[vertex]) {
            if (copy.ends_of(edge).opposite(v) == v) continue;
            const id e = finder.find(edge);
            if (e == none || rotation.contains(dart_from(graph, v, e))) {
                BOOST_THROW_EXCEPTION(
                    foreign_embedding("the embedding is not this graph's: at vertex " +
                                      std::to_string(copy.index_of(vertex)) +
                                      " it does not list each of the parallel edges once"));
            }
            rotation.append(v, dart_from(graph, v, e));
        }
    });
    if (is_planar_rotation(graph, rotation)) return rotation;
    BOOST_THROW_EXCEPTION(
        non_planar_embedding("the embedding is not planar: its order of the parallel edges forces "
                             "a crossing. Those that lie side by side must come in reversed order "
                             "at their other end"));
}

}  // namespace boost_outerplanar::detail::bgl

#endif  // BOOST_OUTERPLANAR_DETAIL_BGL_PARALLEL_EDGES_HPP
