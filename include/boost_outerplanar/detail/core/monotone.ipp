// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_MONOTONE_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_MONOTONE_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/planarity.ipp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/styles/monotone/central_corner.hpp>
#include <boost_outerplanar/detail/styles/monotone/elongation.hpp>
#include <boost_outerplanar/detail/styles/monotone/good_tree.hpp>
#include <boost_outerplanar/detail/styles/monotone/large_outer_face.hpp>

#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::core {

/// The embedding, the outer face and the root from which a good spanning tree grows. Unless the
/// caller names the face, it is the largest, and an outerplanar graph gets an outerplanar
/// embedding: the caller's, if that is one.
inline monotone::rooted_embedding choose_outer_face(numbered_graph& copy, planar_start start) {
    if (start.outer != none) return {std::move(*start.rotation), start.outer};
    const compact_graph& graph = copy.graph();
    auto& rotation = start.rotation;
    if (start.outerplanar) {
        if (!rotation || largest_face(graph, *rotation).vertex_count < graph.vertex_count)
            rotation = outer::outer_rotation(graph);
    } else if (!rotation) {
        rotation = monotone::with_large_face(graph, require_planar(copy));
    }
    const id face = largest_face(graph, *rotation).dart;
    const id corner = face == none ? none : monotone::central_corner(graph, *rotation, face);
    return {std::move(*rotation), corner};
}

inline preorder_tree in_preorder(const monotone::good_tree& good) {
    preorder_tree result{good.preorder(), vector<id>(good.preorder().size())};
    for (id v = 0; v < count_of(result.parent); ++v) result.parent[v] = good.parent(v);
    return result;
}

embedded_tree span_with_good_tree(numbered_graph& copy, planar_start start) {
    const monotone::good_tree good =
        monotone::find_good_tree(copy.graph(), choose_outer_face(copy, std::move(start)));
    return {in_preorder(good), good.rotation()};
}

monotone_points draw_monotone(numbered_graph& copy, planar_start start) {
    if (copy.graph().vertex_count == 0) return {};
    const bool outerplanar = start.outerplanar;
    const monotone::good_tree good =
        monotone::find_good_tree(copy.graph(), choose_outer_face(copy, std::move(start)));
    monotone::monotone_layout drawing = monotone::elongation(good).run();
    return {
        in_preorder(good),
        std::move(drawing.points),
        std::move(drawing.leaders),
        {static_cast<std::size_t>(drawing.corner.y + 1),
         static_cast<std::size_t>(drawing.corner.x + 1), good.inner_vertex_count(), outerplanar}};
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_MONOTONE_IPP
