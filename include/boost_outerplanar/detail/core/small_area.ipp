// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_SMALL_AREA_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_SMALL_AREA_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/layers.ipp>
#include <boost_outerplanar/detail/core/measure.hpp>
#include <boost_outerplanar/detail/core/planarity.ipp>
#include <boost_outerplanar/detail/styles/small_area/small_area.hpp>

#include <utility>

namespace boost_outerplanar::detail::core {

measured_routes<drawing_result> draw_small_area(numbered_graph& copy) {
    planar_start start;
    start.outerplanar = number_for_drawing(copy);
    if (!start.outerplanar) start.rotation = require_planar(copy);
    const compact_graph& graph = copy.graph();
    grid_drawing drawing;
    drawing.vertices = start.outerplanar ? small_area::squeezed_ladders(graph)
                                         : small_area::squeezed_schnyder(graph, *start.rotation);
    layered_source lowest = own_layers(graph, lowest_sweep(copy, std::move(start)));
    small_area::prefer_layers(graph, lowest.bars, drawing.vertices);
    lowest.result.width = lines_used(drawing, &grid_point::x);
    lowest.result.height = lines_used(drawing, &grid_point::y);
    return {std::move(drawing), lowest.result};
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_SMALL_AREA_IPP
