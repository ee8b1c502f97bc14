// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_DEMAND_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_DEMAND_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::layers::embedded {

/// A layer, or the distance between two. It is negative in a drawing that is turned over.
using row = std::int32_t;

/// The distance between two things of which neither has to be above the other. Two of them can be
/// added without overflow.
inline constexpr row unrelated = -(row{1} << 29);

/// What a part is measured from. The `wall` is the row above all of it where a distance begins,
/// and the row below all of it where a distance ends. Two parts in series meet in the `middle`.
enum landmark : std::uint8_t { wall, tail, head, middle };

/// `gaps[x][y]` is how far `y` must at least be below `x`.
template <std::size_t Count>
using gaps = std::array<std::array<row, Count>, Count>;

/// What one way to draw a part asks of the rows of its poles and walls. Any rows that keep these
/// distances will do. No distance is less than the sum of those along a path.
using demand = gaps<3>;

/// The demand of two poles that merely lie between the walls.
inline constexpr demand loose_demand{{{2, 1, 1}, {1, 0, unrelated}, {1, unrelated, 0}}};

inline row height_of(const demand& needs) { return needs[wall][wall] - 1; }

/// The same drawing, turned by half a circle. Unlike a mirror, that keeps the embedding.
inline demand turned(demand needs) {
    std::swap(needs[wall][tail], needs[tail][wall]);
    std::swap(needs[wall][head], needs[head][wall]);
    std::swap(needs[tail][head], needs[head][tail]);
    return needs;
}

/// Whether `modest` fits wherever `other` does.
inline bool asks_no_more(const demand& modest, const demand& other) {
    bool result = true;
    for (std::size_t x = 0; x < 3; ++x) {
        for (std::size_t y = 0; y < 3; ++y) result &= modest[x][y] <= other[x][y];
    }
    return result;
}

/// The distances that two parts ask for together, without their middle: the longest paths.
inline demand joint_demand(const gaps<4>& first, const gaps<4>& second) {
    gaps<4> both{};
    for (std::size_t x = 0; x < 4; ++x) {
        for (std::size_t y = 0; y < 4; ++y) both[x][y] = std::max(first[x][y], second[x][y]);
    }
    for (const landmark via : {tail, head, middle}) {
        const std::array<row, 4> onward = both[via];
        for (std::array<row, 4>& from : both) {
            const row there = from[via];
            for (std::size_t y = 0; y < 4; ++y) from[y] = std::max(from[y], there + onward[y]);
        }
    }
    demand result{};
    for (std::size_t x = 0; x < 3; ++x) {
        for (std::size_t y = 0; y < 3; ++y) result[x][y] = both[x][y] < 0 ? unrelated : both[x][y];
    }
    return result;
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_DEMAND_HPP
