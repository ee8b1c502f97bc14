// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_PYTHON_DICTIONARY_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_PYTHON_DICTIONARY_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/io/types/document.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io::read::edge_list {

/// The offset of the first `sign` outside quotes and brackets, or the size of the text.
inline std::size_t find_python_sign(std::string_view text, char sign) {
    char quote = '\0';
    std::ptrdiff_t depth = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (quote != '\0') {
            if (c == '\\') ++at;
            if (c == quote) quote = '\0';
        } else if (c == sign && depth == 0) {
            return at;
        } else if (c == '\'' || c == '"') {
            quote = c;
        } else {
            depth += (contains("([{", {&c, 1}) ? 1 : 0) - (contains(")]}", {&c, 1}) ? 1 : 0);
        }
    }
    return text.size();
}

/// The text of a string literal. Anything else stays as it is written.
inline std::string python_text(std::string_view value) {
    if (value.size() < 2 || !contains("'\"", value.substr(0, 1)) || value.back() != value.front())
        return std::string(value);
    std::string text;
    for (std::size_t at = 1; at + 1 < value.size(); ++at) {
        const std::size_t escape =
            value[at] == '\\' ? std::string_view("\\'\"nt").find(value[at + 1]) : not_found;
        text += escape == not_found ? value[at] : "\\'\"\n\t"[escape];
        if (escape != not_found) ++at;
    }
    return text;
}

/// The entries of {'weight': 2, 'colour': 'red'}, or nothing if the text is no dictionary.
inline std::optional<std::vector<attribute>> read_python_dictionary(std::string_view text) {
    if (!begins_with(text, "{") || text.back() != '}') return std::nullopt;
    std::vector<attribute> entries;
    for (text = trimmed(text.substr(1, text.size() - 2)); !text.empty();) {
        const std::string_view entry = text.substr(0, find_python_sign(text, ','));
        const std::size_t colon = find_python_sign(entry, ':');
        if (colon == entry.size()) return std::nullopt;
        const std::string_view value = trimmed(entry.substr(colon + 1));
        entries.push_back({python_text(trimmed(entry.substr(0, colon))), python_text(value),
                           is_json_number(value)});
        text.remove_prefix(entry.size() + (entry.size() < text.size() ? 1 : 0));
    }
    return entries;
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_PYTHON_DICTIONARY_HPP
