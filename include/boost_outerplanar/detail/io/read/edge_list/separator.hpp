// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SEPARATOR_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SEPARATOR_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/arrows.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/local_number.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

// What separates the fields of an edge list.

namespace boost_outerplanar::detail::io::read::edge_list {

inline bool is_comment_line(std::string_view line) {
    line = trimmed(line);
    return begins_with(line, "#") || begins_with(line, "%") || begins_with(line, "//");
}

/// Excel's way to state the separator: a first line such as "sep=;".
inline bool states_separator(std::string_view line) {
    return line.size() == 5 && lower_case(line.substr(0, 4)) == "sep=" &&
           contains(",;|\t ", line.substr(4));
}

inline std::vector<std::string_view> words_of(std::string_view line) {
    std::vector<std::string_view> words;
    for (std::string_view word; !(word = take_word(line)).empty();) words.push_back(word);
    return words;
}

/// Whether the # at `place`, after a space, begins a comment: in "a b # c" and "1 2 #c", but not in
/// "meeting room #5".
inline bool begins_comment(std::string_view line, std::size_t place) {
    if (begins_with(line.substr(place), "# ")) return true;
    const std::string_view before = line.substr(0, place);
    return before.find_last_not_of("0123456789. \t") == not_found && words_of(before).size() >= 2;
}

/// Whether `separator` stands between two fields of the line: outside quotes, and before a comment
/// or one of networkx's dictionaries.
inline bool separates(char separator, std::string_view line) {
    bool in_quotes = false;
    bool has_text = false;
    bool passed = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        if (!in_quotes && at > 0 && is_space(line[at - 1]) && !passed &&
            (c == '{' || (c == '#' && begins_comment(line, at))))
            break;
        if (c == '"') in_quotes = !in_quotes;
        if (c == separator && !in_quotes) {
            passed = has_text;
        } else if (!is_space(c)) {
            if (passed) return true;
            has_text = true;
        }
    }
    return false;
}

/// "a b 1,5": two names and a weight with a decimal comma, or the two names "a b 1" and "5".
inline bool may_end_in_decimal_comma(std::string_view line) {
    const std::size_t comma = line.find(',');
    const std::size_t space = line.rfind(' ');
    return comma != not_found && space < comma && line.find(' ') < space &&
           to_unsigned(line.substr(space + 1, comma - space - 1)) &&
           to_unsigned(line.substr(comma + 1));
}

/// Whether tabs are only white space here: no name has a space, and either tabs pad two columns, or
/// some rows join the same names with a space.
inline bool has_loose_tabs(const std::vector<std::string_view>& sample) {
    std::set<std::string_view> names;
    bool is_padded = false;
    bool has_third_column = false;
    for (const std::string_view line : sample) {
        if (!contains(line, "\t")) continue;
        const std::vector<std::string_view> words = words_of(line);
        for (std::size_t i = 1; i < words.size(); ++i) {
            const char* const end = words[i - 1].data() + words[i - 1].size();
            if (std::find(end, words[i].data(), '\t') == words[i].data()) return false;
        }
        names.insert(words.begin(), words.begin() + 2);
        is_padded = is_padded || contains(line, "\t\t");
        has_third_column = has_third_column || words.size() > 2;
    }
    for (const std::string_view line : sample) {
        if (contains(line, "\t")) continue;
        const std::vector<std::string_view> words = words_of(line);
        if (words.size() > 1 && names.count(words[0]) + names.count(words[1]) != 0) return true;
    }
    return is_padded && !has_third_column;
}

/// How the rows are split. The separator ' ' stands for any run of white space.
struct row_syntax {
    char separator = ' ';

    /// Whether arrows or dashes stand between the names. The separator then comes only after them.
    bool has_arrows = false;
};

