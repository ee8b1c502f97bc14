// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLACE_RECTANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLACE_RECTANGLES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>
#include <boost_outerplanar/detail/styles/rectangles/component_plan.hpp>
#include <boost_outerplanar/detail/styles/rectangles/numbers.hpp>
#include <boost_outerplanar/rectangle.hpp>

#include <array>
#include <cmath>
#include <vector>

namespace boost_outerplanar::detail::styles::rectangles {

/// Turns plans into coordinates, from the root outwards. A side that touches another is a copy of
/// it, and every other side costs one addition.
template <typename Number>
class rectangle_placer {
public:
    /// The plans measure in units of two to the power `scale`.
    rectangle_placer(const std::vector<Number>& weight, int scale,
                     std::vector<rectangle<Number>>& boxes)
        : weight_(weight), scale_(scale), boxes_(boxes) {}

    /// Returns a vertex whose coordinates overflow, or `none`.
    id place(const component_plan& plan, std::array<double, 2> origin) {
        corners_.assign(plan.ears.size(), corner{});
        // The plan's axes become east and south, so that the rows of components run downwards.
        place_root(plan, {{length(origin[0]), length(0 - origin[1])}, {east, south}});
        if (arithmetic_.overflowed()) return plan.ears[0].tip;
        for (id e = 2; e < count_of(plan.ears); ++e) {
            place_ear(plan.ears[e], plan.fits[e], corners_[e]);
            if (arithmetic_.overflowed()) return plan.ears[e].tip;
        }
        return none;
    }

private:
    /// A direction of the plane.
    struct heading {
        bool vertical;
        bool rising;

        heading reversed() const { return {vertical, !rising}; }
    };
    static constexpr heading east{false, true};
    static constexpr heading south{true, false};

    /// A quadrant: the direction of each axis, and the coordinate at which it starts.
    struct corner {
        std::array<Number, 2> start;
        std::array<heading, 2> towards;
    };

    /// The side that one meets last when crossing `box` in the direction `h`.
    static Number& far_side(rectangle<Number>& box, heading h) {
        if (h.vertical) return h.rising ? box.top : box.bottom;
        return h.rising ? box.right : box.left;
    }

    Number length(double planned) {
        return arithmetic_.from(std::ldexp(static_cast<long double>(planned), scale_));
    }

    Number moved(const Number& from, heading h, const Number& distance) {
        return h.rising ? arithmetic_.sum(from, distance) : arithmetic_.sum(from, -distance);
    }

    rectangle<Number>& put_in(id v, const box_size& size, const corner& at) {
        const Number thickness = length(size.side[size.thin]);
        rectangle<Number>& box = boxes_[v];
        for (const axis along : {0U, 1U}) {
            const heading h = at.towards[along];
            Number& near_side = far_side(box, h.reversed());
            near_side = size.gap[along] > 0 ? moved(at.start[along], h, length(size.gap[along]))
                                            : at.start[along];
            far_side(box, h) =
                moved(near_side, h,
                      along == size.thin ? thickness : arithmetic_.quotient(weight_[v], thickness));
        }
        return box;
    }

    /// See `fit_root`.
    void place_root(const component_plan& plan, corner at) {
        for (id end = 0; end < 2 && end < count_of(plan.ears); ++end) {
            if (end == 1) {
                at.towards = {at.towards[0].reversed(), at.towards[1].reversed()};
                at.start[1] = moved(at.start[1], at.towards[1],
                                    length(root_overlap(plan.fits[0].size, plan.fits[1].size)));
            }
            const ear& self = plan.ears[end];
            put_in(self.tip, plan.fits[end].size,
                   {at.start, {at.towards[0], at.towards[1].reversed()}});
            if (self.child[0] != none) corners_[self.child[0]] = at;
        }
    }

    void place_ear(const ear& self, const tip_fit& how, const corner& at) {
        rectangle<Number>& box = put_in(self.tip, how.size, at);
        for (const axis along : {0U, 1U}) {
            if (self.child[along] == none) continue;
            corner& next = corners_[self.child[along]];
            if (how.post_on == across(along)) {  // on top of the wall, facing back
                const axis floor = across(along);
                next.towards[along] = at.towards[floor].reversed();
                next.towards[floor] = at.towards[along];
                next.start[along] = far_side(box, next.towards[along]);
                next.start[floor] = far_side(boxes_[self.parent[along]], next.towards[floor]);
            } else {
                next = at;
                next.start[along] = far_side(box, at.towards[along]);
            }
        }
    }

    const std::vector<Number>& weight_;
    int scale_;
    std::vector<rectangle<Number>>& boxes_;
    std::vector<corner> corners_;
    checked_arithmetic<Number> arithmetic_;
};

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PLACE_RECTANGLES_HPP
