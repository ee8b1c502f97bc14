// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_TEST_SUPPORT_CHECK_SWEEP_HPP
#define BOOST_OUTERPLANAR_TEST_SUPPORT_CHECK_SWEEP_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/check_layout.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <iterator>
#include <set>

namespace boost_outerplanar::detail::layers {

/// Whether `drawing` lists each edge of the simple `graph` once, and meets the two conditions on a
/// sweep. O(n + m log h).
inline bool is_drawing(const compact_graph& graph, const sweep& drawing) {
    if (drawing.layer.size() != graph.vertex_count || drawing.order.size() != graph.edges.size())
        return false;
    vector<id> first(graph.vertex_count, none);
    vector<id> last(graph.vertex_count, none);
    vector<bool> listed(graph.edges.size());
    for (const id e : drawing.order) {
        if (e >= graph.edge_count() || listed[e]) return false;
        listed[e] = true;
        for (const id v : {graph.edges[e].source, graph.edges[e].target}) {
            if (first[v] == none) first[v] = e;
            last[v] = e;
        }
    }
    std::set<id> taken;  // the layers of the living vertices
    for (const id e : drawing.order) {
        const auto [a, b] = graph.edges[e];
        const auto [top, bottom] = std::minmax(drawing.layer[a], drawing.layer[b]);
        if (top == bottom && !(last[a] == e && first[b] == e) && !(last[b] == e && first[a] == e))
            return false;
        for (const id v : {a, b}) {
            if (first[v] != e) taken.erase(drawing.layer[v]);
        }
        const auto blocker = taken.lower_bound(top);
        if (blocker != taken.end() && *blocker <= bottom) return false;
        for (const id v : {a, b}) {
            if (last[v] != e) taken.insert(drawing.layer[v]);
        }
    }
    return true;
}

inline bool is_drawing(const compact_graph& graph, const layout& drawing) {
    return !find_fault(graph, drawing);
}

}  // namespace boost_outerplanar::detail::layers

#endif  // BOOST_OUTERPLANAR_TEST_SUPPORT_CHECK_SWEEP_HPP
