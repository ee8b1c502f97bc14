// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SHELVES_HPP
#define BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SHELVES_HPP

#include <boost_outerplanar/detail/geometry/routed_drawing.hpp>
#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/graph/vector.hpp>
#include <boost_outerplanar/detail/styles/uniform/extent.hpp>

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>

namespace boost_outerplanar::detail::styles::uniform {

/// The corners at which boxes of the given sizes fit into `grid`, in rows, the tallest first.
inline std::optional<vector<grid_point>> shelf_corners(const vector<extent>& sizes,
                                                       const extent& grid) {
    vector<id> order(sizes.size());
    std::iota(order.begin(), order.end(), id{0});
    std::sort(order.begin(), order.end(), [&](id a, id b) {
        return std::pair(sizes[b].height, a) < std::pair(sizes[a].height, b);
    });
    vector<grid_point> corners(sizes.size());
    grid_point corner;
    std::int64_t next_shelf = 0;
    for (const id box : order) {
        const extent size = sizes[box];
        if (size.width > grid.width - corner.x) corner = {0, next_shelf};
        if (size.width > grid.width || size.height > grid.height - corner.y) return std::nullopt;
        corners[box] = corner;
        next_shelf = std::max(next_shelf, corner.y + size.height);
        corner.x += size.width;
    }
    return corners;
}

/// Moves the components of a drawing into `grid` in that way. Returns false, with the drawing
/// unchanged, if they do not fit so.
inline bool shelve(const compact_graph& graph, grid_drawing& drawing, const extent& grid) {
    const components parts(graph);
    const auto for_each_part_and_point = [&](auto visit) {
        for (id v = 0; v < graph.vertex_count; ++v) visit(parts.of[v], drawing.vertices[v]);
        for (id e = 0; e < graph.edge_count(); ++e) {
            for (grid_point& bend : drawing.bends[e]) visit(parts.of[graph.edges[e].source], bend);
        }
    };
    vector<bounding_box> boxes(parts.count);
    for_each_part_and_point([&](id part, const grid_point& p) { boxes[part].cover(p); });
    vector<extent> sizes;
    sizes.reserve(boxes.size());
    for (const bounding_box& box : boxes) sizes.push_back(box.size());
    const auto corners = shelf_corners(sizes, grid);
    if (!corners) return false;
    for_each_part_and_point([&](id part, grid_point& p) {
        p = {p.x - boxes[part].low.x + (*corners)[part].x,
             p.y - boxes[part].low.y + (*corners)[part].y};
    });
    return true;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SHELVES_HPP
