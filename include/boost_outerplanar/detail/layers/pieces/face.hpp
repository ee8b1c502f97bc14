// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_FACE_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_FACE_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/layers/pieces/arm.hpp>
#include <boost_outerplanar/detail/layers/pieces/height_table.hpp>
#include <boost_outerplanar/detail/layers/pieces/meeting.hpp>
#include <boost_outerplanar/detail/layers/pieces/piece_tree.hpp>
#include <boost_outerplanar/detail/layers/pieces/rim.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::layers::pieces {

/// The recurrences for one face. In each posture, an arm from either end of the rim meets the other
/// at a vertex on the bottom row: two halves are flat, two hooks are exposed, and one of each runs
/// sideways. The `*_options` members call `offer(meeting)` for each way to draw the posture.
class face {
public:
    face(const piece_tree& tree, const height_table& table)
        : tree_(tree),
          table_(table),
          rim_(tree, table),
          forwards_(rim_, false),
          backwards_(rim_, true) {}

    face(const face&) = delete;
    face& operator=(const face&) = delete;

    /// Turns to the face of a piece.
    void read_piece(id piece) {
        rim_.read(piece);
        measure_halves();
    }

    /// Turns to the face of a piece, for a sideways or roofed posture. That takes a single arm.
    /// It is returned with its halves measured.
    arm& read_arm(id piece, bool backwards) {
        rim_.read(piece);
        arm& result = backwards ? backwards_ : forwards_;
        result.measure_halves();
        return result;
    }

    /// Turns to the face of a spoke, as a rim from the spoke's vertex back to it.
    void read_around(id spoke) {
        rim_.read(spoke);
        rim_.append(reversed(spoke));
        measure_halves();
    }

    /// If the face of `piece` is a triangle a, c, b with just one empty piece, that piece. Say it
    /// is the one from c to b. Then b can stand aside on the top row, and c is free to lie anywhere
    /// that both can see.
    id ear_of(id piece) const {
        const id first = tree_.first_within(piece);
        const id second = tree_.next(first);
        if (tree_.next(second) != reversed(piece)) return none;
        const bool first_is_empty = table_.piece(first).is_empty;
        if (first_is_empty == table_.piece(second).is_empty) return none;
        return first_is_empty ? first : second;
    }

    /// Turns to the face beyond the triangle of `ear_of`, with the ear on the rim.
    void read_past_ear(id piece, id ear) {
        if (ear == tree_.first_within(piece)) {
            rim_.read(tree_.next(ear));
            rim_.prepend(ear);
        } else {
            rim_.read(tree_.first_within(piece));
            rim_.append(ear);
        }
        measure_halves();
    }

    /// Needed for the sideways and exposed postures only.
    void measure_hooks() {
        forwards_.measure_hooks();
        backwards_.measure_hooks();
    }

    const rim& path() const { return rim_; }
    const arm& arm_from(bool backwards) const { return backwards ? backwards_ : forwards_; }

    template <typename Offer>
    void flat_options(Offer offer) const {
        for_each_meeting(
            covered, covered, [&](id i, outlook left, const seat& vertex, outlook right) {
                offer(meeting{forwards_.half(i, far_row, left, all_rows.mirrored()), vertex,
                              backwards_.half(rim_.length() - i, far_row, right, all_rows)});
            });
        offer(meeting{
            {{form::exposed_rim, 0, false, all_rows.without_top()}, exposed_rim_height()}, {}, {}});
    }

    template <typename Offer>
    void exposed_options(Offer offer) const {
        for_each_meeting(clear, clear, [&](id i, outlook left, const seat& vertex, outlook right) {
            offer(meeting{forwards_.hook(i, left, all_rows.mirrored()), vertex,
                          backwards_.hook(rim_.length() - i, right, all_rows)});
        });
    }

    template <typename Offer>
    void sideways_branch_options(Offer offer) const {
        for_each_meeting(covered, clear,
                         [&](id i, outlook left, const seat& vertex, outlook right) {
                             const id j = rim_.length() - i;
                             offer(meeting{forwards_.half(i, far_row, left, all_rows.mirrored()),
                                           vertex, backwards_.hook(j, right, all_rows)});
                             offer(meeting{backwards_.half(j, far_row, left, all_rows.mirrored()),
                                           vertex, forwards_.hook(i, right, all_rows)});
                         });
    }

    /// The height of the lowest option of each posture. The last two need the hooks.
    BOOST_OUTERPLANAR_FLATTEN rows least_flat() const {
        rows least = impossible;
        flat_options([&](const meeting& option) { keep_least(least, option); });
        return least;
    }

    BOOST_OUTERPLANAR_FLATTEN rows least_exposed() const {
        rows least = impossible;
        exposed_options([&](const meeting& option) { keep_least(least, option); });
        return least;
    }

    BOOST_OUTERPLANAR_FLATTEN rows least_sideways_branch() const {
        rows least = impossible;
        sideways_branch_options([&](const meeting& option) { keep_least(least, option); });
        return least;
    }

private:
    void measure_halves() {
        forwards_.measure_halves();
        backwards_.measure_halves();
    }

    template <typename Visit>
    void for_each_meeting(outlook best_left, outlook best_right, Visit visit) const {
        for (id i = 1; i < rim_.length(); ++i) {
            const seat vertex = rim_.vertex(i, false, lower_lane);
            for_each_outlook(vertex, best_left, [&](outlook left) {
                for_each_outlook(vertex, best_right,
                                 [&](outlook right) { visit(i, left, vertex, right); });
            });
        }
    }

    /// If the roof sees nothing but one vertex or one edge, that need only be exposed. What lies
    /// beyond it may then run off to both sides.
    int exposed_rim_height() const {
        const id length = rim_.length();
        if (length > 3 || !rim_.piece(0, false).heights->is_empty ||
            !rim_.piece(0, true).heights->is_empty)
            return impossible;
        const vertex_heights& first = *rim_.vertex(1, false).heights;
        if (length == 2) return first.exposed;
        const vertex_heights& second = *rim_.vertex(2, false).heights;
        return std::max<int>(rim_.piece(1, false).heights->exposed,
                             1 + std::max(first.with_exits[0], second.with_exits[0]));
    }

    const piece_tree& tree_;
    const height_table& table_;
    rim rim_;
    arm forwards_;
    arm backwards_;
};

}  // namespace boost_outerplanar::detail::layers::pieces

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PIECES_FACE_HPP
