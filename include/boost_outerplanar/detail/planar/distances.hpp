// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PLANAR_DISTANCES_HPP
#define BOOST_OUTERPLANAR_DETAIL_PLANAR_DISTANCES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>

namespace boost_outerplanar::detail::planar {

/// The number of edges from the nearest of `sources` to each vertex, or `none`.
inline flat_array<id> distances(const compact_graph& graph, const rotation_system& rotation,
                                flat_array<id> sources) {
    flat_array<id> distance(graph.vertex_count, none);
    for (const id v : sources) distance[v] = 0;
    flat_array<id>& queue = sources;
    queue.reserve(graph.vertex_count);
    for (id i = 0; i < count_of(queue); ++i) {
        const id v = queue[i];
        rotation.for_each_around(v, [&](id dart) {
            const id head = head_of(graph, dart);
            if (distance[head] != none) return;
            distance[head] = distance[v] + 1;
            queue.push_back(head);
        });
    }
    return distance;
}

}  // namespace boost_outerplanar::detail::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_PLANAR_DISTANCES_HPP
