// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_SOURCE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_SOURCE_HPP

#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/points.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph_source.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/graphml/outline.hpp>
#include <boost_outerplanar/detail/io/read/merge_attributes.hpp>
#include <boost_outerplanar/detail/io/read/text_input.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::graphml {

/// The graphs at the top level of one XML document.
class source : public graph_source {
public:
    explicit source(text_input& input) : input_(input) {}

    input_format format() const override { return input_format::graphml; }

    bool find_graph() override {
        if (!text_ && input_.find_text()) {
            const std::string_view rest = input_.peek_rest();
            text_.emplace(input_, rest.size(), xml_encoding(rest));
            outline_.emplace(*text_);
            graph_defaults_ = defaults_for("graph");
            node_defaults_ = defaults_for("node");
            edge_defaults_ = defaults_for("edge");
        }
        return outline_ && outline_->has_graph();
    }

    graph_document read_graph() override {
        graph_outline parts = outline_->take_graph();
        const element own = parts.own.elements.front();
        graph_document graph;
        document_builder builder(graph, *text_, own.offset);
        for (const auto& [list, inherited] :
             {std::tie(parts.own, graph_defaults_), std::tie(parts.nodes, node_defaults_),
              std::tie(parts.edges, edge_defaults_)})
            builder.charge(own.offset, document_builder::cost_of_all(inherited),
                           list.elements.size());
        document_info& info = builder.info();
        info.name = own.id;
        info.directed = own.directed.value_or(false);
        info.has_clusters = parts.has_nested_graphs;
        info.attributes = take_attributes(builder, parts.own, 0, graph_defaults_);
        add_nodes(builder, parts.nodes);
        add_edges(builder, parts.edges);
        builder.finish();
        return graph;
    }

private:
    static attribute attribute_of(const key& declared, std::string_view value) {
        const bool is_numeric =
            declared.type >= attribute_type::int32 && declared.type <= attribute_type::float64;
        if (is_numeric) value = trimmed(value);
        return {declared.name, std::string(value), is_numeric && is_json_number(value),
                declared.type};
    }

    attribute_list defaults_for(std::string_view domain) const {
        std::vector<attribute> all;
        for (const key& declared : outline_->keys()) {
            if (declared.default_value && is_one_of(declared.domain, {domain, "all"}))
                all.push_back(attribute_of(declared, *declared.default_value));
        }
        return attribute_list(std::move(all));
    }

    /// Takes the first element off the list, whose place was `owner`, with its data.
    attribute_list take_attributes(document_builder& builder, element_list& list, std::size_t owner,
                                   const attribute_list& inherited) {
        own_.clear();
        for (; !list.data.empty() && list.data.front().owner == owner; list.data.pop_front()) {
            const datum& given = list.data.front();
            own_.push_back(attribute_of(outline_->keys()[given.key], given.value));
            builder.charge(list.elements.front().offset, document_builder::cost_of(own_.back()));
        }
        list.elements.pop_front();
        const yed_markup* const markup = markup_of(list, owner);
        if (markup != nullptr && !markup->label.empty()) own_.push_back({"label", markup->label});
        return merged(inherited, own_);
    }

    static const yed_markup* markup_of(const element_list& list, std::size_t owner) {
        const auto found = list.markup.find(owner);
        return found != list.markup.end() ? &found->second : nullptr;
    }

    void add_nodes(document_builder& builder, element_list& nodes) {
        while (!nodes.elements.empty()) {
            const element& node = nodes.elements.front();
            const std::size_t v = builder.declare_vertex(node.offset, node.id, false);
            document_vertex& vertex = builder.graph()[v];
            vertex.attributes = take_attributes(builder, nodes, v, node_defaults_);
            const yed_markup* const markup = markup_of(nodes, v);
            if (markup != nullptr && markup->centre) vertex.position = spelt(*markup->centre);
        }
    }

    void add_edges(document_builder& builder, element_list& list) {
        for (std::size_t place = 0; !list.elements.empty(); ++place) {
            const element given = list.elements.front();
            const std::size_t tail = builder.declared_vertex(given.offset, given.source);
            const std::size_t head = builder.declared_vertex(given.offset, given.target);
            document_edge& edge = builder.edge(given.offset, tail, head);
            edge.attributes = take_attributes(builder, list, place, edge_defaults_);
            if (!given.id.empty()) edge.as_written.set({"id", std::string(given.id)});
            if (given.directed != builder.info().directed) edge.directed = given.directed;
            if (const yed_markup* const markup = markup_of(list, place)) {
                add_port(edge, builder.graph()[tail], markup->source_port);
                for (const point<double>& bend : markup->bends) add_bend(edge, bend);
                add_port(edge, builder.graph()[head], markup->target_port);
            }
        }
    }

    /// A port that is off the centre of its node is a bend.
    static void add_port(document_edge& edge, const document_vertex& vertex, point<double> port) {
        if (!vertex.position || port == point<double>()) return;
        add_bend(edge, {parse_number(vertex.position->x).value_or(0) + port.x,
                        parse_number(vertex.position->y).value_or(0) + port.y});
    }

    static void add_bend(document_edge& edge, point<double> bend) {
        if (auto exact = spelt(bend)) edge.bends.push_back(std::move(*exact));
    }

    text_input& input_;
    std::optional<graph_text> text_;
    std::optional<outline> outline_;
    attribute_list graph_defaults_;
    attribute_list node_defaults_;
    attribute_list edge_defaults_;
    std::vector<attribute> own_;  // kept for its capacity
};

}  // namespace boost_outerplanar::detail::io::read::graphml

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_SOURCE_HPP
