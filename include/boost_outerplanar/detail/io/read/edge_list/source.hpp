// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/parser.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read::edge_list {

/// The name of the format that `text` begins in, if it is one that could pass for an edge list.
inline std::string_view foreign_format(std::string_view text) {
    const std::string start = lower_case(text.substr(0, 1000));
    const auto has_line = [&](const std::string& words) {
        return contains('\n' + start, '\n' + words);
    };
    if (begins_with(start, "%%matrixmarket")) return "Matrix Market";
    if (has_line("*vertices")) return "Pajek";
    if ((has_line("p edge ") || has_line("p col ")) && has_line("e ")) return "DIMACS";
    if (has_line("graph [") || has_line("graph\n[")) return "GML";
    return {};
}

/// One graph in the whole input.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::edge_list; }

    bool find_graph() override { return input_.find_text(); }

    graph_document read_graph() override {
        graph_text text(input_, input_.peek_rest().size());
        if (const std::string_view name = foreign_format(text.view()); !name.empty())
            text.fail(0, "this is " + std::string(name) + ", a format that is not supported");
        const field_table table(text);
        if (table.size() == 0) text.fail(0, "there are only comments and empty rows, and no graph");
        graph_document graph;
        edge_list_parser(text, table, graph).run();
        return graph;
    }

private:
    text_input& input_;
};

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SOURCE_HPP
