// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_GOOD_TREE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_GOOD_TREE_HPP

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/split_blocks.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/monotone/contour_peeler.hpp>

#include <algorithm>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::monotone {

/// An embedding of a connected graph, with a choice of the outer face and of a root on it.
struct rooted_embedding {
    rotation_system rotation;
    id outer = none;  ///< the root's corner in the outer face; `none` in a graph without edges
};

/// A good spanning tree (Hossain and Rahman), with the embedding that holds it.
///
/// No edge outside the tree, a *cross edge*, joins a vertex to its ancestor; so each has a left and
/// a right end, the left one coming first in preorder. Around a vertex come, in this order: the
/// edge to its parent, cross edges to the left, its children, and cross edges to the right.
class good_tree {
public:
    /// `parent_darts` must be those of a tree that is good in `rotation`, but for the places of the
    /// cross edges.
    good_tree(const compact_graph& graph, const rooted_embedding& plane, vector<id> parent_darts)
        : graph_(&graph),
          up_(std::move(parent_darts)),
          size_(graph.vertex_count, 1),
          rotation_(graph) {
        if (graph.vertex_count == 0) return;
        number_vertices(plane);
        place_edges(plane.rotation);
    }

    const compact_graph& graph() const { return *graph_; }

    /// Each vertex's first dart leads to its parent; the root's is its corner in the outer face.
    const rotation_system& rotation() const { return rotation_; }

    const vector<id>& preorder() const { return preorder_; }

    id root() const { return preorder_.front(); }

    /// The number of vertices off the outer face.
    id inner_vertex_count() const {
        const id outer = rotation_.first(root());
        return outer == none
                   ? 0
                   : graph().vertex_count - measure_face(graph(), rotation_, outer).vertex_count;
    }

    /// The root is its own parent.
    id parent(id v) const { return up_[v] == none ? v : head_of(graph(), up_[v]); }

    id subtree_size(id v) const { return size_[v]; }
    bool is_leaf(id v) const { return size_[v] == 1; }

    bool leads_down(id dart) const { return up_[head_of(graph(), dart)] == reversed(dart); }
    bool leads_left(id dart) const { return leads_right(reversed(dart)); }
    bool leads_right(id dart) const {
        return rank_[tail_of(graph(), dart)] < rank_[head_of(graph(), dart)] && !leads_down(dart);
    }

    /// Visits the children of `v` from left to right.
    template <typename Visit>
    void for_each_child(id v, Visit visit) const {
        const id end = rank_[v] + size_[v];
        for (id next = rank_[v] + 1; next < end; next += size_[preorder_[next]])
            visit(preorder_[next]);
    }

private:
    void number_vertices(const rooted_embedding& plane) {
        preorder_.reserve(graph().vertex_count);
        vector<id> pending{plane.outer == none ? 0 : tail_of(graph(), plane.outer)};
        while (!pending.empty()) {
            const id v = pending.back();
            pending.pop_back();
            preorder_.push_back(v);
            if (plane.outer == none) break;
            const id older = count_of(pending);
            for_each_from(plane.rotation, up_[v] == none ? plane.outer : up_[v], [&](id dart) {
                if (leads_down(dart)) pending.push_back(head_of(graph(), dart));
            });
            std::reverse(pending.begin() + older, pending.end());
        }
        rank_ = inverse(preorder_);
        for (id i = graph().vertex_count; --i > 0;)
            size_[parent(preorder_[i])] += size_[preorder_[i]];
    }

    vector<id> postorder() const {
        vector<id> result(preorder_.size());
        vector<id> depth(preorder_.size(), 0);
        for (const id v : preorder_) {
            if (up_[v] != none) depth[v] = depth[parent(v)] + 1;
            result[rank_[v] + size_[v] - 1 - depth[v]] = v;
        }
        return result;
    }

    /// The ordered tree fixes the embedding, because cross edges nest like brackets along a walk
    /// around it. That walk meets right ends in preorder and left ends in postorder.
    void place_edges(const rotation_system& darts) {
        const auto append = [&](id dart) { rotation_.append(tail_of(graph(), dart), dart); };
        for (const id dart : up_) {
            if (dart != none) append(dart);
        }
        const vector<id> left_ends = postorder();
        for (auto v = left_ends.rbegin(); v != left_ends.rend(); ++v) {
            darts.for_each_around(*v, [&](id dart) {
                if (leads_right(dart)) append(reversed(dart));
            });
        }
        for (const id v : preorder_) {
            if (up_[v] != none) append(reversed(up_[v]));
        }
        for (auto v = preorder_.rbegin(); v != preorder_.rend(); ++v) {
            darts.for_each_around(*v, [&](id dart) {
                if (leads_left(dart)) append(reversed(dart));
            });
        }
    }

    const compact_graph* graph_;
    vector<id> up_;
    vector<id> size_;
    vector<id> preorder_;
    vector<id> rank_;
    rotation_system rotation_;
};

/// A good spanning tree of the connected graph, in an embedding that has the same root and keeps
/// every vertex of the outer face there. O(n).
///
/// The blocks are treated one by one, and each is moved to the outer face of the one above it where
/// their cut vertex lies on that. In a block without inner vertices any tree is good that joins no
/// vertex to an ancestor, so the breadth-first one is taken: it is the shallowest.
inline good_tree find_good_tree(const compact_graph& graph, const rooted_embedding& plane) {
    if (plane.outer == none) return {graph, plane, vector<id>(graph.vertex_count, none)};
    breadth_first_forest search(graph.vertex_count);
    search.run(graph, plane.rotation, {tail_of(graph, plane.outer)});
    const auto dart_to_parent = [&](id v) {
        return search.is_root(v) ? none : dart_from(graph, v, search.parent[v].edge);
    };
    const split_blocks split(graph, plane.rotation);
    vector<id> block_size(split.block_count, 0);
    for (const id block : split.block) ++block_size[block];

    vector<id> up(graph.vertex_count);
    for (id v = 0; v < graph.vertex_count; ++v) up[v] = dart_to_parent(v);
    vector<id> corner(split.graph.vertex_count, none);
    vector<bool> is_done(split.block_count);
    std::optional<contour_peeler> peeler;
    for (const id v : search.order) {
        // Coming from the root, the first dart of a block has the corner that faces the root.
        for_each_from(
            plane.rotation, search.is_root(v) ? plane.outer : dart_to_parent(v), [&](id dart) {
                const id block = split.block[tail_of(split.graph, dart)];
                if (is_done[block]) return;
                is_done[block] = true;
                if (split.face_outwards(split.rotation, dart, corner) == block_size[block]) return;
                if (!peeler) peeler.emplace(split.graph, split.rotation);
                peeler->peel(dart, [&](id chosen) { up[tail_of(graph, chosen)] = chosen; });
            });
    }
    return {graph, {split.join(graph, corner), plane.outer}, std::move(up)};
}

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_GOOD_TREE_HPP
