// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_FRAMED_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_FRAMED_DRAWING_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/real_drawing.hpp>
#include <boost_outerplanar/detail/styles/uniform/schnyder.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// A poly-line drawing with real coordinates, inside a triangular *frame*, with all the free
/// space cut into triangles by *struts*. However its points move, it stays planar as long as every
/// triangle keeps turning counter-clockwise.
///
/// The points are the graph's vertices, then the three corners of the frame, then the bends.
class framed_drawing {
public:
    /// The points of an edge of the graph, from its source to its target.
    struct route {
        std::array<id, 4> points;
        id size;
        id last_segment;  ///< an edge of the mesh

        id source() const { return points[0]; }
        id target() const { return points[size - 1]; }
    };

    vector<vector2> at;

    /// Starts from Schnyder's drawing. `corners` names the outer face of each component. A
    /// connected graph can start `unwound`, with no piece of it coiled around another.
    framed_drawing(const compact_graph& graph, const rotation_system& rotation,
                   vector<triangle_mesh::corner> corners, bool unwound)
        : mesh_(graph, rotation), first_of_frame_(graph.vertex_count) {
        const triangle_mesh::corner first = mesh_.add_vertex();
        const id base = mesh_.join(first, mesh_.add_vertex());
        const id side = mesh_.join(mesh_.corner_of(reversed(base)), mesh_.add_vertex());
        mesh_.join(mesh_.corner_of(reversed(side)), mesh_.corner_of(base));
        outside_ = reversed(base);
        is_strut_.assign(mesh_.graph().edges.size(), false);
        corners.push_back(mesh_.corner_of(base));
        const id link = join_in_a_row(mesh_, corners);
        if (unwound) tie_to_frame(link);
        mesh_.triangulate();
        is_strut_.resize(mesh_.graph().edges.size(), true);
        for (const grid_point& p : schnyder_wood(mesh_, outside_).points()) {
            const auto y = static_cast<double>(p.y);
            at.push_back({static_cast<double>(p.x) + y / 2, y * std::sqrt(0.75)});
        }
        for (id e = 0; e < graph.edge_count(); ++e)
            routes_.push_back({{graph.edges[e].source, graph.edges[e].target}, 2, e});
        list_triangles();
    }

    /// Scales the drawing to the units of a grid of the given `size`, and puts the middle of
    /// that grid at the origin, well inside the frame.
    void confine(const vector2& size) {
        const vector2 middle =
            (at[first_of_frame_] + at[first_of_frame_ + 1] + at[first_of_frame_ + 2]) * (1 / 3.0);
        const double scale = 2.5 / distance(first_of_frame_, first_of_frame_ + 1);
        for (vector2& p : at)
            p = {(p.x - middle.x) * scale * size.x, (p.y - middle.y) * scale * size.y};
        walls_ = size * 0.5;
    }

    /// The upper right corner of the grid, if the drawing is confined to one.
    const std::optional<vector2>& walls() const { return walls_; }

    const std::vector<route>& routes() const { return routes_; }
    const vector<std::array<id, 3>>& triangles() const { return triangles_; }
    id vertex_count() const { return first_of_frame_; }
    bool is_frame(id p) const { return p - first_of_frame_ < 3; }

    double distance(id p, id q) const { return (at[p] - at[q]).length(); }
    double length(const route& way) const {
        double sum = 0;
        for (id i = 1; i < way.size; ++i) sum += distance(way.points[i - 1], way.points[i]);
        return sum;
    }

    double ratio() const {
        double longest = 0;
        double nearest = std::numeric_limits<double>::infinity();
        for (const route& way : routes_) {
            longest = std::max(longest, length(way));
            nearest = std::min(nearest, distance(way.source(), way.target()));
        }
        return longest / nearest;
    }

    /// The point that comes `steps` after the tail of `dart` on its route.
    id point_along(id dart, id steps) const {
        const route& way = routes_[edge_of(dart)];
        return way.points[dart % 2 == 0 ? steps : way.size - 1 - steps];
    }

    /// The vertices and bends alone.
    real_drawing unframed() const {
        real_drawing drawing;
        for (id v = 0; v < vertex_count(); ++v) drawing.vertices.push_back({at[v].x, at[v].y});
        for (const route& way : routes_) {
            auto& bends = drawing.bends.emplace_back();
            for (id i = 1; i + 1 < way.size; ++i)
                bends.push_back({at[way.points[i]].x, at[way.points[i]].y});
        }
        return drawing;
    }

    /// Calls `visit(p, a, b)` for each point p and each segment ab of the graph that faces it
    /// within `reach`, behind no more than a few struts.
    template <typename Visit>
    void for_each_gap(double reach, Visit visit) const {
        vector<std::pair<id, id>> waiting;  // a dart, and the struts on the way to it
        for (id corner = 0; corner < mesh_.dart_count(); ++corner) {
            const id p = mesh_.tail(corner);
            if (is_frame(p)) continue;
            for (waiting = {{mesh_.next(corner), 0}}; !waiting.empty();) {
                const auto [dart, struts] = waiting.back();
                waiting.pop_back();
                const id a = mesh_.tail(dart);
                const id b = mesh_.head(dart);
                if (a == p || b == p || (at[b] - at[a]).normal().dot(at[p] - at[a]) <= 0) continue;
                const vector2 way = offset_from_segment(at[p], at[a], at[b]).way;
                if (way.dot(way) >= reach * reach) continue;
                if (!is_strut_[edge_of(dart)]) {
                    if (!is_frame(a)) visit(p, a, b);
                } else if (struts < 3) {
                    waiting.emplace_back(mesh_.next(reversed(dart)), struts + 1);
                    waiting.emplace_back(mesh_.previous(reversed(dart)), struts + 1);
                }
            }
        }
    }

