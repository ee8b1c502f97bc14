// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BEST_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BEST_DRAWING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_order.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/embedded/lowest_sweep.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_sweep.hpp>
#include <boost_outerplanar/detail/layers/planar/planar_sweep.hpp>
#include <boost_outerplanar/detail/styles/uniform/budget.hpp>
#include <boost_outerplanar/detail/styles/uniform/constructions.hpp>
#include <boost_outerplanar/detail/styles/uniform/embeddings.hpp>
#include <boost_outerplanar/detail/styles/uniform/open_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/ratio_search.hpp>
#include <boost_outerplanar/detail/styles/uniform/selection.hpp>
#include <boost_outerplanar/uniform_length_limits.hpp>

#include <algorithm>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// Improves on the constructions that `chosen` was offered, and returns the best drawing.
inline measured_drawing after_search(selection& chosen, const plane_embedding& given,
                                     freedom allowed, const uniform_length_limits& limits) {
    const budget steps(limits.effort);
    if (limits.effort > 0 && limits.clearance > 0 &&
        offer_open_drawing(chosen, given, allowed, steps, limits.clearance))
        return std::move(chosen).take();
    // A relaxed drawing is rounder than a stretched one, so it can be worth having for that alone.
    const compact_graph& graph = chosen.graph();
    const bool is_quick = graph.edge_count() >= graph.vertex_count && graph.edge_count() <= 200;
    if (!chosen.is_good_enough() || is_quick || allowed == freedom::planar)
        ratio_search(chosen, allowed, steps).run(given);
    return std::move(chosen).take();
}

/// The best drawing found of a graph in outer order. Throws `limit_exceeded`.
inline measured_drawing draw_outerplanar(const compact_graph& graph,
                                         const uniform_length_limits& limits) {
    selection chosen(graph, limits);
    const plane_embedding embedding{outer::outer_rotation(graph), {}};
    if (!offer_forest(chosen) && !offer_outerplanar(chosen))
        offer_planar(chosen, embedding, pieces::outerplanar_sweep(graph).drawing);
    return after_search(chosen, embedding, freedom::outer, limits);
}

/// The same for a simple planar graph that is not outerplanar.
inline measured_drawing draw_planar(const compact_graph& graph, const rotation_system& rotation,
                                    const uniform_length_limits& limits) {
    selection chosen(graph, limits);
    const plane_embedding embedding{rotation, {}};
    offer_planar(chosen, embedding, planar::planar_sweep(graph, rotation).drawing);
    offer_short_spans(chosen, embedding);
    measured_drawing best = after_search(chosen, embedding, freedom::planar, limits);
    best.result.outerplanar = false;
    return best;
}

/// If every vertex is on an outer face, the numbers that put the graph in outer order, with that
/// embedding.
inline std::optional<vector<id>> numbers_along_outside(const compact_graph& graph,
                                                       const plane_embedding& embedding) {
    vector<id> number(graph.vertex_count, none);
    id count = 0;
    for (const auto [vertex, start] :
         outer_corners(graph, embedding.rotation, embedding.outer_darts)) {
        number[vertex] = count++;
        if (start == none) continue;
        embedding.rotation.for_each_on_face(start, [&](id dart) {
            if (id& own = number[tail_of(graph, dart)]; own == none) own = count++;
        });
    }
    if (count < graph.vertex_count) return std::nullopt;
    return number;
}

/// `draw_embedded`, for a graph that may be in outer order with just that embedding.
inline measured_drawing draw_keeping(const compact_graph& graph, const plane_embedding& kept,
                                     bool is_in_outer_order, const uniform_length_limits& limits) {
    selection chosen(graph, limits, &kept);
    if (!is_in_outer_order || !offer_outerplanar(chosen)) {
        offer_planar(chosen, kept,
                     embedded::lowest_sweep(graph, kept.rotation, kept.outer_darts).drawing);
        if (!is_in_outer_order) offer_short_spans(chosen, kept);
    }
    return after_search(chosen, kept, freedom::kept, limits);
}

/// The best drawing found of a simple graph that has the clockwise orders of `rotation`, with y
/// growing downwards, and the faces of `outer_darts` outside. Throws `limit_exceeded`.
inline measured_drawing draw_embedded(const compact_graph& graph, const rotation_system& rotation,
                                      const vector<id>& outer_darts,
                                      const uniform_length_limits& limits) {
    const plane_embedding kept{rotation, outer_darts};
    const std::optional<vector<id>> number = numbers_along_outside(graph, kept);
    if (!number) {
        measured_drawing best = draw_keeping(graph, kept, false, limits);
        best.result.outerplanar = outer::find_outer_order(graph).has_value();
        return best;
    }
    compact_graph ordered = graph;
    const vector<id> new_edge = renumber(ordered, *number);
    const auto new_dart = [&](id dart) {
        return dart_from(ordered, (*number)[tail_of(graph, dart)], new_edge[edge_of(dart)]);
    };
    plane_embedding same{outer::outer_rotation(ordered), {}};
    for (const id dart : outer_darts) same.outer_darts.push_back(new_dart(dart));

    const measured_drawing best = draw_keeping(ordered, same, true, limits);
    grid_drawing drawing;
    for (const id v : *number) drawing.vertices.push_back(best.drawing.vertices[v]);
    for (id e = 0; e < graph.edge_count(); ++e) {
        auto& bends = drawing.bends.emplace_back(best.drawing.bends[new_edge[e]]);
        if (new_dart(2 * e) % 2 == 1) std::reverse(bends.begin(), bends.end());
    }
    return {std::move(drawing), best.result};
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_BEST_DRAWING_HPP
