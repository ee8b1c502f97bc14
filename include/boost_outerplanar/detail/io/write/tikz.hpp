// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TIKZ_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TIKZ_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/labels.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>
#include <boost_outerplanar/detail/io/write/tex_text.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <ostream>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// pdfLaTeX holds a whole picture in its main memory. This many words of it are free in TeX Live.
inline constexpr std::size_t tex_free_words = 3'500'000;

/// About how many of them a scene takes, as measured with TeX Live 2022. A *lean* picture has
/// square corners and dots, and text that is no TikZ node.
inline std::size_t tex_words(const scene& marks, bool is_lean) {
    constexpr std::size_t scope = 100;
    const auto path_words = [](std::size_t points) { return 15 + 30 * points; };
    std::size_t words = 370 * marks.stripes.size();
    for (std::size_t i = 0; i < marks.lines.size(); ++i) {
        const line& route = marks.lines[i];
        if (route.look.is_visible()) words += path_words(route.last - route.first);
        if (i > 0 && route.look.key() != marks.lines[i - 1].look.key()) words += scope;
    }
    words += (scope + path_words(8)) * marks.areas.size() + path_words(4) * marks.arrowheads.size();
    for (std::size_t i = 0; i < marks.boxes.size(); ++i) {
        const box& item = marks.boxes[i];
        std::size_t outline = is_lean ? 110 : 370;
        if (item.kind != box_kind::dot && (item.is_round() || item.is_polygon()))
            outline = item.stretch() > 0 ? path_words(item.corners().size()) : 370;
        words += item.look.outline->is_doubled ? 2 * outline : outline;
        if (i > 0 && item.look.fill != marks.boxes[i - 1].look.fill) words += scope;
        if (!item.text.empty())
            words += (is_lean && !contains(item.text, "\n") ? 350 : 600) + 2 * item.text.size();
    }
    return words;
}

/// Writes a `tikzpicture` that needs no TikZ library. Its numbers are the scene's own. Marks that
/// follow each other and look alike share a scope.
class tikz_writer {
public:
    tikz_writer(std::ostream& out, const scene& marks)
        : out_(out),
          marks_(marks),
          unit_(std::min(0.75, largest_side / std::max(marks.width, marks.height))),
          is_lean_(tex_words(marks, false) > tex_free_words / 2) {}

    void run() {
        out_ << "% Needs \\usepackage{tikz}. To fit a column: "
                "\\resizebox{\\linewidth}{!}{\\input{FILE}}\n"
             << "\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round,\n"
             << "  every node/.style={inner sep=0pt, align=center, font=" << font << "}]\n";
        write_colours();
        if (is_lean_) define_lean_text();
        out_ << "\\useasboundingbox (0,0) rectangle ";
        write_spot({marks_.width, marks_.height});
        out_ << ";\n";

        for (const page_box& stripe : marks_.stripes) {
            use("fill=" + name_of(edge_colour) + ", opacity=" + length_text(stripe_opacity));
            out_ << "\\fill";
            write_frame(stripe, std::min(8.0, stripe.height / 2));
        }
        write_areas(marks_.areas);
        for (std::size_t i = 0; i < pen_styles.size(); ++i) {
            if (static_cast<pen>(i) == pen::divider) write_boxes();
            write_lines(static_cast<pen>(i));
        }
        write_areas(marks_.arrowheads);
        use({});
        out_ << "\\end{tikzpicture}%\n";
        out_.finish();
    }

private:
    static constexpr double largest_side = 8000;  // in points; TeX's lengths end at 16,383

    // Text is scaled from 10 points, since TeX's own fonts come in a few sizes only.
    static constexpr std::string_view font = R"(\sffamily\fontsize{10}{12}\selectfont)";

    static std::string name_of(colour ink) { return "op" + hex_digits(ink); }

    std::string points(double length) const {
        return length_text(length * unit_, unit_ < 0.1 ? 3 : 2) + "pt";
    }

    static std::string paint(const std::string& role, colour ink) {
        const std::string option = role + '=' + name_of(ink);
        return opacity_of(ink) < 1
                   ? option + ", " + role + " opacity=" + length_text(opacity_of(ink))
                   : option;
    }

    std::string options_of(const stroke& look) const {
        std::string options = paint("draw", look.ink) + ", line width=" + points(look.width);
        if (look.dash == 0) return options;
        return options + ", dash pattern=on " + length_text(look.dash * 0.75) + "pt off " +
               length_text(look.gap * 0.75) + "pt";
    }

    /// What follows is in a scope with these options.
    void use(std::string options) {
        if (options == scope_) return;
        if (!scope_.empty()) out_ << "\\end{scope}\n";
        scope_ = std::move(options);
        if (!scope_.empty()) out_ << "\\begin{scope}[" << scope_ << "]\n";
    }

