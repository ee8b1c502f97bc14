// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_MESH_BOUNDS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_MESH_BOUNDS_HPP

// Two lower bounds for graphs that are like meshes. doc/planar_graphs.md has the proofs.

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// The levels of a plane graph around some vertices, which are level 0. Each further level has the
/// other vertices of the faces that touch the level before.
struct face_levels {
    vector<id> of;        ///< `none` for a vertex that is not reached
    id last_face = none;  ///< a dart of the face that is reached last
    id depth = 0;         ///< the levels up to the one from which it is reached

    /// The face `closed` is not crossed.
    face_levels(const compact_graph& graph, const rotation_system& rotation,
                const face_numbers& faces, vector<id> queue, id closed)
        : of(graph.vertex_count, none) {
        vector<bool> is_crossed(faces.count());
        is_crossed[closed] = true;
        for (const id v : queue) of[v] = 0;
        for (id i = 0; i < count_of(queue); ++i) {
            const id next_level = of[queue[i]] + 1;
            rotation.for_each_around(queue[i], [&](id corner) {
                if (is_crossed[faces.of[corner]]) return;
                is_crossed[faces.of[corner]] = true;
                last_face = corner;
                depth = next_level;
                rotation.for_each_on_face(corner, [&](id dart) {
                    const id v = tail_of(graph, dart);
                    if (of[v] != none) return;
                    of[v] = next_level;
                    queue.push_back(v);
                });
            });
        }
    }
};

inline vector<id> vertices_on_face(const compact_graph& graph, const rotation_system& rotation,
                                   id start) {
    vector<id> result;
    rotation.for_each_on_face(start, [&](id dart) { result.push_back(tail_of(graph, dart)); });
    return result;
}

/// For a triconnected graph: if every curve from one face to another passes k vertices or edges,
/// then every drawing has k layers. Two searches find faces that are far apart.
inline id nesting_bound(const compact_graph& graph, const rotation_system& rotation) {
    const face_numbers faces(rotation);
    id bound = 0;
    id start = 0;
    for (int search = 0; search < 2; ++search) {
        const face_levels levels(graph, rotation, faces, vertices_on_face(graph, rotation, start),
                                 faces.of[start]);
        start = levels.last_face;
        bound = levels.depth;
    }
    return bound;
}

/// Leaves only the largest component of each level.
inline void keep_connected(const compact_graph& graph, vector<id>& level) {
    compact_graph within{graph.vertex_count, {}};
    for (const edge_ends& edge : graph.edges) {
        if (level[edge.source] == level[edge.target]) within.edges.push_back(edge);
    }
    const components pieces(within);
    vector<id> size(pieces.count, 0);
    vector<id> largest(graph.vertex_count, none);
    for (id v = 0; v < graph.vertex_count; ++v) {
        if (level[v] == none) continue;
        id& best = largest[level[v]];
        ++size[pieces.of[v]];
        if (best == none || size[pieces.of[v]] > size[best]) best = pieces.of[v];
    }
    for (id v = 0; v < graph.vertex_count; ++v) {
        if (level[v] != none && largest[level[v]] != pieces.of[v]) level[v] = none;
    }
}

/// The most successive rows that all meet as many successive columns.
inline id largest_full_square(const vector<id>& row, const vector<id>& column) {
    const id count = count_of(row);
    compact_graph meetings{2 * count, {}};
    for (id v = 0; v < count; ++v) {
        if (row[v] != none && column[v] != none)
            meetings.edges.push_back({row[v], count + column[v]});
    }
    simplify(meetings);

    // For each column, the last meeting in it, with the squares that end there and one row before.
    struct cell {
        id row = none;
        id side = 0;
        id side_before = 0;
    };
    vector<cell> cells(count + 1);
    id largest = 0;
    for (const auto [in_row, target] : meetings.edges) {
        const cell& left = cells[target - count];
        cell& here = cells[target - count + 1];
        const id above = here.row + 1 == in_row ? here.side : 0;
        here = {in_row,
                1 + (left.row == in_row ? std::min({above, left.side, left.side_before}) : 0),
                above};
        largest = std::max(largest, here.side);
    }
    return largest;
}

/// If each of k disjoint connected *rows* meets each of k disjoint connected *columns*, then every
/// drawing has k layers. They are sought among the levels around two successive quarters of the
/// largest face. Each component of `graph` must be a block.
inline id crossing_bound(const compact_graph& graph, const rotation_system& rotation,
                         const face_numbers& faces) {
    const id outer = largest_face(graph, rotation).dart;
    vector<id> rim = vertices_on_face(graph, rotation, outer);
    const vector<id> distance = distances(graph, rotation, {rim[0]});
    const auto corner = std::max_element(rim.begin(), rim.end(),
                                         [&](id a, id b) { return distance[a] < distance[b]; });
    std::rotate(rim.begin(), corner, rim.end());
    const auto levels_around = [&](id first, id last) {
        face_levels levels(graph, rotation, faces, {rim.begin() + first, rim.begin() + last + 1},
                           faces.of[outer]);
        keep_connected(graph, levels.of);
        return std::move(levels.of);
    };
    const id length = count_of(rim);
    return largest_full_square(levels_around(0, length / 4), levels_around(length / 4, length / 2));
}

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_MESH_BOUNDS_HPP
