// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PIECE_PLANS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PIECE_PLANS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>
#include <boost_outerplanar/detail/styles/rectangles/ear_tree.hpp>
#include <boost_outerplanar/detail/styles/rectangles/outline.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::rectangles {

/// The side of a parent must begin before `first_end` and last until `reach`.
struct side_demand {
    double first_end = std::numeric_limits<double>::infinity();
    double reach = 0;
};

/// One way to draw an ear and its descendants, a *piece*. It is symmetric in the parents: the one
/// along the axis `along` is called the floor, the other the wall.
struct piece_plan {
    box_size size;
    std::optional<box_size> post;  ///< the child on the floor, if it overtops the tip
    axis along = 0;
    std::array<side_demand, 2> on{};  ///< each parent
    double cost = 0;                  ///< of all the rectangles
    length_record record;
};

/// The pieces planned so far, and what they ask of the rectangles around them.
///
/// Invariant: a piece fills part of a quadrant. A rectangle lies on one of the two boundary lines
/// exactly if it is adjacent to that parent. So the piece is sound in any free corner whose two
/// sides are long enough.
class piece_plans {
public:
    /// `price[v]` is what a longer side of `v` is expected to cost, for each unit of length.
    piece_plans(const ear_tree& ears, const vector<double>& weight, const vector<double>& price)
        : ears_(ears),
          weight_(weight),
          price_(price),
          plans_(ears.size()),
          outlines_(ears.size()) {}

    const ear_tree& ears() const { return ears_; }
    double weight_of(id e) const { return weight_[ears_[e].tip]; }
    double parent_price(id e, axis side) const { return price_[ears_[e].parent[side]]; }
    const piece_plan& plan_of(id e) const { return e == none ? no_plan_ : plans_[e]; }
    const piece_plan& child_plan(id e, axis side) const { return plan_of(ears_[e].child[side]); }

    const outline& child_outline(id e, axis side) const {
        return ears_[e].child[side] == none ? no_outline_ : outlines_[ears_[e].child[side]];
    }

    length_record record_below(id e) const {
        return child_plan(e, 0).record.joined(child_plan(e, 1).record);
    }

    /// Settles a piece. The outlines of its grandchildren are of no more use, and lend their
    /// memory.
    void settle(id e, const piece_plan& plan, const outline& boxes) {
        plans_[e] = plan;
        for (const id child : ears_[e].child) {
            if (child == none) continue;
            for (const id below : ears_[child].child) {
                if (below != none) outlines_[e] = std::move(outlines_[below]);
            }
        }
        outlines_[e] = boxes;
    }

    /// How far `e` keeps from `parent`. What lies over the gap must still reach both its banks.
    double gap_to(id e, axis parent, double first_end) const {
        if (ears_[e].touches[parent]) return 0;
        return short_below(std::min(gap_width * lesser_side(e, parent), first_end / 3));
    }

    /// What `e`, of shape `size`, and its child right beyond it need of their floor.
    side_demand floor_demand(id e, axis along, const box_size& size) const {
        return floor_demand(e, along, size, child_plan(e, along).on[along]);
    }

    side_demand floor_demand(id e, axis along, const box_size& size, side_demand beyond) const {
        const double end = size.far_edge(along);
        const bool touches = ears_[e].touches[along];
        side_demand result{touches ? end : end + beyond.first_end, 0};
        if (beyond.reach > 0) {
            result.reach = end + beyond.reach;
        } else if (touches) {
            result.reach = size.gap[along] +
                           std::min(size.side[along], contact_length * lesser_side(e, along));
        }
        return result;
    }

    /// What `e` pays for each unit of its length along a parent, which its child makes it pass on.
    double length_price(id e, axis side) const {
        return child_plan(e, side).on[side].reach > 0 ? parent_price(e, side) : 0;
    }

    outline_box box_of(id e, const box_size& size) const {
        return {
            size.gap, {size.far_edge(0), size.far_edge(1)}, gap_width * std::sqrt(weight_of(e))};
    }

    /// The shape of `post` beside a wall that lasts from the height `bottom` to `top`.
    box_size raise_post(id post, axis along, double bottom, double top) const {
        const axis up = across(along);
        const piece_plan& outer = child_plan(post, along);
        const piece_plan& inner = child_plan(post, up);
        box_size size;
        size.gap[along] = gap_to(post, up, inner.on[up].first_end);
        size.gap[up] = gap_to(post, along, std::min(outer.on[up].first_end, top));
        const double wall_contact =
            bottom + std::min(top - bottom, contact_length * lesser_side(post, up));
        const double inner_reach = inner.on[along].reach > 0 ? top + inner.on[along].reach : 0;
        const double reach = std::max({wall_contact, inner_reach, outer.on[up].reach});
        const double preferred = cheapest_length(weight_of(post), 0, length_price(post, along));
        size.stretch(weight_of(post), up, std::max(preferred, padded(reach) - size.gap[up]),
                     record_below(post).digits());
        return size;
    }

    /// How long the wall of `post` must be to carry the inner child.
    double wall_demand(id post, axis along, const box_size& size) const {
        const axis up = across(along);
        return padded(child_plan(post, up).on[up].reach) - size.gap[along];
    }

    /// Of `e`, if it has the shape `size`, and all its descendants.
    double cost_with(id e, const box_size& size) const {
        return size.cost() + child_plan(e, 0).cost + child_plan(e, 1).cost;
    }

    /// Outlines a post and its two children, measured from the corner of floor and wall.
    void trace_post(id post, axis along, const box_size& size, double wall_top,
                    outline& boxes) const {
        const axis up = across(along);
        boxes.push_back(box_of(post, size));
        append_shifted(child_outline(post, along), along, size.far_edge(along), boxes);
        for (const outline_box& box : child_outline(post, up))
            boxes.push_back(
                box.turned(along).shifted(along, size.gap[along]).shifted(up, wall_top));
    }

private:
    // In sides of a square of the lesser weight: a contact that is easy to see, and a gap.
    static constexpr double contact_length = 0.4;
    static constexpr double gap_width = 0.15;

    double lesser_side(id e, axis parent) const {
        return std::sqrt(std::min(weight_of(e), weight_[ears_[e].parent[parent]]));
    }

    const ear_tree& ears_;
    const vector<double>& weight_;
    const vector<double>& price_;
    vector<piece_plan> plans_;
    std::vector<outline> outlines_;
    piece_plan no_plan_;
    outline no_outline_;
};

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_PIECE_PLANS_HPP
