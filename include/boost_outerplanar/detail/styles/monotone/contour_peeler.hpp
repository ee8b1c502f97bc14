// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_CONTOUR_PEELER_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_CONTOUR_PEELER_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/faces.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::styles::monotone {

/// Finds the parents of a good spanning tree in biconnected plane graphs, in linear time.
///
/// Vertices are taken off the outer face one by one, leaves of the tree first. A depth-first
/// search keeps the left side of the outer face on its stack. When the top vertex v goes, its
/// parent p is its neighbour nearest to the root on that stack:
///
///              v             Seen from their other ends, the edges of v to the left of vp
///          . / | \ .         lead to the right, and those on its right lead to the left.
///        a  b  |  c  d
///         \    |      .      A vertex needs its edges in the order left, children, right. So a
///          '-- p      .      and b, which now lead right, may get no more children to their
///              :     .       right, and the search turns back at them. The exception is a part
///             root .'        that hangs from such a vertex alone. It has to become children,
///
/// and the edge to v is later moved over it, inwards. Nothing else of the embedding changes, so no
/// vertex leaves the outer face.
class contour_peeler {
public:
    /// Each component of `graph` must be biconnected.
    contour_peeler(const compact_graph& graph, const rotation_system& rotation)
        : graph_(graph),
          rotation_(rotation),
          faces_(rotation),
          is_outer_(faces_.count()),
          states_(graph.vertex_count) {}

    /// Peels the component of `outer`, which is the corner of the root in the outer face. Calls
    /// `choose(dart)` with the dart from each other vertex to its parent.
    template <typename Choose>
    void peel(id outer, Choose choose) {
        is_outer_[faces_.of[outer]] = true;
        push(outer, outer);
        while (true) {
            const id dart = next_step(stack_.back());
            if (dart != none) {
                push(reversed(dart), rotation_.next_on_face(dart));
            } else if (stack_.size() > 1) {
                choose(pop());
            } else {
                break;
            }
        }
        stack_.clear();
    }

private:
    struct vertex_state {
        id depth = none;  // on the stack
        bool leads_right = false;
        bool is_peeled = false;
    };

    struct frame {
        id entry;   // the dart to the vertex below on the stack
        id cursor;  // the next dart to follow, or `none`
        id stop;    // the first dart not to follow
        bool is_narrowed;
    };

    vertex_state& head(id dart) { return states_[head_of(graph_, dart)]; }

    void push(id entry, id first) {
        states_[tail_of(graph_, entry)].depth = count_of(stack_);
        stack_.push_back({entry, first, entry, false});
    }

    /// The dart by which the left side of the outer face goes on, or `none` to turn back.
    id next_step(frame& top) {
        if (states_[tail_of(graph_, top.entry)].leads_right && !top.is_narrowed) narrow(top);
        while (top.cursor != none) {
            const id dart = top.cursor;
            const id next = rotation_.next(dart);
            top.cursor = next == top.stop ? none : next;
            if (head(dart).is_peeled) continue;
            return head(dart).depth == none ? dart : none;
        }
        return none;
    }

    /// Confines the search to what hangs from the vertex alone: the darts before its last corner
    /// in the outer face.
    void narrow(frame& top) {
        top.is_narrowed = true;
        if (top.cursor == none) return;
        top.stop = top.cursor;
        for (id dart = top.cursor; dart != top.entry;) {
            dart = rotation_.next(dart);
            if (is_outer_[faces_.of[dart]]) top.stop = dart;
        }
        if (top.stop == top.cursor) top.cursor = none;
    }

    /// Takes the top vertex off, and returns the dart to its parent.
    id pop() {
        const id entry = stack_.back().entry;
        stack_.pop_back();
        id up = entry;
        for_each_from(rotation_, entry, [&](id dart) {
            is_outer_[faces_.of[dart]] = true;
            if (head(dart).depth < head(up).depth) up = dart;
        });
        for (id dart = up; dart != entry;) {
            dart = rotation_.next(dart);
            head(dart).leads_right = true;
        }
        states_[tail_of(graph_, entry)] = {none, false, true};
        return up;
    }

    const compact_graph& graph_;
    const rotation_system& rotation_;
    face_numbers faces_;
    vector<bool> is_outer_;  // of each face: whether it has merged with the outer one
    vector<vertex_state> states_;
    vector<frame> stack_;
};

}  // namespace boost_outerplanar::detail::styles::monotone

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_MONOTONE_CONTOUR_PEELER_HPP
