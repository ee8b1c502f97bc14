// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_NUMBER_TEXT_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_NUMBER_TEXT_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <array>
#include <charconv>
#include <limits>
#include <locale>
#include <sstream>
#include <string>

namespace boost_outerplanar::detail::page {

/// `value` as `<<` prints it in the classic locale, with all the digits of a `double`.
template <typename Value>
std::string streamed(const Value& value) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(std::numeric_limits<double>::max_digits10);
    out << value;
    return out.str();
}

template <typename Number>
std::string digits_of(Number value) {
    std::array<char, 32> digits{};
    char* const first = digits.data();
    return {first, std::to_chars(first, first + digits.size(), value).ptr};
}

/// A JSON number that reads back as the finite `value`.
inline std::string round_trip_digits(double value) {
#ifdef __cpp_lib_to_chars
    return digits_of(value);
#else
    return streamed(value);
#endif
}

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_NUMBER_TEXT_HPP
