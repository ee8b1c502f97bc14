// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_LEFT_RIGHT_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_LEFT_RIGHT_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/linked_order.hpp>
#include <boost_outerplanar/detail/graph/planarity/palm_tree.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::graph::planarity {

/// The left-right planarity test of de Fraysseix and Rosenstiehl. A graph is planar exactly when
/// each back edge of its palm tree can be put on the left or the right of the tree so that, at each
/// fork, the edges of one branch that return above the other branch's low point share a side, and
/// those of the other branch take the opposite side. O(n + m).
class left_right_test {
public:
    explicit left_right_test(const compact_graph& graph)
        : graph_(graph), tree_(graph), sides_(graph.edges.size()) {}

    /// Whether the graph is planar. To be called once.
    bool run() {
        out_ = tree_.sorted_out_edges(2 * tree_.vertex_count(),
                                      [&](id e) { return edge(e).nesting_depth(); });
        return tree_.search(
            out_, [&](id e) { enter(e); }, [&](id e) { return leave(e); });
    }

    /// The embedding, after `run` has returned true.
    rotation_system embedding() {
        resolve_sides();
        const id middle = 2 * tree_.vertex_count();
        out_ = tree_.sorted_out_edges(2 * middle, [&](id e) {
            return sides_[e].is_flipped ? middle - 1 - edge(e).nesting_depth()
                                        : middle + edge(e).nesting_depth();
        });
        const linked_order around = order_darts();
        rotation_system rotation(graph_);
        for (id v = 0; v < tree_.vertex_count(); ++v) {
            if (first_dart(v) == none) continue;
            around.for_each_from(first_dart(v), [&](id dart) {
                rotation.append(tree_.vertex[v], edge(edge_of(dart)).dart ^ dart % 2);
            });
        }
        return rotation;
    }

private:
    /// Back edges on one side, linked by `reference` from the highest return to the lowest.
    struct interval {
        id low = none;
        id high = none;

        bool empty() const { return high == none; }
    };

    /// Two intervals that must be on opposite sides.
    struct conflict_pair {
        interval left;
        interval right;
    };

    /// An edge is on the side of its `reference` (on the right, if it has none) unless flipped.
    struct edge_side {
        id reference = none;
        id lowest_return = none;  // the back edge that sets its low point
        id stack_bottom = 0;      // the number of conflict pairs before it was entered
        bool is_flipped = false;
    };

    const palm_tree::directed_edge& edge(id e) const { return tree_.edges[e]; }

    void enter(id e) {
        sides_[e].stack_bottom = count_of(stack_);
        if (edge(e).is_tree_edge()) return;
        sides_[e].lowest_return = e;
        stack_.push_back({{}, {e, e}});
    }

    bool leave(id e) {
        const id v = edge(e).tail;
        if (edge(e).is_tree_edge()) drop_returns_to(v);
        if (edge(e).low == v) return true;
        if (edge(e).is_tree_edge()) {  // it takes the side of its highest return
            const auto& [left, right] = stack_.back();
            sides_[e].reference =
                right.empty() || conflicts(left, right.high) ? left.high : right.high;
        }
        const id parent = tree_.parent_edge[v];
        if (e != out_[v][0]) return add_constraints(e, parent);
        sides_[parent].lowest_return = sides_[e].lowest_return;
        return true;
    }

    bool conflicts(const interval& returns, id e) const {
        return !returns.empty() && edge(returns.high).low > edge(e).low;
    }

    void append_below(interval& upper, const interval& lower) {
        if (lower.empty()) return;
        (upper.empty() ? upper.high : sides_[upper.low].reference) = lower.high;
        upper.low = lower.low;
    }

    /// Puts the returns of `e` on one side, and those of earlier branches that they cross on the
    /// other. Returns false if that is impossible.
    bool add_constraints(id e, id parent) {
        conflict_pair merged;
        for (; stack_.size() > sides_[e].stack_bottom; stack_.pop_back()) {
            auto& [left, right] = stack_.back();
            if (!left.empty()) std::swap(left, right);
            if (!left.empty()) return false;
            if (edge(right.low).low > edge(parent).low)
                append_below(merged.right, right);
            else
                sides_[right.low].reference = sides_[parent].lowest_return;
        }
        for (; !stack_.empty(); stack_.pop_back()) {
            auto& [left, right] = stack_.back();
            if (conflicts(right, e)) std::swap(left, right);
            if (conflicts(right, e)) return false;
            if (!conflicts(left, e)) break;
            append_below(merged.right, right);
            append_below(merged.left, left);
        }
        if (!merged.left.empty() || !merged.right.empty()) stack_.push_back(merged);
        return true;
    }

