// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_RECTANGLES_COMPONENT_PLAN_HPP
#define BOOST_OUTERPLANAR_DETAIL_RECTANGLES_COMPONENT_PLAN_HPP

#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/rectangles/ear_tree.hpp>
#include <boost_outerplanar/detail/rectangles/outline.hpp>
#include <boost_outerplanar/detail/rectangles/shape.hpp>

#include <algorithm>
#include <optional>

namespace boost_outerplanar::detail {

/// How the tip of an ear sits in the corner between its parents.
struct seat {
    shape size;
    /// Set for a *post*: the axis of its floor. Its other child then lies on top of its wall.
    std::optional<axis> post_on;
};

/// The seats of a component's ears, and its bounding box in the corner of the first ear's child.
struct component_plan {
    ear_tree ears;
    flat_array<seat> seats;
    outline_box bounds;
    double cost = 0;
};

/// The ends of the root edge lie end to end, and overlap by this much.
inline double root_overlap(const shape& a, const shape& b) {
    return short_below(std::min(a.side[1], b.side[1]) / 2);
}

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_RECTANGLES_COMPONENT_PLAN_HPP