/// The first of tab, semicolon and comma that splits most of the rows, or else a space. Names often
/// hold the later ones, and seldom the earlier.
inline char find_separator(graph_text& text, const std::vector<std::string_view>& sample) {
    for (const char separator : {'\t', ';', ','}) {
        const auto splits = [&](std::string_view line) { return separates(separator, line); };
        // Titles are at the top, so the last row has the casting vote.
        const auto votes =
            static_cast<std::size_t>(std::count_if(sample.begin(), sample.end(), splits));
        if (votes == 0 || 2 * votes + (splits(sample.back()) ? 1 : 0) <= sample.size()) continue;
        if (separator == '\t' && has_loose_tabs(sample)) break;
        const auto doubtful = static_cast<std::size_t>(
            std::count_if(sample.begin(), sample.end(), may_end_in_decimal_comma));
        if (separator != ',' || doubtful < votes) return separator;
        text.warn(0, "the commas were read as decimal commas, and not as separators");
    }
    return ' ';
}

/// The two sides of a line's arrow.
struct arrow_sides {
    std::string_view before;
    std::string_view after;
};

/// Empty unless the line has an arrow before any other separator. A dash may be part of a name, and
/// counts only on a line without them.
inline std::optional<arrow_sides> split_at_arrow(std::string_view line) {
    auto found = find_arrow(line, false);
    const std::string_view start = found ? line.substr(0, found->start + found->size) : line;
    for (const char separator : {'\t', ';', ','}) {
        if (separates(separator, start)) return std::nullopt;
    }
    if (!found) found = find_arrow(line, true);
    if (!found) return std::nullopt;
    return arrow_sides{trimmed(line.substr(0, found->start)),
                       trimmed(line.substr(found->start + found->size))};
}

/// What sets off more fields after the second name. Between arrows a name may have spaces, and then
/// it is a tab. But in "a -> b c" or "a -> b, c", the words may be a list of neighbours.
inline char separator_after_arrows(graph_text& text, const std::vector<arrow_sides>& rows) {
    std::vector<std::string_view> rests;
    std::set<std::string_view> sources;
    for (const auto& [before, after] : rows) {
        rests.push_back(after);
        sources.insert(before);
    }
    if (const char separator = find_separator(text, rests); separator != ' ') return separator;
    bool has_spaced_source = false;
    bool has_spaced_target = false;
    bool lists_sources = false;
    for (auto [before, after] : rows) {
        if (separates(',', after) && !may_end_in_decimal_comma(std::string("a ").append(after)))
            return ',';
        has_spaced_source = has_spaced_source || (before[0] != '"' && contains(before, " "));
        const std::string_view first = take_word(after);
        const std::string_view next = take_word(after);
        if (next.empty() || first[0] == '"' || looks_numeric(next) || is_arrow(next) ||
            next[0] == '{' || next[0] == '#')
            continue;
        has_spaced_target = true;
        lists_sources = lists_sources || sources.count(first) + sources.count(next) != 0;
    }
    return has_spaced_source || (has_spaced_target && !lists_sources) ? '\t' : ' ';
}

inline row_syntax find_syntax(graph_text& text) {
    constexpr std::size_t sample_size = 1000;
    if (states_separator(first_line(text.view()))) return {text.view()[4], false};
    std::vector<std::string_view> sample;
    std::vector<arrow_sides> with_arrows;
    for (std::string_view rest = text.view(); !rest.empty() && sample.size() < sample_size;) {
        const std::string_view line = take_line(rest);
        if (line.find_first_not_of(" \t,;") == not_found || is_comment_line(line)) continue;
        sample.push_back(line);
        if (const auto sides = split_at_arrow(line)) with_arrows.push_back(*sides);
    }
    if (!with_arrows.empty() && 2 * with_arrows.size() >= sample.size()) {
        // Below a header of columns, the arrows are parts of names.
        const char separator = separator_after_arrows(text, with_arrows);
        if (separator == ' ' || split_at_arrow(sample[0]) || !separates(separator, sample[0]))
            return {separator, true};
    }
    return {find_separator(text, sample), false};
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SEPARATOR_HPP
