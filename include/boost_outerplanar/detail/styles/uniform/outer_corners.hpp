// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OUTER_CORNERS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OUTER_CORNERS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

namespace boost_outerplanar::detail::styles::uniform {

/// For each component, a corner of its outer face: the one that `outer_darts` names, or else the
/// longest.
inline vector<triangle_mesh::corner> outer_corners(const compact_graph& graph,
                                                   const rotation_system& rotation,
                                                   const vector<id>& outer_darts = {}) {
    const components parts(graph);
    vector<triangle_mesh::corner> corners(parts.count);
    for (id v = 0; v < graph.vertex_count; ++v) corners[parts.of[v]] = {v, none};
    vector<id> most_sides(parts.count, 0);
    for (const id face : rotation.faces()) {
        id sides = 0;
        rotation.for_each_on_face(face, [&](id) { ++sides; });
        const id v = tail_of(graph, face);
        if (sides <= most_sides[parts.of[v]]) continue;
        most_sides[parts.of[v]] = sides;
        corners[parts.of[v]] = {v, face};
    }
    for (const id dart : outer_darts)
        corners[parts.of[tail_of(graph, dart)]] = {tail_of(graph, dart), dart};
    return corners;
}

/// Joins the components in a row, each at its corner. Returns a dart on the face that they share.
inline id join_in_a_row(triangle_mesh& mesh, const vector<triangle_mesh::corner>& corners) {
    triangle_mesh::corner last = corners.front();
    id outer = last.before;
    for (id i = 1; i < count_of(corners); ++i) {
        outer = reversed(mesh.join(last, corners[i]));
        last = mesh.corner_of(outer);
    }
    return outer;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OUTER_CORNERS_HPP
