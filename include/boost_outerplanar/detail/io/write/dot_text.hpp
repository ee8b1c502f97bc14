// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_TEXT_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_TEXT_HPP

// Users' text in DOT.

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/dot_label.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/write/drawn_graph.hpp>
#include <boost_outerplanar/detail/io/write/escape.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::write {

/// A label that Graphviz shows as `text`. It acts on backslashes and on entities.
inline std::string dot_label(std::string_view text) {
    if (!contains(text, "\\") && plain_dot_name(text) == text) return std::string(text);
    std::string result;
    for (const char c : text) {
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

/// The same for the attribute `label` of an item: as its file had it, if that was DOT.
inline std::string dot_label_of(const description& item) {
    const attribute* const spelling = item.as_written.find("label");
    return spelling != nullptr ? spelling->value : dot_label(item.value("label"));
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

/// The same, but a plain word or a whole number goes without quotes.
inline std::string dot_word(std::string_view text) {
    const auto is_part = [](char c) { return is_letter(c) || is_digit(c) || c == '_'; };
    const bool is_word =
        !text.empty() && !is_digit(text[0]) && std::all_of(text.begin(), text.end(), is_part) &&
        !is_one_of(lower_case(text), {"node", "edge", "graph", "digraph", "subgraph", "strict"});
    return text.size() < 100 && (is_word || is_plain_integer(text)) ? std::string(text)
                                                                    : dot_string(text);
}

/// `markup` between angle brackets. If its own do not pair up it would end early, and is quoted.
inline std::string dot_html(std::string_view markup) {
    std::string result = "<";
    std::ptrdiff_t depth = 0;
    bool is_sound = true;
    for_each_character(markup, [&](char32_t code, std::string_view bytes) {
        depth += static_cast<int>(code == '<') - static_cast<int>(code == '>');
        is_sound = is_sound && depth >= 0;
        result += is_control(code) && !is_space(bytes[0]) ? replacement_character : bytes;
    });
    return is_sound && depth == 0 ? result + '>' : dot_string(markup);
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DOT_TEXT_HPP
