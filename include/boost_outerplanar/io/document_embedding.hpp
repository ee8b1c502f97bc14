// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_DOCUMENT_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_IO_DOCUMENT_EMBEDDING_HPP

#include <boost_outerplanar/io/types/document.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_outerplanar {

/// The embedding that a file lists.
struct document_embedding {
    /// For each vertex, its edges in clockwise order, with each loop twice. `order.data()` is a
    /// PlanarEmbedding, if the order is planar.
    std::vector<std::vector<graph_document::edge_descriptor>> order;

    /// Empty unless the file implies one, as an RNA does.
    std::optional<boost_outerplanar::outer_face<std::size_t>> outer_face;
};

/// The order that planar_code lists, that of the children in Newick, that along the backbone of an
/// RNA, or the `embedding` in JSON. Elsewhere it is the order in which the file gives each vertex's
/// edges. It is not tested for planarity. `g` must have the edges that it was read with. Takes
/// linear time.
inline document_embedding embedding_of(const graph_document& g) {
    const document_info& info = g[boost::graph_bundle];
    const std::vector<graph_document::edge_descriptor> all(edges(g).first, edges(g).second);
    document_embedding embedding{{}, info.outer_face};
    embedding.order.resize(num_vertices(g));
    for (std::size_t v = 0; v < info.clockwise_edges.size(); ++v) {
        for (const std::size_t index : info.clockwise_edges[v])
            embedding.order.at(v).push_back(all.at(index));
    }
    for (const auto& e : all) {
        if (!info.clockwise_edges.empty() && source(e, g) != target(e, g)) continue;
        embedding.order[source(e, g)].push_back(e);
        embedding.order[target(e, g)].push_back(e);
    }
    return embedding;
}

}  // namespace boost_outerplanar

#endif  // BOOST_OUTERPLANAR_IO_DOCUMENT_EMBEDDING_HPP
