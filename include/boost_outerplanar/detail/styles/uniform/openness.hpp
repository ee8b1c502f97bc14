// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPENNESS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPENNESS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/angles.hpp>
#include <boost_outerplanar/detail/styles/uniform/clearance.hpp>
#include <boost_outerplanar/detail/styles/uniform/framed_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/smoothing.hpp>
#include <boost_outerplanar/detail/styles/uniform/sparse_system.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// The part of a relaxation's energy that keeps a drawing readable. A *gap* is the distance from a
/// point to a segment that faces it, in units of the median distance between the ends of an edge.
///
///     evenness * mean (squared errors of the angles, and of the gaps that are not comfortable)
///       +  shortfall * log (1 + sum (clearance / gap)^p) / p
///
/// As p grows, the last term tends to the logarithm of the factor by which the least gap falls
/// short of `clearance`. Nothing depends on the scale of the drawing.
class openness {
public:
    /// The drawing may move, but must get no more bends.
    openness(const framed_drawing& drawing, const vector<corner_aim>& aims, double clearance)
        : drawing_(drawing), clearance_(clearance), route_of_(drawing.at.size(), none) {
        for (id dart = 0; dart < count_of(aims); ++dart) {
            if (aims[dart].before == dart) continue;  // a leaf
            corners_.push_back({{drawing.point_along(dart, 0), drawing.point_along(dart, 1),
                                 drawing.point_along(aims[dart].before, 1)},
                                aims[dart].angle,
                                aims[dart].stiffness});
        }
        for (id e = 0; e < count_of(drawing.routes()); ++e) {
            const auto& p = drawing.routes()[e].points;
            for (id i = 1; i + 1 < drawing.routes()[e].size; ++i) {
                corners_.push_back({{p[i], p[i - 1], p[i + 1]}, half_turn, 1});
                route_of_[p[i]] = e;
            }
        }
    }

    std::size_t term_count() const { return corners_.size() + gaps_.size(); }

    /// Lists the gaps that can matter in the next step. Until then, the median is taken to follow a
    /// geometric mean of the edges that are near it, which is smooth.
    void find_gaps() {
        vector<double> spans;
        for (const auto& way : drawing_.routes())
            spans.push_back(drawing_.distance(way.source(), way.target()));
        const double median = median_of(spans);
        double sum = 0;
        nearness_.clear();
        for (const double span : spans) {
            const double off = 10 * (span - median) / (span + median);
            sum += nearness_.emplace_back(1 / (1 + off * off * off * off));
        }
        for (double& each : nearness_) each /= sum;
        median_over_mean_ = median / mean_span();
        gaps_.clear();
        const double reach = 1.1 * median * std::max(comfortable_gap, clearance_);
        drawing_.for_each_gap(reach, [&](id p, id a, id b) {
            if (!is_on_route(p, std::min(route_of_[a], route_of_[b]))) gaps_.push_back({p, a, b});
        });
    }

    /// Also leaves the shares of the gaps in their sum.
    double energy(const smoothing& stage) {
        unit_ = median_over_mean_ * mean_span();
        double squares = 0;
        for (const corner& each : corners_) {
            const double error = error_of(each);
            squares += each.stiffness * error * error;
        }
        shares_.clear();
        for (const triple& gap : gaps_) {
            const double width = across(gap).way.length() / unit_;
            const double lack = width < comfortable_gap ? std::log(comfortable_gap / width) : 0;
            squares += gap_stiffness * lack * lack;
            // The clearance is that of vertices, but two bent edges should not merge either.
            shares_.push_back((route_of_[gap[0]] == none ? 1 : 0.5) * clearance_ / width);
        }
        shares_.push_back(1);
        return weight(stage) * squares / 2 + stage.shortfall * to_shares(shares_, stage);
    }

