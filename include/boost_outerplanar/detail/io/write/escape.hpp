// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ESCAPE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ESCAPE_HPP

// Users' text, made safe for each format. What is not UTF-8 becomes U+FFFD.

#include <boost_outerplanar/detail/io/unicode.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::write {

inline constexpr std::string_view replacement_character = "\xEF\xBF\xBD";

/// Calls `visit(code, bytes)` for each character.
template <typename Visit>
void for_each_character(std::string_view text, Visit visit) {
    while (!text.empty()) {
        const std::size_t length = utf8_length(text);
        const std::string_view bytes = length > 0 ? text.substr(0, length) : replacement_character;
        char32_t code = static_cast<unsigned char>(bytes[0]);
        if (bytes.size() > 1) code &= 0x7FU >> bytes.size();
        for (const char c : bytes.substr(1)) code = code << 6 | static_cast<char32_t>(c & 0x3F);
        visit(code, bytes);
        text.remove_prefix(length > 0 ? length : 1);
    }
}

/// Whether XML, Graphviz or a terminal would refuse the character, or act on it.
inline bool is_control(char32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0xFFFE || code == 0xFFFF;
}

/// `text` for a message: without control characters, and cut off after `most` characters.
inline std::string shortened(std::string_view text, std::size_t most = 40) {
    std::string result;
    std::size_t count = 0;
    for_each_character(text, [&](char32_t code, std::string_view bytes) {
        if (count++ < most) result += is_control(code) ? replacement_character : bytes;
    });
    return count > most ? result + "..." : result;
}

/// Text that `<<` writes with each character replaced by `Spell(code, bytes)`.
template <std::string_view (*Spell)(char32_t, std::string_view)>
struct spelled {
    std::string_view text;

    friend text_buffer& operator<<(text_buffer& out, spelled item) {
        for_each_character(
            item.text, [&](char32_t code, std::string_view bytes) { out << Spell(code, bytes); });
        return out;
    }
};

inline std::string_view spell_for_xml(char32_t code, std::string_view bytes) {
    if (code == '&') return "&amp;";
    if (code == '<') return "&lt;";
    if (code == '>') return "&gt;";
    if (code == '"') return "&quot;";
    if (code == '\t') return "&#9;";
    if (code == '\n') return "&#10;";
    if (code == '\r') return "&#13;";
    return is_control(code) ? replacement_character : bytes;
}

/// For the content of an element, or the value of an attribute in double quotes.
using xml_text = spelled<spell_for_xml>;

/// With its quotes. `<` is escaped too, so that the JSON can stand in an HTML script element.
inline std::string json_string(std::string_view text) {
    std::string result = "\"";
    for_each_character(text, [&](char32_t code, std::string_view bytes) {
        if (code == '\n') {
            result += "\\n";
        } else if (is_control(code) || code == '<') {
            result += "\\u";
            for (int shift = 12; shift >= 0; shift -= 4)
                result += "0123456789abcdef"[code >> shift & 15];
        } else {
            if (code == '"' || code == '\\') result += '\\';
            result += bytes;
        }
    });
    return result += '"';
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_ESCAPE_HPP
