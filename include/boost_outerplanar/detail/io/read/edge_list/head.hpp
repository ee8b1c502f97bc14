// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_HEAD_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_HEAD_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/column_names.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/local_number.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_set>

namespace boost_outerplanar::detail::io::read::edge_list {

/// Where the edges of a table are.
struct edge_list_head {
    std::optional<std::size_t> header;
    std::size_t first_edge = 0;
    std::size_t source_column = 0;
    std::size_t target_column = 1;

    /// Whether the header has known names for the two ends.
    bool names_ends = false;

    /// Whether each row begins with a name that has no field in the header, as R writes them.
    bool has_row_names = false;
};

/// Tells titles and a header from edges. Each guess leaves a warning.
class head_finder {
public:
    head_finder(graph_text& text, const field_table& table)
        : text_(text), table_(table), wanted_(text.options().header) {}

    edge_list_head run() {
        const std::size_t candidates = std::min(table_.size(), field_table::most_head_rows);
        for (std::size_t row = 0; row < candidates && wanted_ != header_row::absent; ++row) {
            if (const auto head = known_header(row))
                return below_titles(row, past_row_names(*head));
            if (heads_row_names(row)) return below_titles(row, past_row_names(unknown_header(row)));
            if (is_surely_edge(row)) break;
            refuse_half_header(row);
        }
        for (std::size_t row = 0; row < candidates && !has_numeric_ends(row) && !recurs(row);
             ++row) {
            if (stands_out(row) && wanted_ != header_row::absent) return guessed_header(row);
        }
        std::size_t row = 0;
        while (row + 1 < candidates && is_title(row)) ++row;
        return below_titles(row, wanted_ == header_row::present
                                     ? unknown_header(row)
                                     : edge_list_head{std::nullopt, row});
    }

private:
    void warn(std::size_t row, const char* assumption) {
        text_.warn(table_.offset(row), excerpt(table_.line(row)) + assumption);
    }

    edge_list_head below_titles(std::size_t count, edge_list_head head) {
        for (std::size_t row = 0; row < count; ++row) warn(row, " was skipped as a title");
        return head;
    }

    /// The first two neighbouring columns whose names `are_pair`.
    template <typename Predicate>
    std::optional<std::size_t> find_pair(std::size_t row, Predicate are_pair) const {
        for (std::size_t column = 0; column + 1 < table_.width(row); ++column) {
            if (are_pair(table_.field(row, column), table_.field(row, column + 1))) return column;
        }
        return std::nullopt;
    }

    /// "start" and "end" after other names are more likely times.
    std::optional<std::size_t> find_common_pair(std::size_t row) const {
        const auto column = find_pair(row, is_common_pair);
        if (!column || row + 1 == table_.size() || recurs(row, *column)) return std::nullopt;
        const std::string first = folded(table_.field(row, *column));
        if (begins_with(folded(table_.field(row + 1, *column)),
                        first.substr(0, first.size() - 1)) ||
            (first == "start" && *column > 1))
            return std::nullopt;
        return column;
    }

    std::optional<edge_list_head> named_ends(std::size_t row, bool is_loose) const {
        std::optional<std::size_t> source;
        std::optional<std::size_t> target;
        for (std::size_t column = table_.width(row); column-- > 0;) {
            const int end = end_named(table_.field(row, column), is_loose);
            if (end != 0) (end == 1 ? source : target) = column;
        }
        if (!source || !target) return std::nullopt;
        // "Roads from Rome to Milan" is wider than the rows below it.
        const bool is_sentence = table_.separator() == ' ' && row + 1 < table_.size() &&
                                 table_.width(row) > table_.width(row + 1) &&
                                 *source + *target != 1;
        if (is_sentence || (is_loose && recurs(row, std::min(*source, *target))))
            return std::nullopt;
        return edge_list_head{row, row + 1, *source, *target, true};
    }

    std::optional<edge_list_head> known_header(std::size_t row) const {
        if (const auto head = named_ends(row, false)) return head;
        if (const auto column = find_common_pair(row))
            return edge_list_head{row, row + 1, *column, *column + 1, true};
        const auto loose = named_ends(row, true);
        const auto noun = [&](std::size_t column) {
            const std::string_view field = table_.field(row, column);
            return field.substr(std::min(field.find_first_of("_ .-"), field.size()));
        };
        return loose && noun(loose->source_column) == noun(loose->target_column) ? loose
                                                                                 : std::nullopt;
    }

    /// Whether each row below has one field more, and begins with its number or a name in quotes.
    bool is_above_row_names(std::size_t row) const {
        std::unordered_set<std::string_view> names;
        return holds_below(row, [&](std::size_t later) {
            const std::string_view name = table_.field(later, 0);
            return table_.width(later) == table_.width(row) + 1 &&
                   (to_unsigned(name) == later - row ||
                    (table_.is_quoted(row) && table_.is_quoted(later)) || table_.width(row) > 2 ||
                    (is_numeral(name) && !looks_numeric(table_.field(later, 2)))) &&
                   names.insert(name).second;
        });
    }

