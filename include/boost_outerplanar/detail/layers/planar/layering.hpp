// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LAYERING_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LAYERING_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/radix_sort.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/frontier.hpp>
#include <boost_outerplanar/detail/layers/planar/gap_graph.hpp>
#include <boost_outerplanar/detail/layers/planar/outer_limb.hpp>

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// The heights of a limb, poles included; `none` where it has no such drawing.

struct limb_rows {
    id flat = none;
    id between = none;

    id least() const { return std::min(flat, between); }
};

/// When and how a limb is drawn.
struct limb_place {
    id step = none;
    posture lying = posture::flat;
    bool hangs_down = true;  ///< if between: whether the step's upper vertex is the higher
};

/// Gives the vertices of a swept trunk their layers: the longest paths in the graph of who must be
/// above whom. Each limb adds to that graph where there is most room for it, the highest first.
class layering {
public:
    layering(const trunk& body, pole_roles poles, const vector<step>& steps,
             const vector<limb_rows>& rows)
        : top_(body.graph.vertex_count), steps_(steps), places_(rows.size()), gaps_(top_) {
        gaps_.add({top_, poles.start(), 1});
        if (poles.floor != none) gaps_.add({poles.roof, poles.floor, 1});
        gaps_.add({poles.floor != none ? poles.floor : poles.start(), top_ + 1, 1});
        for (const step& each : steps) add_gaps(each);
        if (!rows.empty()) place_all(body, rows);
        gaps_.measure();
    }

    id height() const { return gaps_.height(); }
    id layer(id v) const { return static_cast<id>(gaps_.from_top(v) - 1); }
    const vector<limb_place>& places() const { return places_; }

private:
    void add_gaps(const step& each) {
        if (!each.tip_begins) return;
        gaps_.add(
            {each.is_handover || each.tip == each.upper ? each.above : each.upper, each.tip, 1});
        gaps_.add(
            {each.tip, each.is_handover || each.tip == each.lower ? each.below : each.lower, 1});
    }

    void place_all(const trunk& body, const vector<limb_rows>& rows) {
        // The steps of each edge, and then of each vertex.
        const id edge_count = body.graph.edge_count();
        const buckets<id> steps_of(edge_count + top_, [&](auto add) {
            for (id i = 0; i < count_of(steps_); ++i)
                add(steps_[i].edge != none ? steps_[i].edge : edge_count + steps_[i].upper, i);
        });
        const auto chances = [&](id limb) {
            const trunk::limb& where = body.limbs[limb];
            return steps_of[where.edge != none ? where.edge : edge_count + where.vertex];
        };
        vector<keyed_item> queue;
        queue.reserve(rows.size());
        for (id limb = 0; limb < count_of(rows); ++limb)
            queue.push_back({none - rows[limb].least(), chances(limb)[0], limb});
        radix_sort(queue);

        // Measuring takes linear time, so it is done only as the heights fall geometrically.
        id measured_at = none;
        for (const keyed_item& queued : queue) {
            const id limb = queued.item;
            const id least = rows[limb].least();
            if (least + least / 4 < measured_at) {
                gaps_.measure();
                measured_at = least;
            }
            places_[limb] = best_place(rows[limb], chances(limb));
            for (const gap& each : gaps_for(rows[limb], places_[limb])) {
                gaps_.add_measured(each);
            }
        }
    }

    std::array<gap, 2> gaps_for(limb_rows rows, const limb_place& where) const {
        const step& at = steps_[where.step];
        if (where.lying == posture::between) {
            gap needed{at.upper, at.lower, static_cast<std::int32_t>(rows.between - 1)};
            if (!where.hangs_down) std::swap(needed.upper, needed.lower);
            return {needed, needed};
        }
        const auto flat = static_cast<std::int32_t>(rows.flat);
        if (where.hangs_down) return {{{at.upper, at.below, flat}, {at.lower, at.below, flat}}};
        return {{{at.above, at.upper, flat}, {at.above, at.lower, flat}}};
    }

    /// A flat limb passes under (or over) both its poles, so the nearer must have its tip there.
    bool is_possible(limb_rows rows, const limb_place& where) const {
        const step& at = steps_[where.step];
        if (where.lying == posture::between)
            return rows.between != none && (where.hangs_down || at.is_handover);
        return at.edge == none || at.is_handover ||
               at.tip == (where.hangs_down ? at.lower : at.upper);
    }

    /// The seat on the shortest path. One outside all living vertices counts half as high again: it
    /// pushes them into the middle, where it leaves little room for other limbs on either side.
    limb_place best_place(limb_rows rows, slice<id> chances) const {
        limb_place best;
        id least_cost = none;
        const auto offer = [&](const limb_place& where) {
            if (!is_possible(rows, where)) return;
            id cost = 0;
            for (const gap& each : gaps_for(rows, where)) {
                const auto length = static_cast<id>(gaps_.length_through(each));
                const bool is_outside = each.upper == top_ || each.lower == top_ + 1;
                const id penalty = is_outside ? static_cast<id>(each.layers - 1)
                                   : where.lying == posture::between ? 1
                                                                     : 0;
                cost = std::max(cost, 2 * length + penalty);
            }
            if (cost < least_cost) best = where;
            least_cost = std::min(least_cost, cost);
        };
        for (const id when : chances) {
            for (const posture lying : {posture::flat, posture::between}) {
                offer({when, lying, true});
                offer({when, lying, false});
            }
        }
        return best;
    }

    id top_;  // and `top_ + 1` is the bottom
    const vector<step>& steps_;
    vector<limb_place> places_;
    gap_graph gaps_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_LAYERING_HPP
