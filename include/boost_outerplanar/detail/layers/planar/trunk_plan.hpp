// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_PLAN_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_PLAN_HPP

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/planar/frontier.hpp>
#include <boost_outerplanar/detail/layers/planar/layering.hpp>
#include <boost_outerplanar/detail/layers/planar/left_first_order.hpp>
#include <boost_outerplanar/detail/layers/planar/shelling.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk.hpp>
#include <boost_outerplanar/detail/layers/planar/turns.hpp>

#include <algorithm>
#include <utility>

namespace boost_outerplanar::detail::layers::planar {

/// A drawing of a trunk, with a seat for each limb.
struct trunk_plan {
    vector<step> steps;
    vector<limb_place> places;
    vector<id> layer;
    id height = none;
    id first_pole = 0;  ///< the one on the left
};

/// Sweeps a trunk in a few ways, and keeps the lowest. No one way suits all graphs: a sweep along
/// the trunk keeps long and branching shapes narrow, and a shelling keeps the layers of a mesh
/// straight.
class trunk_planner {
public:
    /// The trunk ends at the face of the dart `goal`. No more is tried once the height is `enough`.
    trunk_planner(const trunk& body, const vector<limb_rows>& rows, id goal, id enough)
        : body_(body),
          rows_(rows),
          enough_(enough),
          from_start_(distances(body.graph, body.rotation,
                                body.has_head ? vector<id>{0, 1} : vector<id>{0})),
          far_end_(farthest_on_face(body.rotation, goal)) {}

    id far_end() const { return far_end_; }

    /// For the whole graph, or under a roof for a branch.
    trunk_plan from_tail(bool is_roofed) { return plan(body_.rotation, {is_roofed ? 0 : none}); }

    trunk_plan between() { return plan(body_.rotation, {0, 1}); }

    /// The pole that has to finish first is the one that is less far down the heavy path.
    trunk_plan flat() {
        if (last_stage_at(1) <= last_stage_at(0)) return plan(body_.rotation, {1, none, 0});
        return plan(mirrored(body_.graph, body_.rotation), {0, none, 1});
    }

private:
    /// Without a rigid part of so many children, the stages leave little to choose.
    static constexpr id smallest_mesh = 8;

    id last_stage_at(id pole) const {
        id last = 0;
        body_.rotation.for_each_around(
            pole, [&](id dart) { last = std::max(last, body_.stage[head_of(body_.graph, dart)]); });
        return last;
    }

    id farthest_on_face(const rotation_system& rotation, id start) const {
        id farthest = tail_of(body_.graph, start);
        rotation.for_each_on_face(start, [&](id dart) {
            const id v = tail_of(body_.graph, dart);
            if (std::pair(body_.stage[v], from_start_[v]) >
                std::pair(body_.stage[farthest], from_start_[farthest]))
                farthest = v;
        });
        return farthest;
    }

    trunk_plan plan(const rotation_system& rotation, pole_roles poles) {
        best_ = {};
        poles_ = poles;
        const bool is_mesh = body_.largest_mesh >= smallest_mesh;
        shell(rotation);
        if (!body_.has_head && !is_done()) shell(mirrored(body_.graph, rotation));
        if (is_done()) return std::move(best_);

        // A vertex has its turn by how far it is along the way to the far end.
        vector<id> turn = distances(body_.graph, rotation, {far_end_});
        for (id v = 0; v < body_.graph.vertex_count; ++v)
            turn[v] = body_.graph.vertex_count + from_start_[v] - turn[v];
        vector<step> steps = frontier(body_, rotation, poles).by_turns(turn);
        if (is_mesh) turn = small_pockets_first(body_, steps);
        consider(std::move(steps));
        if (is_mesh && !is_done()) consider(frontier(body_, rotation, poles).by_turns(turn));
        return std::move(best_);
    }

    bool is_done() const { return best_.height <= enough_; }

    void shell(const rotation_system& rotation) {
        const id source = poles_.start();
        const id sink = poles_.floor != none ? poles_.floor
                                             : farthest_on_face(rotation, rotation.first(source));
        if (sink == poles_.heir || sink == source) return;
        vector<id> order = shelling(body_.graph, rotation, sink).from(source);
        if (order.empty() || (poles_.heir != none && order[1] != poles_.heir)) return;
        left_first_order darts(body_.graph, rotation);
        consider(frontier(body_, rotation, poles_).by_darts(darts.descending(std::move(order))));
    }

    void consider(vector<step> steps) {
        const layering layers(body_, poles_, steps, rows_);
        if (layers.height() >= best_.height) return;
        best_ = {{}, layers.places(), {}, layers.height(), poles_.start()};
        best_.steps = std::move(steps);
        best_.layer.reserve(body_.graph.vertex_count);
        for (id v = 0; v < body_.graph.vertex_count; ++v) best_.layer.push_back(layers.layer(v));
    }

    const trunk& body_;
    const vector<limb_rows>& rows_;
    id enough_;
    vector<id> from_start_;
    id far_end_;
    pole_roles poles_;
    trunk_plan best_;
};

}  // namespace boost_outerplanar::detail::layers::planar

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_PLANAR_TRUNK_PLAN_HPP
