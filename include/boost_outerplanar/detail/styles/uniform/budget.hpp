// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BUDGET_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BUDGET_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace boost_outerplanar::detail::styles::uniform {

/// How many steps the searches may take, as a `work_meter` counts them. A step is about ten
/// arithmetic operations.
class budget {
public:
    /// What one relaxation takes for each vertex and each edge.
    static constexpr double steps_per_element = 6e4;

    /// The largest effort means days of work, and keeps every count finite.
    explicit budget(double effort) : effort_(std::min(effort, 1e6)) {}

    static double size_of(const compact_graph& graph) {
        return static_cast<double>(graph.vertex_count) + graph.edge_count();
    }

    /// Whether a relaxation of a graph of that size is likely to finish.
    bool affords(double size) const {
        return steps_per_element * size <= static_cast<double>(all_steps());
    }

    budget share(double fraction) const { return budget(effort_ * fraction); }

    std::uint64_t all_steps() const { return scaled(6e8); }
    std::uint64_t steps_for_embeddings() const { return scaled(2e7); }
    std::uint64_t most_embeddings() const { return scaled(24); }

    /// For one run on a graph of that size, or 0 if that would have too few rounds to be of use.
    std::uint64_t steps_for_annealing(double size) const {
        const std::uint64_t steps = scaled(std::min(1e4 * size * std::sqrt(size), 1e8) / 3);
        return 5 * size * size > static_cast<double>(steps) ? 0 : steps;
    }

private:
    /// A number of steps at an effort of 1, times the effort.
    std::uint64_t scaled(double steps) const { return static_cast<std::uint64_t>(steps * effort_); }

    double effort_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BUDGET_HPP
