// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_SLIDE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_SLIDE_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/polyline/clearance.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>
#include <boost_outerplanar/detail/styles/polyline/stale_points.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace boost_outerplanar::detail::styles::polyline {

/// Up to this width, `line_at` errs by far less than the least clearance that sliding keeps.
inline constexpr std::int64_t widest_to_slide = std::int64_t{1} << 44;

/// The least and the largest x coordinate.
struct x_range {
    std::int64_t low;
    std::int64_t high;
};

/// The drawing must have a point.
inline x_range extent_of(const level_drawing& drawing) {
    x_range result{drawing.points[0].x, drawing.points[0].x};
    for (id p = 0; p < count_of(drawing.points); ++p) {
        if (!drawing.is_present(p)) continue;
        result.low = std::min(result.low, drawing.points[p].x);
        result.high = std::max(result.high, drawing.points[p].x);
    }
    return result;
}

/// Pulls a point to the right with `force`, less `stiffness` for each step that it has taken.
struct spring {
    double force;
    double stiffness;
};

/// Moves the points of a `level_drawing` where springs pull them, a whole layer at a time. The
/// drawing stays planar: no point comes closer to an edge than the clearance, or than it was.
///
/// After a few passes most points are at rest, so what holds a point is worked out again only when
/// its surroundings have changed.
class slider {
public:
    explicit slider(level_drawing& drawing)
        : drawing_(drawing), stale_(drawing), holds_(drawing.points.size()) {}

    /// Must be called if anything else has moved a point.
    void forget() { stale_.mark_all(); }

    /// Must be called before edge `e` loses a bend.
    void expect_shortcut(id e) {
        const level_drawing::route& way = drawing_.route_of(e);
        for (id i = 1; i + 1 < way.size; ++i) stale_.mark_around(way.points[i]);
    }

    /// One pass over the layers, downwards and upwards in turn. `spring_of(p)` gives the spring of
    /// point `p`. Returns whether anything moved.
    template <typename SpringOf>
    bool slide(x_range walls, clearance room, SpringOf spring_of) {
        walls_ = walls;
        room.least = std::max(room.least, static_cast<double>(walls.high) * 0x1p-46);
        if (room.least != room_.least || room.per_slope != room_.per_slope) forget();
        room_ = room;
        upwards_ = !upwards_;
        bool moved = false;
        for (id i = 0; i < drawing_.layer_count(); ++i) {
            row_.clear();
            pools_.clear();
            for (const id p : drawing_.row(upwards_ ? drawing_.layer_count() - 1 - i : i)) {
                if (!drawing_.is_present(p)) continue;
                if (stale_.unmark(p)) holds_[p] = {free_range(p), {0, 0}};
                add_to_row(p, spring_of(p));
            }
            moved = place_row() || moved;
        }
        return moved;
    }

    /// Draws each point to the middle of its neighbours on other layers, the nearer ones counting
    /// more. A horizontal edge pulls with a constant force, too weak to tilt an upright one. It
    /// thus does not hold back a row that moves as a whole.
    bool centre(x_range walls, clearance room) {
        constexpr double tension = 0.45;
        constexpr double slack = 1e-3;  // spaces out the points that nothing else pulls
        return slide(walls, room, [&](id p) {
            spring& sum = holds_[p].to_middle;
            if (sum.stiffness > 0) return sum;
            sum = {0, slack * slack};
            drawing_.for_each_segment_at(p, [&](id /*edge*/, id q) {
                const auto way = static_cast<double>(drawing_.points[q].x - drawing_.points[p].x);
                const double layers = offset(drawing_.layer_of(p), drawing_.layer_of(q));
                const double stiffness = layers > 0 ? 1 / layers : slack;
                sum.force += stiffness * way + (layers > 0 ? 0 : std::copysign(tension, way));
                sum.stiffness += stiffness;
            });
            return sum;
        });
    }

private:
    struct interval {
        double low;
        double high;
    };

    /// What is known of a point that is not stale.
    struct hold {
        interval free;
        spring to_middle;  ///< without stiffness until `centre` asks for it
    };

    /// Consecutive points of a row that move as one block. The i-th point of the row has its
    /// coordinates lessened by i, so that they need only ascend, and a block has just one.
    struct pool {
        id size;
        interval allowed;
        double old_x;  ///< of the first point
        spring pull;   ///< at `old_x`
        double x = 0;

