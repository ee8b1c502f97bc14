// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_TRIANGLE_MESH_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_TRIANGLE_MESH_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/edge_table.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <cstddef>

namespace boost_outerplanar::detail::styles::uniform {

/// A plane graph that grows into a triangulation. The edges it starts with keep their numbers.
class triangle_mesh {
public:
    triangle_mesh(const compact_graph& graph, const rotation_system& rotation)
        : graph_(graph), next_(rotation.dart_count()), previous_(rotation.dart_count()) {
        for (id dart = 0; dart < rotation.dart_count(); ++dart)
            link(dart, rotation.next_on_face(dart));
        for (id v = 0; v < graph.vertex_count; ++v) leaving_.push_back(rotation.first(v));
    }

    const compact_graph& graph() const { return graph_; }
    id vertex_count() const { return graph_.vertex_count; }
    id dart_count() const { return count_of(next_); }
    id tail(id dart) const { return tail_of(graph_, dart); }
    id head(id dart) const { return head_of(graph_, dart); }

    /// The darts after and before `dart` on its face.
    id next(id dart) const { return next_[dart]; }
    id previous(id dart) const { return previous_[dart]; }

    /// The dart after `dart` around its tail.
    id turned(id dart) const { return next_[reversed(dart)]; }

    template <typename Visit>
    void for_each_around(id v, Visit visit) const {
        id dart = leaving_[v];
        do {
            visit(dart);
            dart = turned(dart);
        } while (dart != leaving_[v]);
    }

    /// A place for a new edge: at `vertex`, in the face of the dart `before` that leaves it. At an
    /// isolated vertex that is `none`.
    struct corner {
        id vertex;
        id before;
    };

    corner corner_of(id dart) const { return {tail(dart), dart}; }

    corner add_vertex() {
        leaving_.push_back(none);
        return {graph_.vertex_count++, none};
    }

    /// Adds an edge, and returns its dart that leaves `from`.
    id join(corner from, corner to) {
        const id dart = dart_count();
        graph_.edges.push_back({from.vertex, to.vertex});
        next_.resize(dart + 2);
        previous_.resize(dart + 2);
        attach(dart, from);
        attach(reversed(dart), to);
        return dart;
    }

    /// Cuts every face of a connected simple graph into triangles, and keeps it simple. Of any
    /// three corners in a row one can be cut off, since the edges that would forbid it cannot
    /// cross. Skipping a corner after each cut keeps the degrees low.
    void triangulate() {
        outer::edge_table present(3 * std::size_t{vertex_count()});
        for (const auto [a, b] : graph_.edges) present.insert(a, b, 0);
        for (id start = 0; start < dart_count(); ++start) {
            for (id dart = start; next(next(next(dart))) != dart;) {
                const id after = next(next(dart));
                const bool can_cut =
                    tail(dart) != tail(after) && present.insert(tail(dart), tail(after), 0).is_new;
                if (can_cut) join(corner_of(dart), corner_of(after));
                dart = can_cut ? after : next(dart);
            }
        }
    }

    /// Replaces the edge of `dart` by the other diagonal of its two triangles.
    void flip(id dart) {
        const id from = previous(reversed(dart));
        const id to = previous(dart);
        detach(dart);
        detach(reversed(dart));
        graph_.edges[edge_of(dart)] =
            dart % 2 == 0 ? edge_ends{tail(from), tail(to)} : edge_ends{tail(to), tail(from)};
        attach(dart, corner_of(from));
        attach(reversed(dart), corner_of(to));
    }

    /// Puts a new vertex on `edge` and cuts its two triangles in half. `edge` then ends at the new
    /// vertex. Returns the edge that goes on from there.
    id split(id edge) {
        const id back = 2 * edge + 1;
        const id beyond = next(2 * edge);
        detach(back);
        const corner middle = add_vertex();
        graph_.edges[edge].target = middle.vertex;
        attach(back, middle);
        const id onward = join(corner_of(back), corner_of(beyond));
        join(corner_of(onward), corner_of(next(beyond)));
        join(corner_of(back), corner_of(next(next(back))));
        return edge_of(onward);
    }

private:
    void link(id dart, id following) {
        next_[dart] = following;
        previous_[following] = dart;
    }

    void attach(id dart, corner at) {
        link(at.before == none ? reversed(dart) : previous(at.before), dart);
        if (at.before != none) link(reversed(dart), at.before);
        leaving_[at.vertex] = dart;
    }

    void detach(id dart) {
        leaving_[tail(dart)] = turned(dart);
        link(previous(dart), turned(dart));
    }

    compact_graph graph_;
    vector<id> next_;
    vector<id> previous_;
    vector<id> leaving_;  // some dart that leaves each vertex, or `none`
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_TRIANGLE_MESH_HPP
