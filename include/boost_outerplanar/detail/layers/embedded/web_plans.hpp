// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_WEB_PLANS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_WEB_PLANS_HPP

#include <boost_outerplanar/detail/graph/breadth_first_forest.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/demand.hpp>
#include <boost_outerplanar/detail/layers/embedded/kernel_layers.hpp>
#include <boost_outerplanar/detail/layers/embedded/part_table.hpp>
#include <boost_outerplanar/detail/layers/embedded/recurrences.hpp>
#include <boost_outerplanar/detail/layers/planar/frontier.hpp>
#include <boost_outerplanar/detail/layers/planar/trunk.hpp>

#include <boost/assert.hpp>

#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::layers::embedded {

/// The dart of the highest part on the outer side of a web.
inline id goal_of(const kernel& web, const part_table& made) {
    id goal = none;
    web.rotation.for_each_on_face(web.outer_dart, [&](id dart) {
        if (edge_of(dart) == 0) return;
        if (goal == none || made.weight(web.part[dart]) > made.weight(web.part[goal])) goal = dart;
    });
    return goal;
}

/// The ways in which a web is drawn. It is swept from its poles to its goal, which comes last and
/// so has all the rows that no pinned pole keeps. Each demand of the goal gives one plan.
class web_plans {
public:
    /// The frontier gets a vertex in the middle of the goal, which begins after all others.
    web_plans(const kernel& web, const part_table& made)
        : web_(web), made_(made), goal_(goal_of(web, made)), finish_(web.graph.vertex_count) {
        body_.graph = web.graph;
        const id halved = edge_of(goal_);
        const id added = web.graph.edge_count();
        body_.graph.edges.push_back(
            {finish_, std::exchange(body_.graph.edges[halved].target, finish_)});
        ++body_.graph.vertex_count;
        body_.rotation = rotation_system(body_.graph);
        for (id v = 0; v < finish_; ++v) {
            web.rotation.for_each_around(v, [&](id dart) {
                body_.rotation.append(v, dart == 2 * halved + 1 ? 2 * added + 1 : dart);
            });
        }
        body_.rotation.append(finish_, 2 * halved + 1);
        body_.rotation.append(finish_, 2 * added);
        anticlockwise_ = mirrored(body_.graph, body_.rotation);
        body_.stage.assign(finish_, 0);
        body_.stage.push_back(1);
        turn_ = distances(body_.graph, body_.rotation, {0, 1});
        const vector<id> to_go = distances(body_.graph, body_.rotation, {finish_});
        for (id v = 2; v <= finish_; ++v) turn_[v] += body_.graph.vertex_count - to_go[v];
    }

    /// Calls `visit(kernel_layers)` for the plans of a posture other than `through`, until it
    /// returns true. Returns whether it did.
    template <typename Visit>
    bool for_each(posture lying, Visit visit) const {
        const vector<planar::step> steps = steps_for(lying);
        const posture at_goal = pinning(pins_tail(lying) && steps.back().upper == 0,
                                        pins_head(lying) && steps.back().lower == 1);
        bool has_stopped = false;
        made_.known().for_each_demand(
            made_.profile_of(web_.part[goal_]), at_goal, [&](const demand& last) {
                has_stopped = has_stopped || visit(kernel_layers(web_, made_, steps, lying, &last));
            });
        return has_stopped;
    }

private:
    /// A frontier has no floor without a roof, so a floored web is swept upside down.
    vector<planar::step> steps_for(posture lying) const {
        const bool is_upside_down = lying == posture::floored;
        planar::pole_roles poles;
        if (lying != posture::open) poles.roof = is_upside_down ? 1 : 0;
        if (lying == posture::between) poles.floor = 1;
        vector<planar::step> steps =
            planar::frontier(body_, is_upside_down ? body_.rotation : anticlockwise_, poles)
                .by_turns(turn_);
        BOOST_ASSERT(steps[steps.size() - 2].tip == finish_);
        steps.resize(steps.size() - 2);
        renumber_steps(steps, finish_, is_upside_down,
                       [&](id v) { return v < finish_ ? v : v - 1; });
        const id upper = tail_of(web_.graph, goal_);
        const id lower = head_of(web_.graph, goal_);
        steps.push_back({edge_of(goal_), upper, lower, pins_tail(lying) && upper != 0 ? 0 : finish_,
                         pins_head(lying) && lower != 1 ? 1 : finish_ + 1});
        return steps;
    }

    const kernel& web_;
    const part_table& made_;
    id goal_;
    id finish_;
    planar::trunk body_;
    rotation_system anticlockwise_;
    vector<id> turn_;
};

/// Measures a web, and returns it as a part.
inline id add_web(kernel web, part_table& made) {
    const auto profile_of = [&](id dart) { return made.profile_of(web.part[dart]); };
    const id profile = made.known().of_web(web.rotation, profile_of, [&] {
        profiles::upright_demands found;
        const web_plans plans(web, made);
        for (const posture lying : upright_postures) {
            plans.for_each(lying, [&](const kernel_layers& plan) {
                const demand needs = plan.needs();
                for (const posture freer : upright_postures) {
                    if (pins_as_much(lying, freer))
                        found[static_cast<std::size_t>(freer)].push_back(needs);
                }
                return false;
            });
        }
        return found;
    });
    return made.add_web(std::move(web), profile);
}

}  // namespace boost_outerplanar::detail::layers::embedded

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EMBEDDED_WEB_PLANS_HPP
