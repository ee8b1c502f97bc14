// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_HEAD_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_HEAD_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/local_number.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read::edge_list {

/// Where the edges of a table are.
struct edge_list_head {
    std::optional<std::size_t> header;
    std::size_t first_edge = 0;
    std::size_t source_column = 0;
    std::size_t target_column = 1;
};

/// Tells titles and a header from edges. Each guess leaves a warning.
class head_finder {
public:
    head_finder(graph_text& text, const field_table& table)
        : text_(text), table_(table), wanted_(text.options().header) {}

    edge_list_head run() {
        const std::size_t candidates = std::min(table_.size(), field_table::most_head_rows);
        for (std::size_t row = 0; row < candidates && wanted_ != header_row::absent; ++row) {
            if (const auto head = known_header(row)) return below_titles(row, *head);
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

    /// 1 for a name such as "Source" or "from_id", 2 for one such as "Target", and else 0.
    static int end_named(std::string_view field) {
        std::string word = folded(field);
        for (const std::string_view noun : {"id", "name", "label", "node", "vertex"}) {
            if (word.size() > noun.size() && word.substr(word.size() - noun.size()) == noun)
                word.resize(word.size() - noun.size());
            else if (word.size() > noun.size() && begins_with(word, noun))
                word.erase(0, noun.size());
        }
        if (is_one_of(word, {"source", "src", "from", "origin"})) return 1;
        return is_one_of(word, {"target", "tgt", "dst", "dest", "destination", "to"}) ? 2 : 0;
    }

    /// Pairs that head columns as often as they name vertices.
    bool is_common_pair(std::size_t row) const {
        const std::string first = folded(table_.field(row, 0));
        const std::string pair = first + ' ' + folded(table_.field(row, 1));
        const bool is_listed = is_one_of(
            pair, {"node1 node2", "nodea nodeb", "vertex1 vertex2", "id1 id2", "name1 name2",
                   "parent child", "child parent", "tail head", "head tail", "start end"});
        return is_listed && row + 1 < table_.size() && !recurs(row) &&
               !begins_with(folded(table_.field(row + 1, 0)), first.substr(0, first.size() - 1));
    }

    std::optional<edge_list_head> known_header(std::size_t row) const {
        std::optional<std::size_t> source;
        std::optional<std::size_t> target;
        for (std::size_t column = table_.width(row); column-- > 0;) {
            const int end = end_named(table_.field(row, column));
            if (end != 0) (end == 1 ? source : target) = column;
        }
        // "Roads from Rome to Milan" is wider than the rows below it.
        const bool is_sentence = table_.separator() == ' ' && row + 1 < table_.size() &&
                                 table_.width(row) > table_.width(row + 1) && source && target &&
                                 *source + *target != 1;
        if (source && target && !is_sentence) return edge_list_head{row, row + 1, *source, *target};
        if (is_common_pair(row)) return edge_list_head{row, row + 1};
        return std::nullopt;
    }

    /// "source,weight" is no edge.
    void refuse_half_header(std::size_t row) {
        if (table_.width(row) != 2 || end_named(table_.field(row, 0)) == 0) return;
        if (folded(table_.field(row, 1)) == "weight")
            text_.fail(table_.offset(row), "the header row names only one end of the edges");
    }

    /// A first column without a name holds the row numbers of pandas or R.
    edge_list_head unknown_header(std::size_t row) const {
        const std::size_t first = is_one_of(table_.field(row, 0), {"", "#"}) ? 1 : 0;
        return {row, row + 1, first, first + 1};
    }

    /// It is one more title, unless it has a field for each column.
    edge_list_head guessed_header(std::size_t row) {
        if (wanted_ == header_row::present) return below_titles(row, unknown_header(row));
        if (table_.width(row) != table_.width(row + 1) && has_shape_of_edge(row + 1))
            return below_titles(row + 1, {std::nullopt, row + 1});
        const edge_list_head head = below_titles(row, unknown_header(row));
        warn(row, " was read as a header row; if it is an edge, state that there is no header");
        return head;
    }

    /// Whether a later row has one of this row's first two fields among its own.
    bool recurs(std::size_t row) const {
        for (std::size_t later = row + 1; later < table_.size(); ++later) {
            for (const std::string_view name : {table_.field(later, 0), table_.field(later, 1)}) {
                if (!name.empty() && (name == table_.field(row, 0) || name == table_.field(row, 1)))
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
        if (table_.field(row, 0).empty() && table_.width(row) > 2)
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
