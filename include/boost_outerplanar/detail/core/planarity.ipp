// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_PLANARITY_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_PLANARITY_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/outerplanarity.ipp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/planarity/kuratowski.hpp>
#include <boost_outerplanar/detail/graph/planarity/left_right.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <string>
#include <utility>

namespace boost_outerplanar::detail::core {

void gather_neighbours(numbered_graph& copy) {
    const compact_graph& graph = copy.graph();
    if (graph.vertex_count > most_cached_vertices)
        copy.renumber(depth_first_forest(graph.vertex_count, make_adjacency(graph)).rank);
}

bool number_for_drawing(numbered_graph& copy) {
    if (try_outer_order(copy)) return true;
    gather_neighbours(copy);
    return false;
}

rotation_system require_planar(numbered_graph& copy) {
    copy.simplify();
    if (auto rotation = planarity::find_planar_embedding(copy.graph())) return std::move(*rotation);
    const subdivision found = planarity::find_kuratowski_subdivision(copy.graph());
    BOOST_THROW_EXCEPTION(not_planar(found.kind, copy.index_pairs(found.edges)));
}

void require_connected(const numbered_graph& copy) {
    const components all(copy.graph());
    if (all.count <= 1) return;
    const auto apart =
        static_cast<id>(std::find(all.of.begin(), all.of.end(), 1U) - all.of.begin());
    BOOST_THROW_EXCEPTION(disconnected_graph(
        "the graph is not connected: it has " + std::to_string(all.count) +
        " components, and no path leads from vertex " + std::to_string(copy.caller_index(0)) +
        " to vertex " + std::to_string(copy.caller_index(apart))));
}

void require_no_lens(const numbered_graph& copy, const char* style) {
    const id e = find_parallel_edge(copy.graph());
    if (e == none) return;
    const auto [a, b] = copy.index_pairs({e})[0];
    BOOST_THROW_EXCEPTION(invalid_embedding(
        std::string(style) + " cannot keep this embedding: two parallel edges from vertex " +
        std::to_string(a) + " to vertex " + std::to_string(b) + " have something between them"));
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_PLANARITY_IPP
