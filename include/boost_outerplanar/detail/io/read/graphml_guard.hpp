// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_GUARD_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_GUARD_HPP

#include <boost_outerplanar/detail/io/read/ascii.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/xml_cursor.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

struct graphml_key {
    std::string name;
    std::string domain = "all";
    bool is_numeric = false;
    std::optional<std::string> default_value;
};

struct graphml_data {
    std::size_t key = 0;
    std::string value;
};

/// A graph, a node or an edge. `first` is the id or the source, and `second` the target.
struct graphml_element {
    std::size_t offset = 0;
    std::string first;
    std::string second;
    std::vector<graphml_data> data;
};

/// A graph of the top level, with the nodes and edges of all the graphs nested in it.
struct graphml_graph {
    graphml_element own;
    bool directed = false;
    std::vector<graphml_element> nodes;
    std::vector<graphml_element> edges;
};

struct graphml_outline {
    /// The first is for the labels that yEd keeps in its own markup.
    std::vector<graphml_key> keys{{"label", "all", false, std::nullopt}};
    std::vector<graphml_graph> graphs;
};

/// Checks a file of GraphML, and picks out what Boost's reader is to be given. That reader names no
/// lines, recurses on nested elements, passes over hyperedges and the graphs within nodes without a
/// word, invents undeclared nodes, and refuses mixed directions and keys without a domain.
class graphml_guard {
public:
    explicit graphml_guard(graph_text& text) : text_(text), xml_(text) {}

    graphml_outline run() {
        if (!xml_.next_child() || xml_.name() != "graphml")
            text_.fail_expecting(xml_.offset(), "the element <graphml>");
        while (xml_.next_child()) {
            if (xml_.name() == "key")
                read_key();
            else if (xml_.name() == "graph")
                read_graph(outline_.graphs.emplace_back());
            else
                skip_other();
        }
        if (xml_.next_child()) text_.fail_expecting(xml_.offset(), "nothing after </graphml>");
        return std::move(outline_);
    }

private:
    /// An open element: a place in a list of nodes or edges, or else a graph.
    struct container {
        std::vector<graphml_element>* list = nullptr;
        std::size_t place = 0;
    };

    std::string value_or(std::string_view key, const std::string& fallback) const {
        const std::string* const value = xml_.find(key);
        return value != nullptr ? *value : fallback;
    }

    /// Until it is declared, a key goes by its id.
    std::size_t key_number(const std::string& key_id) {
        const auto [place, is_new] = key_numbers_.try_emplace(key_id, outline_.keys.size());
        if (is_new) outline_.keys.emplace_back().name = key_id;
        return place->second;
    }

    /// The id of a key that is declared again for another domain. XML allows no zero in an id.
    static std::string id_within(const std::string& domain, const std::string& key_id) {
        return domain + '\0' + key_id;
    }

    void read_key() {
        const std::string key_id = xml_.required("id");
        graphml_key key{value_or("attr.name", key_id), value_or("for", "all"),
                        is_one_of(value_or("attr.type", ""), {"int", "long", "float", "double"}),
                        std::nullopt};
        while (xml_.next_child()) {
            if (xml_.name() == "default")
                key.default_value = read_value().plain;
            else
                xml_.skip_element();
        }
        std::size_t number = key_number(key_id);
        if (!declared_.insert(number).second) {
            if (key.name != outline_.keys[number].name)
                text_.fail(xml_.offset(), "two different keys have the id " + excerpt(key_id));
            // Gephi declares one id for nodes and again for edges.
            if (key.domain != outline_.keys[number].domain)
                number = key_number(id_within(key.domain, key_id));
        }
        outline_.keys[number] = std::move(key);
    }

    void read_graph(graphml_graph& graph) {
        graph.own = {xml_.offset(), value_or("id", ""), {}, {}};
        graph.directed = value_or("edgedefault", "") == "directed";
        std::vector<container> open(1);
        while (!open.empty()) {
            if (!xml_.next_child()) {
                open.pop_back();
            } else if (xml_.name() == "node") {
                open.push_back(add(graph.nodes, {xml_.offset(), xml_.required("id"), {}, {}},
                                   text_.options().limits.vertices, "vertices"));
            } else if (xml_.name() == "edge") {
                open.push_back(
                    add(graph.edges,
                        {xml_.offset(), xml_.required("source"), xml_.required("target"), {}},
                        text_.options().limits.edges, "edges"));
            } else if (xml_.name() == "graph") {
                open.emplace_back();
            } else if (xml_.name() == "data" && open.back().list != nullptr) {
                const auto [list, place] = open.back();
                read_data((*list)[place].data, list == &graph.nodes ? "node" : "edge");
            } else if (xml_.name() == "data" && open.size() == 1) {
                read_data(graph.own.data, "graph");
            } else {
                skip_other();
            }
        }
    }

    container add(std::vector<graphml_element>& list, graphml_element element, std::size_t limit,
                  const char* things) {
        document_builder::require_within(text_, element.offset, list.size() + 1, limit, things);
        list.push_back(std::move(element));
        return {&list, list.size() - 1};
    }

    void read_data(std::vector<graphml_data>& data, const std::string& domain) {
        const std::string key_id = xml_.required("key");
        const auto own = key_numbers_.find(id_within(domain, key_id));
        const std::size_t key = own != key_numbers_.end() ? own->second : key_number(key_id);
        content value = read_value();
        if (value.plain) data.push_back({key, std::move(*value.plain)});
        if (!value.label.empty()) data.push_back({0, std::move(value.label)});
    }

    /// Plain text, or else markup, of which only yEd's first label counts.
    struct content {
        std::optional<std::string> plain;
        std::string label;
    };

    content read_value() {
        std::string text;
        if (!xml_.next_child(&text)) return {without_indentation(text), {}};
        std::string label;
        for (const std::size_t own = xml_.depth() - 1; xml_.depth() >= own;) {
            const bool is_label =
                label.empty() && is_one_of(xml_.name(), {"NodeLabel", "EdgeLabel"});
            xml_.next_child(is_label ? &label : nullptr);
            if (is_label) label = std::string(trimmed(label));
        }
        return {std::nullopt, std::move(label)};
    }

    /// A value on lines of its own, indented between its tags, has been through a formatter.
    static std::string without_indentation(std::string_view text) {
        const bool is_indented =
            (begins_with(text, "\n ") || begins_with(text, "\n\t")) && is_space(text.back());
        return std::string(is_indented ? trimmed(text) : text);
    }

    /// Skips an element, unless the graph would be wrong without it.
    void skip_other() {
        if (xml_.name() == "data") return xml_.skip_element();
        refuse_structure();
        for (const std::size_t own = xml_.depth(); xml_.depth() >= own;) {
            if (xml_.next_child()) refuse_structure();
        }
    }

    void refuse_structure() {
        const std::string name = lower_case(xml_.name());
        if (name == "hyperedge") text_.fail(xml_.offset(), "hyperedges are not supported");
        if (name == "locator" || name == "include")
            text_.fail(xml_.offset(),
                       "a part of the graph is in another file, which is not opened");
        if (is_one_of(name, {"graph", "node", "edge", "nodes", "edges"}))
            text_.fail(xml_.offset(), "GraphML has no element " + excerpt(xml_.name()) + " here");
    }

    graph_text& text_;
    xml_cursor xml_;
    graphml_outline outline_;
    std::unordered_map<std::string, std::size_t> key_numbers_;
    std::unordered_set<std::size_t> declared_;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_GUARD_HPP
