// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_MONOTONE_PATHS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_MONOTONE_PATHS_HPP

// A path is monotone exactly when the directions of its steps lie in one open half-plane. That
// depends only on the cyclic order of those directions, so there is no geometry here.

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/monotone/dart_angles.hpp>

#include <algorithm>
#include <bitset>
#include <cstdint>

namespace boost_outerplanar::detail::styles::monotone {

/// Decides whether a monotone path joins every pair of vertices, by following the steps in each
/// half-plane from a batch of sources at once. Those steps form no cycle.
class monotone_reach {
public:
    monotone_reach(const compact_graph& graph, const dart_angles& angles)
        : graph_(graph), angles_(angles), arcs_(make_adjacency(graph)) {}

    bool is_complete() {
        if (components(graph_).count > 1) return false;
        for (id first = 0; first < graph_.vertex_count; first += batch_size) {
            if (!reaches_all(first)) return false;
        }
        return true;
    }

private:
    static constexpr id batch_size = 512;
    using source_set = std::bitset<batch_size>;

    bool reaches_all(id first) {
        const id count = std::min(batch_size, graph_.vertex_count - first);
        vector<source_set> start(graph_.vertex_count);
        for (id i = 0; i < count; ++i) start[first + i].set(i);
        const source_set everyone = ~source_set() >> (batch_size - count);

        vector<source_set> known = start;
        vector<source_set> reached;
        const auto is_done = [&] {
            return std::all_of(known.begin(), known.end(),
                               [&](const source_set& sources) { return sources == everyone; });
        };
        for (id boundary = 0; boundary < 2 * angles_.half_turn && !is_done(); ++boundary) {
            reached = start;
            spread(boundary, reached);
            for (id v = 0; v < graph_.vertex_count; ++v) known[v] |= reached[v];
        }
        return is_done();
    }

    /// Passes the sources on, in topological order, along the half turn that begins at `boundary`.
    void spread(id boundary, vector<source_set>& reached) {
        const auto advances = [&](id dart) {
            const id angle = angles_.of[dart];
            return angle != none && angles_.between(boundary, angle) < angles_.half_turn;
        };
        waiting_.assign(graph_.vertex_count, 0);
        for (id dart = 0; dart < 2 * graph_.edge_count(); ++dart) {
            if (advances(dart)) ++waiting_[head_of(graph_, dart)];
        }
        for (id v = 0; v < graph_.vertex_count; ++v) {
            if (waiting_[v] == 0) ready_.push_back(v);
        }
        while (!ready_.empty()) {
            const id v = ready_.back();
            ready_.pop_back();
            for (const arc out : arcs_[v]) {
                if (!advances(dart_from(graph_, v, out.edge))) continue;
                reached[out.target] |= reached[v];
                if (--waiting_[out.target] == 0) ready_.push_back(out.target);
            }
        }
    }

    const compact_graph& graph_;
    const dart_angles& angles_;
    adjacency arcs_;
    vector<id> waiting_;
    vector<id> ready_;
};

/// The angles that some steps of a tree take up, measured from one of them.
struct angle_spread {
    std::int64_t low = 0;
    std::int64_t high = 0;

    /// Takes in `other`, which is measured from an angle `turn` farther on.
    void include(const angle_spread& other, std::int64_t turn) {
        low = std::min(low, other.low + turn);
        high = std::max(high, other.high + turn);
    }
};

/// Whether the spreads of the subtrees that hang from each vertex are disjoint. `angle` is that of
/// the step into each vertex.
inline bool are_siblings_apart(const depth_first_forest& tree, const dart_angles& angles,
                               const vector<id>& angle, const vector<angle_spread>& below) {
    vector<id> by_angle(tree.preorder.begin() + 1, tree.preorder.end());
    std::sort(by_angle.begin(), by_angle.end(), [&](id v, id w) { return angle[v] < angle[w]; });
    const buckets<id> children(count_of(tree.preorder), [&](auto add) {
        for (const id v : by_angle) add(tree.parent[v].target, v);
    });
    for (const id v : tree.preorder) {
        const slice<id> siblings = children[v];
        for (id i = 0; siblings.size() > 1 && i < siblings.size(); ++i) {
            const id one = siblings[i];
            const id next = siblings[(i + 1) % siblings.size()];
            if (below[one].high - below[next].low >= angles.between(angle[one], angle[next]))
                return false;
        }
    }
    return true;
}

/// Whether `graph` is a tree in which every path is monotone. O(n log n).
///
/// A path goes up and then down. It is monotone exactly when each part takes up less than half a
/// turn, and the two parts, both read downwards, take up disjoint angles.
inline bool is_monotone_tree(const compact_graph& graph, const dart_angles& angles) {
    if (graph.vertex_count == 0) return true;
    if (graph.edge_count() + 1 != graph.vertex_count || components(graph).count > 1) return false;
    const depth_first_forest tree(graph.vertex_count, make_adjacency(graph));
    const std::int64_t half_turn = angles.half_turn;
    vector<id> angle(graph.vertex_count, none);
    vector<std::int64_t> turn(graph.vertex_count, 0);  // from the step into the parent
    vector<angle_spread> above(graph.vertex_count);
    for (const id v : tree.preorder) {
        if (tree.is_root(v)) continue;
        const auto [parent, edge] = tree.parent[v];
        angle[v] = angles.of[dart_from(graph, parent, edge)];
        if (angle[v] == none) return false;
        if (tree.is_root(parent)) continue;
        turn[v] = angles.between(angle[parent], angle[v]);
        if (turn[v] > half_turn) turn[v] -= 2 * half_turn;
        above[v].include(above[parent], -turn[v]);
        if (above[v].high - above[v].low >= half_turn) return false;
    }
    vector<angle_spread> below(graph.vertex_count);
    for (auto v = tree.preorder.rbegin(); !tree.is_root(*v); ++v)
        below[tree.parent[*v].target].include(below[*v], turn[*v]);
    return are_siblings_apart(tree, angles, angle, below);
}

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_MONOTONE_PATHS_HPP
