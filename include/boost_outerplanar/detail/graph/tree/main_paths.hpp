// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_TREE_MAIN_PATHS_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_TREE_MAIN_PATHS_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/tree/pathwidth.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::graph::tree {

/// A forest, taken apart into nested main paths. Each path but the highest of a tree *hangs* from
/// a vertex of a higher one: the vertex next to the part whose main path it is. O(n).
class nested_main_paths {
public:
    nested_main_paths(const adjacency& arcs, const depth_first_forest& forest)
        : arcs_(arcs), level_(main_path_levels(forest)), path_of_(level_.size(), none) {
        const buckets<id> by_level(pathwidth() + 1, [&](auto add) {
            for (id v = 0; v < count_of(level_); ++v) add(level_[v], v);
        });
        vertices_.reserve(level_.size());
        for (const id v : by_level.items()) {
            const auto on_path = [&](const arc& out) { return level_[out.target] == level_[v]; };
            if (path_of_[v] == none && std::count_if(arcs_[v].begin(), arcs_[v].end(), on_path) < 2)
                add_path(v);
        }
    }

    id pathwidth() const { return highest_level(level_); }

    /// A main path of each tree, from one leaf to another.
    vector<id> main_paths() const {
        vector<id> result;
        for (id path = 0; path < count_of(hangs_from_); ++path) {
            if (hangs_from_[path] != none) continue;
            const auto first = result.size();
            const slice<id> middle = vertices_of(path);
            result.insert(result.end(), middle.begin(), middle.end());
            for (int end = 0; end < 2; ++end) {
                extend_to_leaf(result, first);
                reverse_from(result, first);
            }
        }
        return result;
    }

    /// A position for each vertex such that, at any gap, at most `pathwidth()` vertices on its left
    /// have a neighbour on its right: one of each level but 0.
    vector<id> positions() const {
        const buckets<id> hanging(count_of(level_), [&](auto add) {
            for (id path = 0; path < count_of(hangs_from_); ++path) {
                if (hangs_from_[path] != none) add(hangs_from_[path], path);
            }
        });
        vector<id> position(level_.size());
        id placed = 0;
        for (id path = 0; path < count_of(hangs_from_); ++path) {
            if (hangs_from_[path] == none) place(path, hanging, position, placed);
        }
        return position;
    }

private:
    slice<id> vertices_of(id path) const {
        return {vertices_.data() + path_start_[path], vertices_.data() + path_start_[path + 1]};
    }

    /// Follows a path from its end `v`, after all lower paths. Finding the highest path of a part
    /// takes at most as many steps as its level. These add up to O(n), since the parts of level k
    /// are disjoint and have more than 3^(k - 1) vertices each.
    void add_path(id v) {
        const id path = count_of(hangs_from_);
        hangs_from_.push_back(none);
        while (v != none) {
            path_of_[v] = path;
            vertices_.push_back(v);
            id next = none;
            for (const arc out : arcs_[v]) {
                if (level_[out.target] == level_[v] && path_of_[out.target] == none)
                    next = out.target;
                if (level_[out.target] >= level_[v]) continue;
                id highest = path_of_[out.target];
                while (hangs_from_[highest] != none) highest = path_of_[hangs_from_[highest]];
                hangs_from_[highest] = v;
            }
            v = next;
        }
        path_start_.push_back(count_of(vertices_));
    }

    /// Lengthens the path that fills `path` from `first` on, at its end.
    void extend_to_leaf(vector<id>& path, std::size_t first) const {
        for (;;) {
            const id before = path.size() - first > 1 ? path[path.size() - 2] : none;
            const slice<arc> around = arcs_[path.back()];
            const auto* const onward = std::find_if(
                around.begin(), around.end(), [&](const arc& out) { return out.target != before; });
            if (onward == around.end()) return;
            path.push_back(onward->target);
        }
    }

    /// The recursion descends by levels, so it is O(log n) deep.
    void place(id path, const buckets<id>& hanging, vector<id>& position, id& placed) const {
        for (const id v : vertices_of(path)) {
            position[v] = placed++;
            for (const id lower : hanging[v]) place(lower, hanging, position, placed);
        }
    }

    const adjacency& arcs_;
    vector<std::uint8_t> level_;
    vector<id> path_of_;
    vector<id> vertices_;  // path by path
    vector<id> path_start_{0};
    vector<id> hangs_from_;  // for each path
};

}  // namespace boost_outerplanar::detail::graph::tree

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_TREE_MAIN_PATHS_HPP
