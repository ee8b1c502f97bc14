// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SVG_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SVG_HPP

#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <string_view>

namespace boost_outerplanar::detail::io::write {

/// Styles are attributes, since a style sheet would leak into an HTML page that embeds the SVG.
class svg_writer {
public:
    svg_writer(std::ostream& out, const drawn_graph& drawing, const scene& page)
        : out_(out), drawing_(drawing), page_(page) {}

    void run() {
        // Renderers refuse larger images. Zooming still shows all the detail.
        constexpr double largest_side = 8000;
        const double zoom = std::min(largest_side / std::max(page_.width, page_.height), 1.0);
        out_ << R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width=")"
             << std::max(page_.width * zoom, 1.0) << R"(" height=")"
             << std::max(page_.height * zoom, 1.0) << R"(" viewBox="0 0 )" << page_.width << ' '
             << page_.height << "\">\n";
        if (!drawing_.title.empty()) out_ << "<title>" << xml_text{drawing_.title} << "</title>\n";
        write_stripes();
        write_areas();
        for (std::size_t i = 0; i < pen_styles.size(); ++i) write_lines(static_cast<pen>(i));
        write_boxes();
        out_ << "</svg>\n";
        out_.finish();
    }

private:
    void write_frame(const box& item) {
        out_ << R"(<rect x=")" << item.left() << R"(" y=")" << item.top() << R"(" width=")"
             << item.width << R"(" height=")" << item.height << '"';
    }

    void write_path(const path& route) {
        out_ << R"(<path d=")";
        for (std::size_t i = route.first; i < route.last; ++i)
            out_ << (i == route.first ? 'M' : 'L') << page_.spots[i].x << ' ' << page_.spots[i].y;
    }

    void write_colour(std::string_view attribute, colour rgb) {
        out_ << ' ' << attribute << "=\"#" << hex_digits(rgb) << '"';
    }

    void write_stripes() {
        if (page_.stripes.empty()) return;
        out_ << R"(<g class="layers")";
        write_colour("fill", edge_colour);
        out_ << R"( fill-opacity=")" << stripe_opacity << "\">\n";
        for (const box& stripe : page_.stripes) {
            write_frame(stripe);
            out_ << " rx=\"8\"/>\n";
        }
        out_ << "</g>\n";
    }

    void write_areas() {
        for (const area& region : page_.areas) {
            write_path(region);
            out_ << R"(Z" class="triangle")";
            write_colour("fill", region.fill);
            out_ << "/>\n";
        }
    }

    void write_lines(pen kind) {
        const auto is_of_kind = [&](const line& route) { return route.kind == kind; };
        if (std::none_of(page_.lines.begin(), page_.lines.end(), is_of_kind)) return;
        const pen_style& style = style_of(kind);
        out_ << R"(<g class=")" << style.name << R"(" fill="none" stroke-linejoin="round")";
        write_colour("stroke", style.stroke);
        out_ << R"( stroke-width=")" << style.width << '"';
        if (style.opacity < 1) out_ << R"( stroke-opacity=")" << style.opacity << '"';
        if (style.dash > 0)
            out_ << R"( stroke-dasharray=")" << style.dash << ' ' << style.gap << '"';
        out_ << ">\n";
        for (const line& route : page_.lines) {
            if (!is_of_kind(route)) continue;
            write_path(route);
            out_ << "\"/>\n";
        }
        out_ << "</g>\n";
    }

    void write_boxes() {
        out_ << R"(<g class="vertices" font-family="Helvetica, Arial, sans-serif" font-size=")"
             << normal_font_size << R"(" text-anchor="middle")";
        write_colour("fill", text_colour);
        out_ << ">\n";
        for (const box& item : page_.boxes) {
            // A tooltip gives what the box does not show.
            const bool has_tip = item.vertex != none && drawing_.names[item.vertex] != item.text;
            if (has_tip) write_tip(item);
            write_shape(item);
            write_text(item);
            out_ << (has_tip ? "</g>\n" : "\n");
        }
        out_ << "</g>\n";
    }

    void write_tip(const box& item) {
        const std::string& name = drawing_.names[item.vertex];
        const std::string& label = drawing_.label(item.vertex);
        out_ << "<g><title>" << xml_text{name};
        if (item.text.empty() && !label.empty() && label != name) out_ << ": " << xml_text{label};
        out_ << "</title>";
    }

    void write_shape(const box& item) {
        write_frame(item);
        if (item.corner_radius() > 0) out_ << R"( rx=")" << item.corner_radius() << '"';
        write_colour("fill", item.fill);
        if (item.has_outline()) {
            write_colour("stroke", item.outline());
            out_ << R"( stroke-width=")" << item.outline_width() << '"';
        }
        out_ << "/>";
    }

    void write_text(const box& item) {
        if (item.text.empty()) return;
        const double above = (measure(item.text).y - line_spacing) / 2;
        double baseline = item.centre.y + (0.35 - above) * item.font_size;
        for_each_line(item.text, [&](std::string_view row) {
            out_ << R"(<text x=")" << item.centre.x << R"(" y=")" << baseline << '"';
            if (item.font_size != normal_font_size)
                out_ << R"( font-size=")" << item.font_size << '"';
            if (item.is_turned)
                out_ << R"( transform="rotate(-90 )" << item.centre.x << ' ' << item.centre.y
                     << ")\"";
            out_ << '>' << xml_text{row} << "</text>";
            baseline += line_spacing * item.font_size;
        });
    }

    text_buffer out_;
    const drawn_graph& drawing_;
    const scene& page_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_SVG_HPP
