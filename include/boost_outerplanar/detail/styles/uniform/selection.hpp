// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SELECTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SELECTION_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>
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
/// others did not.
class selection {
public:
    selection(const compact_graph& graph, const uniform_length_limits& limits)
        : graph_(graph),
          grid_(grid_of(limits)),
          bends_(std::min<std::size_t>(limits.bends, 2)),
          epsilon_(std::min(limits.epsilon, 0.5)) {}

    const compact_graph& graph() const { return graph_; }
    const extent& grid() const { return grid_; }
    std::size_t bends() const { return bends_; }
    double epsilon() const { return epsilon_; }

    const std::optional<measured_drawing>& best() const { return best_; }
    double ratio() const {
        return best_ ? best_->result.ratio : std::numeric_limits<double>::infinity();
    }
    bool is_good_enough() const { return ratio() <= 1 + epsilon_; }

    /// If the drawing fits only on its side, or with its components rearranged, that is done. Of
    /// drawings that are good enough, the last is kept.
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
        const uniform_length_result result = measure(graph_, drawing);
        if (result.ratio < ratio() || result.ratio <= 1 + epsilon_)
            best_ = {std::move(drawing), result};
    }

    /// The best drawing. Throws `limit_exceeded` if none kept the limits.
    measured_drawing take() && {
        if (!best_) BOOST_THROW_EXCEPTION(failure());
        return std::move(*best_);
    }

private:
    struct refusal {
        extent size;
        std::size_t bends;
    };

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
    extent grid_;
    std::size_t bends_;
    double epsilon_;
    std::optional<measured_drawing> best_;
    vector<refusal> refused_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SELECTION_HPP
