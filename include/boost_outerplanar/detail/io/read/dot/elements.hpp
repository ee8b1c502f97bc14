// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_ELEMENTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_ELEMENTS_HPP

#include <boost_outerplanar/detail/io/dot_label.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/dot/lexer.hpp>
#include <boost_outerplanar/detail/io/read/merge_attributes.hpp>
#include <boost_outerplanar/io/types/document.hpp>

#include <boost/container_hash/hash.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <iterator>
#include <memory>
#include <string>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::dot {

/// Attributes in the order in which they were set, perhaps with repeats.
using settings = std::vector<attribute>;

/// The defaults of a moment. All the nodes or edges that are made under them share one copy.
struct defaults {
    attribute_list attributes;
    std::uint64_t cost = 0;
};

using shared_defaults = std::shared_ptr<const defaults>;

/// An end of an edge.
struct endpoint {
    std::size_t vertex = 0;
    std::string port;
};

/// The nodes and edges of one graph. Any later statement may add to their attributes, so these go
/// into the document at the end.
class elements {
public:
    explicit elements(document_builder& builder) : builder_(builder) {}

    std::size_t node(const dot_token& name, const shared_defaults& current) {
        const bool is_number = name.kind == dot_kind::word && is_plain_integer(name.text);
        const auto [vertex, is_new] = builder_.vertex(name.offset, name.text, is_number);
        if (is_new) add(nodes_, name.offset, current);
        return vertex;
    }

    void set_node(std::size_t offset, std::size_t vertex, settings given) {
        append(offset, nodes_[vertex].own, std::move(given));
    }

    void set_graph(std::size_t offset, settings given) { append(offset, graph_, std::move(given)); }

    /// An edge is an earlier one again if it has the same ends, and either the same `key` or a
    /// strict graph.
    void edge(std::size_t offset, const endpoint& tail, const endpoint& head, settings given,
              const shared_defaults& current) {
        const bool is_reversed = !builder_.info().directed && tail.vertex > head.vertex;
        made_edge made{edges_.size(), is_reversed};
        if (const std::string* const key = key_in(given)) {
            const auto& [low, high] = is_reversed ? std::tie(head, tail) : std::tie(tail, head);
            made = keyed_.try_emplace({low.vertex, high.vertex, *key}, made).first->second;
        }
        if (made.index == edges_.size()) {
            builder_.edge(offset, tail.vertex, head.vertex);
            add(edges_, offset, current);
        }
        settings& own = edges_[made.index].own;
        const bool is_turned = made.is_reversed != is_reversed;
        if (!tail.port.empty())
            append(offset, own, {{is_turned ? "headport" : "tailport", tail.port}});
        if (!head.port.empty())
            append(offset, own, {{is_turned ? "tailport" : "headport", head.port}});
        append(offset, own, std::move(given));
    }

    void finish(std::size_t graph_offset) {
        graph_document& g = builder_.graph();
        document_info& info = builder_.info();
        info.attributes = attribute_list(std::move(graph_));
        show_label(info, {graph_offset});
        for (std::size_t v = 0; v < num_vertices(g); ++v, nodes_.pop_front()) {
            g[v].attributes = attributes_of(nodes_.front());
            use_name_as_label(g[v]);
            show_label(g[v], {nodes_.front().offset, &g[v].name});
        }
        for (const auto e : boost::make_iterator_range(edges(g))) {
            g[e].attributes = attributes_of(edges_.front());
            show_label(g[e], {edges_.front().offset, nullptr, &g[boost::source(e, g)].name,
                              &g[target(e, g)].name});
            edges_.pop_front();
        }
    }

private:
    struct element {
        std::size_t offset = 0;
        shared_defaults inherited;
        settings own;
    };

    struct made_edge {
        std::size_t index = 0;
        bool is_reversed = false;  // against the order of its ends in `keyed_`
    };

    /// What the escapes of a label stand for.
    struct label_owner {
        std::size_t offset = 0;
        const std::string* node = nullptr;
        const std::string* tail = nullptr;
        const std::string* head = nullptr;
    };

    void add(std::deque<element>& list, std::size_t offset, const shared_defaults& current) {
        builder_.charge(offset, current->cost);
        list.push_back({offset, current, {}});
    }

    void append(std::size_t offset, settings& own, settings given) {
        builder_.charge(offset, document_builder::cost_of_all(given));
        if (own.empty())
            own = std::move(given);
        else
            std::move(given.begin(), given.end(), std::back_inserter(own));
    }

    /// All the edges of a strict graph have the same key.
    const std::string* key_in(const settings& given) const {
        if (builder_.info().strict) return &no_key_;
        const auto key = std::find_if(given.rbegin(), given.rend(),
                                      [](const attribute& item) { return item.name == "key"; });
        return key != given.rend() ? &key->value : nullptr;
    }

    static attribute_list attributes_of(element& item) {
        return merged(item.inherited->attributes, item.own);
    }

    /// Graphviz's default label is the escape for the name. That matters only if the name has
    /// escapes or entities of its own.
    static void use_name_as_label(document_vertex& vertex) {
        const attribute* const label = vertex.attributes.find("label");
        if (label != nullptr && (label->value != "\\N" || label->type == attribute_type::html))
            return;
        if (vertex.name.find_first_of("\\&") != not_found &&
            vertex.attributes.find("name") == nullptr && plain_dot_name(vertex.name) != vertex.name)
            vertex.attributes.set({"label", "\\N"});
        else
            vertex.attributes.erase("label");
    }

    /// Makes the label the text that Graphviz shows, and keeps the way it was written.
    template <typename Item>
    void show_label(Item& item, const label_owner& owner) {
        const attribute* const label = item.attributes.find("label");
        if (label == nullptr) return;
        const auto expand = [&](char letter) {
            const std::string text = expansion(letter, owner);
            builder_.charge(owner.offset, text.size());
            return plain_dot_name(text);
        };
        const bool is_html = label->type == attribute_type::html;
        std::string shown = is_html ? plain_html_label(label->value, expand)
                                    : plain_dot_label(label->value, expand);
        if (is_html || shown != label->value) item.as_written.set(*label);
        item.attributes.set({"label", std::move(shown), false, label->type});
    }

    std::string expansion(char letter, const label_owner& owner) const {
        if (letter == 'G') return builder_.info().name;
        if (letter == 'N') return owner.node != nullptr ? *owner.node : "N";
        if (owner.tail == nullptr) return {letter};
        if (letter != 'E') return letter == 'T' ? *owner.tail : *owner.head;
        return *owner.tail + (builder_.info().directed ? "->" : "--") + *owner.head;
    }

    using edge_key = std::tuple<std::size_t, std::size_t, std::string>;

    document_builder& builder_;
    std::string no_key_;
    settings graph_;
    std::deque<element> nodes_;
    std::deque<element> edges_;
    std::unordered_map<edge_key, made_edge, boost::hash<edge_key>> keyed_;
};

}  // namespace boost_outerplanar::detail::io::read::dot

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_DOT_ELEMENTS_HPP
