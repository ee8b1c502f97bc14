// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOOKALIKES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOOKALIKES_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/foreign_formats.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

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
        if (!is_id(take_word(line)) || !is_id(take_word(line))) return fit::none;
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

/// Whether the word is made of atoms and bonds, with its branches and rings closed.
inline bool is_smiles(std::string_view word) {
    std::ptrdiff_t branches = 0;
    unsigned open_rings = 0;
    bool has_ring = false;
    bool is_aromatic = false;
    bool has_atom = false;
    for (std::size_t at = 0; at < word.size(); ++at) {
        const std::string_view sign = word.substr(at, 1);
        if (is_one_of(word.substr(at, 2), {"Cl", "Br"})) ++at;
        if (sign == "[" && (at = word.find(']', at)) == not_found) return false;
        if (contains("BCNOPSFI[bcnops", sign)) {
            has_atom = true;
            is_aromatic = is_aromatic || sign >= "a";
        } else if (!has_atom || !contains("0123456789()-=#:/\\.%*", sign)) {
            return false;
        } else if (is_digit(sign[0])) {
            open_rings ^= 1U << (sign[0] - '0');
            has_ring = true;
        }
        branches += (sign == "(" ? 1 : 0) - (sign == ")" ? 1 : 0);
    }
    return has_atom && branches == 0 && open_rings == 0 && (has_ring || !is_aromatic);
}

/// Tests the rows of a table against the formats that could pass for an edge list.
class table_lookalikes {
public:
    explicit table_lookalikes(const field_table& table) : table_(table), size_(table.size()) {}

    /// A molecule on each row, and perhaps its name, which is no molecule of another row.
    fit smiles() const {
        for (std::size_t column = 0; column < table_.width(0) && size_ > 1; ++column) {
            if (contains(lower_case(table_.field(0, column)), "smiles") &&
                is_smiles(table_.field(1, column)))
                return fit::certain;
        }
        bool is_telling = false;
        bool has_bond = false;
        for (std::size_t row = 0; row < size_; ++row) {
            const std::string_view word = table_.field(row, 0);
            if (!is_smiles(word)) return fit::none;
            has_bond = has_bond || word.size() > 1;
            is_telling =
                is_telling || contains(word, "CC") || word.find_first_of("(=#[c") != not_found;
        }
        const name_set molecules = column_from(0, 0);
        for (std::size_t row = 0; row < size_; ++row) {
            if (molecules.count(table_.field(row, 1)) != 0) return fit::none;
        }
        if (is_telling) return fit::certain;
        return has_bond ? fit::possible : fit::none;
    }

    /// Rows of `width` fields: 1, 2 and so on, a base, and at `column` the partner or 0.
    fit base_pairs(std::size_t width, std::size_t column) const {
        const auto is_base = [&](std::size_t row, std::uint64_t number) {
            return row < size_ && table_.width(row) == width &&
                   to_unsigned(table_.field(row, 0)) == number &&
                   table_.field(row, 1).size() == 1 && is_letter(table_.field(row, 1)[0]);
        };
        std::size_t first = 0;
        while (first < field_table::most_head_rows && !is_base(first, 1)) ++first;
        std::vector<std::pair<std::uint64_t, std::uint64_t>> pairs;
        std::size_t count = 0;
        for (; is_base(first + count, count + 1); ++count) {
            const auto partner = to_unsigned(table_.field(first + count, column));
            if (!partner) return fit::none;
            if (*partner != 0) pairs.emplace_back(count + 1, *partner);
        }
        return count > 2 && is_symmetric(std::move(pairs)) ? fit::certain : fit::none;
    }

