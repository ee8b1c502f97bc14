// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLAN_COMPONENT_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLAN_COMPONENT_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>
#include <boost_outerplanar/detail/styles/rectangles/component_plan.hpp>
#include <boost_outerplanar/detail/styles/rectangles/corner_planner.hpp>
#include <boost_outerplanar/detail/styles/rectangles/ear_tree.hpp>
#include <boost_outerplanar/detail/styles/rectangles/outline.hpp>
#include <boost_outerplanar/detail/styles/rectangles/piece_plans.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace boost_outerplanar::detail::styles::rectangles {

/// How far the other end of the root edge rises above `end`.
inline double root_wall_top(const vector<tip_fit>& fits, id end) {
    return fits[1 - end].size.side[1] - root_overlap(fits[0].size, fits[1].size);
}

/// Each end of the root edge is the floor of one post and the wall of the other. The four pieces
/// get a quadrant each.
///
///             outer |post| inner
///                   |    +--------+
///          +--------+----+   b    |
///          |      a      +----+---+
///          +-------------+post|
///                  inner |    | outer
inline void fit_root(const piece_plans& pieces, vector<tip_fit>& fits) {
    std::array<double, 2> length{std::sqrt(pieces.weight_of(0)), std::sqrt(pieces.weight_of(1))};
    do {
        for (const id end : {0U, 1U}) fits[end].size.stretch(pieces.weight_of(end), 0, length[end]);
        for (const id end : {0U, 1U}) {
            const id post = pieces.ears()[end].child[0];
            if (post == none) continue;
            const box_size size = pieces.raise_post(post, 0, 0, root_wall_top(fits, end));
            fits[post] = {size, 0};
            length[end] = std::max(length[end], padded(pieces.floor_demand(post, 0, size).reach));
            length[1 - end] = std::max(length[1 - end], pieces.wall_demand(post, 0, size));
        }
    } while (padded(fits[0].size.side[0]) < length[0] || padded(fits[1].size.side[0]) < length[1]);
}

/// Adds up the cost and the bounds of the two halves that `fit_root` has made.
inline void sum_up_root(const piece_plans& pieces, component_plan& plan) {
    const double overlap = root_overlap(plan.fits[0].size, plan.fits[1].size);
    for (const id end : {0U, 1U}) {
        const box_size& bar = plan.fits[end].size;
        outline_box half{{0, -bar.side[1]}, {bar.side[0], 0}};
        plan.cost += bar.cost();
        if (const id post = plan.ears[end].child[0]; post != none) {
            const box_size& size = plan.fits[post].size;
            plan.cost += pieces.cost_with(post, size);
            outline boxes;
            pieces.trace_post(post, 0, size, root_wall_top(plan.fits, end), boxes);
            for (const outline_box& box : boxes) half = half.joined(box);
        }
        plan.bounds =
            plan.bounds.joined(end == 0 ? half : half.turned(0).turned(0).shifted(1, -overlap));
    }
}

/// Chooses the shapes of a component's rectangles, from the leaves of its ear tree inwards.
inline component_plan plan_component(const ear_tree& ears, const vector<double>& weight,
                                     const vector<double>& price) {
    piece_plans pieces(ears, weight, price);
    corner_planner planner(pieces);
    for (id e = count_of(ears); e-- > 2;) planner.plan_ear(e);

    component_plan plan{ears, vector<tip_fit>(ears.size()), {}, 0};
    fit_root(pieces, plan.fits);
    sum_up_root(pieces, plan);
    for (id e = 2; e < count_of(ears); ++e) {
        if (plan.fits[e].post_on) continue;  // its parent has overruled its own plan
        const piece_plan& way = pieces.plan_of(e);
        plan.fits[e].size = way.size;
        if (way.post) plan.fits[ears[e].child[way.along]] = {*way.post, way.along};
    }
    return plan;
}

inline component_plan plan_lone_vertex(id v, double weight) {
    box_size size;
    size.stretch(weight, 0, std::sqrt(weight));
    return {{ear{v}}, {tip_fit{size, {}}}, {{0, -size.side[1]}, {size.side[0], 0}}, size.cost()};
}

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLAN_COMPONENT_HPP
