// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_TILES_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_TILES_HPP

#include <boost_outerplanar/detail/graph/compact_graph.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The strands of a sheaf are short strokes across the side that its two tiles share.
inline void route_contact(const compact_graph& graph, slice<id> strands, double gap,
                          placed_page& placed) {
    for (id i = 0; i < strands.size(); ++i) {
        const page_box& from = placed.boxes[graph.edges[strands[i]].source];
        const page_box& to = placed.boxes[graph.edges[strands[i]].target];
        const spot low{std::max(from.left(), to.left()), std::max(from.top(), to.top())};
        const spot high{std::min(from.right(), to.right()), std::min(from.bottom(), to.bottom())};
        const spot contact = between(low, high, (i + 1.0) / (strands.size() + 1));
        const auto inside = [&](const page_box& tile) {
            const auto step = [&](double way) {
                return std::clamp(way / 2, -1.2 * gap, 1.2 * gap);
            };
            if (high.x - low.x < high.y - low.y)
                return spot{contact.x + step(tile.x - contact.x), contact.y};
            return spot{contact.x, contact.y + step(tile.y - contact.y)};
        };
        placed.set_route(strands[i], {inside(from), inside(to)}, false);
    }
}

/// The loops of a tile are open circles in a row, from its top left corner.
inline void route_rings(const page_box& tile, slice<id> loops, double gap, placed_page& placed) {
    const double radius =
        std::min({0.9 * gap, tile.height / 5, tile.width / 3 / (loops.size() + 1)});
    for (id i = 0; i < loops.size(); ++i) {
        const spot middle{tile.left() + (3 * i + 2) * radius, tile.top() + 2 * radius};
        std::vector<spot> points;
        for (int k = 2; k < 14; ++k)
            points.push_back({middle.x - radius * std::cos(k * pi / 7),
                              middle.y - radius * std::sin(k * pi / 7)});
        placed.set_route(loops[i], points, false);
    }
}

/// Puts a rectangle representation on a page, with one scale, so that areas are true. The grid must
/// have a vertex. Lengths are in pixels, and each label is put on its route.
inline placed_page place_tiles(const grid& drawing, const sheaves& routes,
                               const page_sizes& sizes) {
    const int excess = std::max(drawing.x.excess_digits(), drawing.y.excess_digits());
    const std::vector<double> x = drawing.x.offsets(excess);
    const std::vector<double> y = drawing.y.offsets(excess);
    const id count = drawing.graph.vertex_count;

    // The scale at which three tiles in four have the size that they ask for.
    const double side = std::max({greatest(x), greatest(y), 1e-100});
    const double root = std::sqrt(static_cast<double>(count));
    std::vector<double> wishes;
    for (id v = 0; v < count; ++v) {
        const page_size wish = sizes.vertices[v];
        const double width = std::abs(x[2 * v + 1] - x[2 * v]);
        const double height = std::abs(y[2 * v + 1] - y[2 * v]);
        wishes.push_back(std::max(wish.width / std::max({width, height, 1e-100}),
                                  wish.height / std::max(std::min(width, height), 1e-100)));
    }
    const auto chosen = wishes.begin() + static_cast<std::ptrdiff_t>(3 * wishes.size() / 4);
    std::nth_element(wishes.begin(), chosen, wishes.end());
    const double mean_side = std::max(std::sqrt(greatest(x) * greatest(y)), side / count);
    const double scale =
        std::clamp(*chosen, (100 + 100 * root) / side, (600 + 140 * root) / mean_side);

    placed_page placed(sizes, drawing.graph.edge_count());
    for (id v = 0; v < count; ++v) {
        placed.boxes[v] = {
            scale * (x[2 * v] + x[2 * v + 1]) / 2, -scale * (y[2 * v] + y[2 * v + 1]) / 2,
            scale * std::abs(x[2 * v + 1] - x[2 * v]), scale * std::abs(y[2 * v + 1] - y[2 * v])};
        route_rings(placed.boxes[v], routes.loops(v), sizes.gaps.edges, placed);
    }
    for (id b = 0; b < routes.count(); ++b)
        route_contact(drawing.graph, routes.strands(b), sizes.gaps.edges, placed);
    for (id e = 0; e < count_of(placed.labels); ++e)
        placed.set_label(e, middle_of(placed.route(e)));
    return placed;
}

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_TILES_HPP
