// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_PARSER_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_PARSER_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/head.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/python_dictionary.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::edge_list {

/// Turns the rows of an edge list into edges. The format has no standard, so it refuses whatever
/// could as well be something else.
class edge_list_parser {
public:
    edge_list_parser(graph_text& text, const field_table& table, const edge_list_head& head,
                     graph_document& graph)
        : text_(text), table_(table), head_(head), builder_(graph, text, table.offset(0)) {}

    void run() {
        if (head_.header) name_columns(*head_.header);
        has_floating_ends_ = has_floating_ends();
        for (std::size_t row = head_.first_edge; row < table_.size(); ++row) {
            if (!repeats_header(row) && !is_total(row)) read_edge(row);
        }
        check_comments();
        if (head_.header) doubt_lone_word();
        if (!head_.header && text_.options().header == header_row::automatic) doubt_first_edge();
        builder_.finish();
    }

private:
    [[noreturn]] void fail(std::size_t row, const std::string& cause) {
        text_.fail(table_.offset(row), excerpt(table_.line(row)) + cause);
    }

    /// Gephi's "Weight" and "Label" become the names that the other formats use.
    void name_columns(std::size_t row) {
        if (head_.has_row_names) columns_.emplace_back();
        for (std::size_t column = 0; column < table_.width(row); ++column) {
            const std::string lower = lower_case(table_.field(row, column));
            columns_.emplace_back(
                is_one_of(lower, {"weight", "label"}) ? lower : table_.field(row, column));
        }
    }

    /// Whether all ends are whole numbers, and some written 1.0 or 1e+00, as NumPy and pandas do.
    bool has_floating_ends() const {
        bool found = false;
        for (std::size_t row = head_.first_edge; row < table_.size(); ++row) {
            for (const std::size_t column : {head_.source_column, head_.target_column}) {
                const std::string_view field = table_.field(row, column);
                if (is_plain_integer(field)) continue;
                found = field.find_first_of(".+") != not_found &&
                        is_plain_integer(plain_if_whole(field));
                if (!found) return false;
            }
        }
        return found;
    }

    /// As in files that were joined end to end.
    bool repeats_header(std::size_t row) {
        if (!head_.header || table_.line(row) != table_.line(*head_.header)) return false;
        if (!std::exchange(warned_of_header_, true))
            text_.warn(table_.offset(row), "a repeat of the header row was skipped");
        return true;
    }

    /// The last row of a spreadsheet, where the ends are numbers that can be summed.
    bool is_total(std::size_t row) {
        if (row + 1 < table_.size() || std::min(head_.source_column, head_.target_column) == 0 ||
            !is_one_of(lower_case(table_.field(row, 0)), {"total", "sum"}))
            return false;
        text_.warn(table_.offset(row),
                   excerpt(table_.line(row)) + " was skipped as a row of totals");
        return true;
    }

    /// One word among numbers, such as NA, more likely marks a gap than a vertex.
    void doubt_lone_word() {
        const graph_document& graph = builder_.graph();
        const auto is_word = [&](std::size_t v) { return !is_numeral(graph[v].name); };
        const auto [first, last] = vertices(graph);
        if (num_vertices(graph) < 4 || std::count_if(first, last, is_word) != 1) return;
        const std::string& word = graph[*std::find_if(first, last, is_word)].name;
        std::size_t row = head_.first_edge;
        while (table_.field(row, head_.source_column) != word &&
               table_.field(row, head_.target_column) != word)
            ++row;
        text_.warn(table_.offset(row),
                   excerpt(word) + " was read as a vertex, though all the others are numbers");
    }

    void read_edge(std::size_t row) {
        const std::size_t source = end_of(row, head_.source_column);
        const std::size_t target = end_of(row, head_.target_column);
        std::vector<attribute> attributes = head_.header ? named_fields(row) : third_field(row);
        builder_.charge(table_.offset(row), document_builder::cost_of_all(attributes));
        builder_.edge(table_.offset(row), source, target).attributes =
            attribute_list(std::move(attributes));
    }

    std::size_t end_of(std::size_t row, std::size_t column) {
        const std::string_view field = table_.field(row, column);
        const std::string name = has_floating_ends_ ? plain_if_whole(field) : std::string(field);
        if (name.empty())
            fail(row, " lacks a vertex: an edge needs two, separated by " + separator_name());
        const auto [vertex, is_new] =
            builder_.vertex(table_.offset(row), name, is_plain_integer(name));
        if (is_new && !contains(table_.line(row), "\"") && has_stray_sign(name))
            fail(row, " has punctuation around the name " + excerpt(name) +
                          "; if that is part of it, put it in quotes");
        return vertex;
    }

    /// The remains of another notation: "(1, 2)", "a b;" or "1: 2 3".
    bool has_stray_sign(std::string_view name) const {
        if (name.size() == 1 || contains(name, "&")) return false;
        if (contains("([{", name.substr(0, 1)) && name.find_first_of(")]}") == not_found)
            return true;
        return contains(table_.separator() == ' ' ? ",;:" : ",;", name.substr(name.size() - 1));
    }

    std::string separator_name() const {
        if (table_.separator() == ' ') return "white space";
        return table_.separator() == '\t' ? "one tab" : excerpt(std::string(1, table_.separator()));
    }