    /// "a pp b": between the names stands one of a few relations, which is no vertex.
    fit sif() const {
        if (table_.separator() != ' ' && table_.separator() != '\t') return fit::none;
        name_set relations;
        bool has_weights = true;
        for (std::size_t row = 0; row < size_; ++row) {
            if (table_.width(row) == 1) continue;
            if (table_.width(row) == 2 || is_numeral(table_.field(row, 1))) return fit::none;
            relations.insert(table_.field(row, 1));
            has_weights = has_weights && is_numeral(table_.field(row, 2));
        }
        const name_set sources = column_from(0, 0);
        bool has_known = false;
        for (const std::string_view relation : relations) {
            if (sources.count(relation) != 0) return fit::none;
            has_known = has_known || begins_with(relation, "interact") ||
                        is_one_of(relation, {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp",
                                             "activates", "inhibits", "binds", "regulates"});
        }
        bool chains = false;
        for (std::size_t row = 0; row < size_; ++row)
            chains = chains || sources.count(table_.field(row, 2)) != 0;
        if (has_known && relations.size() <= 8) return fit::certain;
        if (!chains || relations.size() > std::min<std::size_t>(size_, 8)) return fit::none;
        if (!has_weights) return fit::certain;
        return relations.size() <= 3 ? fit::possible : fit::none;
    }

    /// A square of numbers, perhaps with a row above it and a column before it.
    fit matrix() const {
        fit best = fit::none;
        for (const std::size_t top : {0U, 1U}) {
            for (const std::size_t left : {0U, 1U}) best = std::max(best, square_at(top, left));
        }
        return best;
    }

    /// "a: b, c" on each row.
    fit list_with_colons() const {
        name_set owners;
        bool is_spaced = true;
        bool is_irregular = false;
        for (std::size_t row = 0; row < size_; ++row) {
            const std::string_view line = table_.line(row);
            const std::size_t colon = line.find(':');
            const bool is_first =
                contains(table_.field(row, 0), ":") || begins_with(table_.field(row, 1), ":");
            if (!is_first || line[0] == '"' ||
                !owners.insert(trimmed(line.substr(0, colon))).second)
                return fit::none;
            is_spaced = is_spaced && (colon + 1 == line.size() || is_space(line[colon + 1]));
            is_irregular =
                is_irregular || table_.width(row) != 2 || ends_with(table_.field(row, 0), ":");
        }
        for (std::size_t row = 0; row < size_; ++row) {
            const std::string_view first = table_.field(row, 0);
            if (owners.count(trimmed(first.substr(first.find(':') + 1))) +
                    owners.count(table_.field(row, 1)) !=
                0)
                return fit::certain;
        }
        if (!is_spaced) return fit::none;
        return is_irregular ? fit::certain : fit::possible;
    }

    /// Each row has a vertex of its own, and its neighbours.
    fit list_of_neighbours() const {
        std::array<bool, 4> has_width{};  // 1, 2, 3 and more
        for (std::size_t row = 0; row < size_; ++row)
            has_width[std::min<std::size_t>(table_.width(row), 4) - 1] = true;
        if (size_ < 2 || (!has_width[0] && !has_width[2] && !has_width[3])) return fit::none;
        std::unordered_map<std::string_view, std::size_t> row_of;
        for (std::size_t row = 0; row < size_; ++row) {
            if (!row_of.emplace(table_.field(row, 0), row).second) return fit::none;
        }
        const name_set seconds = column_from(0, 1);
        std::vector<std::pair<std::string_view, std::string_view>> arcs;
        bool is_closed = true;
        bool third_is_vertex = false;
        bool third_is_child = false;  // as in a tree that is listed from its root
        for (std::size_t row = 0; row < size_; ++row) {
            for (std::size_t column = 1; column < table_.width(row); ++column) {
                const std::string_view name = table_.field(row, column);
                if (name == table_.field(row, column - 1) || name == table_.field(row, 0))
                    return fit::none;
                arcs.emplace_back(table_.field(row, 0), name);
                const auto own = row_of.find(name);
                is_closed = is_closed && own != row_of.end();
                if (column != 2) continue;
                third_is_vertex =
                    third_is_vertex || own != row_of.end() || seconds.count(name) != 0;
                third_is_child = third_is_child || (own != row_of.end() && own->second > row &&
                                                    seconds.count(name) == 0);
            }
        }
        if (is_closed && !arcs.empty() &&
            (has_width[0] || has_width[3] || is_symmetric(std::move(arcs))))
            return fit::certain;
        return third_is_child || (third_is_vertex && has_width[1]) ? fit::possible : fit::none;
    }

private:
    name_set column_from(std::size_t first_row, std::size_t column) const {
        name_set names;
        for (std::size_t row = first_row; row < size_; ++row)
            names.insert(table_.field(row, column));
        return names;
    }

