// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_TREE_STEPS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_TREE_STEPS_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/monotone/good_tree.hpp>
#include <boost_outerplanar/point.hpp>

#include <cstdint>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::monotone {

/// The directions (x, y) for which y / (x + y) lies strictly between `low / full` and
/// `high / full`. That fraction stands in for the paper's angle, so that integers are all it takes.
/// A range that reaches an axis includes it: no other range borders there.
struct direction_range {
    static constexpr std::uint64_t full = std::uint64_t{1} << 63;

    std::uint64_t low = 0;
    std::uint64_t high = full;

    /// The bound that lies `part / whole` of the way from `low` to `high`, rounded down.
    std::uint64_t at(std::uint64_t part, std::uint64_t whole) const {
        const std::uint64_t length = high - low;
        return low + length / whole * part + length % whole * part / whole;
    }

    /// The vector in the range that has both the least x and the least y. It is found from the
    /// continued fractions of the two bounding slopes, and neither coordinate exceeds
    /// `full / (high - low)`.
    grid_point shortest_vector() const {
        if (low == 0) return {1, 0};
        if (high == full) return {0, 1};
        point<std::uint64_t> lower{full - low, low};
        point<std::uint64_t> upper{full - high, high};
        grid_point older{1, 0};
        grid_point newer{0, 1};
        while (true) {
            const std::uint64_t term = lower.y / lower.x;
            lower.y -= term * lower.x;
            upper.y -= term * upper.x;
            const auto times = static_cast<std::int64_t>(term);
            const grid_point next{older.x + times * newer.x, older.y + times * newer.y};
            if (upper.y > upper.x) return {next.x + newer.x, next.y + newer.y};
            older = std::exchange(newer, next);
            std::swap(lower.x, upper.y);  // the reciprocals, which change places
            std::swap(lower.y, upper.x);
        }
    }
};

/// The vector from the parent of each vertex to the vertex, in a monotone drawing of the tree on an
/// n x n grid.
///
/// The children of a vertex share its range in proportion to the sizes of their subtrees. Disjoint
/// subtrees thus use disjoint slopes, which makes the drawing planar and monotone however much its
/// edges are stretched. The child whose range holds its parent's vector takes that very vector, as
/// it is the shortest there too; so no angle but one at the root exceeds 180 degrees.
///
/// By induction a subtree of s vertices with the fraction f of all directions spans at most
/// (s - 1) / f each way. Rounding adds less than n^2 (1 + ln n) / 2^63 to that in all, which is
/// below 1 for any graph that an `id` can number.
inline std::vector<grid_point> tree_steps(const good_tree& tree) {
    vector<direction_range> range(tree.preorder().size());
    std::vector<grid_point> step(tree.preorder().size());
    for (const id v : tree.preorder()) {
        const id descendants = tree.subtree_size(v) - 1;
        id served = 0;
        std::uint64_t low = range[v].low;
        tree.for_each_child(v, [&](id child) {
            served += tree.subtree_size(child);
            range[child] = {low, range[v].at(served, descendants)};
            step[child] = range[child].shortest_vector();
            low = range[child].high;
        });
    }
    return step;
}

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_TREE_STEPS_HPP
