// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_LAYOUT_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_LAYOUT_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::layers {

/// A vertex as a horizontal segment, from its first column to its last.
struct vertex_bar {
    id layer;
    id left;
    id right;
};

/// A flat visibility representation of a simple graph. Layers and columns count from 0.
struct layout {
    vector<vertex_bar> bars;
    vector<id> columns;  ///< of each edge; for a horizontal one, where its left vertex ends
    id height = 0;
    id width = 0;
};

/// Why a layout is no drawing: "vertex <vertex> <complaint>".
struct layout_fault {
    id vertex;
    const char* complaint;
};

}  // namespace boost_outerplanar::detail::layers

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_LAYOUT_HPP
