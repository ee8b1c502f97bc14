// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_SOURCE_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/graphml_batch.hpp>
#include <boost_outerplanar/detail/io/read/graphml_guard.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// The graphs at the top level of one XML document.
class graphml_source : public graph_source {
public:
    explicit graphml_source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::graphml; }

    bool find_graph() override {
        if (!text_ && input_.skip_blank_lines()) {
            const std::string_view rest = input_.peek_rest();
            text_.emplace(input_, rest.size(), xml_encoding(rest));
            outline_ = graphml_guard(*text_).run();
            list_defaults();
        }
        return next_ < outline_.graphs.size();
    }

    graph_document read_graph() override {
        const graphml_graph source = std::move(outline_.graphs[next_++]);
        const std::size_t offset = source.own.offset;
        graph_document graph;
        document_builder builder(graph, *text_, offset);
        builder.info().name = source.own.first;
        builder.info().directed = source.directed;
        for (const graphml_element& node : source.nodes)
            builder.declare_vertex(node.offset, node.first, false);

        send(builder, offset, "graph", 1,
             [&](graphml_batch& batch, std::size_t) { batch.add_graph(source.own); });
        send(builder, offset, "node", source.nodes.size(),
             [&](graphml_batch& batch, std::size_t v) { batch.add_node(source.nodes[v], v); });
        add_edges(builder, source);
        builder.finish();
        return graph;
    }

private:
    void list_defaults() {
        for (std::size_t number = 0; number < outline_.keys.size(); ++number) {
            const graphml_key& key = outline_.keys[number];
            for (const char* const domain : {"graph", "node", "edge"}) {
                if (key.default_value && is_one_of(key.domain, {domain, "all"}))
                    defaults_[domain].push_back(number);
            }
        }
    }

    void add_edges(document_builder& builder, const graphml_graph& source) {
        const auto ends_of = [&](const graphml_element& edge) {
            return std::pair{builder.declared_vertex(edge.offset, edge.first),
                             builder.declared_vertex(edge.offset, edge.second)};
        };
        const auto is_bare = [](const graphml_element& edge) { return edge.data.empty(); };
        if (defaults_["edge"].empty() &&
            std::all_of(source.edges.begin(), source.edges.end(), is_bare)) {
            // Boost's reader would only hand the ends back, and take five times as long.
            for (const graphml_element& edge : source.edges) {
                const auto [tail, head] = ends_of(edge);
                builder.edge(edge.offset, tail, head);
            }
            return;
        }
        send(builder, source.own.offset, "edge", source.edges.size(),
             [&](graphml_batch& batch, std::size_t e) {
                 const auto [tail, head] = ends_of(source.edges[e]);
                 batch.add_edge(source.edges[e], tail, head);
             });
    }

    /// Sends the `count` elements of a domain, each added by `add(batch, place)`.
    template <typename Add>
    void send(document_builder& builder, std::size_t offset, const std::string& domain,
              std::size_t count, Add add) {
        constexpr std::size_t batch_size = 64;
        const std::vector<std::size_t>& defaults = defaults_[domain];
        for (const std::size_t number : defaults) {
            const graphml_key& key = outline_.keys[number];
            builder.charge(offset,
                           document_builder::cost_of(key.name.size(), key.default_value->size()),
                           count);
        }
        for (std::size_t start = 0; start < count; start += batch_size) {
            graphml_batch batch(builder, outline_.keys, domain, defaults);
            for (std::size_t place = start; place < std::min(count, start + batch_size); ++place)
                add(batch, place);
            batch.send();
        }
    }

    text_input& input_;
    std::optional<graph_text> text_;
    graphml_outline outline_;
    std::map<std::string, std::vector<std::size_t>> defaults_;  // the keys with one, by domain
    std::size_t next_ = 0;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_SOURCE_HPP
