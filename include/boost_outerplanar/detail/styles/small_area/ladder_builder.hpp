// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_BUILDER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_BUILDER_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/linked_order.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/small_area/apex_tree.hpp>
#include <boost_outerplanar/detail/styles/small_area/ladder_rows.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::small_area {

/// Draws the ladders that `ladder_rows` has chosen, with a column for each vertex. Linear time.
///
/// Each ladder reserves a place in the order of the columns, and later fills it in the direction
/// in which it runs. A loose vertex enters the order only when it leaves the ladder or gets tied.
class ladder_builder {
public:
    explicit ladder_builder(const ladder_rows& rows)
        : rows_(rows),
          tree_(rows.tree()),
          points_(tree_.empty()),
          order_(3 * tree_.empty() + 2),
          next_place_(tree_.empty()) {}

    std::vector<grid_point> build() && {
        const id wall = next_place_++;
        order_.start(wall);
        ladder whole;
        whole.place = wall;
        const row_need need = rows_.need(tree_.root(), ladder_rows::at_root);
        reserve(whole, {tree_.root(), ladder_rows::at_root, tree_.ends_of_root(), true},
                {0, -1, 1, need.on[0], need.total});
        for (const id side : {0U, 1U})
            points_[tree_.ends_of_root()[side]].y = pending_[0].row[side];
        while (!pending_.empty()) {
            ladder next = pending_.back();
            pending_.pop_back();
            run(next);
        }
        std::int64_t column = 0;
        order_.for_each_from(wall, [&](id item) {
            if (item < tree_.empty()) points_[item].x = column++;
        });
        return std::move(points_);
    }

private:
    struct course {
        id piece = none;
        holds now{};
        std::array<id, 2> ends{};
        bool runs_right = true;
    };

    /// The `rows` rows after `wall` in the direction `away`. The first `near_rows` are for `side`.
    struct band {
        id side;
        std::int64_t wall;
        std::int64_t away;
        id near_rows;
        id rows;
    };

    struct ladder : course {
        id place = none;  // the last item that it has put in the order
        std::array<std::int64_t, 2> row{};
        std::array<id, 2> room{};

        std::int64_t outwards(id side) const { return row[side] - row[1 - side]; }
    };

    void put(ladder& at, id item) {
        if (at.runs_right)
            order_.insert_after(at.place, item);
        else
            order_.insert_before(at.place, item);
        at.place = item;
    }

    void put_if_loose(ladder& at, id side) {
        if (at.now[side] == hold::loose) put(at, at.ends[side]);
    }

    void reserve(ladder& parent, const course& way, const band& within) {
        put(parent, next_place_++);
        ladder added{way, parent.place, {}, {}};
        added.room[within.side] = within.near_rows;
        added.room[1 - within.side] = within.rows - within.near_rows;
        added.row[within.side] = within.wall + within.away * within.near_rows;
        added.row[1 - within.side] = added.row[within.side] + within.away;
        pending_.push_back(added);
    }

    /// Reserves a ladder on the rows next to `wall`, where the end of its base on `side` is.
    void reserve_between(ladder& parent, id piece, bool runs_right, id side, std::int64_t wall,
                         std::int64_t away) {
        if (piece == tree_.empty()) return;
        const row_need need = rows_.need(piece, ladder_rows::between);
        reserve(parent, {piece, ladder_rows::between, {none, none}, runs_right},
                {side, wall, away, need.on[side], need.total});
    }

    void run(ladder& at) {
        while (at.piece != tree_.empty()) {
            const ladder_step step = rows_.best_step(at.piece, at.now);
            const id side = step.side;
            if (step.kind == step_kind::jump) {
                jump(at, step);
            } else if (step.kind == step_kind::enter) {
                put_if_loose(at, 1 - side);
                put(at, at.piece);
                reserve_between(at, tree_.child(at.piece, side), at.runs_right, 1 - side,
                                at.row[side], at.outwards(side));
            } else {
                stand_piece(at, side, step.kind == step_kind::pinch);
            }
            points_[at.piece].y = at.row[side];
            at.ends[side] = std::exchange(at.piece, step.rest);
            at.now = step.next;
        }
        put_if_loose(at, 0);
        put_if_loose(at, 1);
    }

    void jump(ladder& at, const ladder_step& step) {
        const id side = step.side;
        const id other = 1 - side;
        const id second = tree_.child(at.piece, other);
        for (const id v : {at.ends[side], at.ends[other], at.piece, second}) put(at, v);
        const id wanted = std::max<id>(at.room[other], rows_.need(step.rest, step.next).on[other]);
        const id distance = wanted - std::exchange(at.room[other], wanted);
        at.room[side] -= distance;
        const std::int64_t shift = at.outwards(side) * distance;
        for (std::int64_t& row : at.row) row += shift;
        at.ends[other] = second;
        points_[second].y = at.row[other];
    }

    /// Draws what stands on the next horizontal edge: a ladder that runs back, the vertices that a
    /// pinch holds between the two, and a ladder that runs on.
    void stand_piece(ladder& at, id side, bool is_pinched) {
        const id piece = tree_.child(at.piece, side);
        const hold foot = is_pinched ? hold::outside : hold::floor;
        const stand how = piece == tree_.empty() ? stand{} : rows_.best_stand(piece, foot);
        const bool is_roofed = how.apex == ladder_rows::between;
        const std::int64_t away = at.outwards(side);
        const auto reserve_child = [&](id end, bool runs_right) {
            if (piece == tree_.empty()) return;
            points_[piece].y = at.row[side] + away * (is_roofed ? how.rows : how.under + 1);
            const id child = tree_.child(piece, end);
            if (is_roofed) return reserve_between(at, child, runs_right, end, at.row[side], away);
            reserve(at, {child, holds_of(end, foot, how.apex[end]), {piece, piece}, runs_right},
                    {end, at.row[side], away, how.under, how.rows});
        };
        reserve_child(side, !at.runs_right);
        put_if_loose(at, side);
        if (is_roofed) put(at, piece);
        if (is_pinched) put(at, at.piece);
        reserve_child(1 - side, at.runs_right);
    }

    const ladder_rows& rows_;
    const apex_tree& tree_;
    std::vector<grid_point> points_;
    linked_order
        order_;  // of the vertices, and of the reserved places, which are numbered after them
    id next_place_;
    vector<ladder> pending_;
};

}  // namespace boost_outerplanar::detail::styles::small_area

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_BUILDER_HPP
