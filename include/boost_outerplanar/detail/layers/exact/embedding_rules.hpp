// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_EMBEDDING_RULES_HPP
#define BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_EMBEDDING_RULES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/exact/sweep_state.hpp>

namespace boost_outerplanar::detail::layers::exact {

/// What a fixed embedding of a connected graph asks of the next edge of a sweep.
///
/// Clockwise round a bar come its upward edges from the left, and then its downward edges from the
/// right. So the darts that are due at a living vertex form one run of its rotation. Only the first
/// of the run can go up, and only the last can go down:
///
///         |  |  first
///       ==v=========  ...
///          |  last
///
/// The face left of the first edge is the outer one. Each later gap between living vertices lies
/// in a face too, which the run of a vertex beside it tells.
class embedding_rules {
public:
    /// Any face may be the outer one if `outer_dart` is `none`.
    embedding_rules(const rotation_system& rotation, id outer_dart)
        : rotation_(rotation),
          previous_(rotation.dart_count()),
          faces_(rotation),
          outer_face_(outer_dart == none ? none : faces_.of[outer_dart]) {
        for (id dart = 0; dart < rotation.dart_count(); ++dart)
            previous_[rotation.next(dart)] = dart;
    }

    id next(id dart) const { return rotation_.next(dart); }
    id previous(id dart) const { return previous_[dart]; }

    /// For a dart that is due at a living vertex.
    bool can_go_up(const sweep_state& state, id dart) const {
        return !state.is_due(edge_of(previous(dart)));
    }

    bool can_go_down(const sweep_state& state, id dart) const {
        return !state.is_due(edge_of(next(dart)));
    }

    struct dart_run {
        id first = none;
        id last = none;
        id count = 0;  ///< of runs
    };

    /// The darts that are due at `v`, which lives.
    dart_run due_at(const sweep_state& state, id v) const {
        dart_run run;
        rotation_.for_each_around(v, [&](id dart) {
            if (!state.is_due(edge_of(dart))) return;
            if (can_go_up(state, dart)) run.first = dart;
            if (!can_go_down(state, dart)) return;
            run.last = dart;
            ++run.count;
        });
        return run;
    }

    /// The face around the free layers from `top` to `bottom`, which are a whole gap. It is `none`
    /// if the first edge is still to come and may have any face on its left.
    id face_of_gap(const sweep_state& state, id top, id bottom) const {
        if (top > 0 && state.has_vertex(top - 1))
            return faces_.of[reversed(due_at(state, state.vertex(top - 1)).last)];
        if (bottom + 1 < state.height() && state.has_vertex(bottom + 1))
            return faces_.of[due_at(state, state.vertex(bottom + 1)).first];
        return outer_face_;
    }

    /// Whether `dart` can go up in that face, with neither end begun.
    bool can_float(id dart, id face) const { return face == none || faces_.of[dart] == face; }

private:
    rotation_system rotation_;
    vector<id> previous_;
    face_numbers faces_;
    id outer_face_;
};

}  // namespace boost_outerplanar::detail::layers::exact

#endif  // BOOST_OUTERPLANAR_DETAIL_LAYERS_EXACT_EMBEDDING_RULES_HPP
