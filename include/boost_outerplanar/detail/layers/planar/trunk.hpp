// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// A part with the path of its heavy descendants opened up. What hangs off that path are its
/// *limbs*: each is one edge of the trunk, or a branch at one vertex. Edges may be parallel.
///
/// Vertex 0 is the tail of the part. If it has a head, that is vertex 1, and edge 0 joins the two
/// on the far left, even if the graph has no such edge.
struct trunk {
    struct limb {
        id part;
        id edge;    ///< `none` for a branch
        id vertex;  ///< of a branch
    };

    compact_graph graph;
    rotation_system rotation;
    vector<id> vertex;  ///< the original of each vertex
    vector<id> stage;   ///< of each vertex: how far down the heavy path it lies
    vector<id> edge;    ///< the original of each edge, if it has one
    vector<limb> limbs;
    id first_of_last_stage = 0;  ///< an edge
    id largest_mesh = 0;         ///< the most children of a rigid part in it
    bool has_head = false;
};

/// The embedding of a graph whose edges all point down, given their order from left to right.
inline rotation_system downward_rotation(const compact_graph& graph, const vector<id>& order) {
    rotation_system rotation(graph);
    for (const id e : order) rotation.append(graph.edges[e].source, 2 * e);
    for (auto e = order.rbegin(); e != order.rend(); ++e)
        rotation.append(graph.edges[*e].target, 2 * *e + 1);
    return rotation;
}

/// Builds trunks. Each heavy part is turned so that its own heavy child is as near to its right
/// side as can be. So the heavy path stays on the outer face wherever some embedding allows that.
class trunk_builder {
public:
    explicit trunk_builder(const part_tree& tree)
        : tree_(tree), number_(tree.vertex_count(), none), distance_(tree.face_count()) {}

    trunk build(id top) {
        result_ = {};
        stage_ = 0;
        entry_ = none;
        left_.clear();
        right_.clear();
        number(tree_[top].tail);
        result_.has_head = tree_[top].head != none;
        if (result_.has_head) add_edge(tree_[top], none, left_);
        for (id next = top; next != none; ++stage_) next = open_heavy(next);

        std::reverse(right_.begin(), right_.end());
        append_all(left_, right_);
        result_.rotation = downward_rotation(result_.graph, left_);
        for (const id v : result_.vertex) number_[v] = none;
        return std::move(result_);
    }

private:
    /// A part that is not outerplanar and has fewer edges is opened up, and not made a limb.
    static constexpr id smallest_own_trunk = 16;

    id number(id v) {
        if (number_[v] == none) {
            number_[v] = result_.graph.vertex_count++;
            result_.vertex.push_back(v);
            result_.stage.push_back(stage_);
        }
        return number_[v];
    }

    /// Adds all children but the heavy one, and returns that.
    id open_heavy(id parent) {
        const part& whole = tree_[parent];
        id heavy = whole.heavy_child;
        if (heavy != none && tree_[heavy].kind == part_kind::edge) heavy = none;
        if (whole.kind == part_kind::branch) entry_ = whole.tail;
        result_.first_of_last_stage = result_.graph.edge_count();
        children_.clear();
        tree_.for_each_child(parent, [&](id child) { children_.push_back(child); });
        if (whole.kind == part_kind::rigid) heavy = turn_rigid(whole, heavy);
        const bool heavy_comes_last = heavy == none || whole.kind != part_kind::rigid ||
                                      tree_[heavy].kind == part_kind::branch;
        const auto place = heavy_comes_last ? children_.end()
                                            : std::find(children_.begin(), children_.end(), heavy);
        for (auto child = children_.begin(); child != place; ++child) {
            if (*child != heavy) add(*child, left_);
        }
        const auto old_size = static_cast<std::ptrdiff_t>(right_.size());
        for (auto child = place; child != children_.end(); ++child) {
            if (*child != heavy) add(*child, right_);
        }
        std::reverse(right_.begin() + old_size, right_.end());
        return heavy;
    }

    void add(id child, vector<id>& side) {
        const part& light = tree_[child];
        if (light.kind == part_kind::branch)
            return result_.limbs.push_back({child, none, number(light.tail)});
        const bool joins_poles =
            result_.has_head && number_[light.tail] == 0 && number_[light.head] == 1;
        if (light.kind == part_kind::edge) {
            if (!joins_poles) return add_edge(light, child, side);
            result_.edge[0] = child;
        } else if (joins_poles || light.kind == part_kind::series ||
                   (!light.is_outerplanar && light.size < smallest_own_trunk)) {
            tree_.for_each_child(child, [&](id within) { add(within, side); });
        } else {
            result_.limbs.push_back({child, result_.graph.edge_count(), none});
            add_edge(light, none, side);
        }
    }

    void add_edge(const part& between, id original, vector<id>& side) {
        side.push_back(result_.graph.edge_count());
        result_.graph.edges.push_back({number(between.tail), number(between.head)});
        result_.edge.push_back(original);
    }

    /// Mirrors `children_` if the left side is nearer to `heavy`, or without one if it is longer.
    /// Returns the heavy child, or `none` if that is shut in and not much larger than the rest.
    id turn_rigid(const part& whole, id heavy) {
        result_.largest_mesh = std::max(result_.largest_mesh, count_of(children_));
        id from_left = 0;
        id from_right = 0;
        if (heavy != none) {
            from_left = edges_to_cross(whole.left_face, heavy, false);
            from_right = edges_to_cross(whole.right_face, heavy, true);
            if (std::min(from_left, from_right) > 0 && tree_[heavy].size < whole.size / 4 * 3)
                heavy = none;
        }
        if (heavy == none) {
            from_left = from_right = 0;
            for (const id child : children_) {
                if (tree_[child].left_face == whole.left_face) ++from_right;
                if (tree_[child].right_face == whole.right_face) ++from_left;
            }
        }
        if (from_left < from_right) std::reverse(children_.begin(), children_.end());
        return heavy;
    }

    /// From one side of a rigid part to its heavy child. Any face at the vertex by which the block
    /// is entered may become the outer one, and so counts as that side.
    id edges_to_cross(id side, id heavy, bool leftwards) {
        for (const id child : children_) {
            if (tree_[child].kind != part_kind::branch)
                distance_[tree_[child].left_face] = distance_[tree_[child].right_face] = none;
        }
        distance_[side] = 0;
        const id exit = tree_[heavy].kind == part_kind::branch ? tree_[heavy].tail : none;
        id least = none;
        for (id i = 0; i < count_of(children_); ++i) {
            const id child = children_[leftwards ? count_of(children_) - 1 - i : i];
            const part& crossed = tree_[child];
            if (crossed.kind == part_kind::branch) continue;
            const id before = distance_[leftwards ? crossed.right_face : crossed.left_face];
            id& after = distance_[leftwards ? crossed.left_face : crossed.right_face];
            after = crossed.tail == entry_ ? 0 : std::min(after, before + 1);
            if (child == heavy || crossed.tail == exit || crossed.head == exit)
                least = std::min(least, before);
        }
        return least;
    }

    const part_tree& tree_;
    vector<id> number_;
    vector<id> distance_;
    vector<id> children_;
    vector<id> left_;   // the edges to the left of the heavy path, from left to right
    vector<id> right_;  // and those to its right, from right to left
    trunk result_;

    id stage_ = 0;
    id entry_ = none;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_HPP
