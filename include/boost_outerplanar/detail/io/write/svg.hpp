// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SVG_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SVG_HPP

#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>
#include <boost_outerplanar/detail/io/write/vertex_boxes.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// Styles are attributes, since a style sheet would leak into an HTML page that embeds the SVG.
class svg_writer {
public:
    svg_writer(std::ostream& out, const drawn_graph& drawing, const scene& marks)
        : out_(out), drawing_(drawing), marks_(marks) {}

    void run() {
        // Renderers refuse larger images. Zooming still shows all the detail.
        constexpr double largest_side = 8000;
        const double zoom = std::min(largest_side / std::max(marks_.width, marks_.height), 1.0);
        out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width=")"
             << std::max(marks_.width * zoom, 1.0) << R"(" height=")"
             << std::max(marks_.height * zoom, 1.0) << R"(" viewBox="0 0 )" << marks_.width << ' '
             << marks_.height << "\">\n";
        if (!drawing_.title.empty()) out_ << "<title>" << xml_text{drawing_.title} << "</title>\n";
        write_stripes();
        write_areas(marks_.areas, "triangle");
        for (std::size_t i = 0; i < pen_styles.size(); ++i) {
            if (static_cast<pen>(i) == pen::divider) write_boxes();
            write_lines(static_cast<pen>(i));
        }
        write_areas(marks_.arrowheads, "arrowhead");
        out_ << "</svg>\n";
        out_.finish();
    }

private:
    void write_frame(const page_box& item) {
        out_ << R"(<rect x=")" << item.left() << R"(" y=")" << item.top() << R"(" width=")"
             << item.width << R"(" height=")" << item.height << '"';
    }

    /// Leaves the attribute open.
    void write_path(const std::vector<spot>& points) {
        out_ << R"(<path d=")";
        for (const spot& p : points) out_ << (&p == points.data() ? 'M' : 'L') << p.x << ' ' << p.y;
    }

    void write_colour(std::string_view attribute, colour rgb) {
        out_ << ' ' << attribute << "=\"#" << hex_digits(rgb) << '"';
        if (opacity_of(rgb) < 1)
            out_ << ' ' << attribute << "-opacity=\"" << opacity_of(rgb) << '"';
    }

    /// What `look` does not inherit from `usual`, if there is such a thing.
    void write_stroke(const stroke& look, const stroke* usual = nullptr) {
        if (usual == nullptr || look.ink != usual->ink) write_colour("stroke", look.ink);
        if (usual == nullptr || look.width != usual->width)
            out_ << R"( stroke-width=")" << look.width << '"';
        if (look.dash != (usual == nullptr ? 0 : usual->dash))
            out_ << R"( stroke-dasharray=")" << look.dash << ' ' << look.gap << '"';
    }

    void write_stripes() {
        if (marks_.stripes.empty()) return;
        out_ << R"(<g class="layers")";
        write_colour("fill", edge_colour);
        out_ << R"( fill-opacity=")" << stripe_opacity << "\">\n";
        for (const page_box& stripe : marks_.stripes) {
            write_frame(stripe);
            out_ << " rx=\"8\"/>\n";
        }
        out_ << "</g>\n";
    }

    void write_areas(const std::vector<area>& regions, std::string_view kind) {
        for (const area& region : regions) {
            write_path(marks_.points_of(region));
            out_ << R"(Z" class=")" << kind << '"';
            write_colour("fill", region.fill);
            out_ << "/>\n";
        }
    }

    void write_lines(pen kind) {
        const auto is_of_kind = [&](const line& route) {
            return route.kind == kind && route.look.is_visible();
        };
        if (std::none_of(marks_.lines.begin(), marks_.lines.end(), is_of_kind)) return;
        const pen_style& style = pen_styles[static_cast<std::size_t>(kind)];
        out_ << R"(<g class=")" << style.name << R"(" fill="none" stroke-linejoin="round")";
        write_stroke(style.line);
        out_ << ">\n";
        for (const line& route : marks_.lines) {
            if (!is_of_kind(route)) continue;
            write_path(marks_.points_of(route));
            out_ << '"';
            write_stroke(route.look, &style.line);
            out_ << "/>\n";
        }
        out_ << "</g>\n";
    }

    void write_boxes() {
        out_ << R"(<g class="vertices" font-family="Helvetica, Arial, sans-serif" font-size=")"
             << normal_font_size << R"(" text-anchor="middle")";
        write_colour("fill", text_colour);
        out_ << ">\n";
        for (const box& item : marks_.boxes) {
            if (item.look.is_hidden) continue;
            // A tooltip gives what the box does not show.
            const bool has_tip = item.vertex != none && drawing_.names[item.vertex] != item.text;
            if (has_tip) write_tip(item);
            if (item.kind != box_kind::field) write_shape(item);
            if (item.look.outline->is_doubled) write_shape(item.inner());
            write_text(item);
            out_ << (has_tip ? "</g>\n" : "\n");
        }
        out_ << "</g>\n";
    }

    void write_tip(const box& item) {
        const std::string& name = drawing_.names[item.vertex];
        const std::string label = plain_label(drawing_, item.vertex);
        out_ << "<g><title>" << xml_text{name};
        if (item.text.empty() && !label.empty() && label != name) out_ << ": " << xml_text{label};
        out_ << "</title>";
    }

    void write_shape(const box& item) {
        const spot radius = item.radii();
        if (item.is_polygon()) {
            write_path(item.corners());
            out_ << "Z\"";
        } else {
            write_frame(item);
            if (radius.x > 0) out_ << R"( rx=")" << radius.x << '"';
            if (std::abs(radius.y - radius.x) > 0.01) out_ << R"( ry=")" << radius.y << '"';
        }
        write_colour("fill", item.look.fill);
        if (item.outline().is_visible()) write_stroke(item.outline());
        out_ << "/>";
    }

    void write_text(const box& item) {
        if (item.text.empty()) return;
        const double above = (measure(item.text).y - line_spacing) / 2;
        double baseline = item.y + (0.35 - above) * item.look.font_size;
        for_each_line(item.text, [&](std::string_view row) {
            out_ << R"(<text x=")" << item.x << R"(" y=")" << baseline << '"';
            if (item.look.font_size != normal_font_size)
                out_ << R"( font-size=")" << item.look.font_size << '"';
            if (item.look.text != text_colour) write_colour("fill", item.look.text);
            if (item.is_turned)
                out_ << R"( transform="rotate(-90 )" << item.x << ' ' << item.y << ")\"";
            out_ << '>' << xml_text{row} << "</text>";
            baseline += line_spacing * item.look.font_size;
        });
    }

    text_buffer out_;
    const drawn_graph& drawing_;
    const scene& marks_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SVG_HPP
