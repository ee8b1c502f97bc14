// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EMBEDDINGS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EMBEDDINGS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/planarity/kuratowski.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/dice.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// The embedding that the planarity test finds when it meets the edges in a random order.
inline rotation_system random_embedding(const compact_graph& graph, dice& random) {
    const vector<id> order = random.permutation(graph.edge_count());
    const vector<id> number = random.permutation(graph.vertex_count);
    compact_graph shuffled{graph.vertex_count, {}};
    for (const id e : order)
        shuffled.edges.push_back({number[graph.edges[e].source], number[graph.edges[e].target]});
    const rotation_system found = *planarity::find_planar_embedding(shuffled);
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
    vector<bool> is_mirrored(loose.block_count);
    for (auto&& each : is_mirrored) each = random.below(2) == 0;
    loose.rotation = mirrored(loose.graph, loose.rotation,
                              [&](id copy) -> bool { return is_mirrored[loose.block[copy]]; });
    return loose;
}

/// Puts the blocks of an embedding together anew, so that at each cut vertex they meet with their
/// longest faces there. An outerplanar embedding stays so. Chance decides between equal faces, and
/// the order of the blocks around a vertex.
inline rotation_system with_roomy_joints(const compact_graph& graph, const rotation_system& given,
                                         dice& random) {
    const split_blocks loose = loose_blocks(graph, given, random);
    vector<double> room(given.dart_count());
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
inline vector<triangle_mesh::corner> random_outer_corners(const compact_graph& graph,
                                                          const rotation_system& rotation,
                                                          dice& random) {
    vector<triangle_mesh::corner> corners = outer_corners(graph, rotation);
    for (triangle_mesh::corner& corner : corners) {
        if (corner.before == none) continue;
        id seen = 0;
        rotation.for_each_on_face(corner.before, [&](id dart) {
            if (random.below(++seen) == 0) corner = {tail_of(graph, dart), dart};
        });
    }
    return corners;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EMBEDDINGS_HPP
