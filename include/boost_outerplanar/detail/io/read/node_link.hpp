// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_NODE_LINK_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_NODE_LINK_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/json_cursor.hpp>
#include <boost_outerplanar/detail/io/read/numerals.hpp>
#include <boost_outerplanar/io/graph_document.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read {

/// Reads one object of node-link JSON: networkx's, D3's, the contest's, or a drawing of our own.
class node_link_parser {
public:
    node_link_parser(graph_text& text, graph_document& graph)
        : text_(text), builder_(graph, text, 0) {}

    void run() {
        find_members();
        check_version();
        read_nodes();
        read_edges();
        if (!is_drawing())
            builder_.info().limits = {limit("width"), limit("height"), limit("bends")};
        read_graph_attributes();
        builder_.finish();
    }

private:
    using optional_value = std::optional<json_value>;

    /// Checks the syntax of the whole, and notes where each member is, as they come in any order.
    void find_members() {
        json_cursor cursor(text_);
        cursor.for_each_member(
            R"(an object with "nodes" and "edges")", [&](const std::string& key) {
                builder_.charge(cursor.offset(), document_builder::cost_of(key.size(), 0));
                if (!members_.emplace(key, cursor.offset()).second)
                    fail_twice(cursor.offset(), key);
                cursor.skip_value(1);
            });
        if (cursor.peek() != '\0') cursor.fail_expecting("the end of the line after the graph");
    }

    [[noreturn]] void fail_twice(std::size_t offset, const std::string& key) {
        text_.fail(offset, "the key " + excerpt(key) + " occurs twice in one object");
    }

    bool has(const char* key) const { return members_.count(key) != 0; }
    json_cursor member(const char* key) { return json_cursor(text_, members_.at(key)); }

    /// In our own drawings, `width` and `height` are sizes and not limits.
    bool is_drawing() const { return has("format_version") || has("style"); }

    void check_version() {
        if (!has("format_version")) return;
        const json_value version = member("format_version").value();
        const std::string number = plain_if_whole(version.text);
        if (version.kind != json_kind::number || !is_plain_integer(number) || number < "1")
            member("format_version").fail_expecting(R"(a positive integer as "format_version")");
        if (number == "1") return;
        text_.fail(members_.at("format_version"),
                   "format_version " + number.substr(0, 20) +
                       " is newer than this reader, which knows version 1; upgrade it");
    }

    void read_nodes() {
        if (!has("nodes") && has("error"))
            text_.fail(0, "an error stands in place of the graph: " +
                              excerpt(member("error").value().text, 200));
        if (!has("nodes")) text_.fail(0, R"(the object has no "nodes")");
        json_cursor cursor = member("nodes");
        cursor.for_each_element("a list of nodes", [&] { read_node(cursor); });
    }

    void read_node(json_cursor& cursor) {
        const std::size_t offset = cursor.offset();
        optional_value node_id;
        optional_value x;
        optional_value y;
        std::vector<attribute> attributes;
        if (cursor.peek() != '{')
            node_id = cursor.value();  // a bare id
        else
            cursor.for_each_member("a node", [&](const std::string& key) {
                if (key == "id") return read_once(cursor, key, node_id);
                if (key == "x" || key == "y") return read_once(cursor, key, key == "x" ? x : y);
                add(attributes, offset, key, cursor.value());
            });

        // Nodes without ids are known by their places in the list.
        const std::size_t place = num_vertices(builder_.graph());
        if (place == 0) nodes_have_ids_ = node_id.has_value();
        if (nodes_have_ids_ != node_id.has_value())
            text_.fail(offset, R"(only some nodes have an "id")");
        if (!node_id) node_id = {json_kind::number, std::to_string(place)};
        builder_.declare_vertex(offset, name_of(offset, *node_id),
                                node_id->kind == json_kind::number);

        document_vertex& vertex = builder_.graph()[place];
        vertex.position = point_of(offset, x, y);
        if (x && !vertex.position) add(attributes, offset, "x", *x);
        if (y && !vertex.position) add(attributes, offset, "y", *y);
        vertex.attributes = attribute_list(std::move(attributes));
    }

    void read_edges() {
        if (!has("edges") && !has("links"))
            text_.fail(0, R"(the object has no "edges" or "links")");
        if (has("edges") && has("links"))
            text_.fail(members_.at("links"), R"(the object has both "edges" and "links")");
        json_cursor cursor = member(has("edges") ? "edges" : "links");
        cursor.for_each_element("a list of edges", [&] { read_edge(cursor); });
    }

