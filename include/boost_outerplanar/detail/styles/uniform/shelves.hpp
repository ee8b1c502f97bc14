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
#include <utility>
#include <vector>

namespace boost_outerplanar::detail::styles::uniform {

/// Moves the components of a drawing into `grid`, in rows, the tallest first. Returns false, with
/// the drawing unchanged, if they do not fit so.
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
    vector<id> order(parts.count);
    std::iota(order.begin(), order.end(), id{0});
    std::sort(order.begin(), order.end(), [&](id a, id b) {
        return std::pair(boxes[b].size().height, a) < std::pair(boxes[a].size().height, b);
    });

    std::vector<grid_point> shift(parts.count);
    grid_point corner;
    std::int64_t next_shelf = 0;
    for (const id part : order) {
        const extent size = boxes[part].size();
        if (size.width > grid.width - corner.x) corner = {0, next_shelf};
        if (size.width > grid.width || size.height > grid.height - corner.y) return false;
        shift[part] = {corner.x - boxes[part].low.x, corner.y - boxes[part].low.y};
        next_shelf = std::max(next_shelf, corner.y + size.height);
        corner.x += size.width;
    }
    for_each_part_and_point([&](id part, grid_point& p) {
        p = {p.x + shift[part].x, p.y + shift[part].y};
    });
    return true;
}

}  // namespace boost_outerplanar::detail::styles::uniform

#endif  // BOOST_OUTERPLANAR_DETAIL_STYLES_UNIFORM_SHELVES_HPP
