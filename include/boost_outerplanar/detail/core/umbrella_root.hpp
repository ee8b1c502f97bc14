// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_UMBRELLA_ROOT_HPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_UMBRELLA_ROOT_HPP

// The root edge of an umbrella system, as a side of a triangle. It is `none` if there is no
// triangle.

#include <boost_outerplanar/detail/core/numbered_graph.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/umbrella/depths.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <optional>
#include <string>

namespace boost_outerplanar::detail::core {

/// The side of the outer edge `root`, whose ends may be `none`. Throws `invalid_root_edge`.
inline id given_root_side(const numbered_graph& copy, const outer::dissection& triangles,
                          edge_ends root) {
    const auto refuse = [](const std::string& reason) {
        BOOST_THROW_EXCEPTION(
            invalid_root_edge("the root edge must lie on the outer face, but " + reason));
    };
    const id low = std::min(root.source, root.target);
    const id high = std::max(root.source, root.target);
    if (high == none) refuse("one of its ends is no vertex of the graph");
    const std::string name = "(" + std::to_string(copy.caller_index(root.source)) + ", " +
                             std::to_string(copy.caller_index(root.target)) + ")";
    if (low == high) refuse(name + " is a loop");
    if (triangles.face_count() == 0) return none;
    const auto joins_ends = [&](id side) {
        const edge_ends ends = copy.graph().edges[triangles.edge(side)];
        return ends.source == low && ends.target == high;
    };
    id side = 0;
    while (side < triangles.side_count() && !joins_ends(side)) ++side;
    if (side == triangles.side_count()) refuse(name + " is no edge of the graph");
    if (!triangles.is_outer(side)) refuse(name + " is a chord");
    return side;
}

/// The side of the caller's first outer edge of least depth.
inline id best_root_side(const numbered_graph& copy, const umbrella::umbrella_depths& depths) {
    const outer::dissection& triangles = depths.faces();
    vector<id> outer_side(copy.graph().edges.size(), none);
    for (id side = 0; side < triangles.side_count(); ++side) {
        if (triangles.is_outer(side)) outer_side[triangles.edge(side)] = side;
    }
    id best = none;
    for (id i = 0; i < copy.listed_edge_count(); ++i) {
        const id side = copy.edge_number(i) == none ? none : outer_side[copy.edge_number(i)];
        if (side != none &&
            (best == none || depths.behind(side).depth() < depths.behind(best).depth()))
            best = side;
    }
    return best;
}

inline id root_side(const numbered_graph& copy, const umbrella::umbrella_depths& depths,
                    std::optional<edge_ends> root) {
    return root ? given_root_side(copy, depths.faces(), *root) : best_root_side(copy, depths);
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_UMBRELLA_ROOT_HPP
