// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_TYPES_NUMBER_HPP
#define BOOST_OUTERPLANAR_IO_TYPES_NUMBER_HPP

#include <boost_outerplanar/detail/begin_header.ipp>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <locale>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <system_error>

namespace boost_outerplanar {

/// The `double` nearest to a decimal such as 12, -.5 or +1e3, in any locale. It is empty for any
/// other text, and for a number that is too large.
inline std::optional<double> parse_number(std::string_view text) {
    const auto is_part = [](char c) {
        return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+' || c == 'e' || c == 'E';
    };
    if (!std::all_of(text.begin(), text.end(), is_part)) return std::nullopt;
    double value = 0;
#if defined(__cpp_lib_to_chars)
    // It is many times quicker, but takes no plus sign and does not round a tiny number to 0.
    const char* const end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec == std::errc() && parsed.ptr == end) return value;
#endif
    std::istringstream in{std::string(text)};
    in.imbue(std::locale::classic());
    if (!(in >> value) || !in.eof() || !std::isfinite(value)) return std::nullopt;
    return value;
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_TYPES_NUMBER_HPP
