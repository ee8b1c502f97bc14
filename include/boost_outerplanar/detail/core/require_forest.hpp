// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_REQUIRE_FOREST_HPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_REQUIRE_FOREST_HPP

#include <boost_outerplanar/detail/core/numbered_graph.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <string>
#include <utility>

namespace boost_outerplanar::detail::core {

/// A forest whose trees are rooted at their lowest vertices.
struct rooted_forest {
    adjacency arcs;
    depth_first_forest search;
};

/// Simplifies `copy` and returns it as a forest, or throws `not_a_forest`.
inline rooted_forest require_forest(numbered_graph& copy) {
    copy.simplify();
    const compact_graph& graph = copy.graph();
    adjacency arcs = make_adjacency(graph);
    depth_first_forest search(graph.vertex_count, arcs);
    for (id e = 0; e < graph.edge_count(); ++e) {
        if (search.parent[graph.edges[e].source].edge == e ||
            search.parent[graph.edges[e].target].edge == e)
            continue;
        const auto [a, b] = copy.index_pairs({e}).front();
        BOOST_THROW_EXCEPTION(not_a_forest("the graph is not a forest: the edge (" +
                                           std::to_string(a) + ", " + std::to_string(b) +
                                           ") lies on a cycle"));
    }
    return {std::move(arcs), std::move(search)};
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_REQUIRE_FOREST_HPP
