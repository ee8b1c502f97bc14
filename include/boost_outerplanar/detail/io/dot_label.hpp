// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_DOT_LABEL_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_DOT_LABEL_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/entities.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

// The text that Graphviz would show for a label.

namespace boost_outerplanar::detail::io {

/// `expand(letter)` gives the text of the escapes \N, \G, \E, \T and \H.
template <typename Expand>
std::string plain_dot_label(std::string_view label, Expand expand) {
    std::string shown;
    while (!label.empty()) {
        if (label.front() != '\\' || label.size() == 1) {
            label.remove_prefix(append_html_character(shown, label));
            continue;
        }
        const std::string_view letter = label.substr(1, 1);
        label.remove_prefix(2);
        if (contains("NGETH", letter))
            shown += expand(letter.front());
        else if (!contains("nlr", letter))
            shown += letter;
        else if (!label.empty())  // these escapes end a line, so the last begins no new one
            shown += '\n';
    }
    return shown;
}

/// The text that a name shows where it stands in a label.
inline std::string plain_dot_name(std::string_view name) {
    return plain_dot_label(name, [](char letter) { return std::string(1, letter); });
}

/// Drops tags and comments. A break or a row of a table ends a line, and a cell ends a word.
template <typename Expand>
std::string plain_html_label(std::string_view label, Expand expand) {
    std::string shown;
    char gap = '\0';  // what must come before more text
    while (!label.empty()) {
        std::size_t length = 1;
        if (begins_with(label, "<!--")) {
            length = std::min(label.find("-->"), label.size() - 3) + 3;
        } else if (label.front() == '<') {
            length = std::min(label.find('>'), label.size() - 1) + 1;
            const std::string_view tag = label.substr(1, length - 1);
            const std::string name = lower_case(tag.substr(0, tag.find_first_of(" \t\n/>", 1)));
            if (name == "br" || name == "/tr") gap = '\n';
            if (name == "/td" && gap == '\0') gap = ' ';
        } else if (is_space(label.front())) {
            if (gap == '\0') gap = ' ';
        } else {
            if (gap != '\0' && !shown.empty()) shown += gap;
            gap = '\0';
            if (label.size() > 1 && label[0] == '\\' && contains("NGETH", label.substr(1, 1))) {
                shown += expand(label[1]);
                length = 2;
            } else {
                length = append_html_character(shown, label);
            }
        }
        label.remove_prefix(length);
    }
    return shown;
}

}  // namespace boost_outerplanar::detail::io

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_DOT_LABEL_HPP
