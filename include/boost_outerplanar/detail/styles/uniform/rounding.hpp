// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ROUNDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ROUNDING_HPP

#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>
#include <boost_outerplanar/detail/styles/uniform/framed_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// Carries a drawing with real coordinates over to the grid, turned so that it can be largest
/// there.
class rounding {
public:
    rounding(const framed_drawing& drawing, const extent& grid) : drawing_(drawing) {
        constexpr int angles = 60;
        constexpr double half_turn = 3.141592653589793;
        const auto width = static_cast<double>(grid.width - 1);
        const auto height = static_cast<double>(grid.height - 1);
        for (int i = 0; i < angles; ++i) {
            const vector2 axis{std::cos(half_turn * i / angles), std::sin(half_turn * i / angles)};
            const auto [left, right] = range_along(axis);
            const auto [low, high] = range_along(axis.normal());
            const vector2 stretch{width / (right - left), height / (high - low)};
            if (std::min(stretch.x, stretch.y) <= largest_scale()) continue;
            axis_ = axis;
            corner_ = {left, low};
            stretch_ = stretch;
        }
    }

    /// The drawing at the least scale that keeps it planar and its ratio within `tolerance`, if the
    /// grid has room for that.
    std::optional<grid_drawing> faithful(const compact_graph& graph, double tolerance) const {
        const double goal = drawing_.ratio() + tolerance;
        double scale = std::max(0.25 / tolerance, 8.0) / drawing_.least_distance();
        while (scale < largest_scale()) {
            grid_drawing rounded = at_scale({scale, scale});
            if (length_ratio(graph, rounded) <= goal && is_planar(graph, rounded)) return rounded;
            scale *= 1.3;
        }
        return std::nullopt;
    }

    /// The drawing as large as the grid allows. Rounding may have made edges meet.
    grid_drawing largest() const { return at_scale({largest_scale(), largest_scale()}); }

    /// The same, stretched until it fills the grid.
    grid_drawing filling() const { return at_scale(stretch_); }

private:
    double largest_scale() const { return std::max(0.0, std::min(stretch_.x, stretch_.y)); }

    std::pair<double, double> range_along(const vector2& axis) const {
        double low = std::numeric_limits<double>::infinity();
        double high = -low;
        for (id p = 0; p < count_of(drawing_.at); ++p) {
            if (drawing_.is_frame(p)) continue;
            low = std::min(low, axis.dot(drawing_.at[p]));
            high = std::max(high, axis.dot(drawing_.at[p]));
        }
        return {low, std::max(high, low + 1e-9)};
    }

    grid_drawing at_scale(const vector2& scale) const {
        const auto place = [&](id p) {
            return grid_point{
                std::llround((axis_.dot(drawing_.at[p]) - corner_.x) * scale.x),
                std::llround((axis_.normal().dot(drawing_.at[p]) - corner_.y) * scale.y)};
        };
        grid_drawing rounded;
        for (id v = 0; v < drawing_.vertex_count(); ++v) rounded.vertices.push_back(place(v));
        for (const framed_drawing::route& way : drawing_.routes()) {
            std::vector<grid_point>& bends = rounded.bends.emplace_back();
            for (id i = 1; i + 1 < way.size; ++i) bends.push_back(place(way.points[i]));
        }
        return rounded;
    }

    const framed_drawing& drawing_;
    vector2 axis_{1, 0};  // becomes the x axis
    vector2 corner_;
    vector2 stretch_;  // the most that each axis can take
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_ROUNDING_HPP
