// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_POINTS_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/io/types/number.hpp>
#include <boost_outerplanar/point.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io {

/// The first two numbers of "1.5,2", of Graphviz's "1.5,2!" or of a list such as "[1.5, 2, 0]".
inline std::optional<point<double>> parse_point(std::string_view text) {
    const auto take_number = [&] {
        text.remove_prefix(std::min(text.find_first_not_of(" \t\n,[("), text.size()));
        const std::string_view number = text.substr(0, text.find_first_of(" \t\n,])!"));
        text.remove_prefix(number.size());
        return parse_number(number);
    };
    const auto x = take_number();
    const auto y = take_number();
    if (!x || !y) return std::nullopt;
    return point<double>{*x, *y};
}

/// The point as a document holds it, if it is finite.
inline std::optional<point<std::string>> spelt(point<double> p) {
    if (!std::isfinite(p.x) || !std::isfinite(p.y)) return std::nullopt;
    return point<std::string>{plain_if_whole(numeral_of(p.x)), plain_if_whole(numeral_of(p.y))};
}

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_POINTS_HPP
