// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_OPEN_TRUNK_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_OPEN_TRUNK_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk.hpp>

namespace boost_outerplanar::detail::layers::planar {

/// A dart of the largest face of the last stage.
inline id goal_of(const trunk& body, const face_numbers& faces) {
    vector<id> length(faces.count(), 0);
    for (const id face : faces.of) ++length[face];
    id goal = 2 * body.first_of_last_stage;
    for (id dart = goal; dart < count_of(faces.of); ++dart) {
        if (length[faces.of[dart]] > length[faces.of[goal]]) goal = dart;
    }
    return goal;
}

/// The blocks of a trunk form a chain. This chooses the corners in which they stand in each other
/// so that the fewest edges part the far end from the outer face, and returns a dart at that end.
/// If the trunk has no head, it chooses the outer face too: the one before the first dart at vertex
/// 0.
inline id open_trunk(trunk& body) {
    const split_blocks split(body.graph, body.rotation);
    const face_numbers faces(split.rotation);
    const id goal = goal_of(body, faces);

    // A search through the faces, back from the goal. Each knows the corner that it was reached
    // from.
    vector<id> corner(split.graph.vertex_count, none);
    vector<id> origin(faces.count(), none);
    vector<id> queue;
    const auto reach = [&](id dart, id from) {
        if (origin[faces.of[dart]] != none) return;
        origin[faces.of[dart]] = from;
        queue.push_back(dart);
    };
    vector<bool> is_passed(body.graph.vertex_count);
    is_passed[0] = body.has_head;
    reach(goal, goal);
    for (id i = 0; i < count_of(queue); ++i) {
        const id from = origin[faces.of[queue[i]]];
        split.rotation.for_each_on_face(queue[i], [&](id dart) {
            reach(reversed(dart), from);
            const id copy = tail_of(split.graph, dart);
            const id v = split.original[copy];
            const id first = split.first_copy[v];
            const bool is_cut = split.first_copy[v + 1] - first > 1;
            if (is_passed[v] || !(is_cut || v == 0)) return;
            is_passed[v] = true;
            corner[copy] = dart;
            if (split.block[copy] != split.block[tail_of(split.graph, goal)])
                corner[tail_of(split.graph, from)] = from;
            if (is_cut)
                split.rotation.for_each_around(copy == first ? first + 1 : first,
                                               [&](id exit) { reach(exit, exit); });
        });
    }
    if (body.has_head) {
        corner[split.first_copy[0]] = body.rotation.first(0);
        corner[split.first_copy[1]] = body.rotation.first(1);
    }
    body.rotation = split.join(body.graph, corner);
    return goal;
}

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_OPEN_TRUNK_HPP
