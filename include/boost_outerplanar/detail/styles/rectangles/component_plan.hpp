// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_COMPONENT_PLAN_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_COMPONENT_PLAN_HPP

#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>
#include <boost_outerplanar/detail/styles/rectangles/ear_tree.hpp>
#include <boost_outerplanar/detail/styles/rectangles/outline.hpp>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace boost_outerplanar::detail::styles::rectangles {

/// How the tip of an ear sits in the corner between its parents.
struct tip_fit {
    box_size size;
    /// Set for a *post*: the axis of its floor. Its other child then lies on top of its wall.
    std::optional<axis> post_on;
};

/// How a component's ears fit, and its bounding box in the corner of the first ear's child.
struct component_plan {
    ear_tree ears;
    vector<tip_fit> fits;
    outline_box bounds;
    double cost = 0;
};

/// The plans of all components, and where the origin of each goes.
struct shelved_plans {
    std::vector<component_plan> plans;
    vector<std::array<double, 2>> origins;
};

/// The ends of the root edge lie end to end, and overlap by this much.
inline double root_overlap(const box_size& a, const box_size& b) {
    return short_below(std::min(a.side[1], b.side[1]) / 2);
}

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_COMPONENT_PLAN_HPP
