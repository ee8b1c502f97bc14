// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#include "write.hpp"

#include <boost_outerplanar/io/write_dot.hpp>
#include <boost_outerplanar/io/write_graphml.hpp>
#include <boost_outerplanar/io/write_json.hpp>
#include <boost_outerplanar/io/write_svg.hpp>
#include <boost_outerplanar/io/write_tikz.hpp>

namespace outerplanar_draw {

void write_picture(std::ostream& out, const bo::picture& picture, output_format format) {
    switch (format) {
        case output_format::svg:
            return bo::write_svg(out, picture);
        case output_format::tikz:
            return bo::write_tikz(out, picture);
        case output_format::dot:
            return bo::write_dot(out, picture);
        case output_format::graphml:
            return bo::write_graphml(out, picture);
        case output_format::json:
        case output_format::contest:
            return bo::write_json(out, picture);
    }
}

std::vector<std::string> format_warnings(const bo::picture& picture, output_format format) {
    return format == output_format::tikz ? bo::tikz_warnings(picture) : std::vector<std::string>();
}

}  // namespace outerplanar_draw
