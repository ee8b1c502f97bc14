// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_BOUNDS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_BOUNDS_HPP

// Lower bounds from subgraphs that the tree of parts brings to light.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/disjoint_sets.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/radix_sort.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/planar/mesh_bounds.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// The bound of a spanning outerplanar subgraph. It has the maximal outerplanar parts, the largest
/// first; one that would close a cycle goes without the edges at its head.
inline id outerplanar_subgraph_bound(const part_tree& tree) {
    vector<keyed_item> by_size;
    for (id parent = 0; parent < tree.count(); ++parent) {
        if (tree[parent].is_outerplanar) continue;
        tree.for_each_child(parent, [&](id child) {
            if (tree[child].is_outerplanar)
                by_size.push_back({none - tree[child].size, child, child});
        });
    }
    radix_sort(by_size);
    compact_graph spanning{tree.vertex_count(), {}};
    disjoint_sets joined(tree.vertex_count());
    for (const keyed_item& each : by_size) {
        const part& whole = tree[each.item];
        const id left_out =
            whole.head == none || joined.unite(whole.tail, whole.head) ? none : whole.head;
        tree.for_each_edge(each.item, [&](id e) {
            if (tree[e].head != left_out) spanning.edges.push_back({tree[e].tail, tree[e].head});
        });
    }
    renumber(spanning, outer::find_outer_order(spanning).value());
    return pieces::height_lower_bound(spanning);
}

/// The nesting bound of the largest triconnected component. The graph has a subdivision of it.
inline id rigid_part_bound(const part_tree& tree) {
    vector<id> children;
    vector<id> most;
    id largest = none;
    for (id parent = 0; parent < tree.count(); ++parent) {
        if (tree[parent].kind != part_kind::rigid) continue;
        children.clear();
        tree.for_each_child(parent, [&](id child) {
            if (tree[child].kind != part_kind::branch) children.push_back(child);
        });
        if (children.size() <= most.size()) continue;
        std::swap(most, children);
        largest = parent;
    }
    if (largest == none) return 0;

    compact_graph skeleton{tree.vertex_count(), {{tree[largest].tail, tree[largest].head}}};
    vector<id> left_to_right{0};
    for (const id child : most) {
        left_to_right.push_back(skeleton.edge_count());
        skeleton.edges.push_back({tree[child].tail, tree[child].head});
    }
    return nesting_bound(skeleton, downward_rotation(skeleton, left_to_right));
}

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_BOUNDS_HPP