    void write_colours() {
        std::set<std::string> used{hex_digits(edge_colour)};
        for (const line& route : marks_.lines) used.insert(hex_digits(route.look.ink));
        for (const area& region : marks_.areas) used.insert(hex_digits(region.fill));
        for (const box& item : marks_.boxes) {
            for (const colour ink : {item.look.fill, item.look.line.ink, item.look.text})
                used.insert(hex_digits(ink));
        }
        for (const std::string& digits : used)
            out_ << "\\definecolor{op" << digits << "}{HTML}{" << digits << "}\n";
    }

    /// \opText X Y SCALE ANGLE {TEXT}
    void define_lean_text() {
        out_ << R"(\def\opText#1 #2 #3 #4 #5{\pgftext[x=#1pt,y=-#2pt,rotate=#4]{\scalebox{#3}{)"
             << font << "#5}}}\n";
    }

    void write_spot(spot p) { out_ << '(' << p.x * unit_ << ',' << p.y * unit_ << ')'; }

    void write_path(const std::vector<spot>& corners, std::string_view end) {
        for (const spot& p : corners) {
            out_ << (&p == corners.data() ? " " : " -- ");
            write_spot(p);
        }
        out_ << end;
    }

    void write_frame(const page_box& item, double radius) {
        if (radius > 0) out_ << "[rounded corners=" << points(radius) << ']';
        out_ << ' ';
        write_spot({item.left(), item.top()});
        out_ << " rectangle ";
        write_spot({item.right(), item.bottom()});
        out_ << ";\n";
    }

    void write_areas(const std::vector<area>& regions) {
        for (const area& region : regions) {
            use(paint("fill", region.fill));
            out_ << "\\fill";
            write_path(marks_.points_of(region), " -- cycle;\n");
        }
    }

    void write_lines(pen kind) {
        for (const line& route : marks_.lines) {
            if (route.kind != kind || !route.look.is_visible()) continue;
            use(options_of(route.look));
            out_ << "\\draw";
            write_path(marks_.points_of(route), ";\n");
        }
    }

    void write_boxes() {
        for (const box& item : marks_.boxes) {
            if (item.look.is_hidden || item.kind == box_kind::field) continue;
            write_shape(item);
            if (item.look.outline->is_doubled) write_shape(item.inner());
        }
        for (const box& item : marks_.boxes) {
            if (!item.look.is_hidden && !item.text.empty()) write_text(item);
        }
    }

    void write_shape(const box& item) {
        const stroke outline = item.outline();
        use(paint("fill", item.look.fill) +
            (outline.is_visible() ? ", " + options_of(outline) : ""));
        out_ << (outline.is_visible() ? "\\filldraw" : "\\fill");
        if (is_lean_ && item.kind == box_kind::dot) {
            write_frame(item, 0);
        } else if (item.is_round() && item.stretch() < 0.01) {
            out_ << ' ';
            write_spot(centre_of(item));
            out_ << " ellipse (" << points(item.width / 2) << " and " << points(item.height / 2)
                 << ");\n";
        } else if (item.is_round() || item.is_polygon()) {
            write_path(item.corners(), " -- cycle;\n");
        } else {
            write_frame(item, is_lean_ ? 0 : item.radii().x);
        }
    }

    void write_text(const box& item) {
        if (item.look.font_size * unit_ < 0.2) return;
        const std::string scale = length_text(item.look.font_size * unit_ / 10, 3);
        use("color=" + name_of(item.look.text));
        const bool is_lean = is_lean_ && !contains(item.text, "\n");
        if (is_lean) {
            out_ << "\\opText" << item.x * unit_ << ' ' << item.y * unit_ << ' ' << scale
                 << (item.is_turned ? " 90" : " 0");
        } else {
            out_ << "\\node[scale=" << scale << (item.is_turned ? ", rotate=90" : "") << "] at ";
            write_spot(centre_of(item));
        }
        const char* separator = " {";
        for_each_line(item.text, [&](std::string_view row) {
            out_ << std::exchange(separator, "\\\\") << "\\strut{}";
            for_each_character(row, [&](char32_t code, std::string_view bytes) {
                const std::string command = tex_command(code);
                out_ << (command.empty() ? bytes : command);
            });
        });
        out_ << (is_lean ? "}\n" : "};\n");
    }

    text_buffer out_;
    const scene& marks_;
    double unit_;  // points to a pixel
    bool is_lean_;
    std::string scope_;
};

inline std::vector<std::string> tex_warnings(const scene& marks) {
    std::vector<std::string> warnings;
    for (const box& item : marks.boxes) {
        for_each_character(item.text, [&](char32_t code, std::string_view bytes) {
            if (!warnings.empty() || is_known_to_pdflatex(code)) return;
            warnings.push_back("pdfLaTeX may not know the character " + std::string(bytes) +
                               " in \"" + shortened(item.text) +
                               "\"; use LuaLaTeX or XeLaTeX, with a font that has it");
        });
    }
    if (tex_words(marks, true) > tex_free_words)
        warnings.emplace_back(
            "the picture may be too large for pdfLaTeX's memory; use LuaLaTeX, or include the SVG "
            "as a PDF");
    return warnings;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_TIKZ_HPP
