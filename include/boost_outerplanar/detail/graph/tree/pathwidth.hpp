// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_TREE_PATHWIDTH_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_TREE_PATHWIDTH_HPP

#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/depth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <bitset>
#include <cstdint>

namespace boost_outerplanar::detail::graph::tree {

// Take a main path out of a tree of pathwidth p, then one out of each part of pathwidth p - 1 that
// is left, and so on down to single vertices. Each vertex then has a *level*, from p to 0; the
// vertices of one level form paths; and between two paths of the same level lies a higher vertex.
// Conversely, any such levels prove that the pathwidth is at most the highest of them.

/// The levels of the paths that can be seen from the root of a subtree, past lower vertices only.
/// This is the label of Ellis, Sudborough and Turner, as a set of bits. The lowest is the root's.
struct visible_levels {
    std::uint32_t all = 0;
    bool is_open = false;  ///< whether the root is an end of its path, so that its parent may join

    std::uint32_t own() const { return all & (~all + 1); }
    std::uint8_t own_level() const {
        return static_cast<std::uint8_t>(std::bitset<32>(own() - 1).count());
    }
};

/// The levels that a vertex sees in the subtrees of its children.
class seen_levels {
public:
    void add(visible_levels child) {
        const std::uint32_t open = child.is_open ? child.own() : 0;
        thrice_ |= twice_ & child.all;
        twice_ |= once_ & child.all;
        once_ |= child.all;
        closed_ |= child.all & ~open;
    }

    /// The vertex takes the lowest level that hides, or joins, all that must not stay in sight:
    /// levels seen twice, and open paths. If a closed path has that level, it must go higher still,
    /// which is a carry in binary addition. O(1).
    visible_levels resolve() const {
        const std::uint32_t pressing = twice_ | (once_ & ~closed_) | (once_ & 1U);
        if (pressing == 0) return {once_ | 1U, false};  // level 0 is for single vertices
        const std::uint32_t up_to_top = smear(pressing);
        const std::uint32_t top = up_to_top / 2 + 1;
        const std::uint32_t above = once_ & ~up_to_top;
        if (((thrice_ | closed_) & top) != 0) return {above + 2 * top, true};
        return {above | top, (twice_ & top) == 0};
    }

private:
    /// Sets all bits below the highest.
    static std::uint32_t smear(std::uint32_t bits) {
        for (unsigned shift = 1; shift < 32; shift *= 2) bits |= bits >> shift;
        return bits;
    }

    std::uint32_t once_ = 0;
    std::uint32_t twice_ = 0;
    std::uint32_t thrice_ = 0;
    std::uint32_t closed_ = 0;
};

/// Levels for the vertices of a spanning forest, the highest in each tree being its pathwidth.
/// O(n).
inline vector<std::uint8_t> main_path_levels(const depth_first_forest& forest) {
    vector<std::uint8_t> level(forest.preorder.size(), 0);
    vector<seen_levels> seen(forest.preorder.size());
    for (auto v = forest.preorder.rbegin(); v != forest.preorder.rend(); ++v) {
        const visible_levels visible = seen[*v].resolve();
        level[*v] = visible.own_level();
        if (!forest.is_root(*v)) seen[forest.parent[*v].target].add(visible);
    }
    return level;
}

inline id highest_level(const vector<std::uint8_t>& level) {
    return level.empty() ? 0 : *std::max_element(level.begin(), level.end());
}

/// The rooted pathwidth of the subtree of each vertex (definition 7.2 of Demontigny's thesis): that
/// of its highest child, and one more if two children tie. O(n).
inline vector<std::uint8_t> rooted_pathwidths(const depth_first_forest& forest) {
    vector<std::uint8_t> width(forest.preorder.size(), 1);
    vector<std::uint8_t> highest_child(forest.preorder.size(), 0);
    for (auto v = forest.preorder.rbegin(); v != forest.preorder.rend(); ++v) {
        if (forest.is_root(*v)) continue;
        const id parent = forest.parent[*v].target;
        const auto beside =
            static_cast<std::uint8_t>(std::min(width[*v], highest_child[parent]) + 1);
        highest_child[parent] = std::max(highest_child[parent], width[*v]);
        width[parent] = std::max({width[parent], width[*v], beside});
    }
    return width;
}

}  // namespace boost_outerplanar::detail::graph::tree

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_TREE_PATHWIDTH_HPP
