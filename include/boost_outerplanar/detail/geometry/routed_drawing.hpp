// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_GEOMETRY_ROUTED_DRAWING_HPP
#define BOOST_OUTERPLANAR_DETAIL_GEOMETRY_ROUTED_DRAWING_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/point.hpp>

#include <cstdint>
#include <vector>

namespace boost_outerplanar::detail::geometry {

/// A poly-line drawing of a `compact_graph`.
template <typename Coordinate>
struct routed_drawing {
    using point_type = point<Coordinate>;

    std::vector<point_type> vertices;
    std::vector<std::vector<point_type>> bends;  ///< of each edge, from its source to its target

    /// Calls `visit(from, to)` for each segment of edge `e`.
    template <typename Visit>
    void for_each_segment(const compact_graph& graph, id e, Visit visit) const {
        const point_type* from = &vertices[graph.edges[e].source];
        for (const point_type& bend : bends[e]) {
            visit(*from, bend);
            from = &bend;
        }
        visit(*from, vertices[graph.edges[e].target]);
    }
};

/// Calls `visit(point)` for each vertex and each bend of a `routed_drawing`, const or not.
template <typename Drawing, typename Visit>
void for_each_point(Drawing& drawing, Visit visit) {
    for (auto& vertex : drawing.vertices) visit(vertex);
    for (auto& route : drawing.bends) {
        for (auto& bend : route) visit(bend);
    }
}

using grid_point = point<std::int64_t>;
using grid_drawing = routed_drawing<std::int64_t>;

}  // namespace boost_outerplanar::detail::geometry

#endif  // BOOST_OUTERPLANAR_DETAIL_GEOMETRY_ROUTED_DRAWING_HPP
