// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LABELS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LABELS_HPP

// How large a label is. The font is not known, so the widths are those of a wide one.

#include <boost_outerplanar/detail/io/write/escape.hpp>
#include <boost_outerplanar/detail/io/write/scene.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace boost_outerplanar::detail::io::write {

/// In font sizes. SVG and TikZ break the lines of a label that are longer.
inline constexpr double usual_line_length = 14;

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

/// The size of `text` in pixels, in even numbers.
inline page_size text_size(std::string_view text, double font_size) {
    const spot size = measure(text);
    return {2 * std::ceil(size.x * font_size / 2), 2 * std::ceil(size.y * font_size / 2)};
}

/// The size of a rectangular vertex or field with that text.
inline page_size padded_size(std::string_view text, double font_size) {
    const page_size size = text_size(text, font_size);
    return {size.width <= 18 ? 26 : size.width + 14, size.height + 10};
}

/// A small box that just holds `label`.
inline box tag_around(std::string_view label, const box_look& look = look_reader::tag_look(),
                      double line_length = usual_line_length) {
    box tag;
    tag.kind = box_kind::tag;
    tag.look = look;
    tag.text = wrapped(label, line_length);
    const page_size size = text_size(tag.text, look.font_size);
    tag.width = std::max(size.width + 4, 12.0);
    tag.height = size.height + 1;
    return tag;
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_LABELS_HPP
