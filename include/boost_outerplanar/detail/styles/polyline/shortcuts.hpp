// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_SHORTCUTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_SHORTCUTS_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/geometry/turn.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/polyline/clearance.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::polyline {

/// The segment between two points of an edge, as a way round the bends between them.
struct shortcut {
    id edge;
    id top;
    id bottom;
};

/// What stands in the way of a shortcut: an edge, until it loses a bend, or `none` for a vertex.
using obstacle = std::optional<id>;

/// A point beside the edge that would change sides, or be left with too little `room`.
inline obstacle find_contact(const level_drawing& drawing, shortcut cut, clearance room) {
    const grid_point& from = drawing.points[cut.top];
    const grid_point& to = drawing.points[cut.bottom];
    const double least = room.from(from, to);
    for (const auto [p, side] : drawing.contacts_of(cut.edge)) {
        const grid_point& at = drawing.points[p];
        if (at.y <= from.y || at.y >= to.y || !drawing.is_present(p)) continue;
        if (side_of(from, to, at) != side ||
            (least > 0 && side * (static_cast<double>(at.x) - line_at(from, to, at.y)) < least))
            return drawing.edge_of(p);
    }
    return std::nullopt;
}

/// Looks for what a shortcut would touch or cross. The rows must be sorted.
///
/// A segment that crosses it enters the pocket between the shortcut and the old route, and cannot
/// leave again. So only the points in that pocket need a look. If none is at fault they hang from
/// the ends of the shortcut, or from nothing, and the edge may change sides with them.
///
///          u                u
///        / | .              |`.
///       +  w  .      ->     w  `.
///        `-----v                 v
class crossing_finder {
public:
    crossing_finder(const level_drawing& drawing, shortcut cut)
        : drawing_(drawing),
          cut_(cut),
          from_(drawing.points[cut.top]),
          to_(drawing.points[cut.bottom]) {}

    /// The contacts come first: one is nearly always at fault, and they may be on few of the
    /// layers.
    obstacle run() const {
        for (const auto [p, side] : drawing_.contacts_of(cut_.edge)) {
            const grid_point& at = drawing_.points[p];
            if (at.y <= from_.y || at.y >= to_.y || !drawing_.is_present(p) ||
                side_of(from_, to_, at) == side)
                continue;
            if (const obstacle found = obstacle_at(p)) return found;
        }
        for (id layer = drawing_.layer_of(cut_.top); ++layer < drawing_.layer_of(cut_.bottom);) {
            if (const obstacle found = check_layer(layer)) return found;
        }
        return std::nullopt;
    }

private:
    obstacle obstacle_at(id p) const {
        const std::vector<grid_point>& at = drawing_.points;
        if (side_of(from_, to_, at[p]) == 0) return drawing_.edge_of(p);
        obstacle found;
        drawing_.for_each_segment_at(p, [&](id e, id q) {
            if (!found && cross(from_, to_, at[p], at[q])) found = e;
        });
        return found;
    }

    /// Walks from the shortcut to the old route.
    obstacle check_layer(id layer) const {
        const std::vector<grid_point>& at = drawing_.points;
        const vector<id>& row = drawing_.row(layer);
        const edge_ends old = drawing_.segment_at(cut_.edge, drawing_.height_of(layer));
        const auto walk = [&](auto next, auto last, int side) -> obstacle {
            for (; next != last && side_of(at[old.source], at[old.target], at[*next]) == side;
                 ++next) {
                if (!drawing_.is_present(*next)) continue;
                if (const obstacle found = obstacle_at(*next)) return found;
            }
            return std::nullopt;
        };
        const auto first_beyond = [&](int side) {
            return std::partition_point(row.begin(), row.end(),
                                        [&](id p) { return side_of(from_, to_, at[p]) <= side; });
        };
        if (const obstacle found = walk(first_beyond(-1), row.end(), -1)) return found;
        return walk(std::make_reverse_iterator(first_beyond(0)), row.rend(), 1);
    }

    const level_drawing& drawing_;
    shortcut cut_;
    const grid_point& from_;
    const grid_point& to_;
};

/// Takes shortcuts until `find_obstacle(shortcut)` objects to all that are left, and returns
/// whether it took any. An edge is tried again only when an obstacle of its has lost a bend.
template <typename FindObstacle>
bool take_shortcuts(level_drawing& drawing, FindObstacle find_obstacle) {
    struct watcher {
        id edge;
        id next;
    };
    vector<watcher> watchers;
    vector<id> first_watcher(drawing.graph().edges.size(), none);
    vector<bool> is_waiting(drawing.graph().edges.size(), true);
    vector<id> waiting;
    for (id e = 0; e < drawing.graph().edge_count(); ++e) {
        if (drawing.route_of(e).size > 2) waiting.push_back(e);
    }
    bool took_any = false;
    const auto try_shortcut = [&](id e, id first, id last) {
        const level_drawing::route& way = drawing.route_of(e);
        if (last >= way.size) return;
        if (const obstacle found =
                find_obstacle(shortcut{e, way.points[first], way.points[last]})) {
            if (*found != none)
                watchers.push_back({e, std::exchange(first_watcher[*found], count_of(watchers))});
            return;
        }
        took_any = true;
        while (--last > first) drawing.remove_bend(e, last);
        for (id i = std::exchange(first_watcher[e], none); i != none; i = watchers[i].next) {
            if (!is_waiting[watchers[i].edge]) waiting.push_back(watchers[i].edge);
            is_waiting[watchers[i].edge] = true;
        }
    };
    for (std::size_t done = 0; done < waiting.size();) {
        const id e = waiting[done++];
        try_shortcut(e, 0, 3);
        try_shortcut(e, 1, 3);
        try_shortcut(e, 0, 2);
        is_waiting[e] = false;
    }
    return took_any;
}

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_SHORTCUTS_HPP
