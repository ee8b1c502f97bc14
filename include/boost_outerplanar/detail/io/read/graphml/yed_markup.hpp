// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_YED_MARKUP_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_YED_MARKUP_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/points.hpp>
#include <boost_outerplanar/detail/io/read/graphml/xml_cursor.hpp>
#include <boost_outerplanar/io/types/number.hpp>
#include <boost_outerplanar/point.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io::read::graphml {

/// What counts in the markup that yEd and yEd Live put into the data of a node or an edge.
struct yed_markup {
    std::string label;  ///< the first that is not empty
    std::optional<point<double>> centre;
    std::vector<point<double>> bends;

    /// Where an edge begins and ends, seen from the centres of its nodes.
    point<double> source_port;
    point<double> target_port;
};

inline std::optional<point<double>> point_in(const xml_cursor& xml, std::string_view x_key,
                                             std::string_view y_key) {
    const auto x = parse_number(xml.find(x_key).value_or(""));
    const auto y = parse_number(xml.find(y_key).value_or(""));
    if (!x || !y) return std::nullopt;
    return point<double>{*x, *y};
}

/// Takes what the start tag says. yEd Live's geometry is the whole value, or a list in it.
inline void read_yed_tag(const xml_cursor& xml, std::size_t depth, yed_markup& markup) {
    const std::string_view name = xml.name();
    const bool is_live = name == "RectD" && depth == 1;
    if (is_live || name == "Geometry") {
        const auto corner = is_live ? point_in(xml, "X", "Y") : point_in(xml, "x", "y");
        const auto size =
            (is_live ? point_in(xml, "Width", "Height") : point_in(xml, "width", "height"))
                .value_or(point<double>());
        if (corner && !markup.centre)
            markup.centre = {corner->x + size.x / 2, corner->y + size.y / 2};
    } else if (name == "Path") {
        markup.source_port = point_in(xml, "sx", "sy").value_or(point<double>());
        markup.target_port = point_in(xml, "tx", "ty").value_or(point<double>());
    } else if (name == "Point") {
        if (const auto bend = point_in(xml, "x", "y")) markup.bends.push_back(*bend);
    } else if (name == "Bend" && depth == 2) {
        if (const auto bend = parse_point(xml.find("Location").value_or("")))
            markup.bends.push_back(*bend);
    } else if (name == "Label" && markup.label.empty()) {
        // In XAML, {} says that the braces after it are text.
        const std::string_view text = xml.find("Text").value_or("");
        markup.label = text.substr(begins_with(text, "{}") ? 2 : 0);
    }
}

/// Reads on from the first child of a value, and leaves the value.
inline void read_yed_markup(xml_cursor& xml, yed_markup& markup) {
    const std::size_t own = xml.depth() - 1;
    for (bool is_new = true; xml.depth() >= own;) {
        if (is_new) read_yed_tag(xml, xml.depth() - own, markup);
        const bool is_label =
            markup.label.empty() && is_one_of(xml.name(), {"NodeLabel", "EdgeLabel", "Label.Text"});
        std::string_view text;
        is_new = xml.next_child(is_label ? &text : nullptr);
        if (is_label) markup.label = trimmed(text);
    }
}

}  // namespace boost_outerplanar::detail::io::read::graphml

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_YED_MARKUP_HPP
