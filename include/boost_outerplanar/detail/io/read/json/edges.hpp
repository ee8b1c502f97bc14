// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_EDGES_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_EDGES_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/json/cursor.hpp>
#include <boost_outerplanar/detail/io/read/json/item.hpp>
#include <boost_outerplanar/detail/io/read/json/nodes.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::json {

/// Reads lists of edges. Their ends may be ids, places in the list of nodes, or names of nodes, and
/// only all the ends together show which.
class edge_lists {
public:
    edge_lists(graph_text& text, document_builder& builder, const node_list& nodes)
        : text_(text), builder_(builder), nodes_(nodes) {}

    /// The `others` of our own files are loops and repeats, each with its "index" among all edges.
    void read(json_cursor cursor, bool are_others) {
        cursor.for_each_element("a list of edges", [&] {
            (are_others ? others_ : simple_).push_back(read_edge(cursor, are_others));
            text_.require_edges(cursor.offset(), simple_.size() + others_.size());
        });
    }

    void finish() {
        const reading taken = choose_reading();
        for (std::size_t place = 0; !simple_.empty() || !others_.empty(); ++place) {
            const bool is_other =
                simple_.empty() || (!others_.empty() && others_.front().index <= place);
            std::deque<listed_edge>& list = is_other ? others_ : simple_;
            listed_edge& edge = list.front();
            builder_.edge(edge.offset, edge.source[taken], edge.target[taken]) =
                std::move(edge.content);
            list.pop_front();
        }
    }

private:
    enum reading : std::size_t { by_id, by_place, by_name };

    /// The vertex in each reading.
    using end_readings = std::array<std::size_t, 3>;

    struct listed_edge {
        std::size_t offset = 0;
        std::uint64_t index = 0;
        end_readings source{};
        end_readings target{};
        document_edge content;
    };

    listed_edge read_edge(json_cursor& cursor, bool is_other) {
        listed_edge edge;
        edge.offset = cursor.offset();
        edge.index = std::numeric_limits<std::uint64_t>::max();
        std::optional<end_readings> source;
        std::optional<end_readings> target;
        item_attributes attributes(builder_, edge.offset);
        const bool is_own = builder_.info().is_own_json;
        cursor.for_each_member(
            R"(an edge with "source" and "target")", [&](const std::string& key) {
                if (key == "source" || key == "target") {
                    std::optional<end_readings>& end = key == "source" ? source : target;
                    if (end) fail_twice(text_, cursor.offset(), key);
                    end = read_end(cursor, edge.offset);
                } else if (is_other && key == "index") {
                    edge.index = to_unsigned(cursor.value().text).value_or(edge.index);
                } else if (is_own && key == "edge_id") {
                    edge.content.as_written.set({"id", cursor.value().text});
                } else if (is_own && key == "directed") {
                    edge.content.directed = cursor.value().text == "true";
                } else if (key != "bends" || !read_bends(cursor, edge.content.bends)) {
                    attributes.read_member(cursor, key);
                }
            });
        if (!source) text_.fail(edge.offset, R"(an edge has no "source")");
        if (!target) text_.fail(edge.offset, R"(an edge has no "target")");
        edge.source = *source;
        edge.target = *target;
        attributes.move_to(edge.content);
        return edge;
    }

    /// Leaves the cursor where it is unless a list of points comes.
    bool read_bends(json_cursor& cursor, std::vector<document_point>& bends) {
        if (cursor.peek() != '[') return false;
        json_cursor ahead = cursor;
        bool is_sound = true;
        bends.clear();
        ahead.for_each_element("a list", [&] {
            const std::optional<document_point> bend = read_point(ahead);
            is_sound = is_sound && bend;
            if (!is_sound) return;
            builder_.charge(ahead.offset(), bend->x.size() + bend->y.size());
            bends.push_back(*bend);
        });
        if (is_sound)
            cursor = ahead;
        else
            bends.clear();
        return is_sound;
    }

