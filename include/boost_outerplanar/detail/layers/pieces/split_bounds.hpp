// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPLIT_BOUNDS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPLIT_BOUNDS_HPP

#include <boost_outerplanar/detail/layers/pieces/element_bounds.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>
#include <boost_outerplanar/detail/layers/pieces/reach.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <tuple>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// What the two ends of an element are to each other.
enum class closure : unsigned { apart, adjacent, same };

/// The recurrence for an element that is split at a vertex x (lemma 3):
///
///     a --- first --- x --- second --- b
///                     |
///                  branches
///
/// One of the three *holds* the leftmost edge, and one the rightmost. A holder lends its reach to
/// the other two. For each choice of the holders the greatest bound counts, and of these the least.
class split_bounds {
public:
    /// If the ends are the same vertex, one of `first` and `second` need not exist.
    split_bounds(const element_bounds& first, const element_bounds& branches,
                 const element_bounds& second, closure ends)
        : sides_{first, second.turned()}, branches_(branches), ends_(ends) {}

    int operator()(reach a, reach b) const {
        const std::array<bool, 3> exists{sides_[0].exists(), sides_[1].exists(),
                                         branches_.exists()};
        int least = impossible;
        for (std::size_t left = 0; left < 3; ++left) {
            for (std::size_t right = 0; right < 3; ++right) {
                if (!exists[left] || !exists[right]) continue;
                std::array<reach, 3> held{};
                held[left] |= leftwards;
                held[right] |= rightwards;
                const cycle_reach around{{a, b}, {held[0], held[1]}, held[2]};
                int most = side_bound(0, around);
                if (most < least) most = std::max(most, side_bound(1, around));
                if (most < least) least = std::min(least, std::max(most, branches_bound(around)));
            }
        }
        return std::max(least, ends_ == closure::adjacent ? 2 : 1);
    }

private:
    /// The reach of each thing on the cycle x, first, a, b, second. Where the ends are the same,
    /// b does not count.
    struct cycle_reach {
        std::array<reach, 2> end;
        std::array<reach, 2> interior;
        reach x;
    };

    /// A holder without branches has two paths from its outermost edge, one to each of its ends.
    void use_two_paths(std::size_t side, cycle_reach& around) const {
        const reach held = around.interior[side];
        if (sides_[side].has_branches || held == both_ways) return;
        around.end[ends_ == closure::same ? 0 : side] |= held;
        around.x |= held;
        around.interior[side] = nowhere;
    }

    /// Whether `side` holds both outermost edges within a block, which gives two tracks. A stretch
    /// is no block alone, but it is one together with a way round.
    bool has_two_tracks(std::size_t side, const cycle_reach& around, bool has_way_round) const {
        return around.interior[side] == both_ways && !sides_[side].has_branches &&
               (sides_[side].has_edge || (ends_ != closure::apart && has_way_round));
    }

    /// The way from this side's end round to x leads over the other end and the other interior.
    /// Each of these two joins the end, or joins x, or serves in a track.
    int side_bound(std::size_t side, cycle_reach around) const {
        const element_bounds& bounds = sides_[side];
        if (!bounds.exists()) return 0;
        use_two_paths(1 - side, around);
        const bool is_same = ends_ == closure::same;
        const reach own = around.end[is_same ? 0 : side];
        const reach other = is_same ? nowhere : around.end[1 - side];
        const reach interior = around.interior[1 - side];
        const reach x = around.x;
        const bool is_closed = ends_ != closure::apart;
        int result = bounds(own, other | interior | x);
        if (is_closed) {
            result = std::max({bounds.linked(own, other | interior | x),
                               bounds.linked(own | other, interior | x),
                               bounds.linked(own | other | interior, x)});
        }
        if ((other | interior) != both_ways) return result;
        const auto offer = [&](bool is_possible, int rows_needed) {
            if (is_possible) result = std::max(result, rows_needed);
        };
        const bool has_bypass = is_closed && sides_[1 - side].has_edge;
        offer(true, 1 + bounds(own, x));
        offer(other == both_ways, 1 + bounds(own, interior | x));
        offer(interior == both_ways && has_bypass, 1 + bounds.linked(own | other, x));
        offer((other & interior) == both_ways, 2 + bounds(own, x));
        if (has_two_tracks(1 - side, around, bounds.has_edge)) {
            offer(true, bounds.past_two_tracks());
            offer(!is_same && sides_[1 - side].has_edge, 1 + bounds(own, both_ways));
        }
        return result;
    }

