// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EMBEDDINGS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EMBEDDINGS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/planarity/kuratowski.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/random_source.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// The embedding that the planarity test finds when it meets the edges in a random order.
inline rotation_system random_embedding(const compact_graph& graph, random_source& random) {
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
                                 random_source& random) {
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
                                         random_source& random) {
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
                                       id tries, random_source& random) {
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

/// Makes the longest face of each block longer: an edge on it moves to another face that holds both
/// its ends, if there is one. That turns out the ears of a triangular lattice.
///
///       a ------ b            c
///       |\      /|          /   \ .
///       |  ` c ' |    ->   a --- b
///       |        |         |     |
inline rotation_system with_chords_inside(const compact_graph& graph,
                                          const rotation_system& given) {
    split_blocks loose(graph, given);
    const rotation_system& rotation = loose.rotation;
    const face_numbers faces(rotation);
    vector<bool> is_changed(faces.count());
    vector<id> corner_on(faces.count(), none);  // some corner of each face
    vector<id> moved_before(rotation.dart_count(), none);
    vector<bool> is_moved(graph.edge_count());
    const auto move_inside = [&](id dart) {
        for_each_from(rotation, dart, [&](id at_tail) { corner_on[faces.of[at_tail]] = at_tail; });
        for_each_from(rotation, reversed(dart), [&](id at_head) {
            const id face = faces.of[at_head];
            const id at_tail = corner_on[face];
            if (at_tail == none || tail_of(loose.graph, at_tail) != tail_of(loose.graph, dart) ||
                face == faces.of[dart] || face == faces.of[reversed(dart)] || is_changed[face] ||
                is_changed[faces.of[reversed(dart)]])
                return;
            is_changed[face] = is_changed[faces.of[reversed(dart)]] = true;
            is_moved[edge_of(dart)] = true;
            moved_before[at_tail] = dart;
            moved_before[at_head] = reversed(dart);
        });
    };
    for (const triangle_mesh::corner& outer : outer_corners(loose.graph, rotation))
        rotation.for_each_on_face(outer.before, move_inside);

    rotation_system result(graph);
    for (id copy = 0; copy < loose.graph.vertex_count; ++copy) {
        rotation.for_each_around(copy, [&](id dart) {
            if (moved_before[dart] != none) result.append(loose.original[copy], moved_before[dart]);
            if (!is_moved[edge_of(dart)]) result.append(loose.original[copy], dart);
        });
    }
    return result;
}

/// For each component, a random corner of its outer face.
inline vector<triangle_mesh::corner> random_outer_corners(const compact_graph& graph,
                                                          const plane_embedding& embedding,
                                                          random_source& random) {
    vector<triangle_mesh::corner> corners =
        outer_corners(graph, embedding.rotation, embedding.outer_darts);
    for (triangle_mesh::corner& corner : corners) {
        if (corner.before == none) continue;
        id seen = 0;
        embedding.rotation.for_each_on_face(corner.before, [&](id dart) {
            if (random.below(++seen) == 0) corner = {tail_of(graph, dart), dart};
        });
    }
    return corners;
}

/// How far a search may depart from the embedding that it is given.
enum class freedom {
    kept,    ///< not at all
    outer,   ///< it has all vertices outside, which is hard to beat
    planar,  ///< it is just one of many
};

/// The embedding for a search's attempt of the given number.
inline plane_embedding embedding_to_try(const compact_graph& graph, const plane_embedding& given,
                                        freedom allowed, id attempt, random_source& random,
                                        work_meter& work) {
    if (allowed == freedom::kept) return given;
    const bool keeps_blocks = allowed == freedom::outer ? attempt % 4 != 3 : attempt == 0;
    const id tries = keeps_blocks ? 1 : 1 + random.below(16);
    work.spend(std::uint64_t{100} * tries * (graph.vertex_count + graph.edge_count()));
    return {roomy_embedding(graph, keeps_blocks ? &given.rotation : nullptr, tries, random), {}};
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_EMBEDDINGS_HPP
