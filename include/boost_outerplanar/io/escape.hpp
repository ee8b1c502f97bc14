// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_IO_ESCAPE_HPP
#define BOOST_OUTERPLANAR_IO_ESCAPE_HPP

#include <boost_outerplanar/detail/begin_header.ipp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/page/number_text.hpp>

#include <cmath>
#include <string>
#include <string_view>

// For a program that writes lines of its own between the library's. Bytes that are not UTF-8 become
// U+FFFD.

namespace boost_outerplanar {

/// `text` as a string of JSON, with its quotes.
inline std::string json_string(std::string_view text) {
    return detail::io::write::json_string(text);
}

/// A number of JSON that reads back as `value`, or `null` if that is not finite.
inline std::string json_number(double value) {
    return std::isfinite(value) ? detail::page::round_trip_digits(value) : "null";
}

/// `text` with U+FFFD for each control character, so that it cannot steer a terminal or break a
/// line.
inline std::string printable(std::string_view text) {
    return detail::io::write::shortened(text, std::string_view::npos);
}

}  // namespace boost_outerplanar

#include <boost_outerplanar/detail/end_header.ipp>

#endif  // BOOST_OUTERPLANAR_IO_ESCAPE_HPP
