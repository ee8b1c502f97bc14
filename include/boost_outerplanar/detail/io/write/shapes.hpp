// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SHAPES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SHAPES_HPP

#include <boost_outerplanar/detail/page/placed_page.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace boost_outerplanar::detail::io::write {

using page::spot;

enum class shape_kind : std::uint8_t {
    own,  ///< ours, for a vertex that names none
    box,
    record,
    text,  ///< a box without an outline
    point,
    ellipse,
    polygon
};

/// The outline of a vertex, under its name in Graphviz.
struct shape {
    std::string_view name;
    shape_kind kind;
    spot growth{1, 1};  ///< how much larger than a box it must be to hold the same text
    bool is_regular = false;
    bool is_doubled = false;

    /// Of a convex polygon: clockwise on the screen, within a square from -1 to 1.
    std::size_t corner_count = 0;
    std::array<spot, 8> corners{};
};

template <std::size_t Count>
constexpr shape polygon(
    std::string_view name, spot growth,
    const spot (&corners)[Count]) {  // NOLINT(modernize-avoid-c-arrays): to deduce the count
    shape result{name, shape_kind::polygon, growth};
    for (const spot corner : corners) result.corners[result.corner_count++] = corner;
    return result;
}

constexpr shape renamed(shape model, std::string_view name, bool is_doubled = false) {
    model.name = name;
    model.is_doubled = is_doubled;
    return model;
}

inline constexpr shape own_shape{"", shape_kind::own};
inline constexpr shape box_shape{"box", shape_kind::box};
inline constexpr shape text_shape{"plaintext", shape_kind::text};
inline constexpr shape ellipse_shape{"ellipse", shape_kind::ellipse, {1.2, 1.2}};
inline constexpr shape circle_shape{"circle", shape_kind::ellipse, {1.05, 1.05}, true};
inline constexpr shape diamond_shape =
    polygon("diamond", {1.6, 1.6}, {{0, -1}, {1, 0}, {0, 1}, {-1, 0}});
inline constexpr shape octagon_shape = polygon("octagon", {1.15, 1.2},
                                               {{-0.42, -1},
                                                {0.42, -1},
                                                {1, -0.42},
                                                {1, 0.42},
                                                {0.42, 1},
                                                {-0.42, 1},
                                                {-1, 0.42},
                                                {-1, -0.42}});

inline constexpr std::array<shape, 28> shapes{
    box_shape,
    renamed(box_shape, "rect"),
    renamed(box_shape, "rectangle"),
    shape{"square", shape_kind::box, {1, 1}, true},
    shape{"record", shape_kind::record},
    shape{"mrecord", shape_kind::record},
    text_shape,
    renamed(text_shape, "plain"),
    renamed(text_shape, "none"),
    shape{"point", shape_kind::point, {1, 1}, true},
    ellipse_shape,
    renamed(ellipse_shape, "oval"),
    renamed(ellipse_shape, "egg"),
    circle_shape,
    renamed(circle_shape, "mcircle"),
    renamed(circle_shape, "doublecircle", true),
    diamond_shape,
    renamed(diamond_shape, "mdiamond"),
    octagon_shape,
    renamed(octagon_shape, "doubleoctagon", true),
    polygon("triangle", {2, 2}, {{0, -1}, {1, 0.5}, {-1, 0.5}}),
    polygon("invtriangle", {2, 2}, {{-1, -0.5}, {1, -0.5}, {0, 1}}),
    polygon("trapezium", {1.4, 1.1}, {{-0.6, -1}, {0.6, -1}, {1, 1}, {-1, 1}}),
    polygon("invtrapezium", {1.4, 1.1}, {{-1, -1}, {1, -1}, {0.6, 1}, {-0.6, 1}}),
    polygon("parallelogram", {1.4, 1.1}, {{-0.6, -1}, {1, -1}, {0.6, 1}, {-1, 1}}),
    polygon("house", {1.15, 1.6}, {{0, -1}, {1, -0.31}, {1, 0.81}, {-1, 0.81}, {-1, -0.31}}),
    polygon("pentagon", {1.3, 1.6},
            {{0, -1}, {1, -0.31}, {0.62, 0.81}, {-0.62, 0.81}, {-1, -0.31}}),
    polygon("hexagon", {1.3, 1.2}, {{-0.5, -1}, {0.5, -1}, {1, 0}, {0.5, 1}, {-0.5, 1}, {-1, 0}})};

/// Null if we do not draw it. `name` must be in lower case.
inline const shape* find_shape(std::string_view name) {
    for (const shape& known : shapes) {
        if (known.name == name) return &known;
    }
    return nullptr;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SHAPES_HPP
