// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_DRAW_RECTANGLES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_DRAW_RECTANGLES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/rectangles/check_rectangles.hpp>
#include <boost_outerplanar/detail/styles/rectangles/component_plan.hpp>
#include <boost_outerplanar/detail/styles/rectangles/numbers.hpp>
#include <boost_outerplanar/detail/styles/rectangles/place_rectangles.hpp>
#include <boost_outerplanar/rectangle.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace boost_outerplanar::detail::styles::rectangles {

/// A vertex that rounding has left with the wrong area or contacts, or `none`.
///
/// Each contact and gap of a plan measures at least a sixteenth of its thinnest side, and a
/// coordinate is the sum of at most 2V + 1 terms. Only if their errors could add up to that much
/// are the contacts looked at.
template <typename Number>
id find_rounding_fault(const compact_graph& graph, const std::vector<Number>& weight,
                       const std::vector<rectangle<Number>>& boxes) {
    long double thinnest = std::numeric_limits<long double>::infinity();
    long double farthest = 0;
    for (id v = 0; v < graph.vertex_count; ++v) {
        if (!has_area(boxes[v], weight[v])) return v;
        const auto& [left, right, bottom, top] = boxes[v];
        thinnest =
            std::min({thinnest, distance_between(left, right), distance_between(bottom, top)});
        farthest = std::max({farthest, -approximate(left), approximate(right), -approximate(bottom),
                             approximate(top)});
    }
    const long double drift =
        4 * farthest * graph.vertex_count * approximate(std::numeric_limits<Number>::epsilon());
    return drift < thinnest / 16 ? none : contact_finder(boxes).find_fault(graph);
}

/// Fills `boxes` with a rectangle representation of a graph in outer order whose weights are
/// positive. Returns `none`, or a vertex for which the precision does not suffice. `plan` is the
/// part of the work that is no template.
template <typename Number>
id draw_rectangles(const compact_graph& graph, const std::vector<Number>& weight,
                   shelved_plans (*plan)(const compact_graph&, const vector<double>&),
                   std::vector<rectangle<Number>>& boxes) {
    boxes.resize(graph.vertex_count);
    if (graph.vertex_count == 0) return none;

    // The plan is made in `double`, in a unit that keeps it far from overflow and underflow.
    const long double heaviest = approximate(*std::max_element(weight.begin(), weight.end()));
    const int scale = std::isnormal(heaviest) ? std::ilogb(heaviest) / 2 : 0;
    vector<double> scaled(graph.vertex_count);
    for (id v = 0; v < graph.vertex_count; ++v) {
        const long double value = std::ldexp(approximate(weight[v]), -2 * scale);
        if (!(value > 1e-200L && value < 4)) return v;
        scaled[v] = static_cast<double>(value);
    }
    const auto [plans, origins] = plan(graph, scaled);

    rectangle_placer<Number> placer(weight, scale, boxes);
    for (id i = 0; i < count_of(plans); ++i) {
        if (const id v = placer.place(plans[i], origins[i]); v != none) return v;
    }
    if constexpr (is_exact_number<Number>) {
        return none;
    } else {
        return find_rounding_fault(graph, weight, boxes);
    }
}

template <typename Number>
rectangle_result measure_rectangles(const std::vector<rectangle<Number>>& boxes) {
    if (boxes.empty()) return {};
    const auto length = [](const Number& from, const Number& to) {
        return static_cast<double>(distance_between(from, to));
    };
    rectangle<Number> all = boxes.front();
    vector<double> ratios;
    ratios.reserve(boxes.size());
    for (const auto& [left, right, bottom, top] : boxes) {
        all = {std::min(all.left, left), std::max(all.right, right), std::min(all.bottom, bottom),
               std::max(all.top, top)};
        const auto ratio =
            static_cast<double>(distance_between(left, right) / distance_between(bottom, top));
        ratios.push_back(std::max(ratio, 1 / ratio));
    }
    const auto middle = ratios.begin() + static_cast<std::ptrdiff_t>(ratios.size() / 2);
    std::nth_element(ratios.begin(), middle, ratios.end());
    return {length(all.left, all.right), length(all.bottom, all.top), *middle,
            *std::max_element(middle, ratios.end())};
}

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_DRAW_RECTANGLES_HPP
