// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_NUMERALS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_NUMERALS_HPP

#include <boost_outerplanar/detail/io/numerals.hpp>

// What the program still calls.
namespace boost_outerplanar::detail::io::read {
using io::is_plain_integer;
using io::plain_if_whole;
using io::to_unsigned;
inline std::optional<double> to_double(std::string_view text) { return parse_number(text); }
}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_NUMERALS_HPP
