// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_ROTATION_SYSTEM_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_ROTATION_SYSTEM_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

namespace boost_outerplanar::detail::graph {

// A *dart* is an edge with a direction. Dart 2e leaves the source of edge e, dart 2e + 1 its
// target.

inline id edge_of(id dart) { return dart / 2; }

inline id reversed(id dart) { return dart ^ 1U; }

inline id tail_of(const compact_graph& graph, id dart) {
    const edge_ends& edge = graph.edges[edge_of(dart)];
    return dart % 2 == 0 ? edge.source : edge.target;
}

inline id head_of(const compact_graph& graph, id dart) { return tail_of(graph, reversed(dart)); }

inline id dart_from(const compact_graph& graph, id vertex, id edge) {
    return 2 * edge + (graph.edges[edge].source == vertex ? 0 : 1);
}

/// An embedding of a simple graph: the cyclic order of the darts that leave each vertex.
class rotation_system {
public:
    rotation_system() = default;

    /// An embedding with no darts yet; `append` must then be called once for each.
    explicit rotation_system(const compact_graph& graph)
        : last_(graph.vertex_count, none), next_(2 * graph.edges.size(), none) {}

    /// Makes `dart` the last one around its tail, `vertex`.
    void append(id vertex, id dart) {
        id& last = last_[vertex];
        if (last == none) {
            next_[dart] = dart;
        } else {
            next_[dart] = next_[last];
            next_[last] = dart;
        }
        last = dart;
    }

    bool contains(id dart) const { return next_[dart] != none; }
    id dart_count() const { return count_of(next_); }

    /// The first dart around `vertex`, or `none` if it is isolated.
    id first(id vertex) const { return last_[vertex] == none ? none : next_[last_[vertex]]; }

    /// The dart that follows `dart` around its tail.
    id next(id dart) const { return next_[dart]; }

    /// The dart that follows `dart` along its face.
    id next_on_face(id dart) const { return next_[reversed(dart)]; }

    template <typename Visit>
    void for_each_around(id vertex, Visit visit) const {
        if (last_[vertex] == none) return;
        id dart = last_[vertex];
        do {
            dart = next_[dart];
            visit(dart);
        } while (dart != last_[vertex]);
    }

    template <typename Visit>
    void for_each_on_face(id start, Visit visit) const {
        id dart = start;
        do {
            visit(dart);
            dart = next_on_face(dart);
        } while (dart != start);
    }

    /// One dart of each face. Components do not share faces.
    vector<id> faces() const {
        vector<id> result;
        vector<bool> seen(next_.size());
        for (id start = 0; start < dart_count(); ++start) {
            if (seen[start]) continue;
            result.push_back(start);
            for_each_on_face(start, [&](id dart) { seen[dart] = true; });
        }
        return result;
    }

private:
    vector<id> last_;
    vector<id> next_;
};

/// The same embedding, with the order reversed round each vertex for which `is_mirrored` holds.
/// Such a vertex starts from the dart that was its last.
template <typename IsMirrored>
rotation_system mirrored(const compact_graph& graph, const rotation_system& rotation,
                         IsMirrored is_mirrored) {
    rotation_system result(graph);
    vector<id> darts;
    for (id v = 0; v < graph.vertex_count; ++v) {
        darts.clear();
        rotation.for_each_around(v, [&](id dart) { darts.push_back(dart); });
        if (is_mirrored(v)) reverse_from(darts, 0);
        for (const id dart : darts) result.append(v, dart);
    }
    return result;
}

/// The whole embedding seen from behind.
inline rotation_system mirrored(const compact_graph& graph, const rotation_system& rotation) {
    return mirrored(graph, rotation, [](id) { return true; });
}

}  // namespace boost_outerplanar::detail::graph

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_ROTATION_SYSTEM_HPP
