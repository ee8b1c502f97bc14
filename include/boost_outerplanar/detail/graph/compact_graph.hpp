// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPACT_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPACT_GRAPH_HPP

#include <boost_outerplanar/detail/graph/vector.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>

namespace boost_outerplanar::detail::graph {

/// The number of a vertex, edge, face, layer or column.
using id = std::uint32_t;

inline constexpr id none = std::numeric_limits<id>::max();

/// The most vertices, and the most edges, of a graph. The two spare bits of an `id` leave room to
/// number both sides of each edge, even after a triangulation.
inline constexpr std::size_t size_limit = (std::size_t{1} << 29) - 1;

template <typename Container>
id count_of(const Container& items) {
    return static_cast<id>(items.size());
}

struct edge_ends {
    id source;
    id target;

    id opposite(id end) const { return source ^ target ^ end; }
};

/// The graph that the algorithms work on: vertices 0 to `vertex_count - 1`, and a list of edges.
///
/// Algorithms state which of these further properties they need. Each implies the one before.
///  - *simple*: no loops and no parallel edges.
///  - *sorted*: `source < target`, and the edges ascend by source, then by target.
///  - *in outer order*: with the vertices on a line in the order of their numbers and the edges as
///    arches above it, no edges cross. The vertices of a component have consecutive numbers.
struct compact_graph {
    id vertex_count = 0;
    vector<edge_ends> edges;

    id edge_count() const { return count_of(edges); }
};

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_COMPACT_GRAPH_HPP
