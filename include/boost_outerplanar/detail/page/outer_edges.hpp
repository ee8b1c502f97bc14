// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_PAGE_OUTER_EDGES_HPP
#define BOOST_OUTERPLANAR_DETAIL_PAGE_OUTER_EDGES_HPP

#include <boost_outerplanar/detail/geometry/big_integer.hpp>
#include <boost_outerplanar/detail/geometry/drawn_embedding.hpp>
#include <boost_outerplanar/detail/graph/components.hpp>
#include <boost_outerplanar/detail/page/grid.hpp>
#include <boost_outerplanar/detail/page/place_bars.hpp>
#include <boost_outerplanar/detail/page/segment_order.hpp>
#include <boost_outerplanar/detail/page/sheaves.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

namespace boost_outerplanar::detail::page {

/// On the way from `root` along `edge`, with y downwards, the outer face is on the left.
struct outer_edge {
    id root;
    id edge;
};

/// A dart of the sheaves for each component. It leaves the leftmost bar of the top layer, to the
/// right if it can and else in the last column.
inline vector<id> outer_darts_of_bars(const grid& drawing, const sheaves& routes) {
    const ranks column(drawing.x);
    const ranks layer(drawing.y);
    const auto rank_of = [&](id dart) {
        const id v = tail_of(routes.graph(), dart);
        const id e = routes.strands(dart / 2)[0];
        const id from_the_right =
            drawing.route_size(e) == 0 ? 0 : column.count - column.of[drawing.route_start[e]];
        return std::tuple(layer.of[v], column.of[2 * v], from_the_right);
    };
    const components all(routes.graph());
    vector<id> darts(all.count, none);
    for (id dart = 0; dart < 2 * routes.count(); ++dart) {
        id& best = darts[all.of[tail_of(routes.graph(), dart)]];
        if (best == none || rank_of(dart) < rank_of(best)) best = dart;
    }
    darts.erase(std::remove(darts.begin(), darts.end(), none), darts.end());
    return darts;
}

/// Exact for integers of any size. Other numbers are taken to 100 binary places.
inline vector<id> outer_darts_of_points(const grid& drawing, const sheaves& routes) {
    if (const auto points = integer_points(drawing, routes))
        return drawn_outer_darts(routes.graph(), *points);
    const auto exactly = [](const axis& values, std::size_t i) {
        if (values.is_integral()) return big_integer(values.text(i));
        return big_integer(std::ldexp(std::clamp(values.rough(i), -1e200, 1e200), 100));
    };
    return drawn_outer_darts(
        routes.graph(), sheaf_points(drawing, routes, [&](std::size_t i) {
            return point<big_integer>{exactly(drawing.x, i), exactly(drawing.y, i)};
        }));
}

/// One for each component with edges.
inline std::vector<outer_edge> outer_edges(const grid& drawing) {
    std::vector<outer_edge> result;
    const sheaves routes(drawing);
    if (routes.count() == 0 || drawing.kind == grid_kind::rectangles) return result;
    for (const id dart : drawing.kind == grid_kind::bars ? outer_darts_of_bars(drawing, routes)
                                                         : outer_darts_of_points(drawing, routes)) {
        const slice<id> strands = routes.strands(dart / 2);
        result.push_back(
            {tail_of(routes.graph(), dart), strands[dart % 2 == 0 ? 0 : strands.size() - 1]});
    }
    return result;
}

}  // namespace boost_outerplanar::detail::page

#endif  // BOOST_OUTERPLANAR_DETAIL_PAGE_OUTER_EDGES_HPP
