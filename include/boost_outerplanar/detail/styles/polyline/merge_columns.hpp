// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_MERGE_COLUMNS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_MERGE_COLUMNS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>

#include <algorithm>
#include <cstdint>

namespace boost_outerplanar::detail::styles::polyline {

/// Merges neighbouring columns wherever no two things would meet, and returns the new width. The x
/// coordinates are from 0 to `width - 1`. No segment gets longer, and a vertical one stays so.
///
///      o---o-------o            o---o---o
///       \          |     ->     |       |
///        o     o---o            o   o---o
inline id merge_columns(level_drawing& drawing, id width) {
    const auto column = [&](id p) { return static_cast<id>(drawing.points[p].x); };
    vector<id> apart(width, 0);  // the columns before this one must stay left of the index
    vector<id> rigid(width, 0);  // the columns from the index to this one must all stay
    const auto keep_apart = [&](id left, id right) {
        apart[right] = std::max(apart[right], left + 1);
    };
    for (id layer = 0; layer < drawing.layer_count(); ++layer) {
        id before = none;
        for (const id p : drawing.row(layer)) {
            if (!drawing.is_present(p)) continue;
            if (before != none) keep_apart(column(before), column(p));
            before = p;
            for (const id e : drawing.flanks_of(p)) {
                if (e == none) continue;
                const auto [top, bottom] = drawing.segment_at(e, drawing.points[p].y);
                if (drawing.layer_of(bottom) == layer) continue;
                const auto [left, right] = std::minmax({column(top), column(bottom)});
                if (column(p) < left) {
                    keep_apart(column(p), left);
                } else if (column(p) > right) {
                    keep_apart(right, column(p));
                } else {
                    rigid[left] = std::max(rigid[left], right);
                }
            }
        }
    }
    vector<id> merged(width, 0);
    for (id x = 1, rigid_until = 0; x < width; ++x) {
        rigid_until = std::max(rigid_until, rigid[x - 1]);
        const bool stays =
            x <= rigid_until || (apart[x] > 0 && merged[apart[x] - 1] == merged[x - 1]);
        merged[x] = merged[x - 1] + (stays ? 1 : 0);
    }
    for (id p = 0; p < count_of(drawing.points); ++p) drawing.points[p].x = merged[column(p)];
    return merged.back() + 1;
}

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_MERGE_COLUMNS_HPP
