// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_DRAWING_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/sweep.hpp>
#include <boost_outerplanar/detail/styles/small_area/apex_tree.hpp>
#include <boost_outerplanar/detail/styles/small_area/compaction.hpp>
#include <boost_outerplanar/detail/styles/small_area/ladder_builder.hpp>
#include <boost_outerplanar/detail/styles/small_area/ladder_rows.hpp>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::small_area {

/// The ear in which the ladder of the root ends.
inline id far_ear(const ladder_rows& rows) {
    id ear = 0;
    ladder_step step;
    step.next = ladder_rows::at_root;
    for (id piece = rows.tree().root(); piece != rows.tree().empty(); piece = step.rest) {
        ear = piece;
        step = rows.best_step(piece, step.next);
    }
    return ear;
}

/// The lowest ladders from several roots. Every other root is the far end of the ladder before.
inline ladder_rows lowest_ladders(const compact_graph& polygon) {
    const id attempts = std::clamp<id>(20'000 / polygon.vertex_count, 3, 16);
    ladder_rows best(apex_tree(polygon, 0));
    id root = far_ear(best);
    for (id attempt = 1; attempt < attempts && best.total() > 2; ++attempt) {
        ladder_rows rows(apex_tree(polygon, root));
        root = attempt % 2 == 1 && attempts > 3 ? polygon.vertex_count * attempt / attempts
                                                : far_ear(rows);
        if (rows.total() < best.total()) best = std::move(rows);
    }
    return best;
}

/// A straight-line drawing on at most n columns of a triangulated polygon whose vertices, two or
/// more, are numbered around it. There is none if it would take 65,535 rows. O(n log n).
inline std::optional<std::vector<grid_point>> ladder_drawing(const compact_graph& polygon) {
    const ladder_rows rows = lowest_ladders(polygon);
    if (rows.total() == row_need::impossible) return std::nullopt;
    std::vector<grid_point> points = ladder_builder(rows).build();
    sweep used;
    for (const grid_point& p : points) used.layer.push_back(static_cast<id>(p.y));
    drop_empty_layers(used);
    for (id v = 0; v < polygon.vertex_count; ++v) points[v].y = used.layer[v];
    pack_columns(polygon, points);
    return points;
}

}  // namespace boost_outerplanar::detail::styles::small_area

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_LADDER_DRAWING_HPP