    /// Three rows of three numbers are also three weighted edges, so the numbers must tell.
    fit square_at(std::size_t top, std::size_t left) const {
        const std::size_t n = size_ - top;
        if (n < 2) return fit::none;
        const auto cell = [&](std::size_t i, std::size_t j) {
            return parse_number(table_.field(top + i, left + j));
        };
        bool is_labelled = top + left == 2 && table_.width(0) >= n;
        bool is_binary = true;
        bool is_mirrored = true;
        bool has_zero_diagonal = true;
        for (std::size_t i = 0; i < n; ++i) {
            if (table_.width(top + i) != left + n) return fit::none;
            is_labelled =
                is_labelled && table_.field(0, table_.width(0) - n + i) == table_.field(1 + i, 0);
            for (std::size_t j = 0; j < n; ++j) {
                const auto value = cell(i, j);
                if (!value) return fit::none;
                is_binary = is_binary && (value == 0.0 || value == 1.0);
                is_mirrored = is_mirrored && value == cell(j, i);
                has_zero_diagonal = has_zero_diagonal && (i != j || value == 0.0);
            }
        }
        if (is_labelled) return fit::certain;
        const bool is_below_edge =
            top == 1 && table_.width(0) > 1 && is_numeral(table_.field(0, 1));
        if (is_below_edge || (n == 2 && left == 1 && !(is_mirrored && has_zero_diagonal)))
            return fit::none;
        if (n > 2 && (is_binary || (is_mirrored && has_zero_diagonal))) return fit::certain;
        return has_zero_diagonal || (n > 2 && is_mirrored) ? fit::possible : fit::none;
    }

    const field_table& table_;
    std::size_t size_;
};

/// Refuses a table that is surely in another format, and warns of one that may be. Only a matrix
/// has row names too.
inline void rule_out_lookalikes(graph_text& text, const field_table& table, bool has_row_names) {
    const std::string_view all = trimmed(text.view());
    const table_lookalikes rows(table);
    const std::array<std::pair<fit, const foreign_format*>, 11> fits{{
        {fits_tgf(all), &foreign::tgf},
        {fits_lgl(all), &foreign::lgl},
        {fits_metis(all), &foreign::metis},
        {fits_plantri_ascii(all), &foreign::plantri_ascii},
        {rows.smiles(), &foreign::smiles},
        {rows.base_pairs(3, 2), &foreign::bpseq},
        {rows.base_pairs(6, 4), &foreign::connect_table},
        {rows.matrix(), &foreign::matrix},
        {rows.list_with_colons(), &foreign::adjacency_list},
        {rows.sif(), &foreign::sif},
        {rows.list_of_neighbours(), &foreign::adjacency_list},
    }};
    const auto [best, format] =
        has_row_names
            ? std::pair(rows.matrix(), &foreign::matrix)
            : *std::max_element(fits.begin(), fits.end(),
                                [](const auto& a, const auto& b) { return a.first < b.first; });
    if (best == fit::certain)
        text.fail(0, format->refusal() + R"(. If it is an edge list, state the format "edges")");
    if (best == fit::possible)
        text.warn(0, "this was read as an edge list, but it may be " + std::string(format->name) +
                         ", which is not read");
}

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_LOOKALIKES_HPP
