// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_ARROWS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_ARROWS_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/unicode.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>

namespace boost_outerplanar::detail::io::read::edge_list {

/// An arrow or a dash between two names, as a part of its line.
struct arrow {
    std::size_t start = 0;
    std::size_t size = 0;
    bool points_left = false;
};

/// The arrow that begins `text`, or one of size 0. In ASCII it is a shaft of - or = with a head at
/// one end or both. The others are those of Unicode's blocks of arrows and dingbats.
inline arrow arrow_at(std::string_view text) {
    if (text.front() == '\xE2') {
        const std::string_view sign = text.substr(0, 3);
        const auto is_within = [&](std::string_view first, std::string_view last) {
            return sign >= first && sign <= last;
        };
        if (!is_within("\xE2\x86\x90", "\xE2\x87\xBF") &&
            !is_within("\xE2\x9E\x94", "\xE2\x9E\xBE") &&
            !is_within("\xE2\x9F\xB0", "\xE2\x9F\xBF") &&
            !is_within("\xE2\xA4\x80", "\xE2\xA5\xBF") &&
            !is_within("\xE2\xAC\x80", "\xE2\xAC\x8D") &&
            !is_within("\xE2\xAD\xA0", "\xE2\xAE\x95"))
            return {};
        const bool points_left = is_one_of(
            sign, {"\xE2\x86\x90", "\xE2\x87\x90", "\xE2\x9F\xB5", "\xE2\x9F\xB8", "\xE2\xAC\x85"});
        const bool is_emoji = begins_with(text.substr(3), "\xEF\xB8\x8F");
        return {0, is_emoji ? 6U : 3U, points_left};
    }
    constexpr std::size_t longest = 8;
    const std::size_t left = text.front() == '<' ? 1 : 0;
    if (left == 0 && text.front() != '-' && text.front() != '=' && text.front() != '~') return {};
    text = text.substr(0, longest);
    const std::size_t end = std::min(text.find_first_not_of("-=~", left), text.size());
    const std::size_t right = std::min(text.find_first_not_of('>', end), text.size()) - end;
    if (end == left || left + right == 0) return {};
    return {0, end + right, right == 0};
}

/// The size of the dash at `at`: two hyphens or more with a space on both sides or on neither, or
/// else one dash between spaces.
inline std::size_t dash_at(std::string_view line, std::size_t at) {
    const std::string_view rest = line.substr(at);
    const bool follows_space = at > 0 && is_space(line[at - 1]);
    if (begins_with(rest, "--") && (at == 0 || line[at - 1] != '-')) {
        const std::size_t size = std::min(rest.find_first_not_of('-'), rest.size());
        return follows_space == (size < rest.size() && is_space(rest[size])) ? size : 0;
    }
    if (!follows_space) return 0;
    const std::string_view word = first_word(rest.substr(0, 4));
    return !is_space(rest[0]) && is_one_of(word, {"-", "\xE2\x80\x93", "\xE2\x80\x94"})
               ? word.size()
               : 0;
}

/// The first arrow, or the first of the `dashes`, with text on both sides. It is outside quotes,
/// and before any comment or dictionary.
inline std::optional<arrow> find_arrow(std::string_view line, bool dashes) {
    line = line.substr(0, line.find_last_not_of(" \t") + 1);
    bool in_quotes = false;
    bool has_text = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] == '"') in_quotes = !in_quotes;
        if (has_text && !in_quotes) {
            if (is_space(line[at - 1]) && (line[at] == '{' || begins_with(line.substr(at), "# ")))
                break;
            arrow found = dashes ? arrow{0, dash_at(line, at), false} : arrow_at(line.substr(at));
            found.start = at;
            if (found.size != 0)
                return at + found.size < line.size() ? std::optional(found) : std::nullopt;
        }
        has_text = has_text || !is_space(line[at]);
    }
    return std::nullopt;
}

/// Whether the whole field is an arrow or two hyphens.
inline bool is_arrow(std::string_view field) {
    return !field.empty() && std::max(arrow_at(field).size, dash_at(field, 0)) == field.size();
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_ARROWS_HPP
