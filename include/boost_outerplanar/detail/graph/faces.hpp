// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_FACES_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_FACES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

// A dart also names a *corner*: the angle at its tail between it and the dart before. That corner
// lies in the dart's face.

/// Visits the darts around the tail of `start`, beginning with `start`.
template <typename Visit>
void for_each_from(const rotation_system& rotation, id start, Visit visit) {
    id dart = start;
    do {
        visit(dart);
        dart = rotation.next(dart);
    } while (dart != start);
}

/// Numbers the faces of an embedding, which may leave out some edges of its graph.
struct face_numbers {
    vector<id> of;     ///< the face of each dart
    vector<id> start;  ///< a dart of each face

    explicit face_numbers(const rotation_system& rotation) : of(rotation.dart_count(), none) {
        for (id first = 0; first < rotation.dart_count(); ++first) {
            if (of[first] != none || !rotation.contains(first)) continue;
            rotation.for_each_on_face(first, [&](id dart) { of[dart] = count(); });
            start.push_back(first);
        }
    }

    id count() const { return count_of(start); }
};

struct sized_face {
    id dart = none;       ///< `none` in a graph without edges
    id vertex_count = 0;  ///< a cut vertex counts once, however often the face passes it
};

/// `last_face` remembers the face on which each vertex was counted last.
inline sized_face measure_face(const compact_graph& graph, const rotation_system& rotation,
                               id start, vector<id>& last_face) {
    sized_face face{start, 0};
    rotation.for_each_on_face(start, [&](id dart) {
        id& last = last_face[tail_of(graph, dart)];
        if (last != start) ++face.vertex_count;
        last = start;
    });
    return face;
}

inline sized_face measure_face(const compact_graph& graph, const rotation_system& rotation,
                               id start) {
    vector<id> last_face(graph.vertex_count, none);
    return measure_face(graph, rotation, start, last_face);
}

/// The first of the faces with the most vertices.
inline sized_face largest_face(const compact_graph& graph, const rotation_system& rotation) {
    vector<id> last_face(graph.vertex_count, none);
    sized_face largest;
    for (const id start : rotation.faces()) {
        const sized_face face = measure_face(graph, rotation, start, last_face);
        if (face.vertex_count > largest.vertex_count) largest = face;
    }
    return largest;
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_FACES_HPP
