// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DIMACS_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DIMACS_SOURCE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <cstddef>
#include <cstdint>
#include <deque>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read::dimacs {

inline bool is_comment(std::string_view line) {
    return line.empty() || line[0] == 'c' || line[0] == '%' || line[0] == '#';
}

/// Whether the first line that is no comment has the form "p edge 5 10".
inline bool begins_as_dimacs(std::string_view text) {
    std::string_view line;
    while (!text.empty() && is_comment(line)) line = take_line(text);
    return take_word(line) == "p" && !is_numeral(take_word(line)) && to_unsigned(take_word(line)) &&
           to_unsigned(take_word(line));
}

/// Reads a problem line, and the lines of edges (e), arcs (a) and vertices (n) after it. In the
/// dialect of the PACE challenge, an edge has no letter.
class parser {
public:
    explicit parser(graph_text& text) : text_(text) {
        for (std::string_view rest = text.view(); !rest.empty();) {
            const std::string_view line = take_line(rest);
            if (!is_comment(line)) read_line(line);
        }
        if (problem_.empty()) text_.fail(0, R"(there is no line such as "p edge 5 10")");
        if (has_zero_ && last_at_) {
            text_.fail(*last_at_, "the vertices run from 0 to " + std::to_string(vertex_count_) +
                                      ", one more than the problem line states");
        }
        // Some writers list each edge in both directions, and count it once.
        const std::uint64_t listed = edges_.size();
        if (listed != edge_count_ && listed != 2 * edge_count_) {
            text_.warn(offset_, "the problem line states " + std::to_string(edge_count_) +
                                    " edges, but there are " + std::to_string(listed));
        }
    }

    std::size_t vertex_count() const { return vertex_count_; }

    /// The vertices are numbered from 1, unless one is 0.
    void fill(graph_document& graph) {
        document_builder builder(graph, text_, offset_);
        const std::size_t first = has_zero_ ? 0 : 1;
        builder.number_vertices(first);
        builder.info().directed = has_arcs_;
        for (const record& node : nodes_)
            graph[node.source - first].attributes = attributes_of(builder, node, {"value"});
        for (const record& edge : edges_) {
            attribute_list& own =
                builder.edge(edge.offset, edge.source - first, edge.target - first).attributes;
            if (problem_ == "min")
                own = attributes_of(builder, edge, {"lower", "capacity", "cost"});
            else
                own = attributes_of(builder, edge, {problem_ == "max" ? "capacity" : "weight"});
        }
        builder.finish();
    }

private:
    struct record {
        std::size_t offset = 0;
        std::size_t source = 0;
        std::size_t target = 0;
        std::string_view values;
    };

    std::size_t offset_of(std::string_view part) const {
        return static_cast<std::size_t>(part.data() - text_.view().data());
    }

    void read_line(std::string_view line) {
        const std::size_t offset = offset_of(line);
        const std::string_view kind = is_digit(line[0]) ? "e" : take_word(line);
        if (problem_.empty()) {
            if (kind != "p") text_.fail_expecting(offset, R"(a line such as "p edge 5 10")");
            read_problem(offset, line);
        } else if (kind == "e" || kind == "a") {
            has_arcs_ = has_arcs_ || kind == "a";
            text_.require_edges(offset, edges_.size() + 1);
            edges_.push_back({offset, take_vertex(offset, line), take_vertex(offset, line), line});
        } else if (kind == "n") {
            nodes_.push_back({offset, take_vertex(offset, line), 0, line});
        } else if (!is_one_of(kind, {"d", "v", "x"})) {  // how a geometric graph was generated
            text_.fail_expecting(offset, R"(a line that begins with "e", "a", "n" or "c")");
        }
    }

    void read_problem(std::size_t offset, std::string_view line) {
        offset_ = offset;
        problem_ = take_word(line);
        if (is_one_of(problem_, {"cnf", "wcnf", "sat"}))
            text_.fail(offset, "this is a formula in DIMACS CNF, and not a graph");
        const auto vertices = to_unsigned(take_word(line));
        const auto edges = to_unsigned(take_word(line));
        if (!vertices || !edges) text_.fail_expecting(offset, R"(a line such as "p edge 5 10")");
        text_.require_vertices(offset, *vertices);
        vertex_count_ = static_cast<std::size_t>(*vertices);
        edge_count_ = *edges;
    }

    std::size_t take_vertex(std::size_t offset, std::string_view& line) {
        const std::string_view word = take_word(line);
        const auto number = to_unsigned(word);
        if (!number)
            text_.fail(offset, word.empty() ? "the line lacks a vertex"
                                            : excerpt(word) + " is not the number of a vertex");
        if (*number > vertex_count_) {
            text_.fail(offset, "there is no vertex " + excerpt(word) +
                                   ": the problem line states " + std::to_string(vertex_count_));
        }
        has_zero_ = has_zero_ || *number == 0;
        if (*number == vertex_count_ && !last_at_) last_at_ = offset;
        return static_cast<std::size_t>(*number);
    }

    attribute_list attributes_of(document_builder& builder, record line,
                                 std::initializer_list<const char*> names) {
        attribute_list all;
        for (const char* const name : names) {
            const std::string_view value = take_word(line.values);
            if (!value.empty()) all.set({name, std::string(value), is_json_number(value)});
        }
        if (const std::string_view more = trimmed(line.values); !is_comment(more))
            text_.fail_expecting(offset_of(more), "the end of the line");
        builder.charge(line.offset, document_builder::cost_of_all(all));
        return all;
    }

    graph_text& text_;
    std::size_t offset_ = 0;  // of the problem line
    std::string_view problem_;
    std::size_t vertex_count_ = 0;
    std::uint64_t edge_count_ = 0;
    std::deque<record> nodes_;
    std::deque<record> edges_;
    bool has_arcs_ = false;
    bool has_zero_ = false;
    std::optional<std::size_t> last_at_;  // where the vertex `vertex_count_` first occurs
};

/// One graph in the whole input.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::dimacs; }

    bool find_graph() override { return input_.find_text(); }

    graph_document read_graph() override {
        graph_text text(input_, input_.peek_rest().size());
        parser lines(text);
        graph_document graph(lines.vertex_count());
        lines.fill(graph);
        return graph;
    }

private:
    text_input& input_;
};

}  // namespace boost_outerplanar::detail::io::read::dimacs

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DIMACS_SOURCE_HPP
