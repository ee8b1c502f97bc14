// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/dimacs/source.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/field_table.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/head.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/lookalikes.hpp>
#include <boost_outerplanar/detail/io/read/edge_list/parser.hpp>
#include <boost_outerplanar/detail/io/read/foreign_formats.hpp>
#include <boost_outerplanar/detail/io/read/gml/lexer.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

namespace boost_outerplanar::detail::io::read::edge_list {

/// One graph in the whole input. Many formats have two words on a line, so unless the caller has
/// stated the format, those are ruled out first.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::edge_list; }

    bool find_graph() override { return input_.find_text(); }

    graph_document read_graph() override {
        const bool is_stated = input_.options().format == input_format::edge_list;
        if (!is_stated) refuse_marked(input_.peek_rest());
        graph_text text(input_, input_.peek_rest().size());
        const field_table table(text);
        if (table.size() == 0) text.fail(0, "there are only comments and empty rows, and no graph");
        const edge_list_head head = head_finder(text, table).run();
        if (!is_stated && !head.names_ends) rule_out_lookalikes(text, table, head.has_row_names);
        graph_document graph;
        edge_list_parser(text, table, head, graph).run();
        return graph;
    }

private:
    void refuse_marked(std::string_view text) {
        if (const foreign_format* const format = foreign_format_of_start(text))
            input_.fail(input_.line(), format->refusal());
        if (gml::begins_as_gml(text))
            input_.fail(input_.line(), R"(this is GML, not an edge list; state the format "gml")");
        if (dimacs::begins_as_dimacs(text))
            input_.fail(input_.line(),
                        R"(this is DIMACS, not an edge list; state the format "dimacs")");
    }

    text_input& input_;
};

}  // namespace boost_outerplanar::detail::io::read::edge_list

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_EDGE_LIST_SOURCE_HPP
