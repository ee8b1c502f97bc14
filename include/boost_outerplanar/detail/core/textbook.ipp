// Distributed under the Boost Software License, Version 1.0. See the file LICENSE.

#ifndef BOOST_OUTERPLANAR_DETAIL_CORE_TEXTBOOK_IPP
#define BOOST_OUTERPLANAR_DETAIL_CORE_TEXTBOOK_IPP

#include <boost_outerplanar/detail/core.hpp>
#include <boost_outerplanar/detail/core/measure.hpp>
#include <boost_outerplanar/detail/graph/maximal_edge_count.hpp>
#include <boost_outerplanar/detail/graph/outer/dissection.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/dual_pathwidth.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/pathwidth_sweep.hpp>
#include <boost_outerplanar/detail/layers/pathwidth/wing_sweep.hpp>
#include <boost_outerplanar/detail/layers/pieces/outerplanar_bound.hpp>
#include <boost_outerplanar/detail/layers/umbrella/augmentation.hpp>
#include <boost_outerplanar/detail/layers/umbrella/umbrella_sweep.hpp>
#include <boost_outerplanar/detail/styles/polyline/route_pockets.hpp>

#include <utility>

namespace boost_outerplanar::detail::core {

measured_layout<umbrella_drawing_result> draw_umbrellas(const compact_graph& graph) {
    auto [drawing, depth] = [&] {
        const umbrella::umbrella_plan plan(graph);
        return std::pair(plan.to_sweep(), plan.depth());
    }();
    const bool is_maximal =
        depth > 0 && graph.edges.size() == maximal_edge_count(graph.vertex_count);
    umbrella_drawing_result result;
    result.umbrella_depth = depth;
    result.lower_bound = is_maximal ? depth + 1 : pieces::height_lower_bound(graph);  // theorem 5.5
    return with_columns(graph, std::move(drawing), result);
}

measured_layout<pathwidth_drawing_result> draw_main_paths(const compact_graph& graph) {
    pathwidth_drawing_result result;
    result.lower_bound = pieces::height_lower_bound(graph);
    auto [drawing, dual_pathwidth] = pathwidth::pathwidth_sweep(graph);
    result.pathwidth = dual_pathwidth;
    return with_columns(graph, std::move(drawing), result);
}

measured_routes<pathwidth_drawing_result> draw_wings(numbered_graph& copy, bool keeps_embedding) {
    using umbrella::embedding_is;
    const compact_graph& graph = copy.graph();
    pathwidth_drawing_result result;
    result.lower_bound = pieces::height_lower_bound(graph);
    umbrella::arrange(copy, keeps_embedding ? embedding_is::kept : embedding_is::free);
    result.pathwidth = pathwidth::dual_pathwidth(outer::dissection(graph));
    grid_drawing drawing = polyline::route_pockets(graph, pathwidth::wing_sweep(graph));
    result.width = lines_used(drawing, &grid_point::x);
    result.height = lines_used(drawing, &grid_point::y);
    return {std::move(drawing), result};
}

}  // namespace boost_outerplanar::detail::core

#endif  // BOOST_OUTERPLANAR_DETAIL_CORE_TEXTBOOK_IPP
