// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_WIDE_REAL_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_WIDE_REAL_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <cmath>
#include <cstdint>

namespace boost_outerplanar::detail::geometry {

/// A floating-point number with the precision of `double` that neither overflows nor underflows.
class wide_real {
public:
    wide_real() = default;

    // NOLINTNEXTLINE(google-explicit-constructor): it mixes with double as a built-in type would
    wide_real(double value) : wide_real(value, 0) {}

    static wide_real power_of_two(std::int64_t exponent) {
        return {std::ldexp(1.0, static_cast<int>(exponent % step_bits)), exponent / step_bits};
    }

    /// The least `e` with |value| < 2^e. The value must not be 0.
    std::int64_t bit_count() const { return std::ilogb(fraction_) + 1 + steps_ * step_bits; }

    /// The value must not be too large for `double`.
    double to_double() const {
        if (steps_ == 0) return fraction_;
        return steps_ < -4 ? 0 : std::ldexp(fraction_, static_cast<int>(steps_ * step_bits));
    }

    friend wide_real operator+(const wide_real& a, const wide_real& b) {
        if (a.steps_ == b.steps_) return {a.fraction_ + b.fraction_, a.steps_};
        if (a.fraction_ == 0) return b;
        if (b.fraction_ == 0) return a;
        const wide_real& greater = a.steps_ > b.steps_ ? a : b;
        const wide_real& lesser = a.steps_ > b.steps_ ? b : a;
        if (greater.steps_ > lesser.steps_ + 1) return greater;
        return {greater.fraction_ + lesser.fraction_ / step, greater.steps_};
    }

    friend wide_real operator*(const wide_real& a, const wide_real& b) {
        return {a.fraction_ * b.fraction_, a.steps_ + b.steps_};
    }

    friend wide_real operator/(const wide_real& a, const wide_real& b) {
        return {a.fraction_ / b.fraction_, a.steps_ - b.steps_};
    }

    friend wide_real operator-(const wide_real& a, const wide_real& b) {
        return a + wide_real(-b.fraction_, b.steps_);
    }
    friend bool operator<(const wide_real& a, const wide_real& b) { return (a - b).fraction_ < 0; }
    wide_real& operator+=(const wide_real& other) { return *this = *this + other; }

private:
    static constexpr std::int64_t step_bits = 256;
    static constexpr double step = 0x1p256;
    static constexpr double half_step = 0x1p128;

    wide_real(double fraction, std::int64_t steps) : fraction_(fraction), steps_(steps) {
        for (; std::abs(fraction_) > half_step; ++steps_) fraction_ /= step;
        for (; std::abs(fraction_) < 1 / half_step && fraction_ != 0; --steps_) fraction_ *= step;
        if (fraction_ == 0) steps_ = 0;
    }

    // The value is fraction * step^steps, and the fraction is 0 or within half a step of 1.
    double fraction_ = 0;
    std::int64_t steps_ = 0;
};

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_WIDE_REAL_HPP
