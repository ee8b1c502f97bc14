// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_ASCII_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_ASCII_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

// Small tests on text, free of the locale.

namespace boost_outerplanar::detail::io {

inline constexpr std::size_t not_found = std::string_view::npos;

inline bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

inline bool begins_with(std::string_view text, std::string_view start) {
    return text.size() >= start.size() && std::string_view(text.data(), start.size()) == start;
}

inline bool ends_with(std::string_view text, std::string_view end) {
    return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
}

inline bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != not_found;
}

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), text) != words.end();
}

inline std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

inline std::string_view first_line(std::string_view text) {
    return text.substr(0, text.find('\n'));
}

/// Takes the first line off `text`, and returns it without the white space around it.
inline std::string_view take_line(std::string_view& text) {
    const std::string_view line = first_line(text);
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return trimmed(line);
}

/// Takes the first word off `text`. It is empty if there is none.
inline std::string_view take_word(std::string_view& text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    std::size_t size = 0;
    while (size < text.size() && !is_space(text[size])) ++size;
    const std::string_view word = text.substr(0, size);
    text.remove_prefix(size);
    return word;
}

inline std::string_view first_word(std::string_view text) { return take_word(text); }

/// Whether `text` has characters, and only those of `alphabet`.
inline bool consists_of(std::string_view text, std::string_view alphabet) {
    return !text.empty() && text.find_first_not_of(alphabet) == not_found;
}

inline std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (is_letter(c)) c |= 'a' - 'A';
    }
    return lower;
}

/// The form in which names of encodings, formats and columns are compared: "UTF-8" becomes "utf8".
inline std::string folded(std::string_view text) {
    std::string word = lower_case(text);
    const auto is_filler = [](char c) { return c == '-' || c == '_' || c == '.' || c == ' '; };
    word.erase(std::remove_if(word.begin(), word.end(), is_filler), word.end());
    return word;
}

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_ASCII_HPP
