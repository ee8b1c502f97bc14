// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_CHECKS_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_CHECKS_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/layers/check_layout.hpp>
#include <boost_outerplanar/detail/styles/monotone/dart_angles.hpp>
#include <boost_outerplanar/detail/styles/monotone/monotone_paths.hpp>

#include <optional>

namespace boost_outerplanar::detail::core {

std::optional<layout_fault> find_layout_fault(const compact_graph& graph, const layout& drawing) {
    return find_fault(graph, drawing);
}

bool has_monotone_paths(const compact_graph& graph, const monotone::dart_angles& angles) {
    if (graph.edge_count() < graph.vertex_count) return monotone::is_monotone_tree(graph, angles);
    return monotone::monotone_reach(graph, angles).is_complete();
}

bool is_monotone_spanning_tree(const compact_graph& graph, const monotone::dart_angles& angles) {
    return monotone::is_monotone_tree(graph, angles);
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_CHECKS_IPP