    void read_edge(json_cursor& cursor) {
        const std::size_t offset = cursor.offset();
        optional_value source;
        optional_value target;
        std::vector<document_point> bends;
        std::vector<attribute> attributes;
        cursor.for_each_member(
            R"(an edge with "source" and "target")", [&](const std::string& key) {
                if (key == "source") return read_once(cursor, key, source);
                if (key == "target") return read_once(cursor, key, target);
                if (key != "bends" || cursor.peek() != '[')
                    return add(attributes, offset, key, cursor.value());
                if (!bends.empty()) fail_twice(cursor.offset(), key);
                cursor.for_each_element("a list", [&] { bends.push_back(read_bend(cursor)); });
            });
        if (!source) text_.fail(offset, R"(an edge has no "source")");
        if (!target) text_.fail(offset, R"(an edge has no "target")");
        const std::size_t tail = builder_.declared_vertex(offset, name_of(offset, *source));
        const std::size_t head = builder_.declared_vertex(offset, name_of(offset, *target));
        builder_.edge(offset, tail, head) = {attribute_list(std::move(attributes)),
                                             std::move(bends)};
    }

    document_point read_bend(json_cursor& cursor) {
        const std::size_t offset = cursor.offset();
        optional_value x;
        optional_value y;
        cursor.for_each_member(R"(a bend with "x" and "y")", [&](const std::string& key) {
            if (key == "x" || key == "y") return read_once(cursor, key, key == "x" ? x : y);
            cursor.skip_value(0);
        });
        if (auto bend = point_of(offset, x, y)) return std::move(*bend);
        text_.fail(offset, R"(a bend needs the numbers "x" and "y")");
    }

    /// Takes the member away. A limit beyond 64 bits is as good as the largest that fits.
    std::optional<std::uint64_t> limit(const char* key) {
        if (!has(key)) return std::nullopt;
        const json_value value = member(key).value();
        if (value.kind == json_kind::null) return std::nullopt;
        const std::string number = plain_if_whole(value.text);
        if (!is_plain_integer(number) || number.front() == '-')
            member(key).fail_expecting("a whole number, 0 or more, as the limit " + excerpt(key));
        members_.erase(key);
        return to_unsigned(number).value_or(std::numeric_limits<std::uint64_t>::max());
    }

    /// The other members, and those of networkx's "graph".
    void read_graph_attributes() {
        document_info& info = builder_.info();
        std::vector<attribute> attributes;
        for (const auto& [key, offset] : members_) {
            json_cursor cursor(text_, offset);
            if (key == "directed") {
                info.directed = cursor.value().text == "true";
            } else if (key == "graph" && cursor.peek() == '{') {
                cursor.for_each_member("an object", [&](const std::string& inner) {
                    const std::size_t start = cursor.offset();
                    add(attributes, start, inner, cursor.value());
                });
            } else if (!is_one_of(key,
                                  {"nodes", "edges", "links", "multigraph", "format_version"})) {
                add(attributes, offset, key, cursor.value());
            }
        }
        info.attributes = attribute_list(std::move(attributes));
        if (const attribute* const name = info.attributes.find("name")) info.name = name->value;
    }

    void read_once(json_cursor& cursor, const std::string& key, optional_value& value) {
        if (value) fail_twice(cursor.offset(), key);
        value = cursor.value();
    }

    void add(std::vector<attribute>& attributes, std::size_t offset, const std::string& key,
             json_value value) {
        if (value.kind == json_kind::null) return;
        builder_.charge(offset, document_builder::cost_of(key.size(), value.text.size()));
        attributes.push_back({key, std::move(value.text), value.kind == json_kind::number});
    }

    std::string name_of(std::size_t offset, const json_value& node_id) {
        if (node_id.kind == json_kind::null) text_.fail(offset, "null is no id");
        return node_id.kind == json_kind::number ? plain_if_whole(node_id.text) : node_id.text;
    }

    std::optional<document_point> point_of(std::size_t offset, const optional_value& x,
                                           const optional_value& y) {
        if (!x || !y || !is_json_number(x->text) || !is_json_number(y->text)) return std::nullopt;
        document_point point{plain_if_whole(x->text), plain_if_whole(y->text)};
        builder_.charge(offset, point.x.size() + point.y.size());
        return point;
    }

    graph_text& text_;
    document_builder builder_;
    std::map<std::string, std::size_t> members_;
    bool nodes_have_ids_ = true;
};

}  // namespace boost_outerplanar::detail::io::read

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_NODE_LINK_HPP
