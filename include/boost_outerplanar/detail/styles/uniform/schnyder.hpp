// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SCHNYDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SCHNYDER_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

#include <array>
#include <cstdint>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// Schnyder's three trees of a triangulation, found by peeling vertices off its contour, which runs
/// from root 0 to root 1 and at first passes over root 2. A vertex can go when no chord of the
/// contour ends at it. Its two neighbours on the contour become its parents in trees 0 and 1, and
/// in tree 2 it is the parent of the vertices that it uncovers.
class schnyder_wood {
public:
    /// The face of `outer` becomes the outer face.
    schnyder_wood(const triangle_mesh& mesh, id outer)
        : mesh_(mesh),
          root_{mesh.head(outer), mesh.tail(outer), mesh.head(mesh.next(outer))},
          on_contour_(mesh.vertex_count()),
          to_left_(mesh.vertex_count(), none),
          chords_(mesh.vertex_count(), 0) {
        for (auto& parent : parent_) parent.assign(mesh.vertex_count(), none);
        for (const id root : root_) on_contour_[root] = true;
        to_left_[root_[2]] = reversed(mesh.next(outer));
        parent_[1][root_[2]] = root_[1];
        peel(root_[2]);
        for (id i = 0; i < count_of(ready_); ++i) {
            const id v = ready_[i];
            if (!on_contour_[v] || chords_[v] != 0 || v == root_[0] || v == root_[1]) continue;
            inner_.push_back(v);
            peel(v);
        }
    }

    /// A straight-line drawing on n - 1 columns and rows, whose inner faces turn counter-clockwise.
    /// Each coordinate of a vertex counts the vertices in one of the three regions into which its
    /// paths to the roots cut the graph.
    std::vector<grid_point> points() const {
        std::vector<grid_point> at(mesh_.vertex_count());
        const vector<std::int64_t> x = region_sizes(0);
        const vector<std::int64_t> y = region_sizes(1);
        for (const id v : inner_) at[v] = {x[v], y[v]};
        const std::int64_t last = mesh_.vertex_count() - 2;
        at[root_[0]] = {last, 1};
        at[root_[1]] = {0, last};
        at[root_[2]] = {1, 0};
        return at;
    }

private:
    void peel(id v) {
        on_contour_[v] = false;
        const id right = parent_[1][v];
        parent_[0][v] = mesh_.head(to_left_[v]);
        for (id dart = to_left_[v]; mesh_.head(dart) != right;) {
            const id left = mesh_.head(dart);
            const id w = mesh_.head(mesh_.next(dart));
            parent_[1][left] = w;
            to_left_[w] = reversed(mesh_.next(dart));
            dart = reversed(mesh_.previous(dart));
            if (w != right) {
                parent_[2][w] = v;
                uncover(w, left, mesh_.head(mesh_.next(dart)));
            } else if (left == parent_[0][v]) {  // a chord has become part of the contour
                for (const id end : {left, right}) {
                    if (--chords_[end] == 0) ready_.push_back(end);
                }
            }
        }
    }

    void uncover(id v, id left, id right) {
        on_contour_[v] = true;
        ready_.push_back(v);
        mesh_.for_each_around(v, [&](id dart) {
            const id w = mesh_.head(dart);
            if (!on_contour_[w] || w == left || w == right) return;
            ++chords_[v];
            ++chords_[w];
        });
    }

    /// The inner vertices, each after its parent in `tree`.
    vector<id> top_down(id tree) const {
        vector<id> order = inner_;
        if (tree != 2) std::reverse(order.begin(), order.end());
        return order;
    }

    /// For each vertex, the sum of `weight` over its path in `tree`.
    vector<std::int64_t> path_sums(id tree, vector<std::int64_t> weight) const {
        for (const id v : top_down(tree)) weight[v] += weight[parent_[tree][v]];
        return weight;
    }

    /// The region opposite the root of `tree` is made of the subtrees that hang from its two
    /// bounding paths. One of those paths is not counted.
    vector<std::int64_t> region_sizes(id tree) const {
        const vector<std::int64_t> ones(mesh_.vertex_count(), 1);
        vector<std::int64_t> subtree = ones;
        const vector<id> order = top_down(tree);
        for (auto v = order.rbegin(); v != order.rend(); ++v)
            subtree[parent_[tree][*v]] += subtree[*v];
        vector<std::int64_t> sizes = path_sums((tree + 1) % 3, subtree);
        const vector<std::int64_t> other_side = path_sums((tree + 2) % 3, subtree);
        const vector<std::int64_t> uncounted = path_sums((tree + 2) % 3, ones);
        for (const id v : inner_) sizes[v] += other_side[v] - subtree[v] - uncounted[v];
        return sizes;
    }

    const triangle_mesh& mesh_;
    std::array<id, 3> root_;
    std::array<vector<id>, 3> parent_;  // until a vertex goes, tree 1 holds its right neighbour
    vector<id> inner_;                  // in the order in which they went
    vector<id> ready_;
    vector<bool> on_contour_;
    vector<id> to_left_;  // the dart along the contour
    vector<int> chords_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SCHNYDER_HPP
