// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_UNIFORM_EMBEDDINGS_HPP
#define BOOST_OUTERPLANAR_DETAIL_UNIFORM_EMBEDDINGS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/planar/planarity.hpp>
#include <boost_outerplanar/detail/uniform/dice.hpp>
#include <boost_outerplanar/detail/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <utility>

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

/// The blocks of a plane graph, pulled apart, and each mirrored or not at random.
inline split_blocks loose_blocks(const compact_graph& whole, const rotation_system& given,
                                 dice& random) {
    split_blocks loose(whole, given);
    flat_array<bool> is_mirrored(loose.block_count);
    for (bool& each : is_mirrored) each = random.below(2) == 0;
    rotation_system rotation(loose.graph);
    flat_array<id> around;
    for (id copy = 0; copy < loose.graph.vertex_count; ++copy) {
        around.clear();
        loose.rotation.for_each_around(copy, [&](id dart) { around.push_back(dart); });
        if (is_mirrored[loose.block[copy]]) std::reverse(around.begin(), around.end());
        for (const id dart : around) rotation.append(copy, dart);
    }
    loose.rotation = std::move(rotation);
    return loose;
}

/// Puts the blocks of an embedding together anew, so that at each cut vertex they meet with their
/// longest faces there. An outerplanar embedding stays so. Chance decides between equal faces, and
/// the order of the blocks around a vertex.
inline rotation_system with_roomy_joints(const compact_graph& graph, const rotation_system& given,
                                         dice& random) {
    const split_blocks loose = loose_blocks(graph, given, random);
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
            rotation.append(loose.original[joint], dart);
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