    /// A header of unknown words above row names, such as R's "V1" "V2".
    bool heads_row_names(std::size_t row) const {
        return table_.width(row) > 1 && !is_numeral(table_.field(row, 0)) && !recurs(row) &&
               (table_.is_quoted(row) || find_pair(row, is_numbered_pair)) &&
               is_above_row_names(row);
    }

    edge_list_head past_row_names(edge_list_head head) {
        if (!is_above_row_names(*head.header)) return head;
        if (!head.names_ends || !table_.is_quoted(head.first_edge))
            warn(*head.header,
                 " has one field less than the rows, so their first was read as a row name");
        head.has_row_names = true;
        ++head.source_column;
        ++head.target_column;
        return head;
    }

    /// "source,weight" is no edge.
    void refuse_half_header(std::size_t row) {
        if (table_.width(row) != 2 || end_named(table_.field(row, 0)) == 0) return;
        if (folded(table_.field(row, 1)) == "weight")
            text_.fail(table_.offset(row), "the header row names only one end of the edges");
    }

    /// The ends are a pair such as "gene1" and "gene2", or else the first two columns after any
    /// that numbers the rows. "id,parent,weight" has none such.
    edge_list_head unknown_header(std::size_t row) const {
        const auto is_parent = [&](std::size_t column) {
            return begins_with(folded(table_.field(row, column)), "parent");
        };
        for (std::size_t column = 1; column < table_.width(row); ++column) {
            if (is_parent(column) && folded(table_.field(row, 0)) == "id")
                return {row, row + 1, 0, column};
        }
        const bool is_numbered = is_one_of(table_.field(row, 0), {"", "#"}) ||
                                 (names_numbering(table_.field(row, 0)) && table_.width(row) > 2 &&
                                  folded(table_.field(row, 2)) != "weight");
        const std::size_t first = find_pair(row, is_numbered_pair).value_or(is_numbered ? 1 : 0);
        return {row, row + 1, first, first + 1};
    }

    /// It is one more title, unless it has a field for each column.
    edge_list_head guessed_header(std::size_t row) {
        if (wanted_ == header_row::present) return below_titles(row, unknown_header(row));
        if (table_.width(row) != table_.width(row + 1) && has_shape_of_edge(row + 1))
            return below_titles(row + 1, {std::nullopt, row + 1});
        const edge_list_head head = below_titles(row, unknown_header(row));
        text_.warn(table_.offset(row),
                   excerpt(table_.line(row)) + " was read as a header row, with the ends under " +
                       excerpt(table_.field(row, head.source_column)) + " and " +
                       excerpt(table_.field(row, head.target_column)) +
                       "; if it is an edge, state that there is no header");
        return head;
    }

    /// Whether a later row has one of this row's two fields from `column` on among its own.
    bool recurs(std::size_t row, std::size_t column = 0) const {
        for (std::size_t later = row + 1; later < table_.size(); ++later) {
            for (const std::string_view name :
                 {table_.field(later, column), table_.field(later, column + 1)}) {
                if (!name.empty() &&
                    (name == table_.field(row, column) || name == table_.field(row, column + 1)))
                    return true;
            }
        }
        return false;
    }

    bool has_numeric_ends(std::size_t row) const {
        return is_numeral(table_.field(row, 0)) &&
               (table_.width(row) == 1 || is_numeral(table_.field(row, 1)));
    }

    bool has_shape_of_edge(std::size_t row) const {
        const std::string_view third = table_.field(row, 2);
        return table_.width(row) == 2 ||
               (table_.width(row) == 3 && (looks_numeric(third) || begins_with(third, "{")));
    }

    bool is_surely_edge(std::size_t row) const {
        return has_shape_of_edge(row) && (has_numeric_ends(row) || recurs(row));
    }

    /// Whether there are rows below, and `holds` for them all.
    template <typename Predicate>
    bool holds_below(std::size_t row, Predicate holds) const {
        for (std::size_t later = row + 1; later < table_.size(); ++later) {
            if (!holds(later)) return false;
        }
        return row + 1 < table_.size();
    }

    /// Whether the row has words where all the rows below have numbers.
    bool stands_out(std::size_t row) const {
        if (table_.width(row) < 2) return false;
        if (names_numbering(table_.field(row, 0)) && table_.width(row) > 2 &&
            (table_.field(row, 0).empty() || !looks_numeric(table_.field(row, 2))))
            return holds_below(row,
                               [&](std::size_t later) { return !table_.field(later, 0).empty(); });
        if (holds_below(row, [&](std::size_t later) { return has_numeric_ends(later); }))
            return true;
        for (std::size_t column = 2; column < table_.width(row); ++column) {
            const auto is_number = [&](std::size_t any) {
                return looks_numeric(table_.field(any, column));
            };
            if (!is_number(row) && holds_below(row, is_number)) return true;
        }
        return false;
    }

    /// A row that is neither an edge nor the header of the row below it.
    bool is_title(std::size_t row) const {
        if (has_numeric_ends(row) || recurs(row)) return false;
        if (table_.width(row) == 1) return true;
        if (table_.separator() != ' ' || table_.width(row) == table_.width(row + 1)) return false;
        return !has_shape_of_edge(row) && has_shape_of_edge(table_.size() - 1);
    }

    graph_text& text_;
    const field_table& table_;
    header_row wanted_;
};

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_HEAD_HPP