    /// Moves the corners of the frame outwards, as far as that turns no triangle over, until they
    /// are several times as far from the middle of the drawing as any other point.
    void widen_frame() {
        vector2 middle;
        for (id v = 0; v < vertex_count(); ++v) middle += at[v] * (1.0 / vertex_count());
        double radius = 0;
        for (id v = 0; v < vertex_count(); ++v)
            radius = std::max(radius, (at[v] - middle).length());
        for (id corner = first_of_frame_; corner < first_of_frame_ + 3; ++corner) {
            const vector2 before = at[corner];
            if ((before - middle).length() > 4 * radius) continue;
            at[corner] += (before - middle) * 0.2;
            mesh_.for_each_around(corner, [&](id dart) {
                const id a = mesh_.head(dart);
                const id b = mesh_.head(mesh_.next(dart));
                if (!(is_frame(a) && is_frame(b)) && std::isinf(flatness(corner, a, b)))
                    at[corner] = before;
            });
        }
    }

    /// Gives each edge one more bend, in the middle of its last segment.
    void add_bends() {
        for (route& way : routes_) {
            const id target = way.target();
            at.push_back((at[way.points[way.size - 2]] + at[target]) * 0.5);
            way.points[way.size - 1] = mesh_.vertex_count();
            way.points[way.size++] = target;
            way.last_segment = mesh_.split(way.last_segment);
            is_strut_.insert(is_strut_.end(), {false, true, true});
        }
    }

    /// Flips struts towards the constrained Delaunay triangulation, which has the least sum of the
    /// cotangents of all angles. That lets points pass where no real edge is in their way. Returns
    /// the number of struts examined.
    std::size_t flip_struts() {
        vector<id> waiting;
        for (id e = 0; e < count_of(is_strut_); ++e) {
            if (is_strut_[e]) waiting.push_back(e);
        }
        std::size_t examined = 0;
        for (; !waiting.empty(); ++examined) {
            const id dart = 2 * waiting.back();
            waiting.pop_back();
            if (!is_strut_[edge_of(dart)] || !gains_by_flip(dart)) continue;
            for (const id side : {dart, reversed(dart)})
                waiting.insert(waiting.end(),
                               {edge_of(mesh_.next(side)), edge_of(mesh_.previous(side))});
            mesh_.flip(dart);
        }
        list_triangles();
        return examined;
    }

    /// The sum of the cotangents of a triangle's angles, times two. It grows without bound as the
    /// triangle flattens, and is infinite beyond that.
    double flatness(id a, id b, id c) const {
        const vector2 ab = at[b] - at[a];
        const vector2 ac = at[c] - at[a];
        const double twice_area = ab.normal().dot(ac);
        if (twice_area > 0) return 2 * (ab.dot(ab) + ac.dot(ac) - ab.dot(ac)) / twice_area;
        return std::numeric_limits<double>::infinity();
    }

private:
    /// Joins each vertex of the outer face to a corner of the frame, a third of them to each.
    /// `link` leads there from the frame.
    void tie_to_frame(id link) {
        vector<id> corners;
        vector<bool> is_listed(vertex_count());
        for (id dart = mesh_.next(link); dart != reversed(link); dart = mesh_.next(dart)) {
            if (!is_listed[mesh_.tail(dart)]) corners.push_back(dart);
            is_listed[mesh_.tail(dart)] = true;
        }
        for (std::size_t i = 1; i < corners.size(); ++i) {
            if (3 * i / corners.size() != 3 * (i - 1) / corners.size()) link = mesh_.previous(link);
            link = mesh_.join(mesh_.corner_of(link), mesh_.corner_of(corners[i]));
        }
    }

    /// The margin keeps rounding errors from flipping a strut back and forth.
    bool gains_by_flip(id dart) const {
        const id a = mesh_.tail(dart);
        const id b = mesh_.head(dart);
        const id left = mesh_.head(mesh_.next(dart));
        const id right = mesh_.head(mesh_.next(reversed(dart)));
        return flatness(a, right, left) + flatness(b, left, right) <
               0.999 * (flatness(a, b, left) + flatness(b, a, right));
    }

    void list_triangles() {
        triangles_.clear();
        for (id dart = 0; dart < mesh_.dart_count(); ++dart) {
            if (dart > mesh_.next(dart) || dart > mesh_.previous(dart) || dart == outside_)
                continue;
            triangles_.push_back(
                {mesh_.tail(dart), mesh_.head(dart), mesh_.head(mesh_.next(dart))});
        }
    }

    triangle_mesh mesh_;
    id first_of_frame_;
    std::optional<vector2> walls_;
    id outside_ = none;  // the lowest dart of the face around the frame
    vector<bool> is_strut_;
    std::vector<route> routes_;
    vector<std::array<id, 3>> triangles_;
};

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_FRAMED_DRAWING_HPP
