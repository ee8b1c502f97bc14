// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_DOCUMENT_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_IO_DOCUMENT_EMBEDDING_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/clockwise_order.hpp>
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
/// edges, with parallel ones side by side at the place of the first. It is not tested for
/// planarity. `g` must have the edges that it was read with. O(V + E log E).
inline document_embedding embedding_of(const graph_document& g) {
    return {detail::io::clockwise_order(g), g[boost::graph_bundle].outer_face};
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_DOCUMENT_EMBEDDING_HPP