    /// {"x": 1, "y": 2} or [1, 2].
    static std::optional<document_point> read_point(json_cursor& cursor) {
        optional_value x;
        optional_value y;
        if (cursor.peek() == '{') {
            cursor.for_each_member("a point", [&](const std::string& key) {
                if (key != "x" && key != "y") return cursor.skip_value(0);
                (key == "x" ? x : y) = cursor.value();
            });
        } else if (cursor.peek() == '[') {
            cursor.for_each_element("a point", [&] {
                if (y) return cursor.skip_value(0);
                (x ? y : x) = cursor.value();
            });
        } else {
            cursor.skip_value(0);
        }
        return point_of(x, y);
    }

    /// After a simulation, D3 has put the whole node in the place of its id.
    json_value end_value(json_cursor& cursor) {
        json_cursor node = cursor;
        json_value end = cursor.value();
        if (node.peek() != '{' || builder_.find_vertex(end.text)) return end;
        const std::array<std::string_view, 4> keys{"id", "key", "index", "name"};
        std::size_t best = keys.size();
        node.for_each_member("a node", [&](const std::string& key) {
            std::size_t rank = nodes_.has_ids() ? 0 : 2;
            while (rank < best && keys[rank] != key) ++rank;
            if (rank >= best) return node.skip_value(0);
            best = rank;
            end = node.value();
        });
        return end;
    }

    end_readings read_end(json_cursor& cursor, std::size_t offset) {
        const json_value end = end_value(cursor);
        if (end.kind == json_kind::null) text_.fail(offset, "null is no id");
        const std::string name = name_of(end);
        std::array<std::optional<std::size_t>, 3> found{builder_.find_vertex(name), std::nullopt,
                                                        nodes_.find_named(name)};
        const auto place = end.kind == json_kind::number ? to_unsigned(name) : std::nullopt;
        if (place && *place < num_vertices(builder_.graph()))
            found[by_place] = static_cast<std::size_t>(*place);

        end_readings vertices{};
        for (const reading each : {by_id, by_place, by_name}) {
            is_possible_[each] = is_possible_[each] && found[each];
            vertices[each] = found[each].value_or(0);
        }
        if (!found[by_id] && !found[by_name] && !stray_) stray_.emplace(offset, name);
        if (!is_possible_[by_id] && !is_possible_[by_place] && !is_possible_[by_name])
            builder_.fail_undeclared(stray_ ? stray_->first : offset,
                                     stray_ ? stray_->second : name);
        if (found[by_id] && found[by_place] && found[by_id] != found[by_place] && !doubt_)
            doubt_ = {offset, builder_.graph()[*found[by_id]].name_is_number};
        return vertices;
    }

    reading choose_reading() {
        if (!nodes_.has_ids() && !is_possible_[by_place] && is_possible_[by_name]) return by_name;
        if (!is_possible_[by_id] && stray_ && (doubt_ || builder_.graph()[0].name_is_number))
            text_.warn(stray_->first,
                       "not all the ends of the edges are ids, so they were read as places in the "
                       "list of nodes");
        if (is_possible_[by_id] && is_possible_[by_place] && doubt_ && !doubt_->second)
            text_.warn(
                doubt_->first,
                "the ends of the edges were read as ids, and not as places in the list of nodes");
        return is_possible_[by_id] ? by_id : by_place;
    }

    graph_text& text_;
    document_builder& builder_;
    const node_list& nodes_;
    std::deque<listed_edge> simple_;
    std::deque<listed_edge> others_;
    std::array<bool, 3> is_possible_{true, true, true};

    // The offset and text of the first end that is neither an id nor a name.
    std::optional<std::pair<std::size_t, std::string>> stray_;

    // The offset of the first end that is the id of one node and the place of another, and whether
    // that id is a number too.
    std::optional<std::pair<std::size_t, bool>> doubt_;
};

}  // namespace boost_outerplanar::detail::io::read::json

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_EDGES_HPP
