// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_NODE_LINK_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_NODE_LINK_HPP

#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/graph_text.hpp>
#include <boost_outerplanar/detail/io/read/json/cursor.hpp>
#include <boost_outerplanar/detail/io/read/json/edges.hpp>
#include <boost_outerplanar/detail/io/read/json/embedding.hpp>
#include <boost_outerplanar/detail/io/read/json/item.hpp>
#include <boost_outerplanar/detail/io/read/json/nodes.hpp>
#include <boost_outerplanar/io/types/document.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <string>

namespace boost_outerplanar::detail::io::read::json {

/// Reads one object of node-link JSON: networkx's, D3's, the contest's, or a drawing of our own.
class node_link_parser {
public:
    node_link_parser(graph_text& text, graph_document& graph)
        : text_(text), builder_(graph, text, 0) {}

    void run() {
        document_info& info = builder_.info();
        find_members();
        check_version();
        // In our own drawings, `width` and `height` are sizes and not limits.
        if (!info.is_own_json && !has("style"))
            info.limits = {limit("width"), limit("height"), limit("bends")};
        read_nodes_and_edges();
        if (info.is_own_json && has("embedding", '{'))
            embedding_member(builder_).read(take("embedding"));
        read_graph_attributes();
        builder_.finish();
    }

private:
    /// Checks the syntax of the whole, and notes where each member is, as they come in any order.
    void find_members() {
        json_cursor cursor(text_);
        cursor.for_each_member(
            R"(an object with "nodes" and "edges")", [&](const std::string& key) {
                builder_.charge(cursor.offset(), document_builder::cost_of({key, {}}));
                const bool is_new = members_.insert_or_assign(key, cursor.offset()).second;
                if (!is_new && is_one_of(key, {"nodes", "edges", "links"}))
                    fail_twice(text_, cursor.offset(), key);
                cursor.skip_value(1);
            });
        if (cursor.peek() != '\0') cursor.fail_expecting("the end of the line after the graph");
    }

    bool has(const char* key) const { return members_.count(key) != 0; }

    /// Whether the member's value begins with that sign.
    bool has(const char* key, char opener) { return has(key) && member(key).peek() == opener; }

    json_cursor member(const char* key) { return json_cursor(text_, members_.at(key)); }

    /// What is taken does not become an attribute.
    json_cursor take(const char* key) {
        const json_cursor cursor = member(key);
        members_.erase(key);
        return cursor;
    }

    bool take_flag(const char* key) { return has(key) && take(key).value().text == "true"; }

    void check_version() {
        if (!has("format_version")) return;
        const json_value version = member("format_version").value();
        const std::string number = plain_if_whole(version.text);
        if (version.kind != json_kind::number || !is_plain_integer(number) || number < "1")
            member("format_version").fail_expecting(R"(a positive integer as "format_version")");
        if (number != "1") {
            text_.fail(members_.at("format_version"),
                       "format_version " + number.substr(0, 20) +
                           " is newer than this reader, which knows version 1; upgrade it");
        }
        take("format_version");
        builder_.info().is_own_json = true;
    }

    void read_nodes_and_edges() {
        if (!has("nodes") && has("error"))
            text_.fail(0, "an error stands in place of the graph: " +
                              excerpt(member("error").value().text, 200));
        if (!has("nodes")) text_.fail(0, R"(the object has no "nodes")");
        const node_list nodes(take("nodes"), builder_);

        if (!has("edges") && !has("links"))
            text_.fail(0, R"(the object has no "edges" or "links")");
        if (has("edges", '[') && has("links", '['))
            text_.fail(members_.at("links"), R"(the object has both "edges" and "links")");
        edge_lists lists(text_, builder_, nodes);
        lists.read(take(has("links", '[') || !has("edges") ? "links" : "edges"), false);
        if (builder_.info().is_own_json && has("other_edges", '['))
            lists.read(take("other_edges"), true);
        lists.finish();
    }

    /// What is no whole number from 0 is no limit, and stays an attribute. A limit beyond 64 bits
    /// is as good as the largest that fits.
    std::optional<std::uint64_t> limit(const char* key) {
        if (!has(key)) return std::nullopt;
        const std::string number = plain_if_whole(member(key).value().text);
        if (!is_plain_integer(number) || number.front() == '-') return std::nullopt;
        take(key);
        return to_unsigned(number).value_or(std::numeric_limits<std::uint64_t>::max());
    }

    /// The other members, and those of networkx's "graph".
    void read_graph_attributes() {
        document_info& info = builder_.info();
        info.directed = take_flag("directed") ||
                        (has("options", '{') &&
                         contains(member("options").value().text, R"("type":"directed")"));
        info.strict = info.is_own_json && take_flag("strict");
        take_flag("multigraph");
        item_attributes attributes(builder_, 0);
        for (const auto& [key, offset] : members_) {
            json_cursor cursor(text_, offset);
            if (key == "graph" && cursor.peek() == '{')
                attributes.read_object(cursor);
            else
                attributes.read_member(cursor, key);
        }
        attributes.move_to(info);
        if (has("name", '"'))
            info.name = member("name").value().text;
        else if (const attribute* const name = info.attributes.find("name"))
            info.name = name->value;
    }

    graph_text& text_;
    document_builder builder_;
    std::map<std::string, std::size_t> members_;
};

}  // namespace boost_outerplanar::detail::io::read::json

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_NODE_LINK_HPP
