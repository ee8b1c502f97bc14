// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_WRITE_HPP
#define BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_WRITE_HPP

#include "options.hpp"

#include <boost_outerplanar/io/picture.hpp>

#include <ostream>
#include <string>
#include <vector>

namespace outerplanar_draw {

/// Whether one file of this format can hold the drawings of several graphs.
inline bool holds_several(output_format format) {
    return format == output_format::json || format == output_format::contest ||
           format == output_format::dot || format == output_format::tikz;
}

/// The contest's format needs limits too, and has `bo::write_contest_json`.
void write_picture(std::ostream& out, const bo::picture& picture, output_format format);

/// What may trouble the program that is to take the picture in this format.
std::vector<std::string> format_warnings(const bo::picture& picture, output_format format);

}  // namespace outerplanar_draw

#endif  // BOOST_OUTERPLANAR_EXAMPLE_OUTERPLANAR_DRAW_WRITE_HPP