    std::vector<attribute> named_fields(std::size_t row) {
        if (table_.width(row) > columns_.size()) {
            if (columns_.size() == 2 && table_.separator() == ' ') return third_field(row);
            fail(row, " has " + std::to_string(table_.width(row)) +
                          " fields, but the header row has " + std::to_string(columns_.size()));
        }
        std::vector<attribute> attributes;
        for (std::size_t column = 0; column < table_.width(row); ++column) {
            if (column != head_.source_column && column != head_.target_column &&
                !columns_[column].empty() && !table_.field(row, column).empty())
                attributes.push_back(
                    attribute_of(row, columns_[column], table_.field(row, column)));
        }
        return attributes;
    }

    std::vector<attribute> third_field(std::size_t row) {
        if (table_.width(row) == 2) return {};
        if (table_.width(row) > 3) {
            fail(row, " has " + std::to_string(table_.width(row)) +
                          " fields; more than two names and a weight need a header row such as "
                          "\"source,target,...\", a name that holds a separator needs quotes, and "
                          "an adjacency list or matrix is not read");
        }
        const std::string_view third = table_.field(row, 2);
        if (looks_numeric(third) || is_one_of(lower_case(third), {"nan", "na", "n/a", "inf"}))
            return {attribute_of(row, "weight", third)};
        if (auto entries = read_python_dictionary(third)) return std::move(*entries);
        fail(row, " has " + excerpt(third) +
                      " where a weight belongs; other columns need a header row such as "
                      "\"source,target,...\", a name that holds a separator needs quotes, and an "
                      "adjacency list or matrix is not read");
    }

    attribute attribute_of(std::size_t row, const std::string& name, std::string_view field) {
        if (name != "weight") return {name, std::string(field), is_json_number(field)};
        if (const auto value = plain_number(field)) return {name, *value, is_json_number(*value)};
        if (!std::exchange(warned_of_weight_, true))
            text_.warn(table_.offset(row), "the weight " + excerpt(field) +
                                               " is no plain number, and was kept as text");
        return {name, std::string(field)};
    }

    /// A name may begin with a comment's sign, as "#tag" and "#N/A" do.
    void check_comments() {
        bool warned = false;
        for (const auto& [first, second] : table_.comment_starts()) {
            const auto offset = static_cast<std::size_t>(first.data() - text_.view().data());
            if (builder_.find_vertex(std::string(first))) {
                text_.fail(offset, "the line may be a comment or an edge of the vertex " +
                                       excerpt(first) + "; put the name in quotes");
            }
            const std::string uncommented(
                trimmed(first.substr(std::min(first.find_first_not_of("#%/"), first.size()))));
            if (warned || uncommented.empty() || builder_.find_vertex(uncommented) ||
                !builder_.find_vertex(std::string(second)))
                continue;
            text_.warn(offset, "the line was read as a comment; if " + excerpt(first) +
                                   " is a name, put it in quotes");
            warned = true;
        }
    }

    /// Whether the first row is "n m" or "n n m", where m counts the other rows and n leaves room
    /// for their vertices.
    bool may_begin_with_counts() const {
        const std::size_t row = head_.first_edge;
        const std::size_t others = table_.size() - row - 1;
        const auto n = to_unsigned(table_.field(row, 0));
        const auto is_count = [&](std::size_t column) {
            return others != 0 && to_unsigned(table_.field(row, column)) == others;
        };
        if (!n || !(is_count(1) || (table_.field(row, 0) == table_.field(row, 1) && is_count(2))))
            return false;
        const graph_document& graph = builder_.graph();
        std::size_t used = 0;
        for (std::size_t v = 0; v < num_vertices(graph); ++v) {
            const bool is_first_end =
                graph[v].name == table_.field(row, 0) || graph[v].name == table_.field(row, 1);
            const std::size_t in_first_row = table_.field(row, 0) == table_.field(row, 1) ? 2 : 1;
            if (degree(v, graph) > (is_first_end ? in_first_row : 0)) ++used;
        }
        return used <= *n;
    }

    /// A header with unknown words looks like an edge that touches no other, and "n m" like any
    /// edge.
    void doubt_first_edge() {
        const graph_document& graph = builder_.graph();
        const std::size_t row = head_.first_edge;
        const bool may_be_counts = may_begin_with_counts();
        const bool may_be_header = num_edges(graph) > 2 && num_vertices(graph) > 1 &&
                                   degree(0, graph) == 1 && degree(1, graph) == 1 &&
                                   !graph[0].name_is_number &&
                                   num_vertices(graph) < 2 * num_edges(graph);
        if (!may_be_counts && !may_be_header) return;
        text_.warn(table_.offset(row),
                   excerpt(table_.line(row)) + " was read as an edge; if it is " +
                       (may_be_counts ? "the counts of vertices and edges" : "a title or header") +
                       ", state that there is a header row");
    }

    graph_text& text_;
    const field_table& table_;
    edge_list_head head_;
    document_builder builder_;
    std::vector<std::string> columns_;
    bool has_floating_ends_ = false;
    bool warned_of_header_ = false;
    bool warned_of_weight_ = false;
};

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_PARSER_HPP
