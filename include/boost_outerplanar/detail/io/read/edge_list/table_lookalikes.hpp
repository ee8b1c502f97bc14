// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_TABLE_LOOKALIKES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_TABLE_LOOKALIKES_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/line_lookalikes.hpp>
#include <boost_outerplanar/io/types/number.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::edge_list {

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
        const name_set molecules = names_in(0);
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
        constexpr std::size_t most_relations = 16;
        name_set relations;
        bool has_weights = true;
        for (std::size_t row = 0; row < size_; ++row) {
            if (table_.width(row) == 1) continue;
            if (table_.width(row) == 2 || is_numeral(table_.field(row, 1))) return fit::none;
            relations.insert(table_.field(row, 1));
            if (relations.size() > most_relations) return fit::none;
            has_weights = has_weights && is_numeral(table_.field(row, 2));
        }
        const name_set sources = names_in(0);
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
        if (has_known) return fit::certain;
        if (!chains) return fit::none;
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
        if (!has_width[0] && !has_width[3] && has_weights(has_width[1])) return fit::none;
        std::unordered_map<std::string_view, std::size_t> row_of;
        for (std::size_t row = 0; row < size_; ++row) {
            if (!row_of.emplace(table_.field(row, 0), row).second) return fit::none;
        }
        const name_set seconds = names_in(1);
        std::vector<std::pair<std::string_view, std::string_view>> arcs;
        bool is_closed = true;
        bool third_is_vertex = false;
        bool third_is_child = false;  // as in a tree that is listed from its root
        bool is_tree = seconds.size() == size_;
        name_set thirds;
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
                third_is_child = third_is_child || (own != row_of.end() && own->second > row);
                is_tree = is_tree && seconds.count(name) == 0 && thirds.insert(name).second;
            }
        }
        if (is_closed && !arcs.empty() &&
            (has_width[0] || has_width[3] || is_symmetric(std::move(arcs))))
            return fit::certain;
        return (third_is_child && is_tree) || (third_is_vertex && has_width[1]) ? fit::possible
                                                                                : fit::none;
    }

private:
    /// Whether a third field among the first rows is a fraction, or, if all rows have one, occurs
    /// more often than in a list of two neighbours each.
    bool has_weights(bool has_short_rows) const {
        constexpr std::size_t sample_size = 1000;
        std::unordered_map<std::string_view, std::size_t> counts;
        for (std::size_t row = 0; row < std::min(size_, sample_size); ++row) {
            const std::string_view third = table_.field(row, 2);
            if ((contains(third, ".") && is_numeral(third)) ||
                (!has_short_rows && ++counts[third] > 2))
                return true;
        }
        return false;
    }

    name_set names_in(std::size_t column) const {
        name_set names;
        for (std::size_t row = 0; row < size_; ++row) names.insert(table_.field(row, column));
        return names;
    }

    /// Three rows of three numbers are also three weighted edges, so the numbers must tell.
    fit square_at(std::size_t top, std::size_t left) const {
        const std::size_t n = size_ - top;
        if (n < 2) return fit::none;
        const auto cell = [&](std::size_t i, std::size_t j) {
            return parse_number(table_.field(top + i, left + j));
        };
        bool is_labelled = top + left == 2 && table_.width(0) >= n &&
                           (table_.width(0) == n || !is_numeral(table_.field(0, 0)));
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

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_TABLE_LOOKALIKES_HPP
