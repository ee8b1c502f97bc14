// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SELECTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SELECTION_HPP

#include <boost_outerplanar/detail/geometry/drawn_embedding.hpp>
#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/clearance.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>
#include <boost_outerplanar/detail/styles/uniform/goal.hpp>
#include <boost_outerplanar/detail/styles/uniform/shelves.hpp>
#include <boost_outerplanar/errors.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Throws `invalid_limits` unless a `double` can tell `1 + epsilon` from 1 with digits to spare.
inline void require_epsilon(double epsilon) {
    if (epsilon >= 1e-12) return;
    BOOST_THROW_EXCEPTION(invalid_limits("epsilon must be a number of at least 1e-12"));
}

inline void require_valid(const uniform_length_limits& limits) {
    require_epsilon(limits.epsilon);
    if (limits.effort < 0 || !std::isfinite(limits.effort))
        BOOST_THROW_EXCEPTION(invalid_limits("the effort must be a finite number of at least 0"));
    if (limits.clearance >= 0 && limits.clearance <= 1) return;
    BOOST_THROW_EXCEPTION(invalid_limits("the clearance must be a number from 0 to 1"));
}

struct measured_drawing {
    grid_drawing drawing;
    uniform_length_result result;
};

/// Keeps the best of the planar drawings offered that stay within the limits, and remembers why the
/// others did not. At first only the ratio counts.
class selection {
public:
    /// If `kept` is not null, only drawings of that embedding are taken.
    selection(const compact_graph& graph, const uniform_length_limits& limits,
              const plane_embedding* kept = nullptr)
        : graph_(graph),
          kept_(kept),
          grid_(grid_of(limits)),
          bends_(std::min<std::size_t>(limits.bends, 2)),
          epsilon_(std::min(limits.epsilon, 0.5)),
          goal_{1 + epsilon_} {}

    const compact_graph& graph() const { return graph_; }
    const plane_embedding* kept() const { return kept_; }
    const extent& grid() const { return grid_; }
    std::size_t bends() const { return bends_; }
    double epsilon() const { return epsilon_; }
    const goal& aim() const { return goal_; }

    /// The grid for a search. A drawing that needs a finer one is not worth having.
    extent usable_grid() const {
        const auto most = static_cast<std::int64_t>(std::min(1e5 / epsilon_, 1e15));
        return {std::min(grid_.width, most), std::min(grid_.height, most)};
    }

    const std::optional<grid_drawing>& best() const { return best_; }
    double ratio() const { return quality_.ratio; }
    double cost() const { return goal_.cost(quality_); }
    bool is_good_enough() const { return goal_.is_met_by(quality_); }

    /// If the best drawing has at most that ratio, so will all that replace it. Returns whether it
    /// has.
    bool promise(double most_ratio) {
        if (ratio() > most_ratio) return false;
        goal_.promised_ratio = std::min(goal_.promised_ratio, std::max(most_ratio, goal_.ratio));
        return true;
    }

    /// From now on the clearance counts too.
    void aim_for(double clearance) {
        goal_.clearance = clearance;
        if (best_) quality_.clearance = clearance_of(graph_, *best_);
    }

    /// Whether a planar drawing or its mirror image has the embedding to keep, if there is one.
    bool admits(grid_drawing drawing) const { return orient(drawing); }

    /// If the drawing fits only on its side, or with its components rearranged, that is done. Of
    /// drawings that are good enough and equally clear, the last is kept.
    void offer(grid_drawing drawing) {
        extent size = move_to_origin(drawing);
        const std::size_t bends = most_bends(drawing);
        if (!grid_.holds(size) && !grid_.holds(size.transposed()) &&
            (shelve(graph_, drawing, grid_) || shelve(graph_, drawing, grid_.transposed())))
            size = move_to_origin(drawing);
        if (bends > bends_ || !(grid_.holds(size) || grid_.holds(size.transposed()))) {
            refused_.push_back({size, bends});
            refused_.push_back({size.transposed(), bends});
            return;
        }
        if (!grid_.holds(size)) transpose(drawing);
        const quality found{length_ratio(graph_, drawing),
                            goal_.clearance > 0 ? clearance_of(graph_, drawing) : 0};
        const bool is_no_worse = goal_.is_met_by(found) && !goal_.prefers(quality_, found);
        if (!(is_no_worse || goal_.prefers(found, quality_)) || !orient(drawing)) return;
        best_ = std::move(drawing);
        quality_ = found;
    }

