// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_TREES_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_TREES_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/require_forest.hpp>
#include <boost_outerplanar/detail/graph/tree/main_paths.hpp>
#include <boost_outerplanar/detail/graph/tree/pathwidth.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

namespace boost_outerplanar::detail::core {

id forest_pathwidth(numbered_graph& copy) {
    return tree::highest_level(tree::main_path_levels(require_forest(copy).search));
}

with_pathwidth<id> main_paths(numbered_graph& copy) {
    const rooted_forest forest = require_forest(copy);
    const tree::nested_main_paths paths(forest.arcs, forest.search);
    return {paths.main_paths(), paths.pathwidth()};
}

/// A vertex stays in the bags from its own position to that of its last neighbour.
with_pathwidth<std::pair<id, id>> bag_intervals(numbered_graph& copy) {
    const rooted_forest forest = require_forest(copy);
    const tree::nested_main_paths paths(forest.arcs, forest.search);
    const vector<id> position = paths.positions();
    vector<std::pair<id, id>> intervals(position.size());
    for (id v = 0; v < count_of(position); ++v) {
        id last = position[v];
        for (const arc out : forest.arcs[v]) last = std::max(last, position[out.target]);
        intervals[v] = {position[v], last};
    }
    return {std::move(intervals), paths.pathwidth()};
}

vector<std::uint8_t> subtree_pathwidths(numbered_graph& copy, id root) {
    if (root == none)
        BOOST_THROW_EXCEPTION(invalid_root_vertex("the root is no vertex of the graph"));
    vector<id> root_first(copy.graph().vertex_count);
    std::iota(root_first.begin(), root_first.end(), id{0});
    std::rotate(root_first.begin(), root_first.begin() + 1, root_first.begin() + root + 1);
    copy.renumber(std::move(root_first));
    return tree::rooted_pathwidths(require_forest(copy).search);
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_TREES_IPP
