// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_PRODUCT_SUM_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_PRODUCT_SUM_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <vector>

namespace boost_outerplanar::detail::geometry {

/// A sum of products of finite floating-point numbers, kept without rounding, overflow or
/// underflow. Each product is split into terms that are small integers times powers of two.
class product_sum {
public:
    template <typename Real>
    void add(Real a, Real b) {
        for_each_term(a, [&](term p) {
            for_each_term(b, [&](term q) {
                terms_.push_back({p.digits * q.digits, p.exponent + q.exponent});
            });
        });
    }

    /// -1, 0 or 1. Adds from the highest power down, until the rest is too little to change the
    /// sign.
    int sign() && {
        std::sort(terms_.begin(), terms_.end(),
                  [](term p, term q) { return p.exponent > q.exponent; });
        term total{0, 0};
        for (const term next : terms_) {
            if (total.digits != 0) {
                const int gap = total.exponent - next.exponent;
                if (gap >= rest_bits || std::abs(total.digits) >> (rest_bits - gap) != 0) break;
                total.digits *= std::int64_t{1} << gap;
            }
            total = {total.digits + next.digits, next.exponent};
        }
        return static_cast<int>(total.digits > 0) - static_cast<int>(total.digits < 0);
    }

private:
    static constexpr int digit_bits = 20;

    /// The digits of up to a million products of terms add up to less than this many bits.
    static constexpr int rest_bits = 3 * digit_bits;

    /// The number `digits * 2^exponent`.
    struct term {
        std::int64_t digits;
        int exponent;
    };

    template <typename Real, typename Visit>
    static void for_each_term(Real value, Visit visit) {
        int exponent = 0;
        for (Real rest = std::frexp(value, &exponent); rest != 0;) {
            rest *= 1 << digit_bits;
            exponent -= digit_bits;
            const auto digits = static_cast<std::int64_t>(rest);
            rest -= static_cast<Real>(digits);
            visit(term{digits, exponent});
        }
    }

    std::vector<term> terms_;
};

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_PRODUCT_SUM_HPP
