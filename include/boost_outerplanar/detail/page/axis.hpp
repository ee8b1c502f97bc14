// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_AXIS_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_AXIS_HPP

#include <boost_outerplanar/detail/page/number_text.hpp>
#include <boost_outerplanar/detail/styles/rectangles/numbers.hpp>
#include <boost_outerplanar/errors.hpp>

#include <boost/throw_exception.hpp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The coordinates of a drawing along one axis. Integers of any size are kept exactly, and other
/// numbers as the nearest `double`.
class axis {
public:
    /// Throws `invalid_drawing` if `value` is not finite.
    template <typename Number>
    void push_back(const Number& value) {
        const long double rough = rectangles::approximate(value);
        if constexpr (std::numeric_limits<Number>::is_integer) {
            if (std::abs(rough) >= exact_limit) return push_digits(streamed(value));
        } else {
            if (!(std::abs(rough) <= std::numeric_limits<double>::max()))
                BOOST_THROW_EXCEPTION(invalid_drawing("a coordinate is not a finite number"));
            is_integral_ = false;
        }
        values_.push_back(static_cast<double>(rough));
    }

    std::size_t size() const { return values_.size(); }
    bool is_integral() const { return is_integral_; }
    bool has_long_integers() const { return !long_integers_.empty(); }

    /// Meaningless for a long integer.
    double rough(std::size_t i) const { return values_[i]; }

    /// As a JSON number.
    std::string text(std::size_t i) const {
        if (!is_integral_) return round_trip_digits(values_[i]);
        if (std::abs(values_[i]) >= exact_limit) return long_integers_.at(i);
        return digits_of(static_cast<std::int64_t>(values_[i]));
    }

    /// The value, if it is an integer of 64 bits.
    std::optional<std::int64_t> integer(std::size_t i) const {
        if (std::abs(values_[i]) < exact_limit) {
            if (values_[i] != std::floor(values_[i])) return std::nullopt;
            return static_cast<std::int64_t>(values_[i]);
        }
        const std::string digits = text(i);
        const char* const end = digits.data() + digits.size();
        std::int64_t value = 0;
        const auto [stop, fault] = std::from_chars(digits.data(), end, value);
        if (fault != std::errc() || stop != end) return std::nullopt;
        return value;
    }

    /// A total order in which 0 means equal. It is that of the values unless they are long.
    int compare(std::size_t i, std::size_t j) const {
        if (values_[i] != values_[j]) return values_[i] < values_[j] ? -1 : 1;
        return has_long_integers() ? text(i).compare(text(j)) : 0;
    }

    /// Whether `reverse` can be exact.
    bool is_reversible() const {
        return is_integral_ && std::all_of(values_.begin(), values_.end(), [](double value) {
                   return std::abs(value) < exact_limit / 2;
               });
    }

    /// Exchanges the least value with the greatest, and the others accordingly.
    void reverse() {
        if (values_.empty()) return;
        const auto [least, most] = std::minmax_element(values_.begin(), values_.end());
        const double sum = *least + *most;
        for (double& value : values_) value = sum - value;
    }

    /// Neither value may be long.
    void exchange(std::size_t i, std::size_t j) { std::swap(values_[i], values_[j]); }

    /// By how many powers of ten `offsets` must divide for all values to be well within a `double`.
    int excess_digits() const {
        int longest = 0;
        for (const auto& entry : long_integers_)
            longest = std::max(longest, static_cast<int>(entry.second.size()));
        for (const double value : values_) {
            if (std::abs(value) > 1e100)
                longest = std::max(longest, static_cast<int>(std::log10(std::abs(value))) + 1);
        }
        return std::max(longest - 100, 0);
    }

    /// About how far each value is above the least, divided by 10 to the given power.
    std::vector<double> offsets(int power) const {
        // A `long double` of 64 bits keeps all values of an `int64_t` apart.
        std::vector<long double> scaled(values_.begin(), values_.end());
        if (power > 0) {
            for (long double& value : scaled) value *= std::pow(10.0L, -power);
        }
        for (const auto& [i, digits] : long_integers_) {
            const std::string leading = digits.substr(0, leading_digits);
            const int rest = static_cast<int>(digits.size() - leading.size());
            scaled[i] = std::stold(leading) * std::pow(10.0L, rest - power);
        }
        const long double least = *std::min_element(scaled.begin(), scaled.end());
        std::vector<double> result;
        result.reserve(scaled.size());
        for (const long double value : scaled) result.push_back(static_cast<double>(value - least));
        return result;
    }

private:
    static constexpr double exact_limit = 0x1p53;      // a double holds every integer below it
    static constexpr std::size_t leading_digits = 20;  // with the sign

    void push_digits(std::string digits) {
        long_integers_.emplace(values_.size(), std::move(digits));
        values_.push_back(exact_limit);
    }

    std::vector<double> values_;  // with `exact_limit` standing for a long integer
    std::unordered_map<std::size_t, std::string> long_integers_;
    bool is_integral_ = true;
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_AXIS_HPP
