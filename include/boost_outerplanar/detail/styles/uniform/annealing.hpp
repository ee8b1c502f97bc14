// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ANNEALING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ANNEALING_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/slice.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/uniform/conflicts.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/random_source.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Simulated annealing on a grid that is too coarse for rounding alone. A move shifts one vertex or
/// bend, or adds or removes a bend. The start need not be planar: conflicts are part of the cost,
/// and only drawings without any are kept.
class annealing {
public:
    /// `start` lies within the grid, and has no more bends than are allowed.
    annealing(const selection& limits, const grid_drawing& start, random_source& random)
        : graph_(limits.graph()),
          limits_(limits),
          random_(random),
          drawing_(graph_, start),
          terms_(graph_.edges.size()) {}

    /// The planar drawing of least ratio that was met, if any. `heat` is how much the
    /// logarithm of the ratio may suffer at first, in all the moves of a round together.
    std::optional<grid_drawing> run(std::uint64_t steps, double heat) && {
        work_ = work_meter(steps);
        vector<id> all(drawing_.stroke_count());
        std::iota(all.begin(), all.end(), id{0});
        conflicts_ = drawing_.conflicts(all, work_);
        do {
            const double progress = static_cast<double>(work_.work()) / static_cast<double>(steps);
            doublings_ = 2 + static_cast<int>(3 * progress);
            temperature_ = heat / drawing_.stroke_count() * std::pow(0.02, progress);
            take_stock();
            for (id i = 0; i < drawing_.stroke_count(); ++i) {
                move_vertex(random_.below(graph_.vertex_count));
                if (limits_.bends() > 0 && !graph_.edges.empty())
                    change_bend(random_.below(graph_.edge_count()));
            }
        } while (!work_.stopped() && best_ratio_ > 1 + limits_.epsilon());
        take_stock();
        return std::move(best_);
    }

private:
    /// The p-th powers of an edge's length and of the inverse distance of its ends.
    struct term {
        double too_long = 0;
        double too_near = 0;
    };

    static double distance(const grid_point& p, const grid_point& q) {
        return vector2{static_cast<double>(p.x - q.x), static_cast<double>(p.y - q.y)}.length();
    }

    double length_of(id e) const {
        double sum = 0;
        for (id i = 1; i < drawing_[e].size; ++i)
            sum += distance(drawing_[e].points[i - 1], drawing_[e].points[i]);
        return std::max(sum, 0.7);
    }

    /// Ends that coincide are a conflict already, and count as merely near.
    double span_of(id e) const {
        return std::max(distance(drawing_[e].points[0], drawing_[e].points[drawing_[e].size - 1]),
                        0.7);
    }

    term term_of(id e) const {
        term result{length_of(e) / longest_, nearest_ / span_of(e)};
        for (int i = 0; i < doublings_; ++i)
            result = {result.too_long * result.too_long, result.too_near * result.too_near};
        return result;
    }

    /// Keeps the drawing if it is the best so far, and works out the sums anew.
    void take_stock() {
        longest_ = 1;
        nearest_ = graph_.edges.empty() ? 1 : std::numeric_limits<double>::infinity();
        for (id e = 0; e < graph_.edge_count(); ++e) {
            longest_ = std::max(longest_, length_of(e));
            nearest_ = std::min(nearest_, span_of(e));
        }
        if (conflicts_ == 0 && longest_ / nearest_ < best_ratio_ &&
            (limits_.kept() == nullptr || limits_.admits(drawing_.to_routes()))) {
            best_ratio_ = longest_ / nearest_;
            best_ = drawing_.to_routes();
        }
        // Conflicts that last grow dearer, so that the search keeps coming back to planar drawings.
        conflict_cost_ = std::clamp(conflict_cost_ * (conflicts_ == 0 ? 0.98 : 1.02), 6.0, 1000.0);
        sums_ = {};
        for (id e = 0; e < graph_.edge_count(); ++e) {
            terms_[e] = term_of(e);
            sums_ = {sums_.too_long + terms_[e].too_long, sums_.too_near + terms_[e].too_near};
        }
    }