    /// Adds the gradient at the last call of `energy`, and Gauss and Newton's curvature.
    void add_to(sparse_system& system, const smoothing& stage) const {
        for (const corner& each : corners_) {
            const auto [first, second] = arms(each);
            const vector2 a = first.normal() * (-1 / first.dot(first));
            const vector2 b = second.normal() * (1 / second.dot(second));
            const double stiffness = weight(stage) * each.stiffness;
            add(system, each.points, {(a + b) * -1, a, b}, stiffness * error_of(each), stiffness);
        }
        double all_force = 0;
        for (id i = 0; i < count_of(gaps_); ++i) {
            const auto [way, along] = across(gaps_[i]);
            double force = stage.shortfall * shares_[i];
            double stiffness = force * stage.exponent();
            if (const double lack = std::log(comfortable_gap * unit_ / way.length()); lack > 0) {
                force += weight(stage) * gap_stiffness * lack;
                stiffness += weight(stage) * gap_stiffness * (1 + lack);
            }
            if (force < 1e-15) continue;
            const vector2 slope = way * (1 / way.dot(way));
            add(system, gaps_[i], {slope, slope * (along - 1), slope * -along}, -force, stiffness);
            all_force += force;
        }
        // A shorter unit widens all gaps too.
        for (id e = 0; e < count_of(nearness_); ++e) {
            const framed_drawing::route& way = drawing_.routes()[e];
            const double tension = all_force * nearness_[e];
            const vector2 chord = drawing_.at[way.target()] - drawing_.at[way.source()];
            system.add_to_right_side(way.source(), chord * (tension / chord.dot(chord)));
            system.add_to_right_side(way.target(), chord * (-tension / chord.dot(chord)));
        }
    }

private:
    static constexpr double comfortable_gap = 0.85;  // an equilateral triangle has 0.87
    static constexpr double gap_stiffness = 4;       // as that of a corner

    using triple = std::array<id, 3>;

    struct corner {
        triple points;  // the tip, and then the ends of its arms, counter-clockwise
        double angle;
        double stiffness;
    };

    double weight(const smoothing& stage) const {
        return stage.evenness / (2 * count_of(drawing_.routes()));
    }

    bool is_on_route(id p, id e) const {
        if (e == none) return false;
        const framed_drawing::route& way = drawing_.routes()[e];
        return route_of_[p] == e || p == way.source() || p == way.target();
    }

    double mean_span() const {
        double sum = 0;
        for (id e = 0; e < count_of(nearness_); ++e) {
            const framed_drawing::route& way = drawing_.routes()[e];
            sum += nearness_[e] * std::log(drawing_.distance(way.source(), way.target()));
        }
        return std::exp(sum);
    }

    std::pair<vector2, vector2> arms(const corner& each) const {
        const auto [tip, a, b] = each.points;
        return {drawing_.at[a] - drawing_.at[tip], drawing_.at[b] - drawing_.at[tip]};
    }

    double error_of(const corner& each) const {
        const auto [first, second] = arms(each);
        return half_turn + std::atan2(-first.normal().dot(second), -first.dot(second)) - each.angle;
    }

    segment_offset across(const triple& gap) const {
        return offset_from_segment(drawing_.at[gap[0]], drawing_.at[gap[1]], drawing_.at[gap[2]]);
    }

    /// Adds a term that depends on one quantity, whose gradient at `points` is `slope`.
    static void add(sparse_system& system, const triple& points,
                    const std::array<vector2, 3>& slope, double derivative, double curvature) {
        for (id i = 0; i < 3; ++i) {
            system.add_to_right_side(points[i], slope[i] * -derivative);
            system.add_to_diagonal(points[i], matrix2::outer(slope[i] * curvature, slope[i]));
            for (id j = 0; j < i; ++j)
                system.add(points[i], points[j], matrix2::outer(slope[i] * curvature, slope[j]));
        }
    }

    const framed_drawing& drawing_;
    double clearance_;
    vector<id> route_of_;  // each bend
    vector<corner> corners_;
    vector<triple> gaps_;  // a point, and the ends of a segment
    vector<double> shares_;
    vector<double> nearness_;  // of each edge to the median, with a sum of 1
    double median_over_mean_ = 1;
    double unit_ = 1;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_OPENNESS_HPP
