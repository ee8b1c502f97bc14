// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_UNICODE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_UNICODE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io {

inline constexpr std::string_view utf8_byte_order_mark = "\xEF\xBB\xBF";

/// The size of the white space, no-break space or byte-order mark that begins `text`, or 0. Text
/// from a web page has the second, and files that were joined end to end have the third.
inline std::size_t blank_size(std::string_view text) {
    if (text.empty() || is_ascii(text[0])) return !text.empty() && is_space(text[0]) ? 1 : 0;
    if (begins_with(text, "\xC2\xA0")) return 2;
    return begins_with(text, utf8_byte_order_mark) ? 3 : 0;
}

inline bool is_high_surrogate(std::uint64_t unit) { return unit >= 0xD800 && unit < 0xDC00; }
inline bool is_low_surrogate(std::uint64_t unit) { return unit >= 0xDC00 && unit < 0xE000; }

inline std::uint64_t join_surrogates(std::uint64_t high, std::uint64_t low) {
    return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

/// Whether a document may hold this code point. NUL is barred, since it would cut C strings short.
inline bool is_character(std::uint64_t code) {
    return code != 0 && code <= 0x10FFFF && !is_high_surrogate(code) && !is_low_surrogate(code);
}

inline void append_utf8(std::string& text, std::uint64_t code) {
    constexpr std::array<unsigned, 4> lead{0x00, 0xC0, 0xE0, 0xF0};
    std::size_t following = 0;
    for (const std::uint64_t bound : {0x80U, 0x800U, 0x10000U}) following += code >= bound ? 1 : 0;
    text += static_cast<char>(lead[following] | code >> (6 * following));
    while (following-- > 0) text += static_cast<char>(0x80 | (code >> (6 * following) & 0x3F));
}

/// The number of bytes in the character that begins `text`, or 0 if they are not UTF-8.
inline std::size_t utf8_length(std::string_view text) {
    constexpr std::array<std::uint64_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
    const unsigned lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) return 1;
    std::size_t length = 0;
    while ((lead << length & 0x80) != 0) ++length;
    if (length < 2 || length > 4 || length > text.size()) return 0;
    std::uint64_t code = lead & (0x7FU >> length);
    for (const char c : text.substr(1, length - 1)) {
        if ((c & 0xC0) != 0x80) return 0;
        code = code << 6 | static_cast<unsigned>(c & 0x3F);
    }
    return code >= least[length] && is_character(code) ? length : 0;
}

/// The offset of the first byte that is not UTF-8, or `not_found`.
inline std::size_t find_invalid_utf8(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t length = is_ascii(text[at]) ? 1 : utf8_length(text.substr(at));
        if (length == 0) return at;
        at += length;
    }
    return not_found;
}

/// The code point of a byte in Windows-1252, which is Latin-1 with signs in place of control codes.
inline std::uint64_t from_windows_1252(char c) {
    constexpr std::u16string_view signs =
        u"\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D"
        u"\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D"
        u"\u017E\u0178";
    const std::uint64_t byte = static_cast<unsigned char>(c);
    return byte >= 0x80 && byte < 0xA0 ? signs[byte - 0x80] : byte;
}

/// The start of `text` in quotes, fit for a message of one line.
inline std::string excerpt(std::string_view text, std::size_t longest = 40) {
    std::string shown = "\"";
    while (!text.empty() && shown.size() <= longest) {
        const std::size_t length = utf8_length(text);
        const bool is_control = static_cast<unsigned char>(text[0]) < ' ' || text[0] == '\x7F' ||
                                (length == 2 && text.substr(0, 2) < "\xC2\xA0");
        if (length == 0 || is_control)
            shown += is_space(text[0]) ? ' ' : '?';
        else
            shown += text.substr(0, length);
        text.remove_prefix(length == 0 ? 1 : length);
    }
    return shown + (text.empty() ? "\"" : "...\"");
}

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_UNICODE_HPP
