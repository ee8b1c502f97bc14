// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_POLYLINE_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_POLYLINE_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/hints.hpp>
#include <boost_outerplanar/detail/graph/plane_embedding.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/polyline/clearance.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>
#include <boost_outerplanar/detail/styles/polyline/merge_columns.hpp>
#include <boost_outerplanar/detail/styles/polyline/reading_order.hpp>
#include <boost_outerplanar/detail/styles/polyline/shortcuts.hpp>
#include <boost_outerplanar/detail/styles/polyline/slide.hpp>

#include <algorithm>

namespace boost_outerplanar::detail::styles::polyline {

/// Each vertex goes to the middle of its bar. An edge keeps its column, and bends on the layers
/// next to its ends:
///
///     =====u=====          u
///      |                  /
///      |                 +
///      |         ->      |
///      |                 +
///      |                 |
///     =v=                v
inline level_drawing with_all_bends(const compact_graph& graph, const layout& bars,
                                    const layer_heights& heights) {
    level_drawing drawing(graph, bars, heights);
    for (id v = 0; v < graph.vertex_count; ++v)
        drawing.points[v].x = bars.bars[v].left + (bars.bars[v].right - bars.bars[v].left) / 2;
    for (id e = 0; e < graph.edge_count(); ++e) {
        const auto [a, b] = graph.edges[e];
        const auto [top, bottom] = std::minmax(bars.bars[a].layer, bars.bars[b].layer);
        if (bottom - top > 1) drawing.add_bend(e, bars.columns[e], top + 1);
        if (bottom - top > 2) drawing.add_bend(e, bars.columns[e], bottom - 1);
    }
    drawing.survey();
    return drawing;
}

/// The room that a drawing needs to be read with ease.
inline constexpr clearance roomy_clearance{0.74, 0.3};

/// Centres points and takes roomy shortcuts in turn, since each makes way for the other.
inline void relax(level_drawing& drawing, x_range walls) {
    slider points(drawing);
    const auto is_cramped = [&](shortcut cut) {
        const obstacle found = find_contact(drawing, cut, roomy_clearance);
        if (!found) points.expect_shortcut(cut.edge);
        return found;
    };
    take_shortcuts(drawing, is_cramped);
    for (id passes = affordable_passes(drawing, 24); passes > 0; --passes) {
        const bool moved = points.centre(walls, roomy_clearance);
        if (!take_shortcuts(drawing, is_cramped) && !moved) break;
    }
}

/// Leaves out the bends that can go while every point stays on its side. Returns whether any did.
inline bool drop_bends_in_order(level_drawing& drawing) {
    return take_shortcuts(drawing, [&](shortcut cut) { return find_contact(drawing, cut, {}); });
}

/// Afterwards no bend, and no pair of bends of one edge, can be left out without a crossing or a
/// touch. Returns whether any went; the drawing then needs a new survey.
inline bool drop_needless_bends(level_drawing& drawing) {
    const bool in_order = drop_bends_in_order(drawing);
    drawing.tidy_rows();
    const bool across =
        take_shortcuts(drawing, [&](shortcut cut) { return crossing_finder(drawing, cut).run(); });
    return in_order || across;
}

/// Whether an edge may change sides with what lies beside it, to save a bend. If not, the
/// embedding and the outer face stay.
enum class sides { free, kept };

/// Makes a surveyed drawing of that `width` narrower and smoother. It then begins at x = 0.
inline void tidy(level_drawing& drawing, id width, sides rule) {
    const x_range walls{0, width - 1};
    relax(drawing, walls);
    drawing.shift((width - merge_columns(drawing, width)) / 2);
    relax(drawing, walls);
    if (rule == sides::kept) {
        drop_bends_in_order(drawing);
    } else {
        for (id rounds = affordable_passes(drawing, 4);
             drop_needless_bends(drawing) && --rounds > 0;) {
            drawing.survey();
            relax(drawing, walls);
        }
    }
    drawing.shift(-extent_of(drawing).low);
}

/// A poly-line drawing on the layers of a layout that has no empty layer, with the same order of
/// the vertices on each. It has at most two bends an edge, is no wider, and begins at x = 0. If the
/// sides are kept, the graph may have parallel edges with a vertex between them.
inline grid_drawing polyline_from(const compact_graph& graph, const layout& bars,
                                  const layer_heights& heights, sides rule = sides::free) {
    if (graph.vertex_count == 0) return {};
    const auto draw = [&](const compact_graph& numbered, const layout& its_bars) {
        level_drawing drawing = with_all_bends(numbered, its_bars, heights);
        tidy(drawing, bars.width, rule);
        return drawing.to_routes();
    };
    if (graph.vertex_count <= most_cached_vertices || find_parallel_edge(graph) != none)
        return draw(graph, bars);
    const reading_order copy(graph, bars);
    return copy.restore(draw(copy.graph, copy.bars));
}

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_POLYLINE_HPP
