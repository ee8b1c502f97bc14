// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_CORNER_PLANNER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_CORNER_PLANNER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/styles/rectangles/box_size.hpp>
#include <boost_outerplanar/detail/styles/rectangles/outline.hpp>
#include <boost_outerplanar/detail/styles/rectangles/piece_plans.hpp>

#include <algorithm>
#include <limits>
#include <optional>

namespace boost_outerplanar::detail::styles::rectangles {

/// Fits an ear into its corner, once its children are planned.
class corner_planner {
public:
    explicit corner_planner(piece_plans& pieces) : pieces_(pieces) {}

    /// Settles the cheapest of four ways, counting what each asks of the parents.
    void plan_ear(id e) {
        std::optional<piece_plan> best;
        double least = 0;
        const auto consider = [&](const piece_plan& way) {
            const double cost = way.cost + way.on[0].reach * pieces_.parent_price(e, 0) +
                                way.on[1].reach * pieces_.parent_price(e, 1);
            if (best && cost >= least) return;
            least = cost;
            best = way;
        };
        for (const axis along : {0U, 1U}) {
            if (const std::optional<piece_plan> way = nest(e, along)) consider(*way);
            if (child(e, along) != none) consider(overtop(e, along));
        }
        settle(e, *best);
    }

private:
    id child(id e, axis side) const { return pieces_.ears()[e].child[side]; }

    /// The least length of the tip that suits both itself and its upper child.
    double first_length(id e, const piece_plan& way, double most_wanted) const {
        const axis up = across(way.along);
        const double preferred = cheapest_length(
            pieces_.weight_of(e), pieces_.length_price(e, way.along), pieces_.length_price(e, up));
        return std::max(
            std::min(preferred, most_wanted),
            padded(pieces_.child_plan(e, up).on[way.along].reach) - way.size.gap[way.along]);
    }

    /// A plan with the tip's gaps only. What lies beyond the tip ends at the height `first_end`.
    piece_plan begin(id e, axis along, double first_end) const {
        const axis up = across(along);
        piece_plan way;
        way.along = along;
        way.size.gap[along] = pieces_.gap_to(e, up, pieces_.child_plan(e, up).on[along].first_end);
        way.size.gap[up] = pieces_.gap_to(e, along, first_end);
        return way;
    }

    /// Both children stay in the corners that the tip makes with its parents. That fails if the tip
    /// has too little area to be long enough for one and high enough for the other.
    ///
    ///       | upper
    ///     w +---------+
    ///     a |   tip   | beyond
    ///     l +---------+-----------
    ///     l           floor
    std::optional<piece_plan> nest(id e, axis along) {
        const axis up = across(along);
        const side_demand on_tip = pieces_.child_plan(e, along).on[up];
        piece_plan way = begin(e, along, on_tip.first_end);
        const double least_height = padded(on_tip.reach) - way.size.gap[up];
        const double longest = least_height > 0 ? pieces_.weight_of(e) / least_height : infinity;
        const double length = first_length(e, way, longest * 15 / 16);
        if (length > longest) return std::nullopt;
        lengthen(e, way, length, [] { return 0.0; });
        if (way.size.side[up] < least_height) return std::nullopt;

        for (const axis side : {0U, 1U}) way.on[side] = pieces_.floor_demand(e, side, way.size);
        way.cost = pieces_.cost_with(e, way.size);
        way.record = pieces_.record_below(e).after(way.size);
        return way;
    }

    /// The next tip is a post that overtops this one, so that its inner child can lie on top. Each
    /// of the two has to be long in one direction only, which is always possible.
    ///
    ///       |                +-+
    ///     w | upper    inner |p|
    ///     a +----------------+o| outer
    ///     l |      tip       |s|
    ///     l +----------------+t+--------
    ///                 floor
    piece_plan overtop(id e, axis along) {
        const axis up = across(along);
        const id post = child(e, along);
        const piece_plan& upper = pieces_.child_plan(e, up);
        piece_plan way = begin(e, along, infinity);
        const box_size& size = way.size;

        double inner_length = 0;  // the inner child stays on this side of the wall
        for (const outline_box& box : pieces_.child_outline(post, up))
            inner_length = std::max(inner_length, padded(box.high[up] + box.clearance));
        lengthen(e, way, first_length(e, way, infinity), [&] {
            way.post = pieces_.raise_post(post, along, size.gap[up], size.far_edge(up));
            return std::max(inner_length - size.gap[along] - way.post->gap[along],
                            pieces_.wall_demand(post, along, *way.post));
        });

        way.on[along] =
            pieces_.floor_demand(e, along, size, pieces_.floor_demand(post, along, *way.post));
        way.on[up] = pieces_.floor_demand(e, up, size);
        way.cost = size.cost() + upper.cost + pieces_.cost_with(post, *way.post);
        way.record = pieces_.record_below(post).after(*way.post).joined(upper.record).after(size);
        return way;
    }

    /// Stretches the tip, from `length` on, until what lies beyond it is clear of the upper child
    /// and the tip is as long as `adapt()` asks. The rounds take ever coarser steps, and soon each
    /// adds a thirty-second or more.
    template <typename Adapt>
    void lengthen(id e, piece_plan& way, double length, Adapt adapt) {
        const bool may_collide = child(e, 0) != none && child(e, 1) != none;
        const int digits = pieces_.record_below(e).digits();
        for (int round = 0; round == 0 || padded(way.size.side[way.along]) < length; ++round) {
            way.size.stretch(pieces_.weight_of(e), way.along, length,
                             std::max(digits - round / 2, short_digits));
            length = adapt();
            if (!may_collide) continue;
            trace(e, way);
            length = std::max(
                length, padded(slide_past(upper_, beyond_, way.along)) - way.size.gap[way.along]);
        }
    }

    /// Outlines the upper child in `upper_`, and all else but the tip in `beyond_`. The latter is
    /// measured from the end of the tip.
    void trace(id e, const piece_plan& way) {
        const axis up = across(way.along);
        const double top = way.size.far_edge(up);
        upper_.clear();
        append_shifted(pieces_.child_outline(e, up), up, top, upper_);
        if (way.post) {
            beyond_.clear();
            pieces_.trace_post(child(e, way.along), way.along, *way.post, top, beyond_);
        } else {
            beyond_ = pieces_.child_outline(e, way.along);
        }
    }

    void settle(id e, const piece_plan& way) {
        trace(e, way);
        upper_.push_back(pieces_.box_of(e, way.size));
        append_shifted(beyond_, way.along, way.size.far_edge(way.along), upper_);
        coarsen(upper_);
        pieces_.settle(e, way, upper_);
    }

    static constexpr double infinity = std::numeric_limits<double>::infinity();

    piece_plans& pieces_;
    outline upper_;
    outline beyond_;
};

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_CORNER_PLANNER_HPP
