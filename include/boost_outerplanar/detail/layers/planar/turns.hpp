// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TURNS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TURNS_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/disjoint_sets.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/frontier.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::planar {

/// New turns for the vertices of a sweep. Whenever the vertices still to come fall into several
/// components, those are finished one after the other, the smallest first.
inline vector<id> small_pockets_first(const trunk& body, const vector<step>& steps) {
    const id count = body.graph.vertex_count;
    vector<id> order;
    for (const step& each : steps) {
        if (each.tip_begins) order.push_back(each.tip);
    }

    // The elimination tree: going backwards, each vertex joins the components next to it.
    vector<id> parent(count, none);
    vector<id> size(count, 0);
    disjoint_sets pockets(count);
    for (auto v = order.rbegin(); v != order.rend(); ++v) {
        size[*v] = 1;
        body.rotation.for_each_around(*v, [&](id dart) {
            const id child = pockets.find(head_of(body.graph, dart));
            if (size[child] == 0 || !pockets.unite(*v, child)) return;
            parent[child] = *v;
            size[*v] += size[child];
        });
    }

    // Its preorder, from the place of each subtree within that of its parent.
    vector<id> offset(count, 0);
    vector<id> taken(count + 1, 1);
    const buckets<id> by_size(count + 1, [&](auto add) {
        for (const id v : order) add(size[v], v);
    });
    for (const id v : by_size.items()) {
        id& sum = taken[std::min(parent[v], count)];
        offset[v] = sum;
        sum += size[v];
    }
    vector<id>& turn = offset;
    for (const id v : order) {
        if (parent[v] != none) turn[v] += turn[parent[v]];
    }
    return turn;
}

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TURNS_HPP
