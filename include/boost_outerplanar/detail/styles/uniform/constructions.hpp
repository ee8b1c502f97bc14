// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CONSTRUCTIONS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CONSTRUCTIONS_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/adjacency.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/styles/uniform/forest.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_levels.hpp>
#include <boost_outerplanar/detail/styles/uniform/schnyder.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>
#include <boost_outerplanar/detail/styles/uniform/short_spans.hpp>
#include <boost_outerplanar/detail/styles/uniform/stretch.hpp>

#include <algorithm>
#include <cstdint>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

inline grid_drawing routes_for(const selection& chosen, sweep layers) {
    return routes_of(chosen.graph(), std::move(layers),
                     chosen.kept() != nullptr ? polyline::sides::kept : polyline::sides::free);
}

inline void offer_stretched(selection& chosen, grid_drawing drawing) {
    chosen.offer(
        stretched(chosen.graph(), std::move(drawing), chosen.epsilon() / 2, chosen.grid()));
}

/// Returns whether the graph is a forest, and the grid had room for a ratio of `1 + epsilon`.
inline bool offer_forest(selection& chosen) {
    const compact_graph& graph = chosen.graph();
    if (graph.edge_count() + components(graph).count != graph.vertex_count) return false;
    if (auto drawing = draw_forest(graph, make_adjacency(graph), chosen.epsilon()))
        chosen.offer(std::move(*drawing));
    return chosen.promise(1 + chosen.epsilon());
}

/// The drawings of a graph in outer order. Returns whether the grid had room for the ratio that is
/// promised: `(k + 1) / k + epsilon`, if the shortest odd cycle has 2k + 1 edges.
inline bool offer_outerplanar(selection& chosen) {
    const compact_graph& graph = chosen.graph();
    const inner_faces faces(graph);
    const bool is_bipartite = faces.shortest_odd == none;
    // A longer step would gain less than epsilon, or could overflow: a vertex is at most
    // n (step + 1) levels deep, and no stem has a slope above n.
    const std::int64_t n = graph.vertex_count;
    const std::int64_t longest_step = std::min(static_cast<std::int64_t>(4 / chosen.epsilon()),
                                               (std::int64_t{1} << 60) / (n * n));
    const std::int64_t step =
        is_bipartite ? 1 : std::min<std::int64_t>(faces.shortest_odd / 2, longest_step);
    const double promised =
        (is_bipartite ? 1 : 1 + 1 / static_cast<double>(step)) + chosen.epsilon();
    if (step > 1) offer_stretched(chosen, outer_levels(graph, faces, step).along_rays());
    if (chosen.promise(promised)) return true;
    const outer_levels levels(graph, faces, 1);
    offer_stretched(chosen, routes_for(chosen, levels.to_sweep()));
    if (chosen.ratio() > promised) offer_stretched(chosen, levels.along_rays());
    return chosen.promise(promised);
}

/// Straight lines on n - 1 columns and rows.
inline grid_drawing draw_on_small_grid(const compact_graph& graph,
                                       const plane_embedding& embedding) {
    grid_drawing drawing = blank_drawing(graph);
    if (graph.vertex_count == 2) drawing.vertices[1].x = 1;
    if (graph.vertex_count < 3) return drawing;
    triangle_mesh mesh(graph, embedding.rotation);
    const id outer =
        join_in_a_row(mesh, outer_corners(graph, embedding.rotation, embedding.outer_darts));
    mesh.triangulate();
    drawing.vertices = schnyder_wood(mesh, outer).points();
    return drawing;
}

/// The drawings of any plane graph, given a sweep of height h. With its layers split, an edge spans
/// from 1 to 2h - 1 of them. If that breaks a limit, the sweep as it is takes the fewest rows, and
/// Schnyder's drawing needs no bends.
inline void offer_planar(selection& chosen, const plane_embedding& embedding, const sweep& layers) {
    const compact_graph& graph = chosen.graph();
    offer_stretched(chosen, routes_for(chosen, without_horizontal_edges(graph, layers)));
    const double height = layers.height();
    if (chosen.ratio() > 2 * height) {
        chosen.offer(routes_for(chosen, layers));
        chosen.offer(draw_on_small_grid(graph, embedding));
    }
    chosen.promise(2 * height + 1);
}

/// Tries to beat the best ratio so far by edges that span fewer layers.
inline void offer_short_spans(selection& chosen, const plane_embedding& embedding) {
    const compact_graph& graph = chosen.graph();
    const double most =
        std::min<double>(chosen.ratio() / (1 + chosen.epsilon()), graph.vertex_count);
    if (most < 1) return;
    if (auto layers = short_span_sweep(graph, embedding, static_cast<id>(most)))
        offer_stretched(chosen, routes_for(chosen, std::move(*layers)));
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_CONSTRUCTIONS_HPP
