// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_ASCII_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_ASCII_HPP

#include <boost_outerplanar/detail/config.hpp>

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>

// Small tests on text, free of the locale.

namespace boost_outerplanar::detail::io::read {

inline constexpr std::size_t not_found = std::string_view::npos;

inline bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

inline bool begins_with(std::string_view text, std::string_view start) {
    return text.substr(0, start.size()) == start;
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

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_ASCII_HPP
