// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_CENTRAL_CORNER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_CENTRAL_CORNER_HPP

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::styles::monotone {

/// The corner of the face of `start` that is nearest to the middle of the connected graph. A root
/// there keeps the tree shallow, and so the drawing small.
inline id central_corner(const compact_graph& graph, const rotation_system& rotation, id start) {
    vector<id> corner(graph.vertex_count, none);
    rotation.for_each_on_face(start, [&](id dart) { corner[tail_of(graph, dart)] = dart; });
    breadth_first_forest search(graph.vertex_count);
    const id middle = search.centre(0, graph, rotation);
    if (corner[middle] != none) return corner[middle];
    search.run(graph, rotation, {middle});
    return corner[*std::find_if(search.order.begin(), search.order.end(),
                                [&](id v) { return corner[v] != none; })];
}

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_CENTRAL_CORNER_HPP
