// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ANGLES_HPP

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/real_drawing.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// What is asked of the corner of a dart, which lies between it and the dart before it.
struct corner_aim {
    id before = none;
    double angle = 0;
    double stiffness = 0;  ///< the price of missing that angle
};

/// The angles that make every inner face of a connected plane graph a regular polygon. The corners
/// of the outer face share what is left at their vertex, and get at least 60 degrees. Where that
/// comes to more or less than a full turn, all corners there give way in proportion.
///
/// Small faces are stiff, which keeps a ladder straight. So are the corners of a long face, since
/// their errors add up.
inline vector<corner_aim> even_angles(const compact_graph& graph,
                                      const plane_embedding& embedding) {
    const rotation_system& rotation = embedding.rotation;
    const face_numbers faces(rotation);
    const id outer = faces.of[outer_corners(graph, rotation, embedding.outer_darts)[0].before];
    vector<double> sides(faces.count());
    for (const id face : faces.of) ++sides[face];
    vector<corner_aim> aims(rotation.dart_count());
    for (id v = 0; v < graph.vertex_count; ++v) {
        double inside = 0;
        double outer_count = 0;
        rotation.for_each_around(v, [&](id dart) {
            aims[rotation.next(dart)].before = dart;
            if (faces.of[dart] == outer) {
                ++outer_count;
                return;
            }
            const double k = sides[faces.of[dart]];
            aims[dart].angle = half_turn * (1 - 2 / k);
            aims[dart].stiffness = (k == 4 ? 4 : 1) + std::min(k, 64.0) / 8;
            inside += aims[dart].angle;
        });
        const double outside =
            outer_count > 0 ? std::max(2 * half_turn - inside, outer_count * half_turn / 3) : 0;
        rotation.for_each_around(v, [&](id dart) {
            if (faces.of[dart] == outer)
                aims[dart] = {aims[dart].before, outside / outer_count, 0.5};
            aims[dart].angle *= 2 * half_turn / (inside + outside);
        });
    }
    return aims;
}

/// The angles of a tree in which each edge points along the middle of a wedge, as wide as its share
/// of the leaves. A subtree stays within its wedge, so no edges cross. This is the equal-angle
/// layout of phylogenies.
inline vector<corner_aim> wedge_angles(const compact_graph& tree, const rotation_system& rotation) {
    breadth_first_forest search(tree.vertex_count);
    search.run(tree, rotation, {0});
    vector<double> leaves(tree.vertex_count);  // in the subtree of each vertex
    for (auto v = search.order.rbegin(); v != search.order.rend(); ++v) {
        if (rotation.next(rotation.first(*v)) == rotation.first(*v)) ++leaves[*v];
        if (!search.is_root(*v)) leaves[search.parent[*v].target] += leaves[*v];
    }
    const auto share_beyond = [&](id dart) {
        const id head = head_of(tree, dart);
        const bool leads_down = search.parent[head].edge == edge_of(dart);
        return (leads_down ? leaves[head] : leaves[0] - leaves[tail_of(tree, dart)]) / leaves[0];
    };
    vector<corner_aim> aims(rotation.dart_count());
    for (id dart = 0; dart < rotation.dart_count(); ++dart) {
        const id next = rotation.next(dart);
        aims[next] = {dart, half_turn * (share_beyond(dart) + share_beyond(next))};
    }
    return aims;
}

/// Lays a connected plane graph out along a spanning tree, with edges of length 1 and the given
/// angles. The other edges come out as they may, and so do crossings.
inline real_drawing unfolded(const compact_graph& graph, const rotation_system& rotation,
                             const vector<corner_aim>& aims) {
    real_drawing drawing;
    drawing.vertices.resize(graph.vertex_count);
    drawing.bends.resize(graph.edges.size());
    vector<bool> is_placed(graph.vertex_count);
    is_placed[tail_of(graph, 0)] = true;
    vector<std::pair<id, double>> reached{{0, 0}};  // a dart from each vertex, and its heading
    for (id i = 0; i < count_of(reached); ++i) {
        double heading = reached[i].second;
        for_each_from(rotation, reached[i].first, [&](id dart) {
            if (const id w = head_of(graph, dart); !is_placed[w]) {
                const point<double> from = drawing.vertices[tail_of(graph, dart)];
                drawing.vertices[w] = {from.x + std::cos(heading), from.y + std::sin(heading)};
                is_placed[w] = true;
                reached.emplace_back(reversed(dart),
                                     std::remainder(heading + half_turn, 2 * half_turn));
            }
            heading -= aims[rotation.next(dart)].angle;
        });
    }
    return drawing;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ANGLES_HPP
