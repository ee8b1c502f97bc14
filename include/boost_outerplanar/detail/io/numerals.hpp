// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_NUMERALS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_NUMERALS_HPP

#include <boost_outerplanar/detail/config.hpp>
#include <boost_outerplanar/io/types/number.hpp>

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <locale>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <system_error>

// Numbers as text. Nothing here depends on the locale.

namespace boost_outerplanar::detail::io {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// Whether `text` is an integer in its one shortest spelling: 0, 7 and -7, but not 007, +7 or -0.
inline bool is_plain_integer(std::string_view text) {
    if (text == "0") return true;
    if (!text.empty() && text.front() == '-') text.remove_prefix(1);
    return !text.empty() && text.front() != '0' && std::all_of(text.begin(), text.end(), is_digit);
}

/// The parts of -12.50e+3. Each is empty where the number has none.
struct numeral {
    bool negative = false;
    std::string_view whole;
    std::string_view fraction;
    bool negative_exponent = false;
    std::string_view exponent;
};

inline std::optional<numeral> split_numeral(std::string_view text) {
    const auto take = [&](char c) {
        const bool found = !text.empty() && text.front() == c;
        if (found) text.remove_prefix(1);
        return found;
    };
    const auto take_minus = [&] { return !take('+') && take('-'); };
    const auto take_digits = [&] {
        std::size_t count = 0;
        while (count < text.size() && is_digit(text[count])) ++count;
        const std::string_view digits = text.substr(0, count);
        text.remove_prefix(count);
        return digits;
    };
    numeral parts;
    parts.negative = take_minus();
    parts.whole = take_digits();
    if (take('.')) parts.fraction = take_digits();
    if (parts.whole.empty() && parts.fraction.empty()) return std::nullopt;
    if (take('e') || take('E')) {
        parts.negative_exponent = take_minus();
        parts.exponent = take_digits();
        if (parts.exponent.empty()) return std::nullopt;
    }
    if (!text.empty()) return std::nullopt;
    return parts;
}

inline bool is_numeral(std::string_view text) { return split_numeral(text).has_value(); }

/// Whether JSON allows this spelling of a number. It forbids +1, 01, .5 and 5.
inline bool is_json_number(std::string_view text) {
    const auto parts = split_numeral(text);
    return parts && text.front() != '+' && is_plain_integer(parts->whole) &&
           (!parts->fraction.empty() || text.find('.') == std::string_view::npos);
}

inline std::optional<std::uint64_t> to_unsigned(std::string_view digits, int base = 10) {
    std::uint64_t value = 0;
    const char* const end = digits.data() + digits.size();
    const auto parsed = std::from_chars(digits.data(), end, value, base);
    if (parsed.ec != std::errc() || parsed.ptr != end) return std::nullopt;
    return value;
}

/// A JSON number that `parse_number` turns into `value` again, which must be finite.
inline std::string numeral_of(double value) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    for (const int digits : {15, 17}) {
        out.str({});
        out.precision(digits);
        out << value;
        if (parse_number(out.str()) == value) break;
    }
    return out.str();
}

/// Respells 3.0 as 3 and 1e3 as 1000, exactly. Returns any other text as it is.
inline std::string plain_if_whole(std::string_view text) {
    constexpr std::uint64_t largest_exponent = 308;  // so that a short text stays short
    const auto parts = is_plain_integer(text) ? std::nullopt : split_numeral(text);
    if (!parts) return std::string(text);
    const auto exponent = to_unsigned(parts->exponent.empty() ? "0" : parts->exponent);
    if (!exponent || *exponent > largest_exponent) return std::string(text);

    std::string digits = std::string(parts->whole).append(parts->fraction);
    std::size_t decimals = parts->fraction.size();
    if (parts->negative_exponent)
        decimals += static_cast<std::size_t>(*exponent);
    else
        digits.append(static_cast<std::size_t>(*exponent), '0');
    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty()) return "0";
    if (digits.size() - 1 - digits.find_last_not_of('0') < decimals) return std::string(text);
    digits.resize(digits.size() - decimals);
    return parts->negative ? '-' + digits : digits;
}

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_NUMERALS_HPP
