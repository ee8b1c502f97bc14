// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_POLYLINES_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_POLYLINES_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/measure.hpp>
#include <boost_outerplanar/detail/styles/polyline/polyline.hpp>

namespace boost_outerplanar::detail::core {

measured_routes<drawing_result> draw_polylines(const compact_graph& graph,
                                               const layered_source& source) {
    measured_routes<drawing_result> routes{
        polyline::polyline_from(graph, source.bars, source.heights), source.result};
    routes.result.width = lines_used(routes.drawing, &grid_point::x);
    return routes;
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_POLYLINES_IPP
