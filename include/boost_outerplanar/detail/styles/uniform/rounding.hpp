// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ROUNDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ROUNDING_HPP

#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/styles/uniform/clearance.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>
#include <boost_outerplanar/detail/styles/uniform/goal.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/real_drawing.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// Carries a drawing with real coordinates over to the grid.
class rounding {
public:
    /// The drawing is turned by `turns` different angles, and left where it can be largest.
    rounding(const real_drawing& drawing, const extent& grid, int turns = 60)
        : drawing_(drawing),
          room_{static_cast<double>(grid.width - 1), static_cast<double>(grid.height - 1)},
          box_(drawing, {1, 0}) {
        for (int i = 1; i < turns; ++i) {
            const double angle = half_turn * i / turns;
            const turned_box box(drawing, {std::cos(angle), std::sin(angle)});
            if (largest_scale(box) > largest_scale(box_)) box_ = box;
        }
    }

    /// The drawing at the least scale that keeps it planar and as good as `wanted`, if the grid has
    /// room for that. The ratio wanted is `tolerance` above the one that the drawing has.
    std::optional<grid_drawing> faithful(const compact_graph& graph, const quality& wanted,
                                         double tolerance) const {
        const double span = least_span(graph, drawing_);
        const double for_clearance = wanted.clearance > 0 ? 32 / wanted.clearance : 0;
        double scale = std::max({0.25 / tolerance, 8.0, for_clearance}) / span;
        if (is_on_grid(1 / span, tolerance / 4)) scale = 1 / span;
        while (scale < largest_scale()) {
            grid_drawing rounded = at_scale(scale);
            if (length_ratio(graph, rounded) <= wanted.ratio && is_planar(graph, rounded) &&
                (wanted.clearance == 0 || clearance_of(graph, rounded) >= wanted.clearance))
                return rounded;
            scale *= 1.3;
        }
        return std::nullopt;
    }

    double largest_scale() const { return largest_scale(box_); }

    /// Rounding may make edges meet.
    grid_drawing at_scale(double scale) const { return stretched_by({scale, scale}); }

    /// The same, stretched until it fills the grid.
    grid_drawing filling() const {
        return stretched_by({room_.x / box_.size.x, room_.y / box_.size.y});
    }

private:
    double largest_scale(const turned_box& box) const {
        return std::max(0.0, std::min(room_.x / box.size.x, room_.y / box.size.y));
    }

    /// Whether rounding at that scale would move no coordinate by more than `tolerance`.
    bool is_on_grid(double scale, double tolerance) const {
        bool is_near = true;
        for_each_point(drawing_, [&](const point<double>& p) {
            const vector2 at = box_.place(p) * scale;
            is_near = is_near && std::abs(at.x - std::round(at.x)) <= tolerance &&
                      std::abs(at.y - std::round(at.y)) <= tolerance;
        });
        return is_near;
    }

    grid_drawing stretched_by(const vector2& scale) const {
        const auto place = [&](const point<double>& p) {
            const vector2 at = box_.place(p);
            return grid_point{std::llround(at.x * scale.x), std::llround(at.y * scale.y)};
        };
        grid_drawing rounded;
        for (const point<double>& p : drawing_.vertices) rounded.vertices.push_back(place(p));
        for (const auto& route : drawing_.bends) {
            std::vector<grid_point>& bends = rounded.bends.emplace_back();
            for (const point<double>& p : route) bends.push_back(place(p));
        }
        return rounded;
    }

    const real_drawing& drawing_;
    vector2 room_;  // the largest coordinates
    turned_box box_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ROUNDING_HPP
