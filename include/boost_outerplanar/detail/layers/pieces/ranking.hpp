// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_RANKING_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_RANKING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/postures.hpp>

#include <algorithm>
#include <array>
#include <utility>

namespace boost_outerplanar::detail::layers::pieces {

/// The heaviest branches of a vertex, which are the only ones worth a special place, and the
/// recurrences for the vertex.
class ranking {
public:
    static constexpr unsigned size = 4;

    /// Ranks the branches of `vertex` other than the corner `left_out`, which may be `none`.
    ranking(const piece_tree& tree, const height_table& table, id vertex, id left_out) {
        for (id corner = tree.first_corner(vertex); corner < tree.first_corner(vertex + 1);
             ++corner) {
            if (corner == left_out) continue;
            entry next{corner, table.branch(corner)};
            for (entry& held : best_) {
                if (next.outweighs(held)) std::swap(held, next);
                if (next.corner == none) break;
            }
        }
        if (corner(0) != none && tree.is_bridge(corner(0)))
            across_ = &table.rest(tree.across(corner(0)));
    }

    /// `none` if there are not that many branches.
    id corner(unsigned rank) const { return best_[rank].corner; }

    bool is_among_first(unsigned count, id branch) const {
        return std::any_of(best_.begin(), best_.begin() + count,
                           [&](const entry& held) { return held.corner == branch; });
    }

    /// The height of the branches from rank `first` on, of which the first `exits` run sideways.
    int height(unsigned first, unsigned exits) const {
        int result = best_[first + exits].heights.flat;
        for (unsigned rank = first; rank < first + exits; ++rank)
            result = std::max<int>(result, best_[rank].heights.sideways);
        return result;
    }

    /// The heaviest branch runs off to both sides, and passes beneath the others.
    int over_exposed_branch() const {
        return std::max<int>(best_[0].heights.exposed, 1 + height(1, 0));
    }

    /// The heaviest branch is a bridge down to the foot of the stalk. The next two may be exits.
    int at_end_of_stalk(unsigned left_exits) const {
        return across_ == nullptr
                   ? impossible
                   : std::max<int>(across_->with_exits[2], 1 + height(1, left_exits + 1));
    }

    /// The heaviest branch is a bridge to the next link of the stalk.
    int along_stalk(unsigned left_exits) const {
        return across_ == nullptr ? impossible
                                  : std::max<int>(across_->on_stalk, 1 + height(1, left_exits));
    }

    vertex_heights heights() const {
        vertex_heights result;
        for (unsigned exits = 0; exits < 3; ++exits)
            result.with_exits[exits] = static_cast<rows>(height(0, exits));
        result.exposed = static_cast<rows>(
            std::min({height(0, 2), over_exposed_branch(), at_end_of_stalk(1), along_stalk(1)}));
        result.on_stalk = static_cast<rows>(std::min(at_end_of_stalk(0), along_stalk(0)));
        return result;
    }

private:
    struct entry {
        id corner = none;
        branch_heights heights{1, 1, impossible};

        /// Of two equally high branches, the one that gains more as an exit comes first.
        bool outweighs(const entry& rival) const {
            return heights.flat != rival.heights.flat ? heights.flat > rival.heights.flat
                                                      : heights.sideways < rival.heights.sideways;
        }
    };

    std::array<entry, size> best_;
    const vertex_heights* across_ = nullptr;  // beyond the heaviest branch, if that is a bridge
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_RANKING_HPP
