// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DRAWN_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DRAWN_GRAPH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/io/types/attribute.hpp>
#include <boost_outerplanar/io/types/umbrella_steps.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::io::write {

using page::axis;
using page::grid_kind;

/// What the user says of a vertex, an edge or the graph.
struct description {
    attribute_list attributes;
    attribute_list as_written;     ///< as in `graph_document`
    std::optional<bool> directed;  ///< of an edge that differs from its graph

    /// Empty if there is no such attribute.
    std::string_view value(std::string_view name) const {
        const attribute* const found = attributes.find(name);
        return found != nullptr ? found->value : std::string_view();
    }
};

/// A description for each vertex or each edge. It takes no memory while all are empty.
class descriptions {
public:
    const description& operator[](id item) const {
        return item < all_.size() ? all_[item] : blank_;
    }

    description& edit(id item) {
        if (item >= all_.size()) all_.resize(std::size_t{item} + 1);
        return all_[item];
    }

    bool empty() const { return all_.empty(); }

private:
    std::vector<description> all_;
    description blank_;
};

/// Something known of the whole drawing. `value` is a JSON number, true or false.
struct fact {
    std::string key;
    std::string value;
};

/// A drawing with all that a picture tells of its graph.
struct drawn_graph : page::grid {
    std::string style = "points";
    std::string title;
    std::vector<fact> facts;
    double page_width = 1600;
    bool is_straight = false;  ///< whether the page, too, must do without bends
    bool is_directed = false;
    bool is_strict = false;

    std::vector<std::string> names;
    std::vector<bool> name_is_number;
    std::vector<std::string> labels;  ///< empty unless they overrule the attributes
    description of_graph;
    descriptions of_vertex;
    descriptions of_edge;

    // These are empty unless the drawing has such things to show.
    axis weights;
    std::vector<bool> is_tree_edge;
    std::optional<umbrella_steps> umbrellas;

    /// The text that vertex `v` shows.
    const std::string& label(id v) const {
        if (!labels.empty()) return labels[v];
        const attribute* found = of_vertex[v].attributes.find("label");
        if (found == nullptr) found = of_vertex[v].attributes.find("name");
        return found != nullptr ? found->value : names[v];
    }

    bool is_added(id e) const {
        return umbrellas && e + umbrellas->added_edges >= graph.edge_count();
    }
    bool is_in_tree(id e) const { return !is_tree_edge.empty() && is_tree_edge[e]; }
};

/// Whether each edge belongs to the simple graph: it is no loop, and the first between its ends.
inline std::vector<bool> simple_edges(compact_graph graph) {
    const vector<id> numbers = simplify(graph);
    std::vector<bool> is_taken(graph.edges.size());
    std::vector<bool> result;
    result.reserve(numbers.size());
    for (const id number : numbers) {
        result.push_back(number != none && !is_taken[number]);
        if (number != none) is_taken[number] = true;
    }
    return result;
}

/// A coordinate that each vertex has: `(drawing.*values)[stride * v + offset]`.
struct vertex_field {
    std::string_view key;
    axis page::grid::*values;
    std::size_t stride;
    std::size_t offset;

    std::string text(const drawn_graph& drawing, id v) const {
        return (drawing.*values).text(stride * v + offset);
    }
};

inline std::vector<vertex_field> vertex_fields(grid_kind kind) {
    const vertex_field left{"left", &drawn_graph::x, 2, 0};
    const vertex_field right{"right", &drawn_graph::x, 2, 1};
    if (kind == grid_kind::bars) return {{"layer", &drawn_graph::y, 1, 0}, left, right};
    if (kind == grid_kind::rectangles)
        return {left, right, {"bottom", &drawn_graph::y, 2, 0}, {"top", &drawn_graph::y, 2, 1}};
    return {{"x", &drawn_graph::x, 1, 0}, {"y", &drawn_graph::y, 1, 0}};
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DRAWN_GRAPH_HPP