    /// The best drawing. Throws `limit_exceeded` if none kept the limits.
    measured_drawing take() && {
        if (!best_) BOOST_THROW_EXCEPTION(failure());
        const uniform_length_result result = measure(graph_, *best_);
        return {std::move(*best_), result};
    }

private:
    struct refusal {
        extent size;
        std::size_t bends;
    };

    /// Mirrors the drawing if that makes it show the embedding to keep. Returns whether it shows
    /// it.
    bool orient(grid_drawing& drawing) const {
        if (kept_ == nullptr || shows_kept(drawing)) return true;
        for_each_point(drawing, [](grid_point& p) { p.x = -p.x; });
        move_to_origin(drawing);
        return shows_kept(drawing);
    }

    bool shows_kept(const grid_drawing& drawing) const {
        const plane_embedding drawn = drawn_embedding(graph_, drawing);
        for (id dart = 0; dart < drawn.rotation.dart_count(); ++dart) {
            if (drawn.rotation.next(dart) != kept_->rotation.next(dart)) return false;
        }
        vector<bool> is_outside(drawn.rotation.dart_count());
        for (const id start : drawn.outer_darts)
            drawn.rotation.for_each_on_face(start, [&](id dart) { is_outside[dart] = true; });
        return std::all_of(kept_->outer_darts.begin(), kept_->outer_darts.end(),
                           [&](id dart) -> bool { return is_outside[dart]; });
    }

    /// Blames the one limit that would have to give, if there is such a limit.
    limit_exceeded failure() const {
        constexpr std::int64_t never = std::numeric_limits<std::int64_t>::max();
        std::int64_t bends = never;
        std::int64_t width = never;
        std::int64_t height = never;
        extent smallest{never, never};
        for (const auto& [size, its_bends] : refused_) {
            if (grid_.holds(size)) bends = std::min(bends, static_cast<std::int64_t>(its_bends));
            if (its_bends > bends_) continue;
            if (size.height <= grid_.height) width = std::min(width, size.width);
            if (size.width <= grid_.width) height = std::min(height, size.height);
            if (std::max(size.width, size.height) < std::max(smallest.width, smallest.height))
                smallest = size;
        }
        const auto blame = [](drawing_limit limit, const std::string& given,
                              const std::string& needed) {
            return limit_exceeded(limit, std::string("no drawing was found within the ") +
                                             to_string(limit) + " limit of " + given + "; " +
                                             needed + " would do");
        };
        using std::to_string;
        if (bends != never) return blame(drawing_limit::bends, to_string(bends_), to_string(bends));
        // Where either side could give, the one that has less to give is in the way.
        const auto shortfall = [](std::int64_t needed, std::int64_t given) {
            return static_cast<double>(needed) / static_cast<double>(given + 1);
        };
        if (width != never &&
            (height == never || shortfall(width, grid_.width) < shortfall(height, grid_.height)))
            return blame(drawing_limit::width, to_string(grid_.width), to_string(width));
        if (height != never &&
            (width == never || shortfall(height, grid_.height) < shortfall(width, grid_.width)))
            return blame(drawing_limit::height, to_string(grid_.height), to_string(height));
        const auto name = [](const extent& size) {
            return to_string(size.width) + " columns by " + to_string(size.height) + " rows";
        };
        return blame(drawing_limit::grid, name(grid_), name(smallest));
    }

    const compact_graph& graph_;
    const plane_embedding* kept_;
    extent grid_;
    std::size_t bends_;
    double epsilon_;
    goal goal_;
    std::optional<grid_drawing> best_;
    quality quality_;
    vector<refusal> refused_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SELECTION_HPP
