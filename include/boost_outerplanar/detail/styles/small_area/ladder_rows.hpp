// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_ROWS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_ROWS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/small_area/apex_tree.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost_outerplanar::detail::styles::small_area {

// A *ladder* is a path of triangles that runs along two neighbouring rows, one for each side. The
// pieces off the path stand on its horizontal edges, and each of them starts two ladders from its
// apex, one to the left and one to the right.
//
// An edge between neighbouring rows may have any slope. A *tall* edge, one that passes a row, must
// have both its ends between what is left of it and what is right of it on that row. As long as
// these demands form no cycle, a column for each vertex is enough.

/// What the present vertex on one side of a ladder may still do.
enum class hold : std::uint8_t {
    floor,    ///< it is on the row next to the other side's, in any column, and stays to the end
    outside,  ///< it is beyond the ladder's rows, where the ladder begins
    tied,     ///< it is on the ladder, and a tall edge has fixed its place in the order
    loose     ///< it is on the ladder, and may yet have tall edges
};

using holds = std::array<hold, 2>;

/// `own` on the given side, and `other` opposite.
inline holds holds_of(id side, hold own, hold other) {
    return side == 0 ? holds{own, other} : holds{other, own};
}

/// The rows that a ladder needs on each side of its middle, and in all.
struct row_need {
    static constexpr id impossible = std::numeric_limits<std::uint16_t>::max();

    std::array<std::uint16_t, 2> on{impossible, impossible};
    std::uint16_t total = impossible;

    /// The same with at least `rows` on one side.
    row_need with(id side, id rows) const {
        row_need result = *this;
        result.on[side] = capped(std::max<id>(on[side], rows));
        result.total = std::max(total, capped(id{result.on[0]} + result.on[1]));
        return result;
    }

    bool operator<(const row_need& other) const {
        return std::pair(total, on[0] + on[1]) < std::pair(other.total, other.on[0] + other.on[1]);
    }

    static std::uint16_t capped(id rows) {
        return static_cast<std::uint16_t>(std::min(rows, impossible));
    }
};

/// How the apex z takes over from the vertex u on one side, and where the piece `#` on uz goes.
///
///     u                 #####         ## ##             z---
///      \####           u-----z        ##^##       ---u/ |
///       z------                      --u-z--            |/y---
///                                                 ---v/
///      enter            slide          pinch          jump
///
/// A jump takes two triangles with no piece on them, and moves the whole ladder towards that side.
enum class step_kind : std::uint8_t { enter, slide, pinch, jump };

struct ladder_step {
    step_kind kind = step_kind::slide;
    id side = 0;
    id rest = none;  ///< the piece in which the ladder goes on
    holds next{};
    row_need need;
};

/// How a piece stands on a horizontal edge.
struct stand {
    holds apex{};  ///< in the ladder of each child; if `outside`, it is above them both
    id under = 0;  ///< the rows below the middle of those ladders
    id rows = row_need::impossible;
};

/// Chooses the ladders of a triangulated polygon, from the ears to the root, in linear time. Of the
/// ways to draw a piece it keeps the lowest for each pair of holds.
class ladder_rows {
public:
    explicit ladder_rows(apex_tree pieces) : tree_(std::move(pieces)), records_(tree_.empty() + 1) {
        for_each_holds([&](holds now) {
            need_at(tree_.empty(), now) = row_need{{0, 0}, 0}
                                              .with(0, now[0] >= hold::tied ? 1 : 0)
                                              .with(1, now[1] >= hold::tied ? 1 : 0);
        });
        for (auto piece = tree_.top_down().rbegin(); piece != tree_.top_down().rend(); ++piece) {
            for_each_holds([&](holds now) { need_at(*piece, now) = best_step(*piece, now).need; });
            records_[*piece].on_floor = row_need::capped(best_stand(*piece, hold::floor).rows);
            records_[*piece].pinched = row_need::capped(best_stand(*piece, hold::outside).rows);
        }
    }

    static constexpr holds at_root{hold::loose, hold::loose};
    static constexpr holds between{hold::outside, hold::outside};

    const apex_tree& tree() const { return tree_; }
    id total() const { return need(tree_.root(), at_root).total; }

    const row_need& need(id piece, holds now) const { return records_[piece].needs[index(now)]; }

    ladder_step best_step(id piece, holds now) const {
        ladder_step best;
        for (const id side : {0U, 1U}) {
            const id off = tree_.child(piece, side);
            const id rest = tree_.child(piece, 1 - side);
            const hold other = now[1 - side];
            const auto offer = [&](step_kind kind, hold own, hold opposite, id rows) {
                const holds next = holds_of(side, own, opposite);
                const row_need all = need(rest, next).with(side, 1 + rows);
                if (all < best.need) best = {kind, side, rest, next, all};
            };
            if (now[side] == hold::outside) {
                offer(step_kind::enter, hold::tied, std::min(other, hold::tied),
                      need(off, between).total);
            }
            if (now[side] >= hold::tied)
                offer(step_kind::slide, hold::loose, other, records_[off].on_floor);
            if (now[side] != hold::loose) continue;
            offer(step_kind::pinch, hold::tied, other, records_[off].pinched);
            if (other != hold::loose || off != tree_.empty() || rest == tree_.empty() ||
                tree_.child(rest, 1 - side) != tree_.empty())
                continue;
            ladder_step jump{
                step_kind::jump, side, tree_.child(rest, side), {hold::tied, hold::tied}, {}};
            jump.need = need(jump.rest, jump.next);
            jump.need.on[1 - side] = 1;
            if (jump.need < best.need) best = jump;
        }
        return best;
    }

    /// `foot` is the hold of both ends of the base: `floor` for a slide, and `outside` for a pinch.
    stand best_stand(id piece, hold foot) const {
        stand best;
        for (const holds apex :
             {holds{hold::tied, hold::loose}, holds{hold::loose, hold::tied}, between}) {
            const row_need& first = need(tree_.child(piece, 0), {foot, apex[0]});
            const row_need& second = need(tree_.child(piece, 1), {apex[1], foot});
            const id under = std::max(first.on[0], second.on[1]);
            const id over = std::max(first.on[1], second.on[0]);
            const id higher = std::max(first.total, second.total);
            const id rows = apex == between ? higher + 1 : std::max(higher, under + over);
            if (rows < best.rows) best = {apex, under, rows};
        }
        return best;
    }

private:
    struct record {
        std::array<row_need, 16> needs;
        std::uint16_t on_floor = 0;
        std::uint16_t pinched = 0;
    };

    static id index(holds now) { return 4 * static_cast<id>(now[0]) + static_cast<id>(now[1]); }

    row_need& need_at(id piece, holds now) { return records_[piece].needs[index(now)]; }

    /// Opposite a floor, the ladder has begun already.
    template <typename Visit>
    static void for_each_holds(Visit visit) {
        for (const hold a : {hold::floor, hold::outside, hold::tied, hold::loose}) {
            for (const hold b : {hold::floor, hold::outside, hold::tied, hold::loose}) {
                if (std::min(a, b) != hold::floor || std::max(a, b) >= hold::tied)
                    visit(holds{a, b});
            }
        }
    }

    apex_tree tree_;
    vector<record> records_;
};

}  // namespace boost_outerplanar::detail::styles::small_area

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_ROWS_HPP
