// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LABELS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LABELS_HPP

// How large a label is. The font is not known, so the widths are those of a wide one.

#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// The freedom that the placing of vertices has.
struct leeway {
    double longest_line = 14;  ///< in font sizes; longer lines of a label are broken
    bool may_stretch = true;   ///< whether the layers of a wide drawing may move apart
};

/// As a share of the font size.
inline double character_width(char32_t code) {
    if (code >= '0' && code <= '9') return 0.62;
    if (code < 0x80) {
        const auto is_one_of = [&](std::string_view set) {
            return set.find(static_cast<char>(code)) != std::string_view::npos;
        };
        if (is_one_of(" iljI.,:;'|!")) return 0.32;
        if (is_one_of("ftr()[]-/\\\"")) return 0.41;
        if (is_one_of("mwMW@%")) return 0.96;
        return code >= 'a' && code <= 'z' ? 0.61 : 0.75;
    }
    if (code >= 0x300 && code < 0x370) return 0;       // accents
    if (code >= 0x2070 && code < 0x20A0) return 0.42;  // subscripts and superscripts
    if (code >= 0x1F000) return 1.3;                   // emoji
    return code < 0x1100 ? 0.72 : 1;                   // alphabets, or symbols and ideographs
}

/// Calls `visit(line)` for each line of `text`.
template <typename Visit>
void for_each_line(std::string_view text, Visit visit) {
    for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
        visit(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    visit(text);
}

/// The width and the height of `text`, in font sizes.
inline spot measure(std::string_view text) {
    spot size;
    for_each_line(text, [&](std::string_view row) {
        double width = 0;
        for_each_character(
            row, [&](char32_t code, std::string_view) { width += character_width(code); });
        size = {std::max(size.x, width), size.y + line_spacing};
    });
    return size;
}

/// `label` without control characters other than newlines, and with lines that are wider than
/// `limit` font sizes broken at spaces.
inline std::string wrapped(std::string_view label, double limit) {
    std::string text;
    std::size_t last_space = std::string::npos;
    double line_width = 0;
    double word_width = 0;
    for_each_character(label, [&](char32_t code, std::string_view bytes) {
        if (code == '\r') return;
        line_width += character_width(code);
        word_width += character_width(code);
        if (code == '\n') {
            text += '\n';
            last_space = std::string::npos;
            line_width = word_width = 0;
        } else if (code == ' ' || code == '\t') {
            last_space = text.size();
            text += ' ';
            word_width = 0;
        } else {
            text += is_control(code) ? replacement_character : bytes;
            if (line_width <= limit || last_space == std::string::npos) return;
            text[std::exchange(last_space, std::string::npos)] = '\n';
            line_width = word_width;
        }
    });
    while (!text.empty() && text.back() == '\n') text.pop_back();
    return text;
}

/// A box that just holds `label`.
inline box box_around(std::string_view label, box_kind kind, leeway rules = {}) {
    const bool is_tag = kind == box_kind::tag;
    box result;
    result.kind = kind;
    result.fill = is_tag ? tag_fill : vertex_fill;
    result.font_size = is_tag ? 11 : normal_font_size;
    result.text = wrapped(label, rules.longest_line);
    const spot size = measure(result.text);
    result.height = 2 * std::ceil(size.y * result.font_size / 2) + (is_tag ? 1 : 10);
    result.width = std::max(2 * std::ceil(size.x * result.font_size / 2) + (is_tag ? 4 : 8),
                            is_tag ? 12.0 : 26.0);
    if (!is_tag && result.width > 26) result.width += 6;
    if (kind == box_kind::pill && result.text.empty()) result.width = result.height = 12;
    return result;
}

inline std::vector<box> vertex_boxes(const drawn_graph& drawing, box_kind kind, leeway rules) {
    std::vector<box> boxes;
    boxes.reserve(drawing.graph.vertex_count);
    for (id v = 0; v < drawing.graph.vertex_count; ++v) {
        boxes.push_back(box_around(drawing.label(v), kind, rules));
        boxes.back().vertex = v;
    }
    return boxes;
}

inline double tallest(const std::vector<box>& boxes) {
    double height = 0;
    for (const box& item : boxes) height = std::max(height, item.height);
    return height;
}

inline pen pen_of(const drawn_graph& drawing, id e) {
    if (drawing.is_added(e)) return pen::added;
    return drawing.is_in_tree(e) ? pen::tree : pen::edge;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LABELS_HPP
