// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SCENE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SCENE_HPP

// A drawing as marks on a page. Lengths are in pixels, and y grows downwards.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// 0xRRGGBB. The page may be light or dark, so lines have a middle tone that shows on both, and
/// text always stands on a fill of our own.
using colour = std::uint32_t;

inline constexpr colour text_colour = 0x14233C;
inline constexpr colour edge_colour = 0x74819A;
inline constexpr colour vertex_colour = 0x4479C9;
inline constexpr colour vertex_fill = 0xE4EEFC;
inline constexpr colour tag_fill = 0xF3F6FA;
inline constexpr colour accent_colour = 0xD9534A;
inline constexpr double stripe_opacity = 0.1;

/// For areas. Neighbours in the list differ in lightness too, for readers who confuse hues.
inline constexpr std::array<colour, 7> palette{0xA9CBF0, 0xFBE3A1, 0x9BD4B4, 0xF8C9C4,
                                               0xC3B3E6, 0xD9EBB0, 0xF5BC8B};

inline std::string hex_digits(colour rgb) {
    std::string digits;
    for (int shift = 20; shift >= 0; shift -= 4) digits += "0123456789ABCDEF"[rgb >> shift & 15];
    return digits;
}

/// In the order in which they are painted.
enum class pen : std::uint8_t { grid, edge, tree, added, dual, fold, leader };

struct pen_style {
    const char* name;
    colour stroke;
    double width;
    double opacity;
    double dash;  ///< 0 for a solid line
    double gap;
};

inline constexpr std::array<pen_style, 7> pen_styles{{{"grid", edge_colour, 1, 0.16, 0, 0},
                                                      {"edge", edge_colour, 1.6, 1, 0, 0},
                                                      {"tree", vertex_colour, 3, 1, 0, 0},
                                                      {"added", edge_colour, 1.4, 1, 4, 4},
                                                      {"dual", accent_colour, 1.6, 1, 0, 0},
                                                      {"fold", accent_colour, 1.4, 1, 2, 5},
                                                      {"leader", accent_colour, 1, 1, 0, 0}}};

inline const pen_style& style_of(pen kind) { return pen_styles[static_cast<std::size_t>(kind)]; }

/// Ascending.
inline std::vector<double> distinct(std::vector<double> values) {
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
    return values;
}

inline double greatest(const std::vector<double>& values) {
    return *std::max_element(values.begin(), values.end());
}

struct spot {
    double x = 0;
    double y = 0;
};

inline spot between(spot from, spot to, double share) {
    return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

/// The spots from `first` up to `last` of a scene.
struct path {
    std::size_t first = 0;
    std::size_t last = 0;
};

struct line : path {
    pen kind = pen::edge;
};

struct area : path {
    colour fill = 0;
};

enum class box_kind : std::uint8_t {
    bar,   ///< a vertex of a visibility representation
    pill,  ///< a point with its label in it
    dot,   ///< a point without room for its label
    tile,  ///< a rectangle of a rectangle representation
    tag    ///< text beside a dot, or in a legend
};

inline constexpr double normal_font_size = 13;
inline constexpr double line_spacing = 1.2;

/// A rectangle with round corners, and text in its middle.
struct box {
    box_kind kind = box_kind::pill;
    bool is_turned = false;  ///< whether the text runs upwards
    colour fill = vertex_fill;
    id vertex = none;
    spot centre;
    double width = 0;
    double height = 0;
    double font_size = normal_font_size;
    std::string text;  ///< lines, without other control characters

    double left() const { return centre.x - width / 2; }
    double right() const { return centre.x + width / 2; }
    double top() const { return centre.y - height / 2; }
    double bottom() const { return centre.y + height / 2; }

    void span(double from, double to) {
        centre.x = (from + to) / 2;
        width = to - from;
    }

    double corner_radius() const {
        if (kind == box_kind::tile) return 0;
        return kind == box_kind::bar || kind == box_kind::tag ? 5 : std::min(height / 2, 13.0);
    }

    bool has_outline() const { return kind != box_kind::dot && kind != box_kind::tag; }
    colour outline() const { return kind == box_kind::tile ? 0x46536B : vertex_colour; }
    double outline_width() const { return std::min({1.2, width / 6, height / 6}); }
};

struct bounds {
    spot low{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
    spot high{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::lowest()};

    void add(spot p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }

    double width() const { return std::max(high.x - low.x, 0.0); }
    double height() const { return std::max(high.y - low.y, 0.0); }
};

inline constexpr double page_margin = 14;

/// Stripes are painted first, then areas, lines and boxes. Until a scene is folded, it begins with
/// a box for each vertex and a line for each edge, in their order.
struct scene {
    double width = 0;
    double height = 0;
    std::vector<spot> spots;
    std::vector<box> stripes;  ///< faint bands that show the layers
    std::vector<area> areas;
    std::vector<line> lines;
    std::vector<box> boxes;

    /// The path of the spots that were added since `first`.
    path path_from(std::size_t first) const { return {first, spots.size()}; }

    void add_segment(spot from, spot to, pen kind) {
        spots.insert(spots.end(), {from, to});
        lines.push_back({path_from(spots.size() - 2), kind});
    }

    bounds extent() const {
        bounds result;
        for (const spot p : spots) result.add(p);
        for (const auto* list : {&stripes, &boxes}) {
            for (const box& item : *list) {
                result.add({item.left(), item.top()});
                result.add({item.right(), item.bottom()});
            }
        }
        return result;
    }

    void move_by(spot offset) {
        const auto move = [&](spot& p) { p = {p.x + offset.x, p.y + offset.y}; };
        for (spot& p : spots) move(p);
        for (box& item : stripes) move(item.centre);
        for (box& item : boxes) move(item.centre);
    }

    /// Makes the page just large enough for the marks and a margin.
    void fit_page() {
        const bounds marks = extent();
        move_by({page_margin - marks.low.x, page_margin - marks.low.y});
        width = marks.width() + 2 * page_margin;
        height = marks.height() + 2 * page_margin;
    }

    /// Lays a stripe, as wide as the marks, at each of these heights.
    void add_stripes(const std::vector<double>& middles, double thickness) {
        const bounds marks = extent();
        for (const double y : middles) {
            box& stripe = stripes.emplace_back();
            stripe.span(marks.low.x - 8, marks.high.x + 8);
            stripe.centre.y = y;
            stripe.height = thickness;
        }
    }
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SCENE_HPP
