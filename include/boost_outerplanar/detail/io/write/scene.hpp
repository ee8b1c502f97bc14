// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SCENE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SCENE_HPP

// A drawing as marks on a page. Lengths are in pixels, and y grows downwards.

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/colours.hpp>
#include <boost_outerplanar/detail/io/write/looks.hpp>
#include <boost_outerplanar/detail/io/write/shapes.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace boost_outerplanar::detail::io::write {

using page::between;
using page::bounds;
using page::centre_of;
using page::path;

inline constexpr double stripe_opacity = 0.1;
inline constexpr double line_spacing = 1.2;
inline constexpr double page_margin = 14;
inline constexpr double double_outline_gap = 4;

struct line : path {
    pen kind = pen::edge;
    stroke look = stroke_of(kind);
};

/// A filled polygon.
struct area : path {
    colour fill = 0;
};

enum class box_kind : std::uint8_t {
    bar,   ///< a vertex of a visibility representation
    pill,  ///< a point with its label in it
    dot,   ///< a point without room for its label
    tile,  ///< a rectangle of a rectangle representation
    tag,   ///< text beside a dot or an edge, or in a legend
    field  ///< only the text of a field of a record
};

/// A shape with text in its middle. If it is wider than `core_width`, as a bar may be, the shape is
/// cut in the middle and a straight piece is put in.
struct box : page_box {
    box_kind kind = box_kind::pill;
    bool is_turned = false;  ///< whether the text runs upwards
    id vertex = none;
    box_look look;
    double core_width = 0;
    std::string text;  ///< lines, without other control characters

    void move_to(spot centre) {
        x = centre.x;
        y = centre.y;
    }

    bool is_polygon() const { return look.outline->kind == shape_kind::polygon; }
    bool is_round() const {
        return look.outline->kind == shape_kind::ellipse || look.outline->kind == shape_kind::point;
    }

    /// Half the length of the straight piece.
    double stretch() const { return std::max(width - core_width, 0.0) / 2; }

    /// Of the corners, across and down, unless it is a polygon.
    spot radii() const {
        if (is_round()) return {width / 2 - stretch(), height / 2};
        double radius = look.is_rounded ? 8 : 0;
        if (look.outline->kind == shape_kind::own) radius = kind == box_kind::pill ? 13 : 5;
        if (look.outline->kind == shape_kind::text) radius = 5;
        radius = std::min({radius, width / 2, height / 2});
        return {radius, radius};
    }

    stroke outline() const {
        stroke result = look.line;
        const bool is_bare = kind == box_kind::dot || look.outline->kind == shape_kind::text;
        result.width = is_bare ? 0 : std::min({result.width, width / 6, height / 6});
        return result;
    }

    /// The second outline of a doubled shape.
    box inner() const {
        box result = *this;
        const double inset = std::min({2 * double_outline_gap, width / 2, height / 2});
        result.width -= inset;
        result.core_width -= inset;
        result.height -= inset;
        if (opacity_of(look.fill) < 1) result.look.fill |= 0xFF000000;
        return result;
    }

    /// The corners of a polygon, or many points on any other outline. Clockwise.
    std::vector<spot> corners() const {
        std::vector<spot> points;
        const spot radius = is_polygon() ? spot{width / 2 - stretch(), height / 2} : radii();
        const auto add = [&](spot unit, spot side) {
            points.push_back({x + unit.x * radius.x + side.x * (width / 2 - radius.x),
                              y + unit.y * radius.y + side.y * (height / 2 - radius.y)});
        };
        for (std::size_t i = 0; i < look.outline->corner_count; ++i) {
            const spot unit = look.outline->corners[i];
            if (unit.x == 0 && stretch() > 0) add(unit, {unit.y, 0});
            add(unit, {unit.x == 0 ? -unit.y : std::copysign(1.0, unit.x), 0});
        }
        for (int i = 0; i < 28 && !is_polygon(); ++i) {
            const int quarter = i / 7;
            const double angle = (quarter + i % 7 / 6.0) * page::pi / 2;
            add({std::cos(angle), std::sin(angle)},
                {quarter % 3 == 0 ? 1.0 : -1.0, quarter < 2 ? 1.0 : -1.0});
        }
        return points;
    }

    bool contains(spot p) const {
        const spot beyond{std::abs(p.x - x) - width / 2, std::abs(p.y - y) - height / 2};
        if (beyond.x > 0 || beyond.y > 0) return false;
        if (!is_polygon()) {
            const spot radius = radii();
            if (beyond.x <= -radius.x || beyond.y <= -radius.y) return true;
            const spot unit{1 + beyond.x / radius.x, 1 + beyond.y / radius.y};
            return unit.x * unit.x + unit.y * unit.y <= 1;
        }
        const double across = std::max(1 + beyond.x / (width / 2 - stretch()), 0.0);
        const spot unit{std::copysign(across, p.x - x), (p.y - y) / (height / 2)};
        const shape& form = *look.outline;
        for (std::size_t i = 0; i < form.corner_count; ++i) {
            const spot a = form.corners[i];
            const spot b = form.corners[(i + 1) % form.corner_count];
            if ((b.x - a.x) * (unit.y - a.y) < (b.y - a.y) * (unit.x - a.x)) return false;
        }
        return true;
    }
};

/// Stripes are painted first, then areas, lines, boxes, the lines that go over those, and
/// arrowheads. Until a scene is folded, it begins with a box for each vertex and a line for each
/// edge, in their order.
struct scene {
    double width = 0;
    double height = 0;
    std::vector<spot> spots;
    std::vector<page_box> stripes;  ///< faint bands that show the layers
    std::vector<area> areas;
    std::vector<line> lines;
    std::vector<box> boxes;
    std::vector<area> arrowheads;   ///< triangles, from the tip
    std::vector<id> label_of_edge;  ///< a place in `boxes`, or `none`; empty if no edge has a label

    /// The path of the spots that were added since `first`.
    path path_from(std::size_t first) const { return {first, spots.size()}; }

    path add_path(const std::vector<spot>& points) {
        spots.insert(spots.end(), points.begin(), points.end());
        return path_from(spots.size() - points.size());
    }

    std::vector<spot> points_of(const path& route) const {
        return {spots.data() + route.first, spots.data() + route.last};
    }

    void add_segment(spot from, spot to, pen kind) {
        lines.push_back({add_path({from, to}), kind});
    }

    bounds extent() const {
        bounds result;
        for (const spot p : spots) result.add(p);
        for (const page_box& stripe : stripes) result.add_box(stripe);
        for (const box& item : boxes) result.add_box(item);
        return result;
    }

    void move_by(spot offset) {
        const auto move = [&](auto& item) {
            item.x += offset.x;
            item.y += offset.y;
        };
        std::for_each(spots.begin(), spots.end(), move);
        std::for_each(stripes.begin(), stripes.end(), move);
        std::for_each(boxes.begin(), boxes.end(), move);
    }

    /// Makes the page just large enough for the marks and a margin.
    void fit_page() {
        const bounds marks = extent();
        move_by({page_margin - marks.low.x, page_margin - marks.low.y});
        width = marks.width() + 2 * page_margin;
        height = marks.height() + 2 * page_margin;
    }

    /// Lays a stripe, as wide as the marks, under each layer.
    void add_stripes(const std::vector<page::band>& layers) {
        const bounds marks = extent();
        for (const auto [y, thickness] : layers)
            stripes.push_back(
                {(marks.low.x + marks.high.x) / 2, y, marks.width() + 16, thickness + 10});
    }
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SCENE_HPP
