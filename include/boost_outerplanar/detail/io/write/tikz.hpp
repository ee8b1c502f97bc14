// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TIKZ_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TIKZ_HPP

#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::write {

/// Right in both of LaTeX's usual font encodings, OT1 and T1. `{}` also prevents ligatures.
/// pdfLaTeX knows no subscripts, which chemical formulas are full of.
inline std::string_view spell_for_tex(char32_t code, std::string_view bytes) {
    static constexpr std::array<std::pair<char32_t, std::string_view>, 29> spellings{
        {{'#', "\\#"},
         {'$', "\\$"},
         {'%', "\\%"},
         {'&', "\\&"},
         {'_', "\\_"},
         {'{', "\\{"},
         {'}', "\\}"},
         {'\\', "\\textbackslash{}"},
         {'~', "\\textasciitilde{}"},
         {'^', "\\textasciicircum{}"},
         {'<', "\\textless{}"},
         {'>', "\\textgreater{}"},
         {'|', "\\textbar{}"},
         {'"', "\\texttt{\\char34}"},
         {'`', "\\textasciigrave{}"},
         {'\'', "\\textquotesingle{}"},
         {'-', "-{}"},
         {',', ",{}"},
         {0xFFFD, "?"},
         {0x2080, "\\textsubscript{0}"},
         {0x2081, "\\textsubscript{1}"},
         {0x2082, "\\textsubscript{2}"},
         {0x2083, "\\textsubscript{3}"},
         {0x2084, "\\textsubscript{4}"},
         {0x2085, "\\textsubscript{5}"},
         {0x2086, "\\textsubscript{6}"},
         {0x2087, "\\textsubscript{7}"},
         {0x2088, "\\textsubscript{8}"},
         {0x2089, "\\textsubscript{9}"}}};
    for (const auto& [special, spelling] : spellings) {
        if (code == special) return spelling;
    }
    return bytes;
}

/// Writes a `tikzpicture` that needs no TikZ library. Its numbers are the scene's own.
class tikz_writer {
public:
    tikz_writer(std::ostream& out, const scene& page)
        : out_(out),
          page_(page),
          unit_(std::min(0.75, largest_side / std::max(page.width, page.height))) {}

    void run() {
        out_ << "% Needs \\usepackage{tikz}. To fit a column: "
                "\\resizebox{\\linewidth}{!}{\\input{FILE}}\n"
             << "\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round,\n"
             << "  every node/.style={inner sep=0pt, align=center, text=op"
             << hex_digits(text_colour) << "}";
        for (const pen_style& style : pen_styles) write_style(style);
        out_ << "]\n";
        write_colours();
        out_ << "\\useasboundingbox (0,0) rectangle ";
        write_spot({page_.width, page_.height});
        out_ << ";\n";

        for (const box& stripe : page_.stripes) {
            out_ << "\\fill[op" << hex_digits(edge_colour) << ", opacity=" << stripe_opacity;
            write_frame(stripe, 8);
        }
        for (const area& region : page_.areas) {
            out_ << "\\fill[op" << hex_digits(region.fill) << "] ";
            write_path(region, " -- cycle;\n");
        }
        for (std::size_t i = 0; i < pen_styles.size(); ++i) {
            for (const line& route : page_.lines) {
                if (route.kind != static_cast<pen>(i)) continue;
                out_ << "\\draw[op " << pen_styles[i].name << "] ";
                write_path(route, ";\n");
            }
        }
        for (const box& item : page_.boxes) write_box(item);
        out_ << "\\end{tikzpicture}%\n";
        out_.finish();
    }

private:
    static constexpr double largest_side = 8000;  // in points; TeX's lengths end at 16,383

    void write_style(const pen_style& style) {
        out_ << ",\n  op " << style.name << "/.style={draw=op" << hex_digits(style.stroke)
             << ", line width=" << style.width * unit_ << "pt";
        if (style.opacity < 1) out_ << ", opacity=" << style.opacity;
        if (style.dash > 0)
            out_ << ", dash pattern=on " << style.dash << "pt off " << style.gap << "pt";
        out_ << '}';
    }

    void write_colours() {
        std::set<colour> used{text_colour};
        for (const pen_style& style : pen_styles) used.insert(style.stroke);
        for (const area& region : page_.areas) used.insert(region.fill);
        for (const box& item : page_.boxes) used.insert({item.fill, item.outline()});
        for (const colour rgb : used)
            out_ << "\\definecolor{op" << hex_digits(rgb) << "}{HTML}{" << hex_digits(rgb) << "}\n";
    }

    void write_spot(spot p) { out_ << '(' << p.x * unit_ << ',' << p.y * unit_ << ')'; }

    void write_path(const path& route, std::string_view end) {
        for (std::size_t i = route.first; i < route.last; ++i) {
            if (i > route.first) out_ << " -- ";
            write_spot(page_.spots[i]);
        }
        out_ << end;
    }

    /// Ends the options of a path, and the path.
    void write_frame(const box& item, double radius) {
        radius = std::min({radius, item.width / 2, item.height / 2});
        if (radius > 0) out_ << ", rounded corners=" << radius * unit_ << "pt";
        out_ << "] ";
        write_spot({item.left(), item.top()});
        out_ << " rectangle ";
        write_spot({item.right(), item.bottom()});
        out_ << ";\n";
    }

    void write_box(const box& item) {
        out_ << "\\path[fill=op" << hex_digits(item.fill);
        if (item.has_outline()) {
            out_ << ", draw=op" << hex_digits(item.outline())
                 << ", line width=" << item.outline_width() * unit_ << "pt";
        }
        write_frame(item, item.corner_radius());

        // The text is scaled from 10 points, since TeX's own fonts come in a few sizes only.
        const double scale = item.font_size * unit_ / 10;
        if (item.text.empty() || scale < 0.02) return;
        out_ << R"(\node[font=\sffamily\fontsize{10}{12}\selectfont, scale=)" << scale
             << (item.is_turned ? ", rotate=90" : "") << "] at ";
        write_spot(item.centre);
        const char* separator = " {";
        for_each_line(item.text, [&](std::string_view row) {
            out_ << std::exchange(separator, "\\\\") << "\\strut{}" << spelled<spell_for_tex>{row};
        });
        out_ << "};\n";
    }

    text_buffer out_;
    const scene& page_;
    double unit_;  // points to a pixel
};

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TIKZ_HPP
