// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph6_line.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace boost_outerplanar::detail::io::read {

/// A graph on each line.
class graph6_source : public graph_source {
public:
    explicit graph6_source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::graph6; }

    bool find_graph() override {
        return input_.skip_to_content([](std::string_view line) {
            return line.front() == '#' || without_graph6_header(line).empty();
        });
    }

    graph_document read_graph() override {
        graph_text text(input_, input_.peek_line().size());
        const graph6_line line(without_graph6_header(trimmed(text.view())));
        const read_limits& limits = input_.options().limits;
        document_builder::require_within(text, 0, line.vertex_count(), limits.vertices, "vertices");
        if (!line.fault().empty()) text.fail(0, line.fault());
        std::uint64_t edge_count = 0;
        line.for_each_edge([&](std::uint64_t, std::uint64_t) { ++edge_count; });
        document_builder::require_within(text, 0, edge_count, limits.edges, "edges");

        graph_document graph(static_cast<std::size_t>(line.vertex_count()));
        document_builder builder(graph, text, 0);
        builder.info().directed = line.is_directed();
        for (std::size_t v = 0; v < num_vertices(graph); ++v) {
            graph[v].name = std::to_string(v);
            graph[v].name_is_number = true;
        }
        line.for_each_edge([&](std::uint64_t source, std::uint64_t target) {
            builder.edge(0, static_cast<std::size_t>(source), static_cast<std::size_t>(target));
        });
        return graph;
    }

private:
    text_input& input_;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPH6_SOURCE_HPP
