// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_EMBEDDING_HPP

// --embedding and --outer-face.

#include "options.hpp"

#include <boost_outerplanar/io/graph_document.hpp>
#include <boost_outerplanar/keep_embedding.hpp>
#include <boost_outerplanar/outer_face.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace outerplanar_draw {

/// The embedding that a drawing is to keep.
struct wanted_embedding {
    std::vector<std::vector<bo::graph_document::edge_descriptor>> order;

    /// At most one for each component. The library chooses the others.
    bo::outer_faces<std::size_t> outside;

    /// The argument that makes the library keep it.
    auto kept() const { return bo::keep_embedding(order.data(), outside); }
};

/// Empty if the embedding is free. Throws a `boost::bad_graph` if `g` has none as the options say.
std::optional<wanted_embedding> find_embedding(const bo::graph_document& g, const options& wanted);

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_EMBEDDING_HPP
