// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_HPP

// The step from the grid to the page for drawings on layers, as the public calls and the writers
// take it.

#include <boost_outerplanar/detail/geometry/check_planar.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/detail/page/place_bars.hpp>
#include <boost_outerplanar/detail/page/place_on_layers.hpp>
#include <boost_outerplanar/detail/page/placed_page.hpp>
#include <boost_outerplanar/detail/page/segment_order.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <vector>

namespace boost_outerplanar::detail::page {

/// The points and the bends of the sheaves, if they are a planar drawing in integers of 64 bits.
inline std::optional<grid_drawing> planar_points(const grid& drawing, const sheaves& routes) {
    std::optional<grid_drawing> points = integer_points(drawing, routes);
    if (points && !is_planar(routes.graph(), *points)) points.reset();
    return points;
}

/// For bars or points on layers. Empty if there are no `planar_points`.
inline std::optional<placed_page> place_on_layers(const grid& drawing, const sheaves& routes,
                                                  const page_sizes& sizes) {
    if (drawing.graph.vertex_count == 0) return placed_page(sizes, 0);
    if (drawing.kind == grid_kind::bars) return bar_placer(drawing, routes, sizes).run();
    const std::optional<grid_drawing> points = planar_points(drawing, routes);
    if (!points) return std::nullopt;
    return layer_placer(drawing.graph, routes, *points, sizes).run();
}

/// Cuts off what a route has within the outline round its first point. `leave(inner, outer)` gives
/// the point at which a segment from within leaves the outline, or nothing if it does not.
template <typename Leave>
void clip_start(std::vector<spot>& route, Leave leave) {
    for (std::size_t i = 1; i < route.size(); ++i) {
        const std::optional<spot> exit = leave(route[i - 1], route[i]);
        if (!exit) continue;
        route[i - 1] = *exit;
        route.erase(route.begin(), route.begin() + static_cast<std::ptrdiff_t>(i - 1));
        return;
    }
}

/// The point has exactly the coordinate of the side that it is on. Within `noise` of a side,
/// `outer` counts as on it.
inline std::optional<spot> leave_box(const page_box& box, spot inner, spot outer, double noise) {
    const spot nearest{std::clamp(outer.x, box.left(), box.right()),
                       std::clamp(outer.y, box.top(), box.bottom())};
    if (std::abs(outer.x - nearest.x) <= noise) outer.x = nearest.x;
    if (std::abs(outer.y - nearest.y) <= noise) outer.y = nearest.y;
    if (nearest == outer) return std::nullopt;
    const double across = nearest.x == outer.x ? 2 : (nearest.x - inner.x) / (outer.x - inner.x);
    const double down = nearest.y == outer.y ? 2 : (nearest.y - inner.y) / (outer.y - inner.y);
    const spot exit = between(inner, outer, std::max(std::min(across, down), 0.0));
    if (across < down) return spot{nearest.x, std::clamp(exit.y, box.top(), box.bottom())};
    return spot{std::clamp(exit.x, box.left(), box.right()), nearest.y};
}

/// Makes each route begin and end on the outlines of its boxes.
inline void clip_to_boxes(const compact_graph& graph, placed_page& placed) {
    const double noise = 4 * std::numeric_limits<double>::epsilon() *
                         std::max(placed.whole.width, placed.whole.height);
    for (id e = 0; e < graph.edge_count(); ++e) {
        std::vector<spot> route = placed.route(e);
        for (const id v : {graph.edges[e].source, graph.edges[e].target}) {
            clip_start(route, [&](spot inner, spot outer) {
                return leave_box(placed.boxes[v], inner, outer, noise);
            });
            std::reverse(route.begin(), route.end());
        }
        std::copy(route.begin(), route.end(), placed.spots.data() + placed.routes[e].first);
        placed.routes[e].last = placed.routes[e].first + route.size();
    }
}

/// Moves the top left corner of all that is placed to the origin.
inline void move_to_origin(placed_page& placed, const page_sizes& sizes) {
    bounds all;
    for (const spot p : placed.spots) all.add(p);
    for (const page_box& box : placed.boxes) all.add_box(box);
    for (id e = 0; e < count_of(placed.labels); ++e) {
        if (!sizes.has_label(e)) placed.set_label(e, middle_of(placed.route(e)));
        all.add_box(placed.labels[e]);
    }
    const auto move = [&](auto& item) {
        item.x -= all.low.x;
        item.y -= all.low.y;
    };
    std::for_each(placed.spots.begin(), placed.spots.end(), move);
    std::for_each(placed.boxes.begin(), placed.boxes.end(), move);
    std::for_each(placed.labels.begin(), placed.labels.end(), move);
    for (band& layer : placed.layers) layer.y -= all.low.y;
    placed.whole = {all.width(), all.height()};
}

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_PLACE_HPP
