// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_POLYLINES_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_POLYLINES_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/measure.hpp>
#include <boost_outerplanar/detail/styles/polyline/lower_wings.hpp>
#include <boost_outerplanar/detail/styles/polyline/polyline.hpp>

#include <optional>
#include <utility>

namespace boost_outerplanar::detail::core {

measured_routes<drawing_result> draw_polylines(const compact_graph& graph,
                                               const layered_source& source) {
    measured_routes<drawing_result> routes{{}, source.result};
    if (auto wings = source.kept ? polyline::lower_wings(graph, *source.kept, source.bars.height)
                                 : std::nullopt) {
        routes.drawing = std::move(*wings);
        routes.result.height = lines_used(routes.drawing, &grid_point::y);
    } else {
        routes.drawing = polyline::polyline_from(
            graph, source.bars, source.heights,
            source.keeps_order ? polyline::sides::kept : polyline::sides::free);
    }
    routes.result.width = lines_used(routes.drawing, &grid_point::x);
    return routes;
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_POLYLINES_IPP
