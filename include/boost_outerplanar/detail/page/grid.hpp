// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_GRID_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_GRID_HPP

#include <boost_outerplanar/detail/graph/buckets.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/page/axis.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace boost_outerplanar::detail::page {

/// What the coordinates of a `grid` mean, and so how they may be put on a page.
///
///                 x of vertex v         y of vertex v         of an edge
///     bars        2v, 2v + 1: columns   v: layer              x: its column, unless horizontal
///     on_layers   v                     v: layer, downwards   x and y: its bends
///     to_scale    v                     v                     x and y: its bends
///     rectangles  2v, 2v + 1            2v, 2v + 1: upwards
enum class grid_kind { bars, on_layers, to_scale, rectangles };

/// A drawing in its own units, free of the caller's types. Vertices and edges are in the caller's
/// order, loops and parallel edges included. A loop has no coordinates.
struct grid {
    grid_kind kind = grid_kind::to_scale;
    compact_graph graph;
    std::vector<std::size_t> indices;  ///< the caller's, by which errors name a vertex

    /// The coordinates of the vertices, and then those of edge `e` from `route_start[e]` on.
    axis x;
    axis y;
    std::vector<std::size_t> route_start;

    /// The edges round each vertex, without loops, if the drawing keeps an embedding.
    std::optional<buckets<id>> clockwise;

    bool has_layers() const { return kind == grid_kind::bars || kind == grid_kind::on_layers; }
    bool is_loop(id e) const { return graph.edges[e].source == graph.edges[e].target; }
    std::size_t route_size(id e) const { return route_start[e + 1] - route_start[e]; }

    /// Where the axes have the `i`th bend of `e`, counted from its end `from`.
    std::size_t bend(id e, id from, std::size_t i) const {
        return graph.edges[e].source == from ? route_start[e] + i : route_start[e + 1] - 1 - i;
    }

    /// Half a turn, which keeps the clockwise order at every vertex. Both axes must be reversible.
    void turn_round() {
        x.reverse();
        y.reverse();
        if (kind != grid_kind::bars) return;
        for (id v = 0; v < graph.vertex_count; ++v) x.exchange(2 * v, 2 * v + 1);
    }
};

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_GRID_HPP
