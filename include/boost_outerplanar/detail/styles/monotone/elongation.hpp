// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_ELONGATION_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_ELONGATION_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/monotone/good_tree.hpp>
#include <boost_outerplanar/detail/styles/monotone/tree_steps.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::monotone {

struct monotone_layout {
    std::vector<grid_point> points;
    grid_point corner;   ///< the greatest x and the greatest y
    vector<id> leaders;  ///< their darts from left to right, in the order of their dependencies
};

/// Places the vertices of a good spanning tree so that the cross edges can be drawn straight.
///
/// A cross edge closes a cycle with the tree, and *covers* the vertices inside. It is a *leader* if
/// the face just inside it passes a covered leaf, that is, if no cross edge within covers as much.
///
///       a-----------b        The tree edges into the ends of the leader ab are stretched until a
///        \   c     /         and b lie on a higher level than all it covers. Edges that are not
///         \  |    /          leaders need nothing: they span a convex region between two
///          \ |   /           diverging paths.
///           root
///
/// So a vertex waits for its parent and its leaders, and a cross edge for the leaves and the cross
/// edges on its face. Planarity rules out a cycle of waiting. A chain of waiting passes each leader
/// once and rises by less than 2n between two of them, and each leader has a covered leaf of its
/// own: with k inner vertices, all levels stay below 2(k + 1)n.
class elongation {
public:
    explicit elongation(const good_tree& tree)
        : tree_(tree),
          graph_(tree.graph()),
          steps_(tree_steps(tree)),
          tasks_(std::size_t{graph_.vertex_count} + graph_.edge_count()) {
        for (id v = 0; v < graph_.vertex_count; ++v) tasks_[v].waits_for = 1;
        for (id dart = 0; dart < 2 * graph_.edge_count(); ++dart) {
            if (tree.leads_left(dart)) survey_face(dart);
        }
    }

    monotone_layout run() && {
        layout_.points.resize(graph_.vertex_count);
        if (graph_.vertex_count > 0) ready_.push_back(tree_.root());
        while (!ready_.empty()) {
            const id next = ready_.back();
            ready_.pop_back();
            if (next < graph_.vertex_count) {
                place(next);
            } else {
                insert(next);
            }
        }
        return std::move(layout_);
    }

private:
    /// Placing a vertex, or inserting a cross edge. The tasks of the edges follow the vertices'.
    struct task {
        std::int64_t clearance = 0;  // the least level above all that it waited for
        id waits_for = 0;
        id covered_by = none;  // the task of the cross edge whose face passes this leaf or edge
        bool is_leader = false;
    };

    /// The distance from the root along the diagonal, which grows with each step down the tree.
    static std::int64_t level(const grid_point& p) { return p.x + p.y; }

    id task_of(id dart) const { return graph_.vertex_count + edge_of(dart); }

    /// Every inner face has one dart that leads left: that of the cross edge that closes it.
    void survey_face(id closing) {
        const id self = task_of(closing);
        const id left = head_of(graph_, closing);
        const id right = tail_of(graph_, closing);
        const auto wait_for = [&](id other) {
            tasks_[other].covered_by = self;
            ++tasks_[self].waits_for;
        };
        tree_.rotation().for_each_on_face(closing, [&](id dart) {
            if (tree_.leads_right(dart)) wait_for(task_of(dart));
            const id v = tail_of(graph_, dart);
            if (v == left || v == right || !tree_.is_leaf(v)) return;
            wait_for(v);
            tasks_[self].is_leader = true;
        });
        if (tasks_[self].waits_for == 0) ready_.push_back(self);
        if (!tasks_[self].is_leader) return;
        ++tasks_[left].waits_for;
        ++tasks_[right].waits_for;
    }

    void release(id waiting, std::int64_t clearance) {
        if (waiting == none) return;
        task& self = tasks_[waiting];
        self.clearance = std::max(self.clearance, clearance);
        if (--self.waits_for == 0) ready_.push_back(waiting);
    }

    void place(id v) {
        if (const id parent = tree_.parent(v); parent != v) {
            const grid_point from = layout_.points[parent];
            const grid_point step = steps_[v];
            const std::int64_t rise = tasks_[v].clearance - level(from);
            const std::int64_t factor = (rise + level(step) - 1) / level(step);
            layout_.points[v] = {from.x + factor * step.x, from.y + factor * step.y};
        }
        const grid_point at = layout_.points[v];
        layout_.corner = {std::max(layout_.corner.x, at.x), std::max(layout_.corner.y, at.y)};
        const std::int64_t above = level(at) + 1;
        tree_.for_each_child(v, [&](id child) { release(child, above); });
        release(tasks_[v].covered_by, above);
    }

    void insert(id edge_task) {
        const task& self = tasks_[edge_task];
        release(self.covered_by, self.clearance);
        if (!self.is_leader) return;
        const id dart = 2 * (edge_task - graph_.vertex_count);
        layout_.leaders.push_back(tree_.leads_right(dart) ? dart : reversed(dart));
        release(tail_of(graph_, dart), self.clearance);
        release(head_of(graph_, dart), self.clearance);
    }

    const good_tree& tree_;
    const compact_graph& graph_;
    std::vector<grid_point> steps_;
    vector<task> tasks_;
    vector<id> ready_;
    monotone_layout layout_;
};

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_ELONGATION_HPP
