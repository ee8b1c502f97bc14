// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RELAXATION_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RELAXATION_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/graph/work_meter.hpp>
#include <boost_outerplanar/detail/styles/uniform/framed_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/openness.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/smoothing.hpp>
#include <boost_outerplanar/detail/styles/uniform/sparse_system.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Lowers the energy that `smoothing` describes by Newton's method, leaving out the parts of the
/// second derivative that are not convex. No step turns a triangle over, since the energy is
/// infinite there.
class relaxation {
public:
    /// The terms of `open` join the energy, unless it is null.
    relaxation(framed_drawing& drawing, work_meter& work, openness* open = nullptr)
        : drawing_(drawing), work_(work), open_(open) {}

    /// Takes steps until they gain little, the ratio is down to `good_ratio`, or only `reserve` is
    /// left of the work. A drawing with a high ratio has further to go.
    void settle(const smoothing& stage, double good_ratio, std::uint64_t reserve = 0) {
        stage_ = stage;
        const double little = std::max(stage.padding / 100, stage.evenness * 3e-5);
        for (int left = drawing_.ratio() > 3 ? 100 : 40; left > 0; --left) {
            if (work_.work_left() <= reserve || drawing_.ratio() <= good_ratio) return;
            const bool had_momentum = !last_step_.empty();
            if (step() >= little) continue;
            if (!had_momentum) return;
            last_step_.clear();
        }
    }

private:
    /// Returns by how much the energy fell.
    double step() {
        if (open_ != nullptr) drawing_.widen_frame();
        work_.spend(8 * drawing_.flip_struts() + 40 * drawing_.triangles().size());
        weigh_triangles();
        if (open_ != nullptr) open_->find_gaps();
        const double before = energy();
        system_.reset(count_of(drawing_.at));
        for (id t = 0; t < count_of(weights_); ++t)
            add_triangle(drawing_.triangles()[t], triangle_weight() * weights_[t]);
        if (open_ != nullptr) open_->add_to(system_, stage_);
        for (id e = 0; e < count_of(drawing_.routes()); ++e) add_route(e);
        for (id p = 0; drawing_.walls() && p < count_of(drawing_.at); ++p) add_walls(p);
        for (id i = 0; i < 3; ++i)  // nothing else mentions the frame, so it stays put
            system_.add_to_diagonal(drawing_.vertex_count() + i, matrix2::diagonal(1));
        return before - advance(system_.solve(work_), before);
    }

    /// An open drawing has long, flat triangles around it, which must not bend it. So there, in
    /// effect, a triangle pays only for the logarithm of its flatness.
    void weigh_triangles() {
        weights_.clear();
        for (const auto& [a, b, c] : drawing_.triangles())
            weights_.push_back(open_ != nullptr ? 4 / drawing_.flatness(a, b, c) : 1);
    }

    /// Goes along `direction` by the best of the strides 2, 1, 1/2, ..., and returns the energy
    /// there.
    /// Half of the last step is added if that was a full one: a coil unwinds slowly without it.
    double advance(vector<vector2> direction, double lowest) {
        for (id p = 0; p < count_of(last_step_); ++p) direction[p] += last_step_[p] * 0.5;

        const vector<vector2> start = drawing_.at;
        vector<vector2> best = start;
        double best_stride = 0;
        for (int halvings = 0; halvings < 24; ++halvings) {
            const double stride = std::ldexp(2.0, -halvings);
            for (id p = 0; p < count_of(start); ++p)
                drawing_.at[p] = start[p] + direction[p] * stride;
            if (const double now = energy(); now < lowest) {
                lowest = now;
                best = drawing_.at;
                best_stride = stride;
            } else if (best_stride > 0) {
                break;
            }
        }
        last_step_.clear();
        for (id p = 0; best_stride >= 1 && p < count_of(start); ++p)
            last_step_.push_back(best[p] - start[p]);
        drawing_.at = std::move(best);
        if (best_stride >= 1) damping_ /= 3;
        if (best_stride < 0.25) damping_ = std::max(3 * damping_, 1e-4);
        return lowest;
    }

    /// Also leaves the shares of the edges in the two sums.
    double energy() {
        work_.spend(3 * drawing_.triangles().size() + 5 * drawing_.routes().size());
        double flatness = 0;
        for (id t = 0; t < count_of(weights_); ++t) {
            const auto [a, b, c] = drawing_.triangles()[t];
            const double own = drawing_.flatness(a, b, c);
            const vector2& corner = drawing_.at[a];
            flatness +=
                weights_[t] * own +
                crowding(own, (drawing_.at[b] - corner).normal().dot(drawing_.at[c] - corner));
        }
        if (!std::isfinite(flatness)) return flatness;
        too_long_.clear();
        too_near_.clear();
        for (const framed_drawing::route& way : drawing_.routes()) {
            too_long_.push_back(drawing_.length(way));
            too_near_.push_back(1 / drawing_.distance(way.source(), way.target()));
        }
        double sum = to_shares(too_long_, stage_) + to_shares(too_near_, stage_) +
                     triangle_weight() * flatness;
        for (id p = 0; drawing_.walls() && p < count_of(drawing_.at); ++p)
            sum += wall_stiffness() * trespass(p).dot(trespass(p)) / 2;
        if (open_ == nullptr) return sum;
        work_.spend(5 * open_->term_count());
        return sum + open_->energy(stage_);
    }

    /// On a grid, a triangle also pays for the inverse fourth power of its least height, which is
    /// what rounding can take away.
    double crowding(double flatness, double twice_area) const {
        return drawing_.walls() ? 100 * (flatness / twice_area) * (flatness / twice_area) : 0;
    }

