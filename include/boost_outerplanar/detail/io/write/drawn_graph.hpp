// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DRAWN_GRAPH_HPP
#define BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DRAWN_GRAPH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/io/write/axis.hpp>
#include <boost_outerplanar/detail/io/write/text_buffer.hpp>

#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace boost_outerplanar::detail::io::write {

/// What the coordinates of a `drawn_graph` mean, and so how they may be put on a page.
///
///                 x of vertex v         y of vertex v         of an edge
///     bars        2v, 2v + 1: columns   v: layer              x: its column, unless horizontal
///     on_layers   v                     v: layer, downwards   x and y: its bends
///     to_scale    v                     v: upwards            x and y: its bends
///     rectangles  2v, 2v + 1            2v, 2v + 1: upwards
enum class geometry { bars, on_layers, to_scale, rectangles };

/// Something known of the whole drawing. `value` is a JSON number, true or false.
struct fact {
    std::string key;
    std::string value;
};

/// A triangle of an umbrella system.
struct umbrella_triangle {
    std::array<id, 3> corners{};
    id umbrella = 0;
    id depth = 0;  ///< 1 for the root umbrella, 2 for those that hang from it, and so on
};

/// How the umbrella method went about a graph.
struct umbrella_view {
    std::vector<bool> is_added;  ///< for each edge
    std::vector<umbrella_triangle> triangles;
    std::vector<edge_ends> dual_edges;
    std::vector<id> outer_cycle;
};

/// A simple graph with a drawing in the drawing's own units, free of the caller's types.
struct drawn_graph {
    geometry kind = geometry::to_scale;
    std::string style = "points";
    std::string title;
    std::vector<fact> facts;
    double page_width = 1600;

    compact_graph graph;
    std::vector<std::string> names;
    std::vector<bool> name_is_number;
    std::vector<std::string> labels;  ///< empty if the names are the labels

    /// The coordinates of the vertices, and then those of edge `e` from `route_start[e]` on.
    axis x;
    axis y;
    std::vector<std::size_t> route_start;

    // These are empty unless the drawing has such things to show.
    std::vector<double> weights;
    std::vector<bool> is_tree_edge;
    umbrella_view umbrellas;

    const std::string& label(id v) const { return labels.empty() ? names[v] : labels[v]; }
    bool is_added(id e) const { return !umbrellas.is_added.empty() && umbrellas.is_added[e]; }
    bool is_in_tree(id e) const { return !is_tree_edge.empty() && is_tree_edge[e]; }
    bool has_route(id e) const { return route_start[e] < route_start[e + 1]; }
};

/// A coordinate that each vertex has: `(drawing.*values)[stride * v + offset]`.
struct vertex_field {
    std::string_view key;
    axis drawn_graph::*values;
    std::size_t stride;
    std::size_t offset;

    std::string text(const drawn_graph& drawing, id v) const {
        return (drawing.*values).text(stride * v + offset);
    }
};

inline std::vector<vertex_field> vertex_fields(geometry kind) {
    const vertex_field left{"left", &drawn_graph::x, 2, 0};
    const vertex_field right{"right", &drawn_graph::x, 2, 1};
    if (kind == geometry::bars) return {{"layer", &drawn_graph::y, 1, 0}, left, right};
    if (kind == geometry::rectangles)
        return {left, right, {"bottom", &drawn_graph::y, 2, 0}, {"top", &drawn_graph::y, 2, 1}};
    return {{"x", &drawn_graph::x, 1, 0}, {"y", &drawn_graph::y, 1, 0}};
}

}  // namespace boost_outerplanar::detail::io::write

#endif  // BOOST_OUTERPLANAR_DETAIL_IO_WRITE_DRAWN_GRAPH_HPP