    /// Short shifts are the likeliest, and the longest are as long as an edge.
    grid_point nearby(const grid_point& from) {
        const double reach = 1.5 * std::pow(longest_, random_.fraction() * random_.fraction());
        const auto shifted = [&](std::int64_t value, std::int64_t side) {
            return std::clamp<std::int64_t>(
                value + std::llround((2 * random_.fraction() - 1) * reach), 0, side - 1);
        };
        return {shifted(from.x, limits_.grid().width), shifted(from.y, limits_.grid().height)};
    }

    void move_vertex(id v) {
        const grid_point from = drawing_.at(v);
        const grid_point to = nearby(from);
        if (to == from) {
            work_.spend(10);
            return;
        }
        consider(drawing_.strokes_at(v), 0,
                 [&](bool is_on) { drawing_.move(v, is_on ? to : from); });
    }

    void change_bend(id e) {
        const stroke_drawing::stroke before = drawing_[e];
        stroke_drawing::stroke after = before;
        const id bends = before.size - 2;
        const id choice = random_.below(8);
        if (choice == 0 && bends < limits_.bends()) {
            const id place = 1 + random_.below(bends + 1);
            const grid_point& p = before.points[place - 1];
            const grid_point& q = before.points[place];
            after = before.with_bend(place, nearby({(p.x + q.x) / 2, (p.y + q.y) / 2}));
        } else if (bends == 0) {
            return;
        } else if (const id place = 1 + random_.below(bends); choice == 1) {
            after = before.without_bends(place, 1);
        } else {
            after.points[place] = nearby(before.points[place]);
        }
        consider({&e, &e + 1}, 3 * (static_cast<double>(after.size) - before.size),
                 [&](bool is_on) { drawing_.set(e, is_on ? after : before); });
    }

    /// Metropolis's rule, with costs in units of the temperature. `apply(true)` makes a change to
    /// the strokes `changed`, and `apply(false)` undoes it. Most changes fail before conflicts are
    /// counted.
    template <typename Apply>
    void consider(slice<id> changed, double surcharge, Apply apply) {
        work_.spend(20 + 10 * changed.size());
        apply(true);
        term sums = sums_;
        for (const id e : changed) {
            if (e >= graph_.edge_count()) continue;
            const term now = term_of(e);
            sums.too_long += now.too_long - terms_[e].too_long;
            sums.too_near += now.too_near - terms_[e].too_near;
        }
        double allowance = -std::log(1 - random_.fraction()) - surcharge;
        if (!graph_.edges.empty()) {
            const double factor = sums.too_long / sums_.too_long * sums.too_near / sums_.too_near;
            // No gain in the ratio, however large, pays for a conflict.
            allowance +=
                std::min(-std::log(std::max(factor, 1e-6)) / (1 << doublings_) / temperature_,
                         conflict_cost_ / 3);
        }
        id before = 0;
        if (conflicts_ > 0) {
            apply(false);
            before = drawing_.conflicts(changed, work_);
            apply(true);
        }
        const double affordable = std::min(before + allowance / conflict_cost_, 1e9);
        if (!(affordable >= 0)) return apply(false);
        const id after = drawing_.conflicts(changed, work_, static_cast<id>(affordable));
        if (after > affordable) return apply(false);
        conflicts_ += after - before;
        sums_ = {std::max(sums.too_long, 1e-12), std::max(sums.too_near, 1e-12)};
        for (const id e : changed) {
            if (e < graph_.edge_count()) terms_[e] = term_of(e);
        }
    }

    const compact_graph& graph_;
    const selection& limits_;
    random_source& random_;
    work_meter work_{0};
    stroke_drawing drawing_;
    id conflicts_ = 0;
    double conflict_cost_ = 10;
    double temperature_ = 0;
    int doublings_ = 0;  // p is 2 to this power
    double longest_ = 1;
    double nearest_ = 1;
    vector<term> terms_;
    term sums_;
    std::optional<grid_drawing> best_;
    double best_ratio_ = std::numeric_limits<double>::infinity();
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ANNEALING_HPP
