// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_BIG_INTEGER_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_BIG_INTEGER_HPP

#include <boost_outerplanar/detail/geometry/wide_real.hpp>

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace boost_outerplanar::detail::geometry {

/// `cpp_int` without expression templates, which are slower to compile and unsafe with `auto`.
using big_integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                                  boost::multiprecision::et_off>;

/// The number of binary digits of the magnitude.
inline std::size_t bit_count(const big_integer& value) {
    return value.is_zero() ? 0 : std::size_t{msb(value.sign() < 0 ? -value : value)} + 1;
}

/// Rounds towards 0, and keeps at least 32 leading bits.
inline big_integer to_big_integer(const wide_real& value) {
    const wide_real size = value < 0 ? 0 - value : value;
    if (size < 1) return 0;
    const std::int64_t zeros = std::max<std::int64_t>(size.bit_count() - 33, 0) / 32 * 32;
    const double leading = (size / wide_real::power_of_two(zeros)).to_double();
    const big_integer result = big_integer(static_cast<std::uint64_t>(leading)) << zeros;
    return value < 0 ? -result : result;
}

inline wide_real to_wide_real(const big_integer& value) {
    const auto words = static_cast<std::int64_t>((bit_count(value) + 31) / 32);
    const std::int64_t dropped = 32 * std::max<std::int64_t>(words - 3, 0);
    const big_integer top = abs(value) >> dropped;
    double leading = 0;
    for (const int shift : {64, 32, 0})
        leading = leading * 0x1p32 + static_cast<std::uint32_t>(top >> shift & 0xffffffffU);
    return value.sign() * leading * wide_real::power_of_two(dropped);
}

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_BIG_INTEGER_HPP
