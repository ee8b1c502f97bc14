// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_TREE_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/left_first_order.hpp>
#include <boost_outerplanar/detail/layers/planar/part.hpp>

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// How the heavy child is chosen. An outerplanar part makes the best limb, so it can be counted
/// light.
enum class weighing { outerplanar_is_light, by_rank };

/// Attempts come in pairs, one from each end, and the pairs take turns.
inline weighing weighing_of_attempt(id attempt) {
    return attempt % 4 < 2 ? weighing::outerplanar_is_light : weighing::by_rank;
}

/// A connected plane graph, taken apart at its cut vertices and separation pairs: its tree of
/// blocks with the SPQR tree of each. Part e is edge e. Linear time.
///
/// In the left-first order of a block, a part is an interval. Two successive darts meet at a
/// *joint*, which is a vertex or a face, and an interval is a part exactly when it holds all the
/// darts of each of its joints.
class part_tree {
public:
    part_tree(const split_blocks& split, const face_numbers& faces, id root_vertex, weighing rule)
        : split_(split),
          rule_(rule),
          faces_(faces),
          branches_at_(split.first_copy.size(), none),
          extents_(split.graph.vertex_count) {
        parts_.reserve(2 * split.graph.edges.size() + 1);
        parts_.resize(split.graph.edges.size());
        left_first_order order(split.graph, split.rotation);
        const vector<id> entries = entries_from(root_vertex);
        for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry)
            add_branch(assemble(order.of_block(split.rotation.first(*entry))));
        root_ = add_part(part_kind::branch, root_vertex);
        adopt_branches(root_, root_vertex);
    }

    /// It has only the branches at the root vertex as its children.
    id root() const { return root_; }
    id vertex_count() const { return count_of(split_.first_copy) - 1; }
    id face_count() const { return faces_.count(); }
    id count() const { return count_of(parts_); }
    const part& operator[](id number) const { return parts_[number]; }

    template <typename Visit>
    void for_each_child(id parent, Visit visit) const {
        for (id child = parts_[parent].first_child; child != none;
             child = parts_[child].next_sibling)
            visit(child);
    }

    /// Visits the edges of a part, and of all its descendants.
    template <typename Visit>
    void for_each_edge(id top, Visit visit) const {
        vector<id> pending;
        for (id next = top;; pending.pop_back()) {
            if (parts_[next].kind == part_kind::edge) visit(next);
            for_each_child(next, [&](id child) { pending.push_back(child); });
            if (pending.empty()) return;
            next = pending.back();
        }
    }

