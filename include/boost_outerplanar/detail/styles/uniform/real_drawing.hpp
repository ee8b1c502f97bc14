// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_REAL_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_REAL_DRAWING_HPP

#include <boost_outerplanar/detail/geometry/length_ratio.hpp>
#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/styles/uniform/plane_vector.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace boost_outerplanar::detail::styles::uniform {

/// A drawing before it is rounded to the grid.
using real_drawing = routed_drawing<double>;

/// The least distance between adjacent vertices.
inline double least_span(const compact_graph& graph, const real_drawing& drawing) {
    double least = std::numeric_limits<double>::infinity();
    for (const auto [a, b] : graph.edges)
        least = std::min(least, distance_between(drawing.vertices[a], drawing.vertices[b]));
    return least;
}

/// The least box around a drawing that has two sides along `axis`, a vector of length 1.
struct turned_box {
    vector2 axis;
    vector2 low;  ///< in turned coordinates
    vector2 size;

    turned_box(const real_drawing& drawing, const vector2& along)
        : axis(along), low(turned(drawing.vertices.front())) {
        vector2 high = low;
        for_each_point(drawing, [&](const point<double>& p) {
            const vector2 q = turned(p);
            low = {std::min(low.x, q.x), std::min(low.y, q.y)};
            high = {std::max(high.x, q.x), std::max(high.y, q.y)};
        });
        size = {std::max(high.x - low.x, 1e-9), std::max(high.y - low.y, 1e-9)};
    }

    /// The coordinates of `p` along the sides of the box, from its corner.
    vector2 place(const point<double>& p) const { return turned(p) - low; }

private:
    vector2 turned(const point<double>& p) const {
        return {axis.dot({p.x, p.y}), axis.normal().dot({p.x, p.y})};
    }
};

/// Of the boxes with a side along one of the first edges, the one of least area, lying on its
/// longer side. That sets a lattice upright.
inline turned_box neatest_box(const compact_graph& graph, const real_drawing& drawing) {
    turned_box best(drawing, {1, 0});
    for (id e = 0; e < std::min<id>(graph.edge_count(), 32); ++e) {
        const point<double>& p = drawing.vertices[graph.edges[e].source];
        const point<double>& q = drawing.vertices[graph.edges[e].target];
        const turned_box box(drawing, vector2{q.x - p.x, q.y - p.y} * (1 / distance_between(p, q)));
        if (e == 0 || box.size.x * box.size.y < 0.999 * best.size.x * best.size.y) best = box;
    }
    return best.size.y > 1.001 * best.size.x ? turned_box(drawing, best.axis.normal()) : best;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_REAL_DRAWING_HPP
