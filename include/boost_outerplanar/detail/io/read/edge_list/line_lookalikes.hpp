// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LINE_LOOKALIKES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LINE_LOOKALIKES_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <unordered_set>
#include <utility>
#include <vector>

// The formats that could pass for an edge list, and are told from one by their lines.

namespace boost_outerplanar::detail::io::read::edge_list {

/// How well a text fits a format. It is `possible` where an edge list is as good a reading.
enum class fit { none, possible, certain };

using name_set = std::unordered_set<std::string_view>;

/// Whether each pair is there in both directions, and none is a loop.
template <typename Name>
bool is_symmetric(std::vector<std::pair<Name, Name>> arcs) {
    std::sort(arcs.begin(), arcs.end());
    return std::all_of(arcs.begin(), arcs.end(), [&](const std::pair<Name, Name>& arc) {
        return arc.first != arc.second &&
               std::binary_search(arcs.begin(), arcs.end(), std::pair(arc.second, arc.first));
    });
}

/// Vertices with their labels, a line with only #, and edges between those vertices.
inline fit fits_tgf(std::string_view text) {
    if (!contains(text, "#")) return fit::none;
    name_set ids;
    std::vector<std::string_view> labels;
    for (std::string_view line; (line = take_line(text)) != "#";) {
        if (text.empty() || begins_with(line, "#")) return fit::none;
        if (line.empty()) continue;
        if (!ids.insert(take_word(line)).second) return fit::none;
        labels.push_back(trimmed(line));
    }
    const auto is_id = [&](std::string_view word) { return ids.count(word) != 0; };
    bool has_edge = false;
    while (!text.empty()) {
        std::string_view line = take_line(text);
        if (line.empty()) continue;
        const std::string_view source = take_word(line);
        if (!is_id(source) || !is_id(first_word(line))) return fit::none;
        has_edge = true;
    }
    if (ids.empty()) return fit::none;
    const bool may_be_edges = std::all_of(labels.begin(), labels.end(), is_id);
    return has_edge && !may_be_edges ? fit::certain : fit::possible;
}

/// "# name", and below it that vertex's neighbours, each perhaps with a weight.
inline fit fits_lgl(std::string_view text) {
    if (!begins_with(text, "# ")) return fit::none;
    name_set owners;
    name_set neighbours;
    std::string_view owner;
    bool has_bare_name = false;
    bool has_whole_pair = false;
    while (!text.empty()) {
        std::string_view line = take_line(text);
        const std::string_view first = take_word(line);
        const std::string_view second = take_word(line);
        if (first.empty()) continue;
        if (!line.empty() || first == owner) return fit::none;
        if (first == "#") {
            if (second.empty() || !owners.insert(owner = second).second) return fit::none;
            continue;
        }
        if (!second.empty() && !is_numeral(second)) return fit::none;
        neighbours.insert(first);
        has_bare_name = has_bare_name || second.empty();
        has_whole_pair = has_whole_pair || (is_plain_integer(first) && is_plain_integer(second));
    }
    const auto is_owner = [&](std::string_view name) { return owners.count(name) != 0; };
    if (has_bare_name || std::any_of(neighbours.begin(), neighbours.end(), is_owner))
        return fit::certain;
    return neighbours.empty() || (has_whole_pair && !is_plain_integer(owner)) ? fit::none
                                                                              : fit::possible;
}

/// "n m", perhaps with digits that announce sizes and weights, and then the neighbours of each
/// vertex from 1 to n on a line.
inline fit fits_metis(std::string_view text) {
    std::string_view line = take_line(text);
    while (begins_with(line, "%")) line = take_line(text);
    const auto n = to_unsigned(take_word(line));
    const auto m = to_unsigned(take_word(line));
    const auto flags = to_unsigned(line.empty() ? "0" : take_word(line), 2);
    const auto weights = to_unsigned(line.empty() ? "1" : take_word(line));
    if (!n || !m || !flags || !weights || *m == 0) return fit::none;
    const std::uint64_t skipped = (*flags >> 2 & 1) + (*flags >> 1 & 1) * *weights;
    std::vector<std::pair<std::uint64_t, std::uint64_t>> arcs;
    for (std::uint64_t v = 1; !text.empty();) {
        if (begins_with(line = take_line(text), "%")) continue;
        for (std::uint64_t place = 0; !line.empty(); ++place) {
            const auto number = to_unsigned(take_word(line));
            if (!number || v > *n) return fit::none;
            if (place >= skipped && ((place - skipped) & *flags & 1) == 0)
                arcs.emplace_back(v, *number);
        }
        ++v;
    }
    return arcs.size() == 2 * *m && is_symmetric(std::move(arcs)) ? fit::certain : fit::none;
}

/// "4 bcd,adc,abd,acb": a count, and as many lists of letters.
inline fit fits_plantri_ascii(std::string_view text) {
    std::string_view line = first_line(text);
    const auto n = to_unsigned(take_word(line));
    line = trimmed(line);
    const auto lists = static_cast<std::uint64_t>(std::count(line.begin(), line.end(), ',')) + 1;
    const auto is_part = [&](char c) {
        return c == ',' || (c >= 'a' && static_cast<std::uint64_t>(c - 'a') < lists);
    };
    return lists > 1 && n == lists && std::all_of(line.begin(), line.end(), is_part) ? fit::certain
                                                                                     : fit::none;
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LINE_LOOKALIKES_HPP
