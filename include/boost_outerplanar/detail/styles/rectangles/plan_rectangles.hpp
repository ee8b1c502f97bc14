// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLAN_RECTANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLAN_RECTANGLES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>
#include <boost_outerplanar/detail/styles/rectangles/component_plan.hpp>
#include <boost_outerplanar/detail/styles/rectangles/ear_tree.hpp>
#include <boost_outerplanar/detail/styles/rectangles/plan_component.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::rectangles {

/// Looks for a good plan of each component, in a constant number of runs of `plan_component`.
class plan_search {
public:
    plan_search(const compact_graph& in_outer_order, const vector<double>& weight)
        : cutter_(in_outer_order),
          weight_(weight),
          price_(weight.size()),
          roots_(std::clamp<std::size_t>(small_size / (weight.size() + 1), 1, 8)),
          rounds_(weight.size() < small_size ? 3 : 2) {}

    /// For the component whose first vertex is `first`.
    component_plan best_plan(id first) {
        const id any_dart = cutter_.enter(first);
        if (any_dart == none) return plan_lone_vertex(first, weight_[first]);
        component_plan best;
        for (const id root : central_darts(any_dart, roots_)) {
            const ear_tree ears = cutter_.cut(root);
            for (const ear& e : ears) price_[e.tip] = 1 / std::sqrt(weight_[e.tip]);
            for (int round = 0; round < rounds_; ++round) {
                component_plan plan = plan_component(ears, weight_, price_);
                update_prices(plan);
                if (best.ears.empty() || plan.cost < best.cost) best = std::move(plan);
            }
        }
        return best;
    }

private:
    /// Small graphs can afford more runs, and there the choice of the root matters most.
    static constexpr std::size_t small_size = 20000;

    /// The darts of the `count` edges that come closest to halving the component.
    vector<id> central_darts(id any_dart, std::size_t count) {
        const ear_tree ears = cutter_.cut(any_dart);
        const id total = count_of(ears);
        vector<id> size(total, 1);
        vector<std::pair<id, id>> by_larger_part;
        for (id e = total; e-- > 2;) {
            for (const id child : ears[e].child) size[e] += child == none ? 0 : size[child];
            by_larger_part.emplace_back(std::max(size[e], total - size[e]), e);
        }
        const auto last = by_larger_part.begin() +
                          static_cast<std::ptrdiff_t>(std::min(count, by_larger_part.size()));
        std::partial_sort(by_larger_part.begin(), last, by_larger_part.end());
        vector<id> darts;
        for (auto it = by_larger_part.begin(); it != last; ++it)
            darts.push_back(cutter_.dart_to(ears[it->second]));
        if (darts.size() < count) darts.push_back(any_dart);
        return darts;
    }

    /// Moves each price half way to the derivative of the rectangle's cost by its length. In the
    /// next round, the neighbours of an overstretched rectangle then crowd together.
    void update_prices(const component_plan& plan) {
        for (id e = 0; e < count_of(plan.ears); ++e) {
            const box_size& size = plan.fits[e].size;
            double& price = price_[plan.ears[e].tip];
            price =
                (price + 4 * size.log_aspect_ratio() / std::max(size.side[0], size.side[1])) / 2;
        }
    }

    ear_cutter cutter_;
    const vector<double>& weight_;
    vector<double> price_;
    std::size_t roots_;
    int rounds_;  // for each root
};

/// A plan for each component. The largest weight should be near 1. O(V).
inline std::vector<component_plan> plan_rectangles(const compact_graph& in_outer_order,
                                                   const vector<double>& weight) {
    plan_search search(in_outer_order, weight);
    std::vector<component_plan> plans;
    for (id v = 0; v < in_outer_order.vertex_count; v += count_of(plans.back().ears))
        plans.push_back(search.best_plan(v));
    return plans;
}

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLAN_RECTANGLES_HPP