    /// Any stretch of the cycle may serve as a track, and what is left of the cycle joins x.
    int branches_bound(cycle_reach around) const {
        if (!branches_.exists()) return 0;
        around.x = nowhere;  // a holder does not lend to itself
        int result = 0;
        for (const std::size_t side : {0U, 1U}) {
            use_two_paths(side, around);
            if (has_two_tracks(side, around, true)) result = 1 + branches_(both_ways);
        }
        const std::array<reach, 4> cycle{around.interior[0], around.end[0], around.end[1],
                                         around.interior[1]};
        const auto over = [&](std::size_t from, std::size_t to) {
            reach sides = nowhere;
            for (; from < to; ++from) sides |= cycle[from];
            return sides;
        };
        result = std::max<int>(result, branches_(around.x | over(0, 4)));
        if (over(0, 4) != both_ways) return result;
        for (std::size_t from = 0; from < 4; ++from) {
            std::size_t to = from + 1;
            while (to < 4 && over(from, to) != both_ways) ++to;
            if (over(from, to) != both_ways || (ends_ == closure::apart && from < 2 && to > 2))
                continue;
            result = std::max(result, 1 + branches_(around.x | over(0, from) | over(to, 4)));
        }
        if ((over(0, 2) & over(2, 4)) == both_ways)
            result = std::max(result, 2 + branches_(around.x));
        return result;
    }

    std::array<element_bounds, 2> sides_;  // each from its end to x
    const element_bounds& branches_;
    closure ends_;
};

/// Merges the lists `passed_twice` of a split. A piece counts as one element, or as those in it.
inline std::array<rows, 5> heaviest_in_block(const element_bounds& first,
                                             const element_bounds& branches,
                                             const element_bounds& second) {
    std::array<rows, 5> result{static_cast<rows>(branches.exists() ? 1 + branches(both_ways) : 0)};
    for (const element_bounds* const side : {&first, &second}) {
        std::array<rows, 5> own = side->passed_twice;
        if (side->has_edge && side->has_interior)
            own[0] = std::max(own[0], static_cast<rows>(side->past_two_tracks()));
        for (rows next : own) {
            for (rows& held : result) {
                if (next > held) std::swap(next, held);
            }
        }
    }
    return result;
}

/// The bounds of a stretch, a piece or a branch, as its ends are apart, adjacent or the same.
inline element_bounds joined_bounds(const element_bounds& first, const element_bounds& branches,
                                    const element_bounds& second, closure ends) {
    // Two elements hold the ends of two tracks on either side, unless a or b does (lemma 4).
    const std::array<rows, 5> heaviest = heaviest_in_block(first, branches, second);
    const auto in_block = [&](reach a, reach b) -> int {
        return heaviest[4 - side_count(a) - side_count(b)];
    };
    if (ends == closure::same) {
        const split_bounds split(first, branches, second, ends);
        const auto least = [&](reach a) {
            return std::max(split(a, nowhere), in_block(a, nowhere));
        };
        element_bounds result =
            bounds_at_vertex(least(nowhere), least(leftwards), least(both_ways));
        // Only the fourth is of use later, with the rest of the graph as a fifth.
        if (heaviest[3] > result(nowhere)) result.passed_twice[3] = heaviest[3];
        return result;
    }
    const auto table_for = [&](closure assumed) {
        const split_bounds split(first, branches, second, assumed);
        element_bounds table;
        table.raise([&](reach a, reach b) -> int {
            const reach mirrored_a = mirrored_reach(a);
            const reach mirrored_b = mirrored_reach(b);
            if (std::tie(mirrored_b, mirrored_a) < std::tie(b, a))
                return table(mirrored_a, mirrored_b);
            return std::max(split(a, b), assumed == closure::adjacent ? in_block(a, b) : 0);
        });
        return table.by_reach;
    };
    element_bounds result{table_for(ends),
                          {},
                          heaviest,
                          ends == closure::adjacent,
                          true,
                          first.has_branches || branches.exists() || second.has_branches};
    if (ends == closure::apart) result.if_linked = table_for(closure::adjacent);
    // To forget what can never matter keeps the distinct results few.
    for (rows& each : result.passed_twice) each = each > result.linked(nowhere, nowhere) ? each : 0;
    return result;
}

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_SPLIT_BOUNDS_HPP
