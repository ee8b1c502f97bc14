// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_NUMBER_BIG_INTEGER_HPP
#define BOOST_OUTERPLANAR_DETAIL_NUMBER_BIG_INTEGER_HPP

#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/number/wide_real.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

namespace boost_outerplanar::detail {

/// The few operations on unbounded integers that straight-line drawings need. It spares every user
/// of the library the time that Boost.Multiprecision takes to compile.
class big_integer {
public:
    big_integer() = default;

    explicit big_integer(std::uint64_t value) {
        for (; value != 0; value >>= limb_bits) limbs_.push_back(static_cast<limb>(value));
    }

    /// Rounds towards 0.
    static big_integer from(const wide_real& value) {
        const bool negative = value < 0;
        const wide_real size = negative ? 0 - value : value;
        if (size < 1) return {};
        const std::int64_t zero_limbs =
            std::max<std::int64_t>(size.bit_count() - limb_bits - 1, 0) / limb_bits;
        const double leading = (size / wide_real::power_of_two(zero_limbs * limb_bits)).to_double();
        big_integer result;
        result.limbs_.resize(static_cast<std::size_t>(zero_limbs));
        result.limbs_.append(big_integer(static_cast<std::uint64_t>(leading)).limbs_);
        result.negative_ = negative;
        return result;
    }

    wide_real to_real() const {
        const std::size_t skipped = limbs_.size() - std::min<std::size_t>(limbs_.size(), 3);
        double leading = 0;
        for (std::size_t i = limbs_.size(); i-- > skipped;) leading = leading * 0x1p32 + limbs_[i];
        return (negative_ ? -leading : leading) *
               wide_real::power_of_two(static_cast<std::int64_t>(skipped) * limb_bits);
    }

    /// The value in the caller's type. It must fit, and not be negative.
    template <typename Integer>
    Integer to() const {
        using limits = std::numeric_limits<Integer>;
        if constexpr (limits::is_integer && limits::digits > 64) {
            return assemble<Integer>(0, limbs_.size());
        } else if constexpr (limits::is_bounded && limits::radix == 2 && limits::digits <= 64) {
            return static_cast<Integer>(assemble<std::uint64_t>(0, limbs_.size()));
        } else {  // a type without shifts
            Integer result = 0;
            for (std::size_t i = limbs_.size(); i-- > 0;)
                result = result * static_cast<Integer>(limb_mask + 1) + limbs_[i];
            return result;
        }
    }

    /// The number of binary digits of the magnitude.
    std::size_t bit_count() const {
        if (limbs_.empty()) return 0;
        return (limbs_.size() - 1) * limb_bits +
               static_cast<std::size_t>(std::ilogb(limbs_.back())) + 1;
    }

    /// Divides by 2^(32 * count), rounding towards 0.
    void drop_words(std::size_t count) {
        limbs_ = flat_array<limb>(limbs_.begin() + std::min(count, limbs_.size()), limbs_.end());
        trim();
    }

    friend big_integer operator+(big_integer a, const big_integer& b) {
        a.add(b, b.negative_);
        return a;
    }

    friend big_integer operator-(big_integer a, const big_integer& b) {
        a.add(b, !b.negative_);
        return a;
    }

    friend bool operator<(const big_integer& a, const big_integer& b) {
        if (a.negative_ != b.negative_) return a.negative_;
        return a.negative_ ? b.is_smaller_than(a) : a.is_smaller_than(b);
    }

    friend big_integer operator*(big_integer a, std::uint64_t factor) {
        a.limbs_.resize(a.limbs_.size() + 2);
        std::uint64_t carry = 0;
        for (limb& digit : a.limbs_) {
            const std::uint64_t low = digit * (factor & limb_mask) + (carry & limb_mask);
            carry = digit * (factor >> limb_bits) + (carry >> limb_bits) + (low >> limb_bits);
            digit = static_cast<limb>(low);
        }
        a.trim();
        return a;
    }

    /// Rounds towards 0.
    friend big_integer operator/(big_integer a, std::uint64_t divisor) {
        std::uint64_t rest = 0;
        for (std::size_t i = a.limbs_.size(); i-- > 0;)
            a.limbs_[i] = divide(rest, a.limbs_[i], divisor);
        a.trim();
        return a;
    }

private:
    using limb = std::uint32_t;
    static constexpr int limb_bits = 32;
    static constexpr std::uint64_t limb_mask = 0xffffffff;

    /// One step of long division: brings `digit` down to `rest`, and returns a digit of the
    /// quotient.
    static limb divide(std::uint64_t& rest, limb digit, std::uint64_t divisor) {
        if (rest <= limb_mask) {
            const std::uint64_t dividend = rest << limb_bits | digit;
            rest = dividend % divisor;
            return static_cast<limb>(dividend / divisor);
        }
        limb quotient = 0;
        for (int bit = limb_bits; bit-- > 0;) {
            const bool overflows = rest >> 63 != 0;
            rest = rest << 1 | (digit >> bit & 1U);
            if (!overflows && rest < divisor) continue;
            rest -= divisor;
            quotient |= limb{1} << bit;
        }
        return quotient;
    }

    template <typename Integer>
    Integer assemble(std::size_t first, std::size_t count) const {
        if (count <= 1) return static_cast<Integer>(limb_at(first));
        const std::size_t half = count / 2;
        return (assemble<Integer>(first + half, count - half) << (half * limb_bits)) +
               assemble<Integer>(first, half);
    }

    limb limb_at(std::size_t i) const { return i < limbs_.size() ? limbs_[i] : 0; }

    bool is_smaller_than(const big_integer& other) const {
        if (limbs_.size() != other.limbs_.size()) return limbs_.size() < other.limbs_.size();
        return std::lexicographical_compare(limbs_.rbegin(), limbs_.rend(), other.limbs_.rbegin(),
                                            other.limbs_.rend());
    }

    /// Adds the magnitude of `other`, with the given sign.
    void add(const big_integer& other, bool negative) {
        const bool flips = negative != negative_ && is_smaller_than(other);
        const std::int64_t own_sign = flips ? -1 : 1;
        const std::int64_t other_sign = flips || negative == negative_ ? 1 : -1;
        limbs_.resize(std::max(limbs_.size(), other.limbs_.size()));
        std::int64_t carry = 0;
        for (std::size_t i = 0; i < limbs_.size(); ++i) {
            const std::int64_t sum = own_sign * limbs_[i] + other_sign * other.limb_at(i) + carry;
            limbs_[i] = static_cast<limb>(sum);
            carry = (sum - limbs_[i]) / (std::int64_t{1} << limb_bits);
        }
        if (carry > 0) limbs_.push_back(1);
        if (flips) negative_ = negative;
        trim();
    }

    void trim() {
        while (!limbs_.empty() && limbs_.back() == 0) limbs_.pop_back();
        if (limbs_.empty()) negative_ = false;
    }

    flat_array<limb> limbs_;  // the least significant first, and no zero at the end
    bool negative_ = false;
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_NUMBER_BIG_INTEGER_HPP