    /// How far `p` is beyond the walls, as a part of their distance from the middle.
    vector2 trespass(id p) const {
        if (drawing_.is_frame(p)) return {};
        const vector2 part{drawing_.at[p].x / drawing_.walls()->x,
                           drawing_.at[p].y / drawing_.walls()->y};
        return part - vector2{std::clamp(part.x, -1.0, 1.0), std::clamp(part.y, -1.0, 1.0)};
    }

    double wall_stiffness() const { return 10 + 1000 * stage_.padding; }

    void add_walls(id p) {
        const vector2 beyond = trespass(p);
        const vector2 slope{beyond.x != 0 ? 1 / drawing_.walls()->x : 0,
                            beyond.y != 0 ? 1 / drawing_.walls()->y : 0};
        add_gradient(p, vector2{beyond.x * slope.x, beyond.y * slope.y} * wall_stiffness());
        add_curvature(p, p,
                      matrix2{{slope.x * slope.x, 0}, {0, slope.y * slope.y}} * wall_stiffness());
    }

    double triangle_weight() const { return stage_.padding / count_of(drawing_.triangles()); }

    void add_gradient(id p, const vector2& gradient) {
        if (!drawing_.is_frame(p)) system_.add_to_right_side(p, gradient * -1);
    }

    void add_curvature(id p, id q, const matrix2& block) {
        if (drawing_.is_frame(p) || drawing_.is_frame(q)) return;
        if (p == q) return system_.add_to_diagonal(p, block);
        system_.add(p, q, block);
    }

    /// The flatness is S / A, where S sums the squares of the sides and A is twice the area. It is
    /// convex in the sides and A, so only the curvature of A itself is left out. That is felt most
    /// in flat triangles, so the damping stiffens those most.
    void add_triangle(const std::array<id, 3>& corners, double share) {
        std::array<vector2, 3> side;  // opposite each corner
        for (id i = 0; i < 3; ++i)
            side[i] = drawing_.at[corners[(i + 2) % 3]] - drawing_.at[corners[(i + 1) % 3]];
        const double area = side[0].normal().dot(side[1]);
        const double squares = side[0].dot(side[0]) + side[1].dot(side[1]) + side[2].dot(side[2]);
        const double crowded = share * crowding(squares / area, area);
        const double weight = share / area + 2 * crowded / squares;
        const double stiffening = 1 + damping_ * squares / area;
        std::array<vector2, 3> of_log_area;
        std::array<vector2, 3> of_log_crowding;
        std::array<vector2, 3> gradient;  // of the flatness, times A
        for (id i = 0; i < 3; ++i) {
            of_log_area[i] = side[i].normal() * (1 / area);
            gradient[i] = (side[(i + 1) % 3] - side[(i + 2) % 3]) * 2 - of_log_area[i] * squares;
            add_gradient(corners[i], gradient[i] * weight - of_log_area[i] * (2 * crowded));
            of_log_crowding[i] = (gradient[i] * (1 / squares) - of_log_area[i]) * 2;
            for (id j = 0; j <= i; ++j) {
                matrix2 block = matrix2::diagonal((i == j ? 4 : -2) * stiffening);
                block -= matrix2::outer(gradient[i], of_log_area[j]) +
                         matrix2::outer(of_log_area[i], gradient[j]);
                add_curvature(corners[i], corners[j],
                              block * weight +
                                  matrix2::outer(of_log_crowding[i] * crowded, of_log_crowding[j]));
            }
        }
    }

    /// A taut string resists being bent, with a stiffness of its tension over its length.
    void add_tension(id p, id q, double tension) {
        const vector2 across = (drawing_.at[q] - drawing_.at[p]).normal();
        const matrix2 block =
            matrix2::outer(across, across) * (tension / std::pow(across.length(), 3));
        add_curvature(p, p, block);
        add_curvature(q, q, block);
        add_curvature(p, q, block * -1);
    }

    void add_route(id e) {
        const framed_drawing::route& way = drawing_.routes()[e];
        const double length = drawing_.length(way);
        std::array<vector2, 4> of_log_length{};
        for (id i = 1; i < way.size; ++i) {
            const vector2 segment = drawing_.at[way.points[i]] - drawing_.at[way.points[i - 1]];
            of_log_length[i] = segment * (1 / (segment.length() * length));
            of_log_length[i - 1] -= of_log_length[i];
            const double pull = too_long_[e] - (way.size == 2 ? too_near_[e] : 0);
            if (pull > 0) add_tension(way.points[i - 1], way.points[i], pull / length);
        }
        std::array<vector2, 4> of_log_distance{};
        const vector2 chord = drawing_.at[way.target()] - drawing_.at[way.source()];
        of_log_distance[way.size - 1] = chord * (1 / chord.dot(chord));
        of_log_distance[0] -= of_log_distance[way.size - 1];
        for (id i = 0; i < way.size; ++i) {
            const vector2 longer = of_log_length[i] * too_long_[e];
            const vector2 nearer = of_log_distance[i] * too_near_[e];
            add_gradient(way.points[i], longer - nearer);
            for (id j = 0; j <= i; ++j) {
                const matrix2 block = matrix2::outer(longer, of_log_length[j]) +
                                      matrix2::outer(nearer, of_log_distance[j]);
                add_curvature(way.points[i], way.points[j], block * stage_.exponent());
            }
        }
    }

    framed_drawing& drawing_;
    work_meter& work_;
    openness* open_;
    smoothing stage_{};
    sparse_system system_;
    vector<double> weights_;  // of the triangles
    vector<double> too_long_;
    vector<double> too_near_;
    vector<vector2> last_step_;
    double damping_ = 0.1;  // grows while the steps overshoot
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_RELAXATION_HPP
