// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_NUMBERS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_NUMBERS_HPP

// What the rectangles need of the caller's number type: a floating-point type, `boost::rational`,
// or a type of Boost.Multiprecision. None of their headers is included here.

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <type_traits>
#include <utility>

namespace boost_outerplanar::detail::styles::rectangles {

/// `boost::rational` has no `numeric_limits`.
template <typename Number>
inline constexpr bool is_exact_number =
    !std::numeric_limits<Number>::is_specialized || std::numeric_limits<Number>::is_exact;

template <typename Number, typename = void>
struct numerator_of {
    using type = void;
};

template <typename Number>
struct numerator_of<Number, std::void_t<decltype(std::declval<const Number&>().numerator())>> {
    using type = std::decay_t<decltype(std::declval<const Number&>().numerator())>;
};

template <typename Number>
inline constexpr bool is_fraction = !std::is_void_v<typename numerator_of<Number>::type>;

/// A fraction of built-in integers, which can overflow.
template <typename Number>
inline constexpr bool is_bounded_fraction = std::is_integral_v<typename numerator_of<Number>::type>;

template <typename Number>
long double approximate(const Number& value) {
    if constexpr (!is_fraction<Number>) {
        return static_cast<long double>(value);
    } else {
        return approximate(value.numerator()) / approximate(value.denominator());
    }
}

/// About `to - from`. Built-in integers are not subtracted, since they could overflow.
template <typename Number>
long double distance_between(const Number& from, const Number& to) {
    if constexpr (std::is_integral_v<Number> || is_bounded_fraction<Number>) {
        return approximate(to) - approximate(from);
    } else {
        return approximate(static_cast<Number>(to - from));
    }
}

/// By how much of its weight the area of a rectangle may be off.
template <typename Number>
long double area_tolerance() {
    if (is_exact_number<Number>) return 0;
    return std::max(1e-6L, std::sqrt(approximate(std::numeric_limits<Number>::epsilon())));
}

/// Arithmetic that notices when a fraction of built-in integers would overflow. Results are
/// meaningless from then on.
template <typename Number>
class checked_arithmetic {
public:
    bool overflowed() const { return overflowed_; }

    Number sum(const Number& a, const Number& b) {
        if constexpr (is_bounded_fraction<Number>) {
            const long double denominator =
                approximate(a.denominator() / std::gcd(a.denominator(), b.denominator())) *
                approximate(b.denominator());
            if (!fits((std::abs(approximate(a)) + std::abs(approximate(b)) + 1) * denominator))
                return a;
        }
        return a + b;
    }

    Number quotient(const Number& a, const Number& b) {
        if constexpr (is_bounded_fraction<Number>) {
            if (!fits(approximate(a.numerator()) * approximate(b.denominator())) ||
                !fits(approximate(a.denominator()) * approximate(b.numerator())))
                return a;
        }
        return a / b;
    }

    /// Exact, if `Number` is.
    template <typename Value>
    Number from(const Value& value) {
        if constexpr (is_exact_number<Number> && std::is_arithmetic_v<Value>) {
            return value < 0 ? static_cast<Number>(-from_binary(-approximate(value)))
                             : from_binary(approximate(value));
        } else if constexpr (std::is_floating_point_v<Number>) {
            return static_cast<Number>(approximate(value));
        } else if constexpr (!std::is_same_v<Value, Number> && is_fraction<Value>) {
            return quotient(from(value.numerator()), from(value.denominator()));
        } else {
            return static_cast<Number>(value);
        }
    }

private:
    using numerator = typename numerator_of<Number>::type;

    bool fits(long double magnitude) {
        overflowed_ =
            overflowed_ || magnitude > approximate(std::numeric_limits<numerator>::max() / 2);
        return !overflowed_;
    }

    /// Reads the mantissa six bits at a time, then scales it.
    Number from_binary(long double value) {
        const Number one(1);
        int exponent = 0;
        Number result(0);
        for (long double rest = std::frexp(value, &exponent); rest > 0; exponent -= 6) {
            const int digit = static_cast<int>(rest * 64);
            rest = rest * 64 - digit;
            result = sum(quotient(result, one / 64), static_cast<Number>(digit));
        }
        while (exponent != 0) {
            const int bits = std::clamp(exponent, -12, 12);
            result = quotient(result, bits < 0 ? static_cast<Number>(1 << -bits)
                                               : static_cast<Number>(one / (1 << bits)));
            exponent -= bits;
        }
        return result;
    }

    bool overflowed_ = false;
};

}  // namespace boost_outerplanar::detail::styles::rectangles

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_RECTANGLES_NUMBERS_HPP
