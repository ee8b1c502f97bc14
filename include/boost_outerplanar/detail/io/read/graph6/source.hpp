// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph6/line.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace boost_outerplanar::detail::io::read::graph6 {

/// A graph on each line.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::graph6; }

    bool find_graph() override {
        return input_.skip_to_content([](std::string_view line) {
            return line.front() == '#' || without_graph6_header(line).empty();
        });
    }

    graph_document read_graph() override {
        graph_text text(input_, input_.peek_line().size());
        const graph6_line line(without_graph6_header(trimmed(text.view())));
        text.require_vertices(0, line.vertex_count());
        if (!line.fault().empty()) text.fail(0, line.fault());
        std::uint64_t edge_count = 0;
        line.for_each_edge([&](std::uint64_t, std::uint64_t) { ++edge_count; });
        text.require_edges(0, edge_count);

        graph_document graph(static_cast<std::size_t>(line.vertex_count()));
        document_builder builder(graph, text, 0);
        builder.info().directed = line.is_directed();
        builder.number_vertices(0);
        line.for_each_edge([&](std::uint64_t tail, std::uint64_t head) {
            builder.edge(0, static_cast<std::size_t>(tail), static_cast<std::size_t>(head));
        });
        return graph;
    }

private:
    text_input& input_;
};

}  // namespace boost_outerplanar::detail::io::read::graph6

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_SOURCE_HPP
