// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_SMALL_AREA_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_SMALL_AREA_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/bit_width.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/outer/outer_rotation.hpp>
#include <boost_outerplanar/detail/graph/rotation_system.hpp>
#include <boost_outerplanar/detail/graph/simplify.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/layers/layout.hpp>
#include <boost_outerplanar/detail/layers/umbrella/augmentation.hpp>
#include <boost_outerplanar/detail/styles/layer_heights.hpp>
#include <boost_outerplanar/detail/styles/small_area/compaction.hpp>
#include <boost_outerplanar/detail/styles/small_area/ladder_drawing.hpp>
#include <boost_outerplanar/detail/styles/straight/straight_line.hpp>
#include <boost_outerplanar/detail/styles/uniform/outer_corners.hpp>
#include <boost_outerplanar/detail/styles/uniform/schnyder.hpp>
#include <boost_outerplanar/detail/styles/uniform/triangle_mesh.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::small_area {

inline std::int64_t area_of(const std::vector<grid_point>& points) {
    const grid_point size = grid_size(points);
    return size.x * size.y;
}

/// Schnyder's drawing of a plane graph with three or more vertices. It has fewer than n columns,
/// and no more rows than columns. A small one is squeezed both ways; a large one would hardly give.
inline std::vector<grid_point> squeezed_schnyder(const compact_graph& graph,
                                                 const rotation_system& rotation) {
    uniform::triangle_mesh mesh(graph, rotation);
    const id outer = uniform::join_in_a_row(mesh, uniform::outer_corners(graph, rotation));
    mesh.triangulate();
    std::vector<grid_point> points = uniform::schnyder_wood(mesh, outer).points();
    for (id rounds = std::min<id>(1'000 / graph.vertex_count, 8); rounds > 0; --rounds) {
        const std::int64_t before = area_of(points);
        for (int direction = 0; direction < 2; ++direction) {
            transpose(points);
            squeeze_columns(graph, points);
        }
        if (area_of(points) == before) break;
    }
    if (const grid_point size = grid_size(points); size.y > size.x) transpose(points);
    return points;
}

/// A graph in outer order, completed to a triangulated polygon under new numbers.
class completed_polygon {
public:
    explicit completed_polygon(compact_graph graph)
        : graph_(std::move(graph)), number_(graph_.vertex_count) {
        std::iota(number_.begin(), number_.end(), id{0});
        const vector<edge_ends> added =
            umbrella::plan_augmentation(*this, umbrella::embedding_is::free);
        append_all(graph_.edges, added);
    }

    const compact_graph& graph() const { return graph_; }
    id number_of(id v) const { return number_[v]; }

    void renumber(const vector<id>& new_vertex) {
        detail::renumber(graph_, new_vertex);
        for (id& number : number_) number = new_vertex[number];
    }

private:
    compact_graph graph_;
    vector<id> number_;
};

/// A straight-line drawing on at most n columns of a graph in outer order.
inline std::vector<grid_point> squeezed_ladders(const compact_graph& graph) {
    if (graph.vertex_count < 2) return std::vector<grid_point>(graph.vertex_count);
    const completed_polygon polygon(graph);
    const std::optional<std::vector<grid_point>> drawn = ladder_drawing(polygon.graph());
    if (!drawn) return squeezed_schnyder(graph, outer::outer_rotation(graph));
    std::vector<grid_point> points;
    points.reserve(graph.vertex_count);
    for (id v = 0; v < graph.vertex_count; ++v) points.push_back((*drawn)[polygon.number_of(v)]);
    squeeze_columns(graph, points);
    return points;
}

/// Replaces `points` by a straight-line drawing on the layers of `bars`, if that has at most 2n
/// columns and no larger area.
inline void prefer_layers(const compact_graph& graph, const layout& bars,
                          std::vector<grid_point>& points) {
    if (graph.vertex_count == 0) return;
    const std::int64_t most_columns =
        std::min(2 * std::int64_t{graph.vertex_count}, area_of(points) / bars.height);
    // The estimate is made before the squeeze, which seldom gains more than a factor of 16.
    const auto [x, bits] =
        straight::solve_columns(graph, bars, consecutive_heights(bars),
                                bit_width(static_cast<std::uint64_t>(most_columns)) + 4);
    if (x.empty() || *std::max_element(x.begin(), x.end()) >= most_columns) return;
    for (id v = 0; v < graph.vertex_count; ++v)
        points[v] = {static_cast<std::int64_t>(x[v]), bars.bars[v].layer};
}

}  // namespace boost_outerplanar::detail::styles::small_area

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_SMALL_AREA_SMALL_AREA_HPP
