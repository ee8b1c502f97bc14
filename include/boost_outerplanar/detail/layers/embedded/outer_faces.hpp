// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_OUTER_FACES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_OUTER_FACES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/radix_sort.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/plane_bound.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_outerplanar::detail::layers::embedded {

/// Faces of a connected plane graph with a cycle that promise a low drawing if they are outside.
struct promising_faces {
    vector<id> darts;
    id lower_bound = 0;  ///< for every outer face

    /// Takes the largest face, and then those about halfway between two that are far apart. What
    /// separates those two is crossed by the shorter ways from both to the outside, which together
    /// pass no more vertices and edges than there are layers.
    promising_faces(const compact_graph& graph, const rotation_system& rotation)
        : darts{largest_face(graph, rotation).dart} {
        const face_numbers faces(rotation);
        const id far_face = levels_around(graph, rotation, faces, 0).last_face;
        const planar::face_levels one = levels_around(graph, rotation, faces, far_face);
        const planar::face_levels other = levels_around(graph, rotation, faces, one.last_face);
        lower_bound = other.depth;

        vector<keyed_item> ranked;
        vector<id> last_face(graph.vertex_count, none);
        for (const id start : faces.start) {
            id to_one = none;
            id to_other = none;
            rotation.for_each_on_face(start, [&](id dart) {
                to_one = std::min(to_one, one.of[tail_of(graph, dart)]);
                to_other = std::min(to_other, other.of[tail_of(graph, dart)]);
            });
            const id size = measure_face(graph, rotation, start, last_face).vertex_count;
            ranked.push_back({std::max(to_one, to_other), none - size, start});
        }
        radix_sort(ranked);
        const std::size_t count = graph.edge_count() <= 4'000 ? 6 : 2;
        for (const keyed_item& face : ranked) {
            if (darts.size() < count && face.item != darts[0]) darts.push_back(face.item);
        }

        // A huge graph can afford one face only: the largest, unless the other is much shallower.
        if (graph.edge_count() <= 100'000) return;
        if (depth_bound(graph, rotation, darts[1]) < depth_bound(graph, rotation, darts[0]) / 4 * 3)
            darts[0] = darts[1];
        darts.pop_back();
    }
};

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_OUTER_FACES_HPP
