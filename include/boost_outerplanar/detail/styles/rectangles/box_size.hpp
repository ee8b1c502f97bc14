// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_BOX_SIZE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_BOX_SIZE_HPP

#include <boost_outerplanar/detail/graph/bit_width.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>

namespace boost_outerplanar::detail::styles::rectangles {

/// 0 or 1. In the corner of an ear, axis `i` runs along the side of `parent[i]`.
using axis = std::size_t;

inline axis across(axis along) { return 1 - along; }

/// Raises a bound by more than all the rounding errors in it, so that a plan made in `double`
/// holds in exact arithmetic too.
inline double padded(double bound) { return bound * (1 + 0x1p-26); }

/// A *short* number has few significant bits, as a rule this many. Adding one to a coordinate does
/// not round, however thin the rectangle, and dividing by one brings in no odd factor above 31.
inline constexpr int short_digits = 5;

/// Keeps the first `digits` bits of a positive number, and adds one to the last if `up`, unless
/// nothing was dropped.
inline double to_short(double length, int digits, bool up) {
    static_assert(std::numeric_limits<double>::is_iec559);
    const std::uint64_t dropped =
        (std::uint64_t{1} << (std::numeric_limits<double>::digits - digits)) - 1;
    std::uint64_t bits = 0;
    std::memcpy(&bits, &length, sizeof bits);
    bits = (up ? bits + dropped : bits) & ~dropped;
    std::memcpy(&length, &bits, sizeof bits);
    return length;
}

inline double short_below(double length) { return to_short(length, short_digits, false); }

/// The size of a rectangle and its distance from its corner. The gaps and the side along `thin`
/// are short numbers; the other side is the weight divided by that one.
struct box_size {
    std::array<double, 2> gap{};
    std::array<double, 2> side{};
    axis thin = 0;

    double far_edge(axis along) const { return gap[along] + side[along]; }

    /// The next size of area `weight` that measures at least `length` along `along`.
    void stretch(double weight, axis along, double length, int digits = short_digits) {
        const double breadth = weight / length;
        thin = breadth < length ? across(along) : along;
        side[thin] = to_short(std::min(breadth, length), digits, thin == along);
        side[across(thin)] = weight / side[thin];
    }

    double log_aspect_ratio() const { return std::abs(std::log(side[0] / side[1])); }

    /// What the plan minimises in sum. The square makes two rectangles of ratio 2 better than a
    /// square and one of ratio 4.
    double cost() const {
        const double log_ratio = log_aspect_ratio();
        return log_ratio * log_ratio;
    }
};

/// The longest side in a piece, and how often that record was broken on the way up.
///
/// In a spiral, each rectangle must outreach the one before, so their roundings multiply. With a
/// fixed number of digits, the lengths would grow exponentially. The k-th is therefore rounded by
/// less than one part in k.
struct length_record {
    double longest = 0;
    std::uint32_t times_broken = 0;

    length_record joined(const length_record& other) const {
        return {std::max(longest, other.longest), std::max(times_broken, other.times_broken)};
    }

    length_record after(const box_size& size) const {
        const double length = size.side[across(size.thin)];
        return length > longest ? length_record{length, times_broken + 1} : *this;
    }

    int digits() const { return short_digits + static_cast<int>(bit_width(times_broken / 16)); }
};

/// The length at which `box_size::cost`, plus a price for each unit of length and of breadth, is
/// about least: one Newton step from the square, in the logarithm of the length.
inline double cheapest_length(double weight, double length_price, double breadth_price) {
    const double side = std::sqrt(weight);
    return side * std::exp((breadth_price - length_price) * side /
                           (8 + (breadth_price + length_price) * side));
}

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_BOX_SIZE_HPP
