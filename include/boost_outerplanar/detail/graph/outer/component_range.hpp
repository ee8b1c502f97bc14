// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_COMPONENT_RANGE_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_COMPONENT_RANGE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::graph::outer {

/// The consecutive vertices and edges of a component of a graph in outer order.
struct component_range {
    id first_vertex;
    id last_vertex;
    id first_edge;
    id end_edge;

    id vertex_count() const { return last_vertex - first_vertex + 1; }
};

/// Calls `visit(component_range)` for each component, from left to right. Whatever lies under an
/// arch is counted to the component of that arch.
template <typename Visit>
void for_each_component_range(const compact_graph& graph, Visit visit) {
    for (id first = 0, e = 0; first < graph.vertex_count;) {
        component_range range{first, first, e, e};
        for (; e < graph.edge_count() && graph.edges[e].source <= range.last_vertex; ++e)
            range.last_vertex = std::max(range.last_vertex, graph.edges[e].target);
        range.end_edge = e;
        visit(range);
        first = range.last_vertex + 1;
    }
}

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_COMPONENT_RANGE_HPP
