// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_HPP

#include <boost_outerplanar/detail/io/write/attributes.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <ostream>
#include <string>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// In a label, Graphviz acts on backslashes and on entities.
inline std::string dot_label(std::string_view label) {
    std::string result;
    for (const char c : label) {
        if (c == '\\')
            result += "\\\\";
        else if (c == '\n')
            result += "\\n";
        else if (c == '&')
            result += "&amp;";
        else
            result += c;
    }
    return result;
}

/// `text` as a quoted string that DOT reads back as `text`, where there is one. DOT has no way to
/// spell an odd number of backslashes before a quote, a newline or the end, so those get one more.
inline std::string dot_string(std::string_view text) {
    constexpr std::size_t longest_piece = 4000;  // Graphviz's lexer takes 16,384 bytes at once
    std::string result = "\"";
    std::size_t piece_start = 0;
    bool is_escaping = false;
    for_each_character(text, [&](char32_t code, std::string_view bytes) {
        if (!is_escaping && result.size() - piece_start > longest_piece) {
            result += "\" + \"";
            piece_start = result.size();
        }
        if (is_escaping && (code == '"' || code == '\n')) result += '\\';
        if (code == '"') result += '\\';
        result += is_control(code) && code != '\n' && code != '\t' ? replacement_character : bytes;
        is_escaping = code == '\\' && !is_escaping;
    });
    return result += is_escaping ? "\\\"" : "\"";
}

/// Writes DOT with all positions, for `neato -n2`. A pixel becomes a point, and y grows upwards.
class dot_writer {
public:
    dot_writer(std::ostream& out, const drawn_graph& drawing, const scene& page)
        : out_(out), drawing_(drawing), page_(page), ids_(distinct_ids(drawing, dot_string)) {}

    void run() {
        out_ << "// Render with: neato -n2 -Tsvg\n"
             << "graph " << (drawing_.title.empty() ? "" : dot_string(drawing_.title) + ' ')
             << "{\n"
             << "  graph [outputorder=edgesfirst, drawing_style=" << drawing_.style;
        for (const fact& item : drawing_.facts)
            out_ << ", drawing_" << item.key << '=' << dot_string(item.value);
        out_ << "];\n";
        write_defaults();
        const auto vertex_extras = vertex_attributes(drawing_);
        for (id v = 0; v < drawing_.graph.vertex_count; ++v) {
            write_vertex(v);
            write_extras(vertex_extras, v);
        }
        const auto edge_extras = edge_attributes(drawing_);
        for (id e = 0; e < drawing_.graph.edge_count(); ++e) {
            out_ << "  " << ids_[drawing_.graph.edges[e].source] << " -- "
                 << ids_[drawing_.graph.edges[e].target] << " [";
            if (drawing_.kind == geometry::rectangles)
                out_ << "style=invis";
            else
                write_route(page_.lines[e]);
            write_extras(edge_extras, e);
        }
        out_ << "}\n";
        out_.finish();
    }

private:
    void write_defaults() {
        const box first = page_.boxes.empty() ? box() : page_.boxes.front();
        out_ << "  node [shape=" << (first.kind == box_kind::dot ? "point" : "box")
             << ", style=" << (first.corner_radius() > 0 ? "\"rounded,filled\"" : "filled")
             << ", fixedsize=shape, fontname=Helvetica, fontsize=" << normal_font_size
             << ", fontcolor=\"#" << hex_digits(text_colour) << "\", color=\"#"
             << hex_digits(first.outline()) << "\", fillcolor=\"#" << hex_digits(first.fill)
             << "\"];\n"
             << "  edge [color=\"#" << hex_digits(edge_colour)
             << "\", penwidth=" << style_of(pen::edge).width << "];\n";
    }

    void write_spot(spot p) { out_ << p.x << ',' << page_.height - p.y; }

    /// Graphviz measures vertices in inches.
    void write_inches(double length) {
        const auto parts = std::llround(std::max(length / 72, 0.01) * 10000);
        out_ << parts / 10000 << '.' << digits_of(10000 + parts % 10000).substr(1);
    }

    void write_vertex(id v) {
        const box& item = page_.boxes[v];
        out_ << "  " << ids_[v] << " [label=" << dot_string(dot_label(drawing_.label(v)))
             << ", pos=\"";
        write_spot(item.centre);
        out_ << "\", width=";
        write_inches(item.width);
        out_ << ", height=";
        write_inches(item.height);
        if (item.kind == box_kind::dot) {
            out_ << ", xlabel=" << dot_string(dot_label(drawing_.label(v)));
        }
        if (item.kind != box_kind::tile) return;
        // Graphviz neither wraps nor turns a label, so it may have to be smaller.
        const spot size = measure(drawing_.label(v));
        const double fitting =
            std::min({item.width / (size.x + 0.3), item.height / size.y, item.font_size});
        out_ << ", fontsize=" << std::max(fitting, 1.0) << ", fillcolor=\"#"
             << hex_digits(item.fill) << '"';
    }

    /// Each segment is a Bézier curve whose control points are its ends.
    void write_route(const line& route) {
        out_ << "pos=\"";
        for (std::size_t i = route.first; i < route.last; ++i) {
            const int copies = i == route.first || i + 1 == route.last ? 2 : 3;
            for (int copy = 0; copy < copies; ++copy) {
                if (i > route.first || copy > 0) out_ << ' ';
                write_spot(page_.spots[i]);
            }
        }
        out_ << '"';
        const pen_style& style = style_of(route.kind);
        if (style.dash > 0) out_ << ", style=dashed";
        if (route.kind == pen::tree)
            out_ << ", color=\"#" << hex_digits(style.stroke) << "\", penwidth=" << style.width;
    }

    /// Ends the statement too.
    void write_extras(const std::vector<item_attribute>& extras, id item) {
        for (const item_attribute& extra : extras) {
            const std::string value = extra.value(item);
            if (!value.empty()) out_ << ", " << extra.name << '=' << dot_string(value);
        }
        out_ << "];\n";
    }

    text_buffer out_;
    const drawn_graph& drawing_;
    const scene& page_;
    std::vector<std::string> ids_;
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_HPP
