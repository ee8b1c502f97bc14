// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_UNIFORM_EMBEDDINGS_HPP
#define BOOST_OUTERPLANAR_DETAIL_UNIFORM_EMBEDDINGS_HPP

#include <boost_outerplanar/detail/graph/blocks.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/planar/planarity.hpp>
#include <boost_outerplanar/detail/uniform/dice.hpp>
#include <boost_outerplanar/detail/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::uniform {

/// The embedding that the planarity test finds when it meets the edges in a random order.
inline rotation_system random_embedding(const compact_graph& graph, dice& random) {
    const flat_array<id> order = random.permutation(graph.edge_count());
    const flat_array<id> number = random.permutation(graph.vertex_count);
    compact_graph shuffled{graph.vertex_count, {}};
    for (const id e : order)
        shuffled.edges.push_back({number[graph.edges[e].source], number[graph.edges[e].target]});
    const rotation_system found = *find_planar_embedding(shuffled);
    rotation_system rotation(graph);
    for (id v = 0; v < graph.vertex_count; ++v) {
        found.for_each_around(
            number[v], [&](id dart) { rotation.append(v, 2 * order[edge_of(dart)] + dart % 2); });
    }
    return rotation;
}

/// The blocks of a plane graph, pulled apart: each has its own copy of its cut vertices, a *joint*.
struct loose_blocks {
    compact_graph graph;
    rotation_system rotation;
    flat_array<id> vertex_of;  ///< of each joint

    /// Each block is mirrored or not, at random.
    loose_blocks(const compact_graph& whole, const rotation_system& given, dice& random)
        : graph{0, whole.edges} {
        const blocks parts(whole);
        flat_array<id> joint_in(parts.count, none);
        std::vector<flat_array<id>> darts;
        for (id v = 0; v < whole.vertex_count; ++v) {
            given.for_each_around(v, [&](id dart) {
                id& joint = joint_in[parts.of[edge_of(dart)]];
                if (joint == none || vertex_of[joint] != v) {
                    joint = graph.vertex_count++;
                    vertex_of.push_back(v);
                    darts.emplace_back();
                }
                darts[joint].push_back(dart);
                edge_ends& edge = graph.edges[edge_of(dart)];
                (dart % 2 == 0 ? edge.source : edge.target) = joint;
            });
        }
        flat_array<bool> is_mirrored(parts.count);
        for (id block = 0; block < parts.count; ++block) is_mirrored[block] = random.below(2) == 0;
        rotation = rotation_system(graph);
        for (id joint = 0; joint < graph.vertex_count; ++joint) {
            flat_array<id>& around = darts[joint];
            if (is_mirrored[parts.of[edge_of(around[0])]])
                std::reverse(around.begin(), around.end());
            for (const id dart : around) rotation.append(joint, dart);
        }
    }
};

/// Puts the blocks of an embedding together anew, so that at each cut vertex they meet with their
/// longest faces there. An outerplanar embedding stays so. Chance decides between equal faces, and
/// the order of the blocks around a vertex.
inline rotation_system with_roomy_joints(const compact_graph& graph, const rotation_system& given,
                                         dice& random) {
    const loose_blocks loose(graph, given, random);
    flat_array<double> room(given.dart_count());
    for (const id face : loose.rotation.faces()) {
        double sides = random.fraction();
        loose.rotation.for_each_on_face(face, [&](id) { ++sides; });
        loose.rotation.for_each_on_face(face, [&](id dart) { room[dart] = sides; });
    }
    rotation_system rotation(graph);
    for (const id joint : random.permutation(loose.graph.vertex_count)) {
        id first = loose.rotation.first(joint);
        loose.rotation.for_each_around(joint, [&](id dart) {
            if (room[dart] > room[first]) first = dart;
        });
        for (id dart = first; !rotation.contains(dart); dart = loose.rotation.next(dart))
            rotation.append(loose.vertex_of[joint], dart);
    }
    return rotation;
}

/// The best of `tries` embeddings, which is the one with the most edges on its outer faces. They
/// are made from `given`, or from scratch if that is null.
inline rotation_system roomy_embedding(const compact_graph& graph, const rotation_system* given,
                                       id tries, dice& random) {
    rotation_system best;
    id most_sides = 0;
    for (; tries > 0; --tries) {
        rotation_system rotation = with_roomy_joints(
            graph, given != nullptr ? *given : random_embedding(graph, random), random);
        id sides = 0;
        for (const triangle_mesh::corner& corner : outer_corners(graph, rotation)) {
            if (corner.before != none)
                rotation.for_each_on_face(corner.before, [&](id) { ++sides; });
        }
        if (sides < most_sides) continue;
        most_sides = sides;
        best = std::move(rotation);
    }
    return best;
}

/// For each component, a random corner of its longest face.
inline flat_array<triangle_mesh::corner> random_outer_corners(const compact_graph& graph,
                                                              const rotation_system& rotation,
                                                              dice& random) {
    flat_array<triangle_mesh::corner> corners = outer_corners(graph, rotation);
    for (triangle_mesh::corner& corner : corners) {
        if (corner.before == none) continue;
        id seen = 0;
        rotation.for_each_on_face(corner.before, [&](id dart) {
            if (random.below(++seen) == 0) corner = {tail_of(graph, dart), dart};
        });
    }
    return corners;
}

}  // namespace boost_outerplanar::detail::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_UNIFORM_EMBEDDINGS_HPP
