// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_FRACTIONS_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_FRACTIONS_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/geometry/big_integer.hpp>

namespace boost_outerplanar::detail::core {

/// Multiplies out (right - left)(top - bottom) = area over the common denominator.
bool has_exact_area(const rectangle<signed_fraction>& box, const signed_fraction& area) {
    const auto numerator = [](const signed_fraction& value) {
        return value.negative ? -big_integer(value.numerator) : big_integer(value.numerator);
    };
    const auto length = [&](const signed_fraction& from, const signed_fraction& to) {
        return numerator(to) * from.denominator - numerator(from) * to.denominator;
    };
    big_integer wanted = numerator(area);
    for (const signed_fraction& side : {box.left, box.right, box.bottom, box.top})
        wanted *= side.denominator;
    return length(box.left, box.right) * length(box.bottom, box.top) * area.denominator == wanted;
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_FRACTIONS_IPP