private:
    /// The positions of the first and the last dart of a joint.
    struct extent {
        id first = none;
        id last = none;
    };

    struct item {
        id part;
        id position;  // of its first dart
    };

    /// Overlapping joints, of which the last is just before `position`.
    struct joint_group {
        extent darts;
        id position;
    };

    /// The copy by which each block is entered, each before those beyond it.
    vector<id> entries_from(id root_vertex) const {
        const buckets<id> copies(split_.block_count, [&](auto add) {
            for (id copy = 0; copy < split_.graph.vertex_count; ++copy)
                add(split_.block[copy], copy);
        });
        vector<id> entries;
        const auto leave = [&](id v, id own_copy) {
            for (id copy = split_.first_copy[v]; copy < split_.first_copy[v + 1]; ++copy) {
                if (copy != own_copy) entries.push_back(copy);
            }
        };
        leave(root_vertex, none);
        for (id i = 0; i < count_of(entries); ++i) {
            for (const id copy : copies[split_.block[entries[i]]]) {
                if (copy != entries[i]) leave(split_.original[copy], copy);
            }
        }
        return entries;
    }

    /// Finds the joint before each dart. `extents_` holds the darts seen last at each vertex.
    void find_joints(const vector<id>& darts) {
        const compact_graph& graph = split_.graph;
        const auto is_vertex = [&](id at) {
            return head_of(graph, darts[at - 1]) == tail_of(graph, darts[at]);
        };
        joints_.assign(darts.size(), {});
        for (id at = 0; at < count_of(darts); ++at) {
            extent& tail = extents_[tail_of(graph, darts[at])];
            extent& head = extents_[head_of(graph, darts[at])];
            if (at > 0) joints_[at].first = is_vertex(at) ? tail.first : tail.last;
            tail.last = at;
            head.first = std::min(head.first, at);
        }
        for (id at = count_of(darts) - 1; at > 0; --at) {
            extents_[head_of(graph, darts[at])].first = at;
            const extent& between = extents_[head_of(graph, darts[at - 1])];
            joints_[at].last = is_vertex(at) ? between.last : between.first;
        }
    }

    /// Returns the part that is the whole block.
    id assemble(const vector<id>& darts) {
        find_joints(darts);
        items_.clear();
        for (id at = 0; at < count_of(darts); ++at) {
            items_.push_back({add_edge(darts[at]), at});
            if (at == 0) continue;
            extent all = joints_[at];
            for (; !groups_.empty() && groups_.back().position > all.first; groups_.pop_back()) {
                const extent& other = groups_.back().darts;
                all = {std::min(all.first, other.first), std::max(all.last, other.last)};
            }
            groups_.push_back({all, at});
            for (; !groups_.empty() && groups_.back().darts.last <= at; groups_.pop_back())
                join_items_from(groups_.back().darts.first);
        }
        return items_.front().part;
    }

    void join_items_from(id position) {
        auto first = items_.end() - 1;
        while (first->position > position) --first;
        const part left = parts_[first->part];
        const part_kind kind = items_.end() - first > 2                       ? part_kind::rigid
                               : left.tail == parts_[items_.back().part].tail ? part_kind::parallel
                                                                              : part_kind::series;
        if (kind != left.kind || kind == part_kind::rigid) {
            const id parent = add_part(kind, left.tail);
            parts_[parent].left_face = left.left_face;
            adopt(parent, std::exchange(first->part, parent));
        }
        const id parent = first->part;
        for (auto next = first + 1; next != items_.end(); ++next) {
            if (parts_[parent].head == parts_[next->part].tail)
                adopt_branches(parent, parts_[parent].head);
            adopt(parent, next->part);
        }
        part& whole = parts_[parent];
        if (kind == part_kind::parallel)
            whole.is_outerplanar = left.kind != kind && has_outer_sides(parent, 1);
        if (kind == part_kind::rigid) weigh_rigid(whole, static_cast<id>(items_.end() - first));
        items_.erase(first + 1, items_.end());
    }

    /// Whether a parallel part is an edge and at most `most` outerplanar paths.
    bool has_outer_sides(id parallel, id most) const {
        id edges = 0;
        id sides = 0;
        bool are_outerplanar = true;
        for_each_child(parallel, [&](id child) {
            ++(parts_[child].kind == part_kind::edge ? edges : sides);
            are_outerplanar = are_outerplanar && parts_[child].is_outerplanar;
        });
        return are_outerplanar && edges == 1 && sides <= most;
    }

    /// A mesh is high by itself.
    void weigh_rigid(part& whole, id child_count) {
        std::uint8_t own_rank = 0;
        for (; child_count > 3; child_count /= 2) ++own_rank;
        whole.is_outerplanar = false;
        whole.rank = std::max(whole.rank, own_rank);
        if (own_rank > parts_[whole.heavy_child].rank + 1) whole.heavy_child = none;
    }

    id add_edge(id dart) {
        part& edge = parts_[edge_of(dart)];
        edge.size = 1;
        edge.tail = split_.original[tail_of(split_.graph, dart)];
        edge.head = split_.original[head_of(split_.graph, dart)];
        edge.left_face = faces_.of[dart];
        edge.right_face = faces_.of[reversed(dart)];
        return edge_of(dart);
    }

    void add_branch(id block) {
        const id branch = add_part(part_kind::branch, parts_[block].tail);
        adopt(branch, block);
        if (parts_[block].kind == part_kind::parallel)
            parts_[branch].is_outerplanar = has_outer_sides(block, 2);
        adopt_branches(branch, parts_[block].head);
        parts_[branch].head = none;
        parts_[branch].next_sibling = std::exchange(branches_at_[parts_[block].tail], branch);
    }

    id add_part(part_kind kind, id tail) {
        parts_.push_back({});
        parts_.back().kind = kind;
        parts_.back().tail = tail;
        return count() - 1;
    }

    void adopt_branches(id parent, id vertex) {
        for (id branch = branches_at_[vertex]; branch != none;) {
            const id next = std::exchange(parts_[branch].next_sibling, none);
            adopt(parent, std::exchange(branch, next));
        }
    }

    std::tuple<bool, std::uint8_t, id> weight(const part& child) const {
        return {rule_ == weighing::outerplanar_is_light && !child.is_outerplanar, child.rank,
                child.size};
    }

    void adopt(id parent, id child) {
        part& whole = parts_[parent];
        const part& added = parts_[child];
        (whole.first_child == none ? whole.first_child : parts_[whole.last_child].next_sibling) =
            child;
        whole.last_child = child;
        whole.size += added.size;
        whole.is_outerplanar = whole.is_outerplanar && added.is_outerplanar;
        whole.rank = std::max(whole.rank, added.rank);
        if (added.kind != part_kind::branch) {
            whole.head = added.head;
            whole.right_face = added.right_face;
        }
        if (whole.heavy_child != none) {
            const part& heavy = parts_[whole.heavy_child];
            if (heavy.rank == added.rank && added.rank == whole.rank) ++whole.rank;
            if (weight(heavy) >= weight(added)) return;
        }
        whole.heavy_child = child;
    }

    const split_blocks& split_;
    weighing rule_;
    const face_numbers& faces_;
    vector<part> parts_;
    id root_ = none;

    vector<id> branches_at_;  // of each vertex, linked as siblings
    vector<extent> extents_;
    vector<extent> joints_;
    vector<item> items_;
    vector<joint_group> groups_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_PART_TREE_HPP