        /// Of two places that are equally good, it takes the one nearer to where it was.
        void settle() {
            const double step = pull.force / pull.stiffness;
            x = std::clamp(old_x + std::copysign(std::ceil(std::abs(step) - 0.5), step),
                           allowed.low, allowed.high);
        }

        void absorb(const pool& next) {
            size += next.size;
            allowed = {std::max(allowed.low, next.allowed.low),
                       std::min(allowed.high, next.allowed.high)};
            pull.force += next.pull.force + next.pull.stiffness * (next.old_x - old_x);
            pull.stiffness += next.pull.stiffness;
            settle();
        }
    };

    /// Narrows `range` so that its point is right of `limit` if `side` is 1, and left of it if -1.
    static void keep_beside(interval& range, int side, double limit) {
        if (side > 0) range.low = std::max(range.low, std::ceil(limit));
        if (side < 0) range.high = std::min(range.high, std::floor(limit));
    }

    /// Where `p` keeps the clearance from the edges beside it, and its own edges keep it from
    /// others.
    interval free_range(id p) const {
        const std::vector<grid_point>& at = drawing_.points;
        interval range{-HUGE_VAL, HUGE_VAL};
        for (const int side : {1, -1}) {
            const id e = drawing_.flanks_of(p)[side > 0 ? 0 : 1];
            if (e == none) continue;
            const auto [top, bottom] = drawing_.segment_at(e, at[p].y);
            if (at[bottom].y != at[p].y)
                keep_beside(
                    range, side,
                    line_at(at[top], at[bottom], at[p].y) + side * room_.from(at[top], at[bottom]));
        }
        drawing_.for_each_segment_at(p, [&](id e, id pivot) {
            for (const auto [q, side] : drawing_.contacts_of(e)) {
                const bool is_level_with_segment =
                    compare(at[q].y, at[p].y) * compare(at[q].y, at[pivot].y) < 0;
                if (!is_level_with_segment || !drawing_.is_present(q)) continue;
                const double lever = offset(at[p].y, at[pivot].y) / offset(at[q].y, at[pivot].y);
                keep_beside(range, -side,
                            line_at(at[pivot], at[q], at[p].y) -
                                side * room_.from(at[pivot], at[p]) * lever);
            }
        });
        return range;
    }

    /// Pools adjacent violators: points that want to overtake each other become one block. The old
    /// places are allowed and in order, so the ranges of such points overlap.
    void add_to_row(id p, spring pull) {
        const interval range{std::max(holds_[p].free.low, static_cast<double>(walls_.low)),
                             std::min(holds_[p].free.high, static_cast<double>(walls_.high))};
        const auto x = static_cast<double>(drawing_.points[p].x);
        if (range.low <= range.high && (x < range.low || x > range.high)) {
            constexpr double urgency = 4;  // of regaining the clearance
            pull = {urgency * (std::clamp(x, range.low, range.high) - x), urgency};
        }
        const auto place = static_cast<double>(row_.size());
        row_.push_back(p);
        pool last{
            1, {std::min(range.low, x) - place, std::max(range.high, x) - place}, x - place, pull};
        last.settle();
        for (; !pools_.empty() && pools_.back().x > last.x; pools_.pop_back()) {
            pools_.back().absorb(last);
            last = pools_.back();
        }
        pools_.push_back(last);
    }

    bool place_row() {
        bool moved = false;
        id place = 0;
        for (const pool& each : pools_) {
            for (const id end = place + each.size; place < end; ++place) {
                const std::int64_t x = static_cast<std::int64_t>(each.x) + place;
                const id p = row_[place];
                if (drawing_.points[p].x == x) continue;
                drawing_.points[p].x = x;
                stale_.mark_around(p);
                moved = true;
            }
        }
        return moved;
    }

    level_drawing& drawing_;
    stale_points stale_;
    vector<hold> holds_;  // of each point
    x_range walls_{};
    clearance room_;
    bool upwards_ = true;
    vector<id> row_;
    vector<pool> pools_;
};

/// How many passes over the drawing to spend: `most` on a small one, fewer on a large one.
inline id affordable_passes(const level_drawing& drawing, id most) {
    return std::clamp<id>(most * 50'000 / count_of(drawing.points), 1, most);
}

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_SLIDE_HPP
