// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SMOOTHING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SMOOTHING_HPP

#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cmath>

namespace boost_outerplanar::detail::styles::uniform {

/// The terms of a smooth stand-in for the logarithm of the edge-length ratio:
///
///     (log sum length^p + log sum distance^-p) / p  +  padding * mean flatness of the triangles
///
/// As p grows and the padding shrinks, it comes ever closer to that logarithm.
struct smoothing {
    int doublings;  ///< p is 2 to this power
    double padding;
    double evenness = 0;   ///< a weight in the energy of `openness`
    double shortfall = 0;  ///< another

    double exponent() const { return 1 << doublings; }
};

/// Replaces each of `values` by its share of the sum of their p-th powers. Returns the logarithm of
/// the p-th root of that sum.
inline double to_shares(vector<double>& values, const smoothing& stage) {
    const double largest = *std::max_element(values.begin(), values.end());
    double sum = 0;
    for (double& value : values) {
        value /= largest;
        for (int i = 0; i < stage.doublings; ++i) value = value > 1e-20 ? value * value : 0;
        sum += value;
    }
    for (double& value : values) value /= sum;
    return std::log(largest) + std::log(sum) / stage.exponent();
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SMOOTHING_HPP
