// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_DISSECTION_HPP
#define BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_DISSECTION_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/component_range.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>

#include <algorithm>
#include <cstddef>

namespace boost_outerplanar::detail::graph::outer {

/// The inner faces of a graph in outer order, once each component with three or more vertices is
/// closed to a *polygon* by *imagined* edges between its consecutive vertices.
///
/// A *side* is an edge as one face sees it; a chord has two, which are *twins*. The sides of a face
/// have consecutive numbers and run *forwards* around it, which is the way in which the vertices
/// ascend. Its last side is the arch over it, and the faces under an arch come before that face.
///
///     .--------------.
///     |    .---------+       face 0 has the sides b-c, c-d and d-b
///     |    |         |       face 1 has the sides a-b, b-d and d-a
///     a----b----c----d
///
/// Seen from one side, the *base*, a face and all that lies beyond its other sides form a *piece*.
/// Those other sides are its *elements*.
class dissection {
public:
    /// The faces `first_face` to `end_face - 1` fill the polygon.
    struct polygon {
        component_range component;
        id first_face;
        id end_face;
    };

    explicit dissection(const compact_graph& graph) {
        std::size_t chords = 0;  // or edges that close a polygon
        for (const auto [source, target] : graph.edges) chords += target > source + 1 ? 1U : 0U;
        const std::size_t most_corners =
            std::min<std::size_t>(graph.vertex_count, 2 * graph.edges.size());
        sides_.reserve(most_corners + 2 * chords);
        face_start_.reserve(chords + most_corners / 3 + 1);
        face_start_.push_back(0);
        vector<arch> uncovered;
        uncovered.reserve(most_corners + 1);
        for_each_component_range(graph, [&](const component_range& component) {
            if (component.vertex_count() == 2) lone_edges_.push_back(component.first_edge);
            if (component.vertex_count() > 2) add_polygon(graph, component, uncovered);
        });
    }

    const vector<polygon>& polygons() const { return polygons_; }

    /// The edges that are components on their own.
    const vector<id>& lone_edges() const { return lone_edges_; }

    id face_count() const { return count_of(face_start_) - 1; }
    id side_count() const { return count_of(sides_); }
    id first_side(id face) const { return face_start_[face]; }
    id last_side(id face) const { return face_start_[face + 1] - 1; }
    id face_size(id face) const { return face_start_[face + 1] - face_start_[face]; }

    id face(id side) const { return sides_[side].face; }

    /// `none` if the edge is imagined.
    id edge(id side) const { return sides_[side].edge; }

    /// `none` if the side lies on the outer face.
    id twin(id side) const { return sides_[side].twin; }
    bool is_outer(id side) const { return twin(side) == none; }

    id next(id side, bool forwards = true) const {
        const id first = first_side(face(side));
        const id last = last_side(face(side));
        if (forwards) return side == last ? first : side + 1;
        return side == first ? last : side - 1;
    }

    id previous(id side) const { return next(side, false); }

    /// The side halfway around the face.
    id opposite(id side) const {
        const id first = first_side(face(side));
        const id size = face_size(face(side));
        return first + (side - first + size / 2) % size;
    }

    id tail(id side) const { return sides_[side].tail; }

    /// The vertex at which one arrives along `side`.
    id head(id side, bool forwards = true) const { return tail(forwards ? next(side) : side); }

    /// The first outer side of the polygon that has the least `cost(side)`.
    template <typename Cost>
    id cheapest_outer_side(const polygon& within, Cost cost) const {
        id best = last_side(within.end_face - 1);
        for (id side = best; side-- > first_side(within.first_face);) {
            if (is_outer(side) && cost(side) <= cost(best)) best = side;
        }
        return best;
    }

private:
    struct side_record {
        id tail;
        id edge;
        id twin;
        id face;
    };

    /// An edge that is still to become a side of the face above it.
    struct arch {
        id left;
        id edge;
        id twin;
    };

    /// Goes from right to left, so that an arch comes after all those under it.
    void add_polygon(const compact_graph& graph, const component_range& component,
                     vector<arch>& uncovered) {
        const id first_face = face_count();
        uncovered.assign(1, {component.last_vertex, none, none});  // marks the right end
        for (id v = component.last_vertex, end = component.end_edge;
             v-- > component.first_vertex;) {
            id first = end;
            while (first > component.first_edge && graph.edges[first - 1].source == v) --first;
            uncovered.push_back({v, none, none});
            for (id e = first; e < end; ++e) {
                if (graph.edges[e].target == v + 1) {
                    uncovered.back().edge = e;
                } else {
                    add_face(e, graph.edges[e].target, uncovered);
                }
            }
            end = first;
        }
        if (uncovered.size() > 2) add_face(none, component.last_vertex, uncovered);
        polygons_.push_back({component, first_face, face_count()});
    }

    /// Covers the arches as far as the vertex `right` with a new one.
    void add_face(id cover, id right, vector<arch>& uncovered) {
        const id new_face = face_count();
        const id left = uncovered.back().left;
        for (; uncovered.back().left != right; uncovered.pop_back()) {
            const arch& below = uncovered.back();
            if (below.twin != none) sides_[below.twin].twin = side_count();
            sides_.push_back({below.left, below.edge, below.twin, new_face});
        }
        uncovered.push_back({left, cover, side_count()});
        sides_.push_back({right, cover, none, new_face});
        face_start_.push_back(side_count());
    }

    vector<side_record> sides_;
    vector<id> face_start_;
    vector<polygon> polygons_;
    vector<id> lone_edges_;
};

}  // namespace boost_outerplanar::detail::graph::outer

#endif  // BOOST_OUTERPLANAR_DETAIL_GRAPH_OUTER_DISSECTION_HPP
