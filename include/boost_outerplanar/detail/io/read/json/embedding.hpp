// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_EMBEDDING_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_EMBEDDING_HPP

#include <boost_outerplanar/detail/io/read/document_builder.hpp>
#include <boost_outerplanar/detail/io/read/json/cursor.hpp>
#include <boost_outerplanar/detail/io/read/json/item.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::read::json {

/// Reads the "embedding" of our own drawings into the document, whose edges are complete. One that
/// does not fit the graph, as after an edit, is left out with a warning.
class embedding_member {
public:
    explicit embedding_member(document_builder& builder) : builder_(builder), g_(builder.graph()) {}

    void read(json_cursor cursor) {
        const std::size_t offset = cursor.offset();
        index_lists neighbours;
        index_lists order;
        std::vector<std::size_t> face;
        cursor.for_each_member("an object", [&](const std::string& key) {
            if (key == "outer_face")
                face = read_list(cursor, true);
            else if (cursor.peek() == '[' && is_one_of(key, {"clockwise", "clockwise_edges"}))
                cursor.for_each_element("a list", [&] {
                    (key == "clockwise" ? neighbours : order)
                        .push_back(read_list(cursor, key == "clockwise"));
                });
            else
                cursor.skip_value(0);
        });
        if (order.empty() && neighbours.size() == num_vertices(g_))
            order = edges_to(std::move(neighbours));
        const bool has_face = face.size() == 2 && face[0] != unknown && face[1] != unknown;
        if (!fits(order) || (!face.empty() && !has_face))
            return cursor.text().warn(
                offset, R"(the "embedding" does not fit the graph, and was left out)");
        builder_.info().clockwise_edges = std::move(order);
        if (has_face) builder_.info().outer_face.emplace(face[0], face[1]);
    }

private:
    using index_lists = std::vector<std::vector<std::size_t>>;

    static constexpr std::size_t unknown = ~std::size_t{0};

    /// The vertices of a list of ids, or else the numbers in it.
    std::vector<std::size_t> read_list(json_cursor& cursor, bool has_ids) {
        if (cursor.peek() != '[') {
            cursor.skip_value(0);
            return {unknown};
        }
        std::vector<std::size_t> list;
        cursor.for_each_element("a list", [&] {
            const std::string name = name_of(cursor.value());
            list.push_back(has_ids ? builder_.find_vertex(name).value_or(unknown)
                                   : static_cast<std::size_t>(to_unsigned(name).value_or(unknown)));
        });
        return list;
    }

    index_lists edges_to(index_lists neighbours) const {
        std::vector<std::size_t> edge_to(num_vertices(g_), unknown);
        for (std::size_t v = 0; v < neighbours.size(); ++v) {
            for (const auto e : boost::make_iterator_range(out_edges(v, g_)))
                edge_to[target(e, g_)] = get(boost::edge_index, g_, e);
            for (std::size_t& each : neighbours[v])
                each = each != unknown ? edge_to[each] : unknown;
        }
        return neighbours;
    }

    /// Whether each vertex lists exactly its edges that are no loops.
    bool fits(const index_lists& order) const {
        if (order.size() != num_vertices(g_)) return false;
        for (std::size_t v = 0; v < order.size(); ++v) {
            std::vector<std::size_t> own;  // ascending, as the edges were added
            for (const auto e : boost::make_iterator_range(out_edges(v, g_))) {
                if (target(e, g_) != v) own.push_back(get(boost::edge_index, g_, e));
            }
            std::vector<std::size_t> listed = order[v];
            std::sort(listed.begin(), listed.end());
            if (listed != own) return false;
        }
        return true;
    }

    document_builder& builder_;
    const graph_document& g_;
};

}  // namespace boost_outerplanar::detail::io::read::json

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_READ_JSON_EMBEDDING_HPP
