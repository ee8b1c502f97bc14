// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_OUTER_ORDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_OUTER_ORDER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/outer/peel.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

namespace boost_outerplanar::detail::graph::outer {

/// Turns the steps of a complete peeling into positions on a line.
///
/// The steps form a forest: the parent of a vertex is whichever of its two last neighbours was
/// peeled first. Each subtree takes an interval, made of
///
///     [folded onto one edge]  vertex  [pendant from the vertex]  [folded onto the other edge]
///
/// so one pass adds up the sizes, and a second one, backwards, hands out the intervals.
class unpeeler {
public:
    explicit unpeeler(const vector<peeled_vertex>& steps)
        : steps_(steps), nodes_(steps.size()), rank_(steps.size()) {
        const id count = count_of(steps);
        for (id i = 0; i < count; ++i) {
            if (i + lookahead < count) prefetch(&rank_[steps[i + lookahead].vertex]);
            rank_[steps[i].vertex] = i;
        }
        for (id i = 0; i < count; ++i) find_parent(i);
        for (id i = 0; i < count; ++i) {
            if (i + lookahead < count) expect_parent(i + lookahead);
            join_parent(i);
        }
    }

    vector<id> positions() && {
        vector<id>& position = rank_;
        id next_component = 0;
        for (id i = count_of(steps_); i-- > 0;) {
            if (i >= lookahead) {
                expect_parent(i - lookahead);
                prefetch(&position[steps_[i - lookahead].vertex]);
            }
            node& self = nodes_[i];
            if (self.parent == none) {
                self.start = next_component;
                next_component += self.total();
            } else {
                take_interval(self);
            }
            position[steps_[i].vertex] = self.start + self.size[self.left_side];
        }
        return std::move(position);
    }

private:
    static constexpr std::uint8_t pendant = 2;

    struct node {
        std::array<id, 3> size{};   // folded onto the first edge, onto the second, and pendant
        id first_neighbour = none;  // as in its step, which would be one more miss of the caches
        id parent = none;
        id start = 0;
        id pendants_placed = 0;
        std::uint8_t slot = pendant;   // which of its parent's sizes this subtree adds to
        std::uint8_t parent_side = 0;  // which of its edges leads to the parent
        std::uint8_t left_side = 0;    // which of its edges leads left

        id total() const { return size[0] + size[1] + size[pendant] + 1; }
    };

    void find_parent(id i) {
        const peeled_vertex& step = steps_[i];
        node& self = nodes_[i];
        self.first_neighbour = step.first;
        if (step.first == none) return;
        self.parent = std::min(rank_[step.first], rank_[step.second]);
        self.parent_side = rank_[step.second] < rank_[step.first] ? 1 : 0;
    }

    void expect_parent(id i) const {
        if (nodes_[i].parent != none) prefetch(&nodes_[nodes_[i].parent]);
    }

    void join_parent(id i) {
        const peeled_vertex& step = steps_[i];
        if (step.first == none) return;
        node& self = nodes_[i];
        node& parent = nodes_[self.parent];
        if (step.first != step.second) {
            const id other = self.parent_side == 0 ? step.second : step.first;
            // Both sides of a closed edge lead to the same neighbour: take whichever is free.
            self.slot = parent.first_neighbour == other && parent.size[0] == 0 ? 0 : 1;
        }
        parent.size[self.slot] += self.total();
    }

    void take_interval(node& self) {
        node& parent = nodes_[self.parent];
        const id after_parent = parent.start + parent.size[parent.left_side] + 1;
        if (self.slot == pendant) {
            self.start = after_parent + parent.pendants_placed;
            parent.pendants_placed += self.total();
        } else if (self.slot == parent.left_side) {
            self.start = parent.start;
            self.left_side = self.parent_side == 0 ? 1 : 0;
        } else {
            self.start = after_parent + parent.size[pendant];
            self.left_side = self.parent_side;
        }
    }

    const vector<peeled_vertex>& steps_;
    vector<node> nodes_;
    vector<id> rank_;
};

/// The numbers that put the vertices of `graph` in outer order, if it is outerplanar. The graph may
/// have loops and parallel edges.
inline std::optional<vector<id>> find_outer_order(const compact_graph& graph) {
    vector<peeled_vertex> steps;
    steps.reserve(graph.vertex_count);
    if (!peeler(graph).run([&](const peeled_vertex& step) { steps.push_back(step); }))
        return std::nullopt;
    return unpeeler(steps).positions();
}

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_OUTER_ORDER_HPP