    id lowest(const conflict_pair& pair) const {
        const auto low = [&](const interval& side) {
            return side.empty() ? none : edge(side.low).low;
        };
        return std::min(low(pair.left), low(pair.right));
    }

    void drop_returns_to(id v) {
        for (; !stack_.empty() && lowest(stack_.back()) == v; stack_.pop_back()) {
            if (!stack_.back().left.empty()) sides_[stack_.back().left.low].is_flipped = true;
        }
        if (stack_.empty()) return;
        trim(stack_.back().left, stack_.back().right, v);
        trim(stack_.back().right, stack_.back().left, v);
    }

    void trim(interval& returns, const interval& opposite, id v) {
        while (!returns.empty() && edge(returns.high).head == v)
            returns.high = sides_[returns.high].reference;
        if (!returns.empty() || returns.low == none) return;
        sides_[returns.low].reference = opposite.low;
        sides_[returns.low].is_flipped = true;
        returns.low = none;
    }

    /// Follows the references, so that `is_flipped` comes to mean "on the left".
    void resolve_sides() {
        vector<id> chain;
        for (id start = 0; start < tree_.edge_count(); ++start) {
            for (id e = start; sides_[e].reference != none; e = sides_[e].reference)
                chain.push_back(e);
            for (; !chain.empty(); chain.pop_back()) {
                edge_side& side = sides_[chain.back()];
                side.is_flipped = side.is_flipped != sides_[side.reference].is_flipped;
                side.reference = none;
            }
        }
    }

    // From here on, dart 2e leaves the tail of the palm tree's edge e, and 2e + 1 its head.

    id first_dart(id v) const {
        if (tree_.parent_edge[v] != none) return 2 * tree_.parent_edge[v] + 1;
        return out_[v].empty() ? none : 2 * out_[v][0];
    }

    /// Around each vertex: its parent, then its out-edges, each tree edge flanked by its returns.
    linked_order order_darts() const {
        linked_order around(2 * tree_.edge_count());
        for (id v = 0; v < tree_.vertex_count(); ++v) {
            const id first = first_dart(v);
            if (first != none) around.start(first);
            for (const id e : out_[v]) {
                if (2 * e != first) around.insert_before(first, 2 * e);
            }
        }
        vector<id> left_of_branch(tree_.vertex_count());
        vector<id> branch(tree_.vertex_count());
        const auto place = [&](id e) {
            const id head = edge(e).head;
            if (edge(e).is_tree_edge())
                left_of_branch[edge(e).tail] = branch[edge(e).tail] = 2 * e;
            else if (sides_[e].is_flipped)
                around.insert_before(std::exchange(left_of_branch[head], 2 * e + 1), 2 * e + 1);
            else
                around.insert_after(branch[head], 2 * e + 1);
        };
        tree_.search(out_, place, [](id) { return true; });
        return around;
    }

    const compact_graph& graph_;
    palm_tree tree_;
    buckets<id> out_;
    vector<edge_side> sides_;
    vector<conflict_pair> stack_;
};

/// Whether a simple graph is planar.
inline bool has_planar_embedding(const compact_graph& graph) {
    return graph.edges.size() <= 3 * std::size_t{graph.vertex_count} &&
           left_right_test(graph).run();
}

/// A planar embedding of the simple graph, if it has one.
inline std::optional<rotation_system> find_planar_embedding(const compact_graph& graph) {
    if (graph.edges.size() > 3 * std::size_t{graph.vertex_count}) return std::nullopt;
    left_right_test test(graph);
    if (!test.run()) return std::nullopt;
    return test.embedding();
}

}  // namespace boost_outerplanar::detail::graph::planarity

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_PLANARITY_LEFT_RIGHT_HPP
