// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_SWEEP_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_SWEEP_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/layering.hpp>
#include <boost_outerplanar/detail/layers/planar/open_trunk.hpp>
#include <boost_outerplanar/detail/layers/planar/outer_limb.hpp>
#include <boost_outerplanar/detail/layers/planar/part_tree.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk_plan.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// Draws a connected planar graph: its trunk by a sweep, and each limb in the same way or, if it is
/// outerplanar, by the piece recurrences. A limb has a lower rank than its trunk, or at most three
/// quarters of its size, so limbs nest only a few times log n deep.
class trunk_sweeper {
public:
    /// A height of `enough` is not improved on.
    trunk_sweeper(const part_tree& tree, id enough)
        : tree_(tree), place_(tree.count(), none), outer_(tree, grow_trunks()) {
        for (id i = count_of(shoots_); i-- > 0;) plan(i, i == 0 ? enough : 0);
    }

    id height() const { return shoots_[0].flat.height; }

    id trunk_edge_count() const { return shoots_[0].body.graph.edge_count(); }

    /// The vertex at the far end of the trunk, which is a good root for another drawing.
    id far_end() const { return far_end_; }

    sweep to_sweep() && {
        drawing_.layer.assign(tree_.vertex_count(), none);
        drawing_.order.reserve(tree_[tree_.root()].size);
        draw(shoots_[0].body, shoots_[0].flat, {0, true});
        return std::move(drawing_);
    }

private:
    struct shoot {
        trunk body;
        trunk_plan flat;
        trunk_plan between;
    };

    /// Where the layers of a part's own drawing are in the whole.
    struct frame {
        id first_layer;
        bool descends;

        id operator()(id layer) const {
            return descends ? first_layer + layer : first_layer - layer;
        }
    };

    /// Returns the outerplanar limbs.
    vector<id> grow_trunks() {
        trunk_builder builder(tree_);
        vector<id> tops{tree_.root()};
        vector<id> outerplanar;
        for (id i = 0; i < count_of(tops); ++i) {
            shoots_.emplace_back().body = builder.build(tops[i]);
            for (const trunk::limb& limb : shoots_[i].body.limbs) {
                vector<id>& list = tree_[limb.part].is_outerplanar ? outerplanar : tops;
                place_[limb.part] = count_of(list);
                list.push_back(limb.part);
            }
        }
        return outerplanar;
    }

    limb_rows rows_of(const trunk::limb& limb) const {
        const id place = place_[limb.part];
        if (!tree_[limb.part].is_outerplanar)
            return {shoots_[place].flat.height, shoots_[place].between.height};
        return {outer_.rows(place, posture::flat),
                limb.edge == none ? none : outer_.rows(place, posture::between)};
    }

    void plan(id number, id enough) {
        auto& [body, flat, between] = shoots_[number];
        vector<limb_rows> rows;
        rows.reserve(body.limbs.size());
        for (const trunk::limb& limb : body.limbs) rows.push_back(rows_of(limb));
        const id goal = open_trunk(body);
        trunk_planner planner(body, rows, goal, enough);
        flat = body.has_head ? planner.flat() : planner.from_tail(number > 0);
        if (body.has_head) between = planner.between();
        far_end_ = body.vertex[planner.far_end()];
    }

    /// The poles of a limb have their layers already.
    void put(id v, id layer) {
        if (drawing_.layer[v] == none) drawing_.layer[v] = layer;
    }

    void draw(const trunk& body, const trunk_plan& chosen, frame where) {
        for (id v = 0; v < body.graph.vertex_count; ++v)
            put(body.vertex[v], where(chosen.layer[v]));
        const buckets<id> limbs_at(count_of(chosen.steps), [&](auto add) {
            for (id limb = 0; limb < count_of(chosen.places); ++limb)
                add(chosen.places[limb].step, limb);
        });
        for (id i = 0; i < count_of(chosen.steps); ++i) {
            const step& at = chosen.steps[i];
            if (at.edge != none && body.edge[at.edge] != none)
                drawing_.order.push_back(body.edge[at.edge]);
            for (const id limb : limbs_at[i]) {
                const limb_place& taken = chosen.places[limb];
                const id part = body.limbs[limb].part;
                const id upper = chosen.layer[at.upper];
                const id lower = chosen.layer[at.lower];
                if (taken.lying == posture::between) {
                    const bool tail_is_upper = body.vertex[at.upper] == tree_[part].tail;
                    draw_limb(part, taken.lying,
                              {where(tail_is_upper ? upper : lower),
                               (taken.hangs_down == tail_is_upper) == where.descends},
                              true);
                    continue;
                }
                const id nearer =
                    taken.hangs_down ? std::max(upper, lower) : std::min(upper, lower);
                const bool tail_is_first =
                    at.edge == none || (body.vertex[at.tip] == tree_[part].tail) != at.tip_begins;
                draw_limb(part, taken.lying, {where(nearer), taken.hangs_down == where.descends},
                          tail_is_first);
            }
        }
    }

    void draw_limb(id part, posture lying, frame where, bool tail_is_first) {
        vector<id>& order = drawing_.order;
        const std::size_t first = order.size();
        bool is_mirrored = !tail_is_first;
        if (tree_[part].is_outerplanar) {
            outer_.draw(
                place_[part], lying, [&](id e) { order.push_back(e); },
                [&](id v, id layer) { put(v, where(layer)); });
        } else {
            const shoot& own = shoots_[place_[part]];
            const trunk_plan& chosen = lying == posture::flat ? own.flat : own.between;
            draw(own.body, chosen, where);
            is_mirrored = tail_is_first != (chosen.first_pole == 0);
        }
        if (is_mirrored) reverse_from(order, first);
    }

    const part_tree& tree_;
    std::deque<shoot> shoots_;  // each before those of its limbs
    vector<id> place_;          // of each limb, in `shoots_` or in `outer_`
    outer_limbs outer_;
    id far_end_ = none;
    sweep drawing_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_SWEEP_HPP
