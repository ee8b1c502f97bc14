// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LEVELS_STALE_POINTS_HPP
#define BOOST_OUTERPLANAR_DETAIL_LEVELS_STALE_POINTS_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/flat_array.hpp>
#include <boost_outerplanar/detail/levels/level_drawing.hpp>

#include <utility>

namespace boost_outerplanar::detail {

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
    bool unmark(id p) { return std::exchange(is_stale_[p], false); }

private:
    void mark_route(id e) {
        for (const id p : drawing_.route_of(e)) is_stale_[p] = true;
    }

    const level_drawing& drawing_;
    flat_array<bool> is_stale_;
};

}  // namespace boost_outerplanar::detail

#endif  // BOOST_OUTERPLANAR_DETAIL_LEVELS_STALE_POINTS_HPP
