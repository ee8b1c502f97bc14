// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_ITEM_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_ITEM_HPP

#include <boost_outerplanar/detail/io/numerals.hpp>
#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/json/cursor.hpp>
#include <boost_outerplanar/detail/io/read/merge_attributes.hpp>
#include <boost_outerplanar/io/types/document.hpp>

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::json {

[[noreturn]] inline void fail_twice(graph_text& text, std::size_t offset, std::string_view key) {
    text.fail(offset, "the key " + excerpt(key) + " occurs twice in one object");
}

/// Gathers the attributes of the graph, a node or an edge from the members of its object.
class item_attributes {
public:
    item_attributes(document_builder& builder, std::size_t offset)
        : builder_(builder), offset_(offset) {}

    /// The members of an object "attributes" are attributes too, and come before the others.
    void read_member(json_cursor& cursor, const std::string& key) {
        const bool is_object = cursor.peek() == '{';
        if (is_object && key == "attributes")
            read_object(cursor);
        else if (is_object && builder_.info().is_own_json &&
                 is_one_of(key, {"dot_text", "dot_html"}))
            read_into(spellings_, cursor, key == "dot_html");
        else
            add(key, cursor.value());
    }

    void read_object(json_cursor& cursor) {
        has_object_ = true;
        read_into(inner_, cursor, false);
    }

    void add(const std::string& key, json_value value) { add_to(outer_, key, std::move(value)); }

    /// In our own files, a label beside "attributes" is only the text that was shown.
    template <typename Item>
    void move_to(Item& item) {
        const auto is_label = [](const attribute& each) { return each.name == "label"; };
        if (has_object_ && builder_.info().is_own_json)
            outer_.erase(std::remove_if(outer_.begin(), outer_.end(), is_label), outer_.end());
        for (attribute& each : outer_) {
            if (builder_.info().is_own_json &&
                (std::is_same_v<Item, document_info> ||
                 is_one_of(each.name,
                           {"layer", "left", "right", "bottom", "top", "column", "tree"})))
                each.type = attribute_type::drawing;
        }
        std::move(inner_.begin(), inner_.end(), std::back_inserter(outer_));
        for (attribute& spelling : spellings_) {
            if (is_label(spelling))
                item.as_written.set(std::move(spelling));
            else if (spelling.type == attribute_type::html)
                outer_.push_back(std::move(spelling));
        }
        item.attributes = merged({}, outer_);
        const attribute* const written = item.as_written.find("label");
        const attribute* const label = item.attributes.find("label");
        if (written != nullptr && label != nullptr)
            item.attributes.set({"label", label->value, false, written->type});
    }

private:
    void read_into(std::vector<attribute>& list, json_cursor& cursor, bool is_html) {
        cursor.for_each_member("an object", [&](const std::string& key) {
            if (add_to(list, key, cursor.value()) && is_html)
                list.back().type = attribute_type::html;
        });
    }

    bool add_to(std::vector<attribute>& list, const std::string& key, json_value value) {
        if (value.kind == json_kind::null) return false;
        attribute_type type = attribute_type::unstated;
        if (value.kind == json_kind::boolean) type = attribute_type::boolean;
        if (value.kind == json_kind::nested) type = attribute_type::json;
        list.push_back({key, std::move(value.text), value.kind == json_kind::number, type});
        builder_.charge(offset_, document_builder::cost_of(list.back()));
        return true;
    }

    document_builder& builder_;
    std::size_t offset_;
    std::vector<attribute> outer_;
    std::vector<attribute> inner_;
    std::vector<attribute> spellings_;
    bool has_object_ = false;
};

using optional_value = std::optional<json_value>;

inline void read_once(json_cursor& cursor, const std::string& key, optional_value& value) {
    if (value) fail_twice(cursor.text(), cursor.offset(), key);
    value = cursor.value();
}

/// The name of the vertex with that id. 1, 1.0 and "1" are one id.
inline std::string name_of(const json_value& node_id) {
    return node_id.kind == json_kind::number ? plain_if_whole(node_id.text) : node_id.text;
}

inline std::optional<document_point> point_of(const optional_value& x, const optional_value& y) {
    if (!x || !y || !is_json_number(x->text) || !is_json_number(y->text)) return std::nullopt;
    return document_point{plain_if_whole(x->text), plain_if_whole(y->text)};
}

}  // namespace boost_outerplanar::detail::io::read::json

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_ITEM_HPP
