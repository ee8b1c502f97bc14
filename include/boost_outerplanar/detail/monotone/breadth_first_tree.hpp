// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_MONOTONE_BREADTH_FIRST_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_MONOTONE_BREADTH_FIRST_TREE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>

#include <algorithm>

namespace boost_outerplanar::detail {

/// A breadth-first spanning tree of a connected, embedded graph.
struct breadth_first_tree {
    flat_array<id> order;  ///< the vertices, ascending by their distance from the root
    flat_array<id> up;     ///< the dart from each vertex to its parent; `none` at the root

    breadth_first_tree(const compact_graph& graph, const rotation_system& rotation, id root)
        : up(graph.vertex_count, none) {
        order.reserve(graph.vertex_count);
        order.push_back(root);
        for (id done = 0; done < count_of(order); ++done) {
            rotation.for_each_around(order[done], [&](id dart) {
                const id next = head_of(graph, dart);
                if (next == root || up[next] != none) return;
                up[next] = reversed(dart);
                order.push_back(next);
            });
        }
    }
};

/// The middle of a long shortest path. In a tree, that is a centre.
inline id central_vertex(const compact_graph& graph, const rotation_system& rotation) {
    const breadth_first_tree tree(graph, rotation,
                                  breadth_first_tree(graph, rotation, 0).order.back());
    flat_array<id> path{tree.order.back()};
    while (tree.up[path.back()] != none) path.push_back(head_of(graph, tree.up[path.back()]));
    return path[path.size() / 2];
}

/// The corner of the face of `start` that is nearest to the middle of the graph. A root there
/// keeps the tree shallow, and so the drawing small.
inline id central_corner(const compact_graph& graph, const rotation_system& rotation, id start) {
    flat_array<id> corner(graph.vertex_count, none);
    rotation.for_each_on_face(start, [&](id dart) { corner[tail_of(graph, dart)] = dart; });
    const id middle = central_vertex(graph, rotation);
    if (corner[middle] != none) return corner[middle];
    const breadth_first_tree tree(graph, rotation, middle);
    return corner[*std::find_if(tree.order.begin(), tree.order.end(),
                                [&](id v) { return corner[v] != none; })];
}

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_MONOTONE_BREADTH_FIRST_TREE_HPP
