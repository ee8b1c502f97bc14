// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_NODES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_NODES_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/json/cursor.hpp>
#include <boost_outerplanar/detail/io/read/json/item.hpp>

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>

namespace boost_outerplanar::detail::io::read::json {

/// Reads the list of nodes. A node is known by its "id"; or by its "key" if all have different
/// ones, as in graphology; or else by its place in the list.
class node_list {
public:
    node_list(json_cursor cursor, document_builder& builder)
        : text_(cursor.text()), builder_(builder) {
        cursor.for_each_element("a list of nodes", [&] { read_node(cursor); });
        if (has_ids_) return;
        has_ids_ = !places_by("key").empty();
        if (!has_ids_) by_name_ = places_by("name");
        for (std::size_t place = 0; place < unnamed_.size(); ++place) {
            auto& [offset, vertex] = unnamed_[place];
            json_value node_id{json_kind::number, std::to_string(place)};
            if (has_ids_) {
                const attribute& key = *vertex.attributes.find("key");
                node_id = {key.is_number ? json_kind::number : json_kind::string, key.value};
                vertex.attributes.erase("key");
            }
            declare(offset, node_id, std::move(vertex));
        }
    }

    bool has_ids() const { return has_ids_; }

    /// The node without an id that has this "name", if all have different ones.
    std::optional<std::size_t> find_named(const std::string& name) const {
        const auto found = by_name_.find(name);
        return found != by_name_.end() ? std::optional(found->second) : std::nullopt;
    }

private:
    using place_map = std::unordered_map<std::string, std::size_t>;

    void read_node(json_cursor& cursor) {
        const std::size_t offset = cursor.offset();
        optional_value node_id;
        optional_value x;
        optional_value y;
        item_attributes attributes(builder_, offset);
        if (cursor.peek() != '{')
            node_id = cursor.value();  // a bare id
        else
            cursor.for_each_member("a node", [&](const std::string& key) {
                if (key == "id") return read_once(cursor, key, node_id);
                if (key != "x" && key != "y") return attributes.read_member(cursor, key);
                (key == "x" ? x : y) = cursor.value();
            });
        document_vertex vertex;
        vertex.position = point_of(x, y);
        if (vertex.position)
            builder_.charge(offset, vertex.position->x.size() + vertex.position->y.size());
        if (x && !vertex.position) attributes.add("x", *x);
        if (y && !vertex.position) attributes.add("y", *y);
        attributes.move_to(vertex);

        if (count_++ == 0) has_ids_ = node_id.has_value();
        if (has_ids_ != node_id.has_value()) text_.fail(offset, R"(only some nodes have an "id")");
        text_.require_vertices(offset, count_);
        if (node_id)
            declare(offset, *node_id, std::move(vertex));
        else
            unnamed_.emplace_back(offset, std::move(vertex));
    }

    void declare(std::size_t offset, const json_value& node_id, document_vertex vertex) {
        if (node_id.kind == json_kind::null) text_.fail(offset, "null is no id");
        vertex.name = name_of(node_id);
        vertex.name_is_number = node_id.kind == json_kind::number;
        const std::size_t v = builder_.declare_vertex(offset, vertex.name, vertex.name_is_number);
        builder_.graph()[v] = std::move(vertex);
    }

    /// Empty unless each node has its own value of that attribute.
    place_map places_by(std::string_view key) const {
        place_map places;
        for (const auto& node : unnamed_) {
            const attribute* const found = node.second.attributes.find(key);
            if (found == nullptr) return {};
            std::string name = found->is_number ? plain_if_whole(found->value) : found->value;
            if (!places.emplace(std::move(name), places.size()).second) return {};
        }
        return places;
    }

    graph_text& text_;
    document_builder& builder_;
    std::size_t count_ = 0;
    bool has_ids_ = true;
    std::deque<std::pair<std::size_t, document_vertex>> unnamed_;  // with their offsets
    place_map by_name_;
};

}  // namespace boost_outerplanar::detail::io::read::json

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_NODES_HPP
