// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_OUTLINE_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_OUTLINE_HPP

#include <boost_outerplanar/detail/io/ascii.hpp>
#include <boost_outerplanar/detail/io/read/foreign_formats.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/graphml/xml_cursor.hpp>
#include <boost_outerplanar/detail/io/read/graphml/yed_markup.hpp>
#include <boost_outerplanar/io/types/attribute.hpp>

#include <algorithm>
#include <cstddef>
#include <deque>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::graphml {

struct key {
    std::string name;
    std::string domain = "all";
    attribute_type type = attribute_type::unstated;
    std::optional<std::string_view> default_value;
};

/// A graph, a node or an edge.
struct element {
    std::size_t offset = 0;
    std::string_view id;
    std::string_view source;
    std::string_view target;
    std::optional<bool> directed;
};

struct datum {
    std::size_t owner = 0;  ///< a place in a list of elements
    std::size_t key = 0;
    std::string_view value;
};

struct element_list {
    std::deque<element> elements;
    std::deque<datum> data;                    ///< sorted by owner
    std::map<std::size_t, yed_markup> markup;  ///< by owner
};

/// A graph of the top level, with the nodes and edges of all the graphs nested in it.
struct graph_outline {
    element_list own;
    element_list nodes;
    element_list edges;
    bool has_nested_graphs = false;
};

/// The keys and elements of a file of GraphML, as views of its text. A document cannot be built
/// while they are read, since an edge may come before its nodes and a key after its data.
class outline {
public:
    explicit outline(graph_text& text) : text_(text), xml_(text) {
        if (!xml_.next_child()) text_.fail_expecting(xml_.offset(), "the element <graphml>");
        if (xml_.name() != "graphml") refuse_root();
        while (xml_.next_child()) {
            if (xml_.name() == "key")
                read_key();
            else if (xml_.name() == "graph")
                read_graph(graphs_.emplace_back());
            else
                skip_other();
        }
        if (xml_.next_child()) text_.fail_expecting(xml_.offset(), "nothing after </graphml>");
    }

    const std::vector<key>& keys() const { return keys_; }
    bool has_graph() const { return !graphs_.empty(); }

    graph_outline take_graph() {
        graph_outline first = std::move(graphs_.front());
        graphs_.pop_front();
        return first;
    }

private:
    /// An open element: a place in a list, or else a nested graph.
    struct container {
        element_list* list = nullptr;
        std::size_t place = 0;
        std::string_view domain;
    };

    [[noreturn]] void refuse_root() {
        if (const foreign_format* const format =
                foreign_format_of_start('<' + std::string(xml_.name())))
            text_.fail(xml_.offset(), format->refusal());
        text_.fail_expecting(xml_.offset(), "the element <graphml>");
    }

    /// Until it is declared, a key goes by its id.
    std::size_t key_number(std::string_view key_id) {
        const auto [place, is_new] = key_numbers_.try_emplace(key_id, keys_.size());
        if (is_new) keys_.emplace_back().name = key_id;
        return place->second;
    }

    static attribute_type type_named(std::string_view name) {
        if (name == "string") return attribute_type::string;
        if (name == "boolean") return attribute_type::boolean;
        if (name == "int") return attribute_type::int32;
        if (name == "long") return attribute_type::int64;
        if (name == "float") return attribute_type::float32;
        return name == "double" ? attribute_type::float64 : attribute_type::unstated;
    }

    void read_key() {
        const std::string_view key_id = xml_.required("id");
        key declared{std::string(xml_.find("attr.name").value_or(key_id)),
                     std::string(xml_.find("for").value_or("all")),
                     type_named(xml_.find("attr.type").value_or("")), std::nullopt};
        while (xml_.next_child()) {
            if (xml_.name() == "default") declared.default_value = plain_value();
            xml_.skip_to_depth(2);
        }
        std::size_t number = key_number(key_id);
        if (!declared_.insert(number).second) {
            if (declared.name != keys_[number].name)
                text_.fail(xml_.offset(), "two different keys have the id " + excerpt(key_id));
            // Gephi declares one id for nodes and again for edges.
            if (declared.domain != keys_[number].domain) {
                number = redeclared_[{number, declared.domain}] = keys_.size();
                keys_.emplace_back();
            }
        }
        keys_[number] = std::move(declared);
    }

    void read_graph(graph_outline& graph) {
        const bool directed = xml_.find("edgedefault") == "directed";
        graph.own.elements.push_back(
            {xml_.offset(), xml_.find("id").value_or(""), {}, {}, directed});
        std::vector<container> open{{&graph.own, 0, "graph"}};
        while (!open.empty()) {
            if (!xml_.next_child()) {
                open.pop_back();
            } else if (xml_.name() == "data" && open.back().list != nullptr) {
                read_data(open.back());
            } else if (xml_.name() == "node") {
                open.push_back({&graph.nodes, graph.nodes.elements.size(), "node"});
                graph.nodes.elements.push_back({xml_.offset(), xml_.required("id"), {}, {}, {}});
                text_.require_vertices(xml_.offset(), graph.nodes.elements.size());
            } else if (xml_.name() == "edge") {
                open.push_back({&graph.edges, graph.edges.elements.size(), "edge"});
                graph.edges.elements.push_back(read_edge());
                text_.require_edges(xml_.offset(), graph.edges.elements.size());
            } else if (xml_.name() == "graph") {
                open.emplace_back();
                graph.has_nested_graphs = true;
            } else {
                skip_other();
            }
        }
        const auto is_before = [](const datum& a, const datum& b) { return a.owner < b.owner; };
        for (std::deque<datum>* const data : {&graph.nodes.data, &graph.edges.data}) {
            if (!std::is_sorted(data->begin(), data->end(), is_before))
                std::stable_sort(data->begin(), data->end(), is_before);
        }
    }

    element read_edge() {
        element edge{xml_.offset(), xml_.find("id").value_or(""), xml_.required("source"),
                     xml_.required("target"), std::nullopt};
        if (const auto directed = xml_.find("directed"))
            edge.directed = is_one_of(*directed, {"true", "1"});
        return edge;
    }

    void read_data(const container& owner) {
        std::size_t number = key_number(xml_.required("key"));
        if (!redeclared_.empty()) {
            const auto own = redeclared_.find({number, std::string(owner.domain)});
            if (own != redeclared_.end()) number = own->second;
        }
        if (const auto value = plain_value())
            owner.list->data.push_back({owner.place, number, *value});
        else
            read_yed_markup(xml_, owner.list->markup[owner.place]);
    }

    /// Leaves the element and returns its text, or else enters its first child. A value on lines of
    /// its own, indented between its tags, has been through a formatter.
    std::optional<std::string_view> plain_value() {
        std::string_view text;
        if (xml_.next_child(&text)) return std::nullopt;
        const bool is_indented =
            (begins_with(text, "\n ") || begins_with(text, "\n\t")) && is_space(text.back());
        return is_indented ? trimmed(text) : text;
    }

    /// Skips an element, unless the graph would be wrong without it.
    void skip_other() {
        if (xml_.name() == "data") return xml_.skip_to_depth(xml_.depth() - 1);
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
    std::vector<key> keys_;
    std::deque<graph_outline> graphs_;
    std::unordered_map<std::string_view, std::size_t> key_numbers_;
    std::unordered_set<std::size_t> declared_;
    std::map<std::pair<std::size_t, std::string>, std::size_t> redeclared_;  // for another domain
};

}  // namespace boost_outerplanar::detail::io::read::graphml

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_GRAPHML_OUTLINE_HPP
