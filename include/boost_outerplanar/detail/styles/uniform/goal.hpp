// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_GOAL_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_GOAL_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/styles/uniform/clearance.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost_outerplanar::detail::styles::uniform {

/// The two figures by which drawings are compared.
struct quality {
    double ratio = std::numeric_limits<double>::infinity();
    double clearance = 0;
};

template <typename Coordinate>
quality quality_of(const compact_graph& graph, const routed_drawing<Coordinate>& drawing) {
    return {length_ratio(graph, drawing), clearance_of(graph, drawing)};
}

/// What a search aims at, and how it weighs the ratio against the clearance.
struct goal {
    /// A clearance that is short by some factor costs as much as this power of it in the ratio.
    static constexpr double shortfall_exponent = 2;

    double ratio = 1;                                                 ///< that is good enough
    double clearance = 0;                                             ///< that is good enough
    double promised_ratio = std::numeric_limits<double>::infinity();  ///< no clearance buys more

    bool is_met_by(const quality& found) const {
        return found.ratio <= ratio && found.clearance >= clearance;
    }

    double cost(const quality& found) const {
        const double shortfall = found.clearance < clearance ? clearance / found.clearance : 1;
        return std::max(found.ratio, ratio) * std::pow(shortfall, shortfall_exponent);
    }

    bool prefers(const quality& a, const quality& b) const {
        if (std::max(a.ratio, b.ratio) > promised_ratio) return a.ratio < b.ratio;
        return cost(a) < cost(b) || (cost(a) == cost(b) && a.clearance > b.clearance);
    }
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_GOAL_HPP
