// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_STALE_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_STALE_POINTS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/polyline/level_drawing.hpp>

#include <utility>

namespace boost_outerplanar::detail::styles::polyline {

/// The points of a `level_drawing` whose surroundings have changed since they were last looked at.
/// The surroundings of a point are its own edges, their contacts, and the edges beside it.
class stale_points {
public:
    /// At first all points are stale.
    explicit stale_points(const level_drawing& drawing) : drawing_(drawing) { mark_all(); }

    void mark_all() { is_stale_.assign(drawing_.points.size(), true); }

    /// For a point that has moved, or a bend that is about to vanish.
    void mark_around(id p) {
        is_stale_[p] = true;
        drawing_.for_each_segment_at(p, [&](id e, id /*neighbour*/) {
            mark_route(e);
            for (const level_drawing::contact beside : drawing_.contacts_of(e))
                is_stale_[beside.point] = true;
        });
        for (const id e : drawing_.flanks_of(p)) {
            if (e != none) mark_route(e);
        }
    }

    /// Returns whether `p` was stale.
    bool unmark(id p) {
        const bool was_stale = is_stale_[p];
        is_stale_[p] = false;
        return was_stale;
    }

private:
    void mark_route(id e) {
        for (const id p : drawing_.route_of(e)) is_stale_[p] = true;
    }

    const level_drawing& drawing_;
    vector<bool> is_stale_;
};

}  // namespace boost_outerplanar::detail::styles::polyline

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_POLYLINE_STALE_POINTS_HPP
